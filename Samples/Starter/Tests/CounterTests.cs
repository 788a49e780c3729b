using App;
using CogFirmware.Bench.Applications;
using CogFirmware.Simulator;

namespace Tests;

[TestClass]
public class CounterTests
{
    [TestMethod]
    [DataRow(0, "start.png")]
    [DataRow(2, "two-presses.png")]
    public void TheGlassShowsTheCount(int presses, string picture)
    {
        var folder = ApplicationFolder.Here();
        DesktopBoard board = folder.NewBoard();
        var counter = new Counter(board);

        for (int i = 0; i < presses; i++)
        {
            board.Press(counter);
        }

        board.Module.AssertPicture(Path.Combine(folder.Root, "Tests", "Pictures", picture));
        board.Module.AssertNoBrokenRules();
    }
}
