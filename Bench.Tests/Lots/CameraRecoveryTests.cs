using System.Text.Json.Nodes;
using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.Tests;

/// <summary>A result that is recovered from the board still says who judged each step.</summary>
[TestClass]
public class CameraRecoveryTests
{
    private const string Proof = "row-9 x=40 y=21";

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void AUnitThatIsCutOffAfterItsVerdictKeepsTheCamerasPart(bool isLinkLost)
    {
        using var lot = new TestLot(5);
        CutOffAndRecover(lot, isLinkLost ? new LinkException("") : new OperationCanceledException(), "rows-a", "");
        Assert.EndsWith("1 pass", lot.Units("number", "verdict"));
        Assert.Contains("judged by the camera; proof found; by eye: rows A, ", lot.Read(".csv"));
    }

    [TestMethod]
    public void AStepThatAPersonWentBackToIsNotTheCameras()
    {
        using var lot = new TestLot(5);
        CutOffAndRecover(lot, new OperationCanceledException(), "rows-a", "back");
        Assert.Contains("by eye: columns B, rows A, ", lot.Read(".csv"));
    }

    [TestMethod]
    public void StepsThatWereNotReachedAreNotTheCameras()
    {
        using var lot = new TestLot(5);
        CutOffAndRecover(lot, new OperationCanceledException(), "columns-a", "fail");
        JsonNode camera = JsonNode.Parse(lot.Read(".json"))["units"][0]["camera"];
        Assert.AreEqual($$"""{"steps":["all-on","all-off"],"proof":"{{Proof}}"}""", camera.ToJsonString());
    }

    private static void CutOffAndRecover(TestLot lot, Exception cut, string stepByEye, string firstAnswer)
    {
        var board = new SimulatedBoard(ModuleChoice.Read("COG12832TM550"), BusKind.Spi, RomImage.Load(null));
        void Run(Operator person)
        {
            using var file = new LotWriter(lot.Path);
            using var line = new SimulatedLine(board);
            new LotRun(file, new BoardClient(line), person, simulatedLot: null).Run();
        }

        Assert.IsInstanceOfType(Assert.Throws<Exception>(() => Run(new Person(cut, stepByEye, firstAnswer))), cut.GetType());
        Run(new Person(null, null, null));
    }

    /// <summary>Judges one step and the contrast. The run is cut off as soon as the board has a verdict.</summary>
    /// <param name="cut">What ends the run. With none, the person starts no unit.</param>
    /// <param name="stepByEye">A step that the camera cannot tell.</param>
    /// <param name="firstAnswer">"back", "fail", or anything else to pass.</param>
    private sealed class Person(Exception cut, string stepByEye, string firstAnswer) : Operator
    {
        private Func<BoardCommand, Reply> _ask;
        private int _answers;

        public override BeginRecord NextUnit(Func<bool> keyHasStarted) => cut is null ? null : new BeginRecord(1);

        public override CameraAnswers UseCamera(Func<BoardCommand, Reply> ask)
        {
            _ask = ask;
            Step[] steps = Steps.For(hasRom: false);
            var result = new CameraResult(new CameraRecord { Proof = Proof }, [], []);
            return new CameraAnswers(result with { StepsByEye = [stepByEye, steps[^1].Name] }, steps, []);
        }

        public override StepAnswer Judge(BoardStatus status, Func<BoardStatus> askAgain)
        {
            BoardCommand command = (_answers++, firstAnswer) switch
            {
                (0, "back") => BoardCommand.Back,
                (0, "fail") => BoardCommand.Fail(status.Step, Grade.Major),
                _ => BoardCommand.Pass(status.Step),
            };
            return BoardStatus.From(_ask(command)).Held is null ? null : throw cut;
        }

        public override void Finished(LotEntry entry, Func<bool> keyHasStarted) => Assert.Fail("The run was not cut off.");

        public override void Warn(string message) => Assert.Fail(message);
    }
}
