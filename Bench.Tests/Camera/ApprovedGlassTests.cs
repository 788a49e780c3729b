using CogFirmware.Bench.Camera;
using static CogFirmware.Bench.Tests.CameraBench;

namespace CogFirmware.Bench.Tests;

/// <summary>
/// Units against an approved one, and benches that are harder than the plain one. An odd seed is negative glass.
/// </summary>
[TestClass]
public class ApprovedGlassTests
{
    [TestMethod]
    [DataRow(2, 0f, 0.6f, ShadeKind.Paler)]
    [DataRow(3, 0f, 0.6f, ShadeKind.Paler)]
    [DataRow(2, 0.4f, 1f, ShadeKind.Darker)]
    [DataRow(3, 0.4f, 1f, ShadeKind.Darker)]
    [DataRow(2, 0f, 0.92f, null)]
    [DataRow(3, 0.08f, 1f, null)]
    public void GlassIsComparedWithTheApprovedUnitAtAnyExposure(int seed, float off, float on, ShadeKind? kind)
    {
        var bench = new CameraBench(seed);
        ApprovedGlass approved = bench.Approve();
        bench.Camera.Exposure = 0.6;
        bench.Glass = (p, x, y) => p[x, y] ? on : off;
        Judgement judgement = bench.Judge(approved);
        Assert.AreEqual(kind is null ? "Pass" : "Look: Shade -,-", Summary(judgement));
        Assert.AreEqual(kind, judgement.Findings.SingleOrDefault()?.Shade);
        Assert.AreEqual(on - off, judgement.RelativeContrast.Value, 0.12);
    }

    [TestMethod]
    public void ATenthOfTheGlassIsPlacedAndShownBesideTheApprovedUnit()
    {
        var bench = new CameraBench(2);
        ApprovedGlass approved = bench.Approve();
        bench.Glass = (p, x, y) => !p[x, y] ? 0 : x is >= 60 and < 73 ? 0.66f : 1;
        Judgement judgement = bench.Judge(approved);
        CameraFinding finding = judgement.Findings.Single();
        GlassArea place = finding.PlaceOn(128, 32);
        Assert.AreEqual((ShadeKind.Uneven, 0, 32), (finding.Shade.Value, place.Top, place.Height));
        Assert.AreEqual(60, place.Left, 1);
        Assert.AreEqual(13, place.Width, 2);

        // Each half is 128 dots of 3 pixels. Pale dots let more light through.
        Map halves = CameraFrame.Decode(judgement.Photograph(finding)).Shrink(3);
        float Grey(int left) => Enumerable.Range(0, 32).Average(y => halves.Row(y)[left..(left + 11)].Average());
        Assert.IsGreaterThan(1.05 * Grey(61), Grey(132 + 61));
    }

    [TestMethod]
    [DataRow(2)]
    [DataRow(3)]
    public void AStepOrASlopeNeedsNoApprovedUnit(int seed)
    {
        var step = new CameraBench(seed) { Glass = (p, x, y) => !p[x, y] ? 0 : y < 16 ? 1 : 0.45f };
        var slope = new CameraBench(seed) { Glass = (p, x, y) => p[x, y] ? 1 - (0.75f * x / 128) : 0 };
        Assert.Contains("Shade", Summary(step.Judge()));
        Assert.Contains("Shade", Summary(slope.Judge()));
    }

    [TestMethod]
    [DataRow(2)]
    [DataRow(3)]
    public void ATightBezelDoesNotExchangeLightAndDark(int seed)
    {
        var bench = new CameraBench(seed);
        bench.Camera.Habits = new() { BareDots = 1 };
        ApprovedGlass approved = bench.Approve();
        Assert.AreEqual(("Pass", "Pass"), (Summary(bench.Judge()), Summary(bench.Judge(approved))));
        bench.Glass = (p, x, y) => p[x, y] ? 0 : 1;
        Assert.AreEqual(("Fail: Picture -,-", "Fail: Picture -,-"), (Summary(bench.Judge()), Summary(bench.Judge(approved))));
    }

    [TestMethod]
    public void AMirroredCameraIsNotAMirroredUnit()
    {
        var bench = new CameraBench(2, quarterTurns: 0);
        ApprovedGlass before = bench.Approve();
        bench.Camera.Habits = new() { IsMirrored = true };
        Assert.AreEqual("Retake: CameraChanged", Summary(bench.Judge(before)));
        ApprovedGlass after = bench.Approve();
        Assert.AreEqual("Pass", Summary(bench.Judge(after)));
        bench.Glass = (p, x, y) => p[127 - x, y] ? 1 : 0;
        Assert.AreEqual("Fail: Picture -,-", Summary(bench.Judge(after)));
    }

    [TestMethod]
    public void AChangeOfLightIsNamedButHidesNoOpenLine()
    {
        var bench = new CameraBench(2);
        ApprovedGlass approved = bench.Approve();
        bench.Camera.Habits = new() { RoomLight = 3 };
        Assert.AreEqual("Retake: LightChanged", Summary(bench.Judge(approved)));
        bench.Faults = [GlassFault.OpenColumn(40)];
        Assert.AreEqual("Fail: Open 40,-", Summary(bench.Judge(approved)));
    }

    [TestMethod]
    public void FlickerIsNamedAndGivesNoCrosstalkFigure()
    {
        var bench = new CameraBench(2, rows: 64, quarterTurns: 0);
        FrameChecker checker = bench.Judge().Checker;
        var block = new Picture(128, 64, (x, y) => x is >= 16 and < 48 && y is >= 8 and < 24);
        double? Crosstalk() => checker.CrosstalkIn(bench.Shoot(block), bench.Shoot(block), block)?.Depth;
        bench.Camera.Exposure = 0.5;
        Assert.IsLessThan(0.04, Crosstalk().Value);
        bench.Camera.Habits = new() { Flicker = 0.4f };
        Assert.IsLessThan(0.1, Crosstalk() ?? 0);
        Assert.AreEqual("Retake: Flicker", Summary(bench.Judge()));
    }

    [TestMethod]
    [DataRow(5f, false)]
    [DataRow(1f, true)]
    public void OnlyBareGlassTellsAShadowFromFlicker(float bareDots, bool mayBeFlicker)
    {
        var bench = new CameraBench(2, rows: 64, quarterTurns: 0);
        bench.Camera.Habits = new() { BareDots = bareDots };
        FrameChecker checker = bench.Judge(bench.Approve()).Checker;
        var block = new Picture(128, 64, (x, y) => x is >= 16 and < 48 && y is >= 8 and < 24);
        Assert.AreEqual(mayBeFlicker, checker.CrosstalkIn(bench.Shoot(block), bench.Shoot(block), block).Value.MayBeFlicker);
    }

    [TestMethod]
    public void ALineOnTheFilmIsNoQuestionButAStuckDotUnderItIs()
    {
        var bench = new CameraBench(2);
        bench.Camera.Habits = new() { HasLineOnFilm = true };
        Assert.AreEqual("Pass", Summary(bench.Judge()));
        bench.Faults = [GlassFault.StuckDot(64, 16, dark: true)];
        Assert.AreEqual("Look: Dot 64,16", Summary(bench.Judge()));
    }

    [TestMethod]
    public void ABusyScreenBesideThePanelIsIgnored()
    {
        const int ScreenPixels = 330;
        var random = new Random(1);
        CameraFrame WithScreen(CameraFrame frame)
        {
            int width = frame.Width + ScreenPixels;
            byte[] blocks = [.. Enumerable.Range(0, 10_000).Select(_ => (byte)(random.Next(3) == 0 ? 240 : 40))];
            byte Grey(int x, int y) => x < frame.Width ? frame.Greys[(y * frame.Width) + x] : blocks[(y / 6 * 200) + (x / 6)];
            return new(
                width, frame.Height, [.. Enumerable.Range(0, width * frame.Height).Select(i => Grey(i % width, i / width))]);
        }

        var bench = new CameraBench(2, quarterTurns: 0) { Glass = (p, x, y) => p[x, y] ? 0.5f : 0 };
        var frames = bench.ShootUnit().ToDictionary(shot => shot.Key, shot => WithScreen(shot.Value));
        Assert.AreEqual("Pass", Summary(CameraJudge.Judge(frames, 128, 32)));
    }

    [TestMethod]
    public void TheCommandComparesTwoFoldersAndRefusesAFaultyReference()
    {
        using Cog good = new(), pale = new(), open = new();
        var bench = new CameraBench(2);
        void Save(Cog cog) => bench.ShootUnit().ToList().ForEach(shot => cog.Save(shot.Key + ".jpg", shot.Value.ToJpeg()));
        static Outcome Judge(Cog unit, Cog approved) =>
            Cog.Run("camera", "judge", unit["."], "--panel", "COG12832TM550", "--reference", approved["."], "--json");
        Save(good);
        bench.Glass = (p, x, y) => p[x, y] ? 0.5f : 0;
        Save(pale);
        bench.Faults = [GlassFault.OpenColumn(40)];
        Save(open);
        Judge(good, good).Succeeded();
        Assert.Contains("\"kind\": \"shade\"", Judge(pale, good).Out);
        Judge(good, open).Refused("cannot be the approved unit", "column 40");
    }
}
