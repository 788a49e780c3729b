using CogFirmware.Bench.Camera;
using CogFirmware.Display;
using CogFirmware.Simulator;
using CogFirmware.Station;

namespace CogFirmware.Bench.Tests;

/// <summary>The camera's run of one unit, with the real firmware and the simulated camera on one virtual clock.</summary>
[TestClass]
public class CameraRunTests
{
    private const string Small = "COG12832TM550";
    private const string WithRom = "HJ12864-COG-7";

    [TestMethod]
    public void TheBoardDrawsTheJudgesPicturesAndTheProof()
    {
        var bench = new LiveCameraBench(Small);
        foreach (CameraPattern pattern in CameraPattern.All)
        {
            bench.Taker.Show(BoardCommand.Picture(pattern));
            Assert.IsEmpty(bench.Board.Look().Differences(pattern.Draw(128, 32)), pattern.Name);
        }

        bench.Taker.Show(new Proof(CameraPattern.AllOn, new GlassLine(isColumn: false, 9), X: 40, Y: 21).Command);
        Assert.IsEmpty(bench.Board.Look().Differences(new Picture(128, 32, (x, y) => y != 9 && (x, y) != (40, 21))));
    }

    [TestMethod]
    [DataRow(WithRom)]
    [DataRow(Small)]
    public void AGoodUnitNeedsNoPersonAndTakesAtMostTwelveSeconds(string module)
    {
        var bench = new LiveCameraBench(module);
        CameraResult result = bench.Inspect();
        Assert.IsEmpty(result.Failures.Concat(result.Questions));
        Assert.AreEqual("", string.Join(' ', result.StepsByEye));
        Assert.IsLessThanOrEqualTo(1, Math.Abs(result.BestVolume.Value - bench.Board.Choice.Panel.Volume));

        var answers = new CameraAnswers(result, Steps.For(bench.Board.Choice.Panel.HasFontRom), []);
        var status = BoardStatus.From(bench.Ask(BoardCommand.EndPicture));
        while (answers.To(status) is { } answer)
        {
            status = BoardStatus.From(bench.Ask(answer.Command));
        }

        Assert.AreEqual(Verdict.Pass, new BoardResult(bench.Ask(BoardCommand.Result)).Verdict);
        while (BoardStatus.From(bench.Ask(BoardCommand.Status)).State != BoardState.Ready)
        {
            bench.Board.Run(50);
        }

        Assert.IsLessThanOrEqualTo(12_000, bench.Frames.Milliseconds - bench.LearningMs, "on the simulator's clock");
    }

    [TestMethod]
    [DataRow(null, 0.12)]
    [DataRow(0.02, 0.12)]
    [DataRow(0.15, 0.21)]
    [DataRow(0.45, 0.26)]
    public void TheApprovedUnitRaisesTheCrosstalksLimitOnlySoFar(double? approved, double limit) =>
        Assert.AreEqual(limit, CameraRun.CrosstalkLimit(approved), 1e-9);

    [TestMethod]
    public void AShortIsNamedAfterTwoTakesAndAProof()
    {
        var bench = new LiveCameraBench(Small);
        bench.Board.Module.Glass.Faults = [GlassFault.ShortRows(11, apart: 2)];
        CameraResult result = bench.Inspect();
        Assert.AreEqual("Short between lines, row 11: major defect, at the step 'rows A'", result.Failures.Single().Summary());
        Assert.AreEqual(2, result.Record.Takes);
        Assert.IsNotNull(result.Record.Proof);
    }

    [TestMethod]
    public void AFaultInOnlyOneTakeIsAQuestion()
    {
        var bench = new LiveCameraBench(Small);
        bench.Board.Module.Glass.Faults = [GlassFault.OpenColumn(37)];
        int pictures = 0;
        bench.Change = command =>
        {
            bool isSecondTake = command.Verb == Verb.Picture && ++pictures > CameraPattern.All.Count;
            bench.Board.Module.Glass.Faults = isSecondTake ? [] : bench.Board.Module.Glass.Faults;
            return command;
        };
        CameraResult result = bench.Inspect();
        Assert.IsEmpty(result.Failures);
        Assert.AreEqual("column-37", result.Questions.Single().Line);
    }

    [TestMethod]
    [DataRow(CameraTrouble.Frozen)]
    [DataRow(CameraTrouble.Covered)]
    [DataRow(CameraTrouble.OutOfFocus)]
    public void ACameraThatCannotSeeGivesUp(CameraTrouble trouble)
    {
        var bench = new LiveCameraBench(Small);

        // The worst moment to freeze: the frame shows the very picture by which the glass is found.
        bench.Taker.FindGlass();
        bench.Frames.Camera.Trouble = trouble;
        Assert.ThrowsExactly<ByEyeException>(bench.Inspect);
    }

    [TestMethod]
    public void APalePanelIsNotTakenForADeadOne()
    {
        var bench = new LiveCameraBench(Small);
        bench.Board.Module.BestVolts *= 1.2;
        Assert.AreEqual("pale", Assert.ThrowsExactly<ByEyeException>(bench.Inspect).Reason);
    }

    // A good panel that shows all the judge's pictures at the right times, but not this unit's planted faults.
    [TestMethod]
    [DataRow(@" (column|row)=\d+", "")]
    [DataRow(@" x=.*", "")]
    [DataRow(@" x=.*", " x=0 y=0")]
    [DataRow(@"seed=\d+(?=.* x=)", "seed=99")]
    public void TheWrongPanelInViewFailsTheProof(string planted, string instead)
    {
        var bench = new LiveCameraBench(Small)
        {
            Change = command =>
                command with { Arguments = System.Text.RegularExpressions.Regex.Replace(command.Arguments, planted, instead) },
        };
        Assert.AreEqual("proof", Assert.ThrowsExactly<ByEyeException>(bench.Inspect).Reason);
    }

    [TestMethod]
    public void APanelThatIsUpsideDownFailsAndPassesNoStep()
    {
        var bench = new LiveCameraBench(Small);
        bench.Frames.Glass = (picture, x, y) => picture[127 - x, 31 - y] ? 1 : 0;
        CameraResult result = bench.Inspect();
        var answers = new CameraAnswers(result, Steps.For(hasRom: false), result.Failures);
        var status = BoardStatus.From(bench.Ask(BoardCommand.EndPicture));
        Assert.AreEqual("fail major step=all-on", answers.To(status).Command.ToString());
    }

    // This module's sweep is from 6 to 26.
    [TestMethod]
    [DataRow(6, 6)]
    [DataRow(13, 13)]
    [DataRow(25, 25)]
    [DataRow(2, null)]
    [DataRow(30, null)]
    public void TheBestContrastIsThePeakIfThatIsWithinTheSweep(int peak, int? best)
    {
        var sweep = new ContrastSweep(ModuleChoice.Read(Small).Panel);
        Estimate found = BestContrast.Find(sweep.Lowest, sweep.Highest, volume => 1 - Math.Pow((volume - peak) / 40.0, 2));
        Assert.AreEqual(best, (int?)found?.Value);
        Assert.IsNull(BestContrast.Find(sweep.Lowest, sweep.Highest, _ => 0.5));
    }

    [TestMethod]
    public void TheRomsTextIsThatOfTheApprovedUnit()
    {
        var bench = new LiveCameraBench(WithRom);
        byte[] standIn = RomImage.Load(null);
        bench.Board.Module.Rom.Contents = address => (byte)(standIn[address] & (address % 7 == 0 ? 0xF7 : 0xFF));
        Assert.Contains("rom-text", bench.Inspect().StepsByEye);
        bench.Learn();
        Assert.IsEmpty(bench.Inspect().StepsByEye);
    }

    [TestMethod]
    public void AFaultyUnitCannotBeTheApprovedOne()
    {
        var bench = new LiveCameraBench(Small);
        bench.Board.Module.Glass.Faults = [GlassFault.OpenColumn(37)];
        Assert.AreEqual("faulty-sample", Assert.ThrowsExactly<ByEyeException>(bench.Learn).Reason);
    }

    [TestMethod]
    public void AMissedProofGetsAFreshOne()
    {
        List<string> proofs = [];
        var bench = new LiveCameraBench(Small);
        bench.Change = command =>
        {
            int dot = command.Arguments.IndexOf(" x=", StringComparison.Ordinal);
            proofs.AddRange(dot < 0 ? [] : [command.Arguments]);
            return dot >= 0 && proofs.Count < 3 ? command with { Arguments = command.Arguments[..dot] } : command;
        };
        Assert.IsNotNull(bench.Inspect().Record.Proof);
        Assert.HasCount(3, proofs.Distinct());
    }

    [TestMethod]
    public void AHuntingFocusIsWaitedForAndTheBestVolumeIsRight()
    {
        var bench = new LiveCameraBench(Small, new() { HuntMs = 800 });
        Panel panel = bench.Board.Choice.Panel;
        bench.Board.Module.BestVolts = panel.Controller.Volts(panel.Ratio, panel.Volume + 3);
        CameraResult result = bench.Inspect();
        Assert.AreEqual((1, 0), (result.Record.Takes.Value, result.Questions.Count + result.StepsByEye.Count));
        Assert.AreEqual(3, result.VolumeShift.Value, 1);
    }

    [TestMethod]
    public void ARecordingIsJudgedAgainToTheSameResult()
    {
        using var cog = new Cog();
        var bench = new LiveCameraBench(Small);
        string Replay(CameraRecording recording)
        {
            cog.Save("unit.zip", recording.ToFile());
            string answer = Cog.Run("camera", "judge", cog["unit.zip"]).Out;
            Assert.Contains("The station had the same result.", answer);
            return answer;
        }

        bench.Board.Module.Glass.Faults = [GlassFault.StuckDot(50, 9, dark: true)];
        bench.Inspect();
        Assert.StartsWith("look\n  dot, column 50, row 9", Replay(bench.Run.Recording));
        bench.Frames.Camera.Habits = new() { RoomLight = 3 };
        Assert.IsTrue(Assert.ThrowsExactly<ByEyeException>(bench.Inspect).NeedsApprovedUnit);
        Assert.Contains("gave up: light-changed", Replay(bench.Run.Recording));

        CameraRecording last = bench.Run.Recording;
        (byte[] File, string Words)[] bad =
        [
            ([1, 2, 3], "damaged"),
            ((last with { Format = 2 }).ToFile(), "newer cog"),
            ((last with { CrosstalkPicture = [0] }).ToFile(), "do not fit"),
            ((last with { Events = last.Events[..3], IsCutShort = true }).ToFile(), "size limit"),
        ];
        foreach ((byte[] file, string words) in bad)
        {
            cog.Save("unit.zip", file);
            Cog.Run("camera", "judge", cog["unit.zip"]).Refused(words);
        }
    }
}
