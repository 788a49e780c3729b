using CogFirmware.Display;

namespace CogFirmware.Bench.Tests;

[TestClass]
public class DesktopBoardTests
{
    [TestMethod]
    public void AnApplicationSeesTheKeyAndTheTimeAtEachStep()
    {
        var board = new DesktopBoard(Panel.Zx12864G99);
        var recorder = new Recorder(board);
        board.Run(recorder, milliseconds: 30);
        board.Press(recorder, milliseconds: 40);
        Assert.AreEqual("0 20 40down 60down 80 100 120 140 160", string.Join(' ', recorder.Steps));
    }

    [TestMethod]
    public void OnlyAModuleWithARomGivesOne()
    {
        Assert.IsNull(new DesktopBoard(Panel.Zx12864G99).Rom);
        Assert.IsNotNull(new DesktopBoard(Panel.Hj12864Cog7).Rom);
    }

    [TestMethod]
    public void ATurnedPictureIsSeenUpright()
    {
        var board = new DesktopBoard(Panel.Zx12864G99);
        board.Display.Portrait = board.Display.Rotated = true;
        board.Display.Canvas.DrawLine(0, 100, 2, 100);
        board.Display.Flush();
        board.Module.AssertRows(0, 100, "###.", "....");
    }

    private sealed class Recorder(CogBoard board) : ICogApplication
    {
        public List<string> Steps { get; } = [];

        public void Step() => Steps.Add(board.Milliseconds + (board.KeyIsDown ? "down" : ""));
    }
}
