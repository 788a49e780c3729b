namespace CogFirmware.Bench.Tests.Wire;

[TestClass]
public class MonitorTests
{
    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void OutputGoesOnAfterAReset(bool portGoes)
    {
        using var board = new StandInBoard { HasNativeUsb = portGoes };
        board.After(1000, () => board.Print("before"));
        board.After(2000, board.Reset);
        board.After(4000, () => board.Print("after"));
        (string output, string notes) = Watch(board);
        Assert.AreEqual("before\nafter\n", output);
        Assert.AreEqual(0x400u, board.Conditions, "The board's output must be off again.");
        Assert.ContainsSingle(notes.Split('\n').Where(line => line.StartsWith("The board was reset", StringComparison.Ordinal)));
    }

    [TestMethod]
    public void HanziSurviveTheEndOfAPacketAndNothingActsOnTheTerminal()
    {
        using var board = new StandInBoard();
        string hanzi = new('温', 60);
        board.After(1000, () => board.Print(hanzi + "\t\e[2J"));
        board.After(1500, () => board.Transmit([0xF8, 0, 0x80, .. "\nplain text\r\n"u8]));
        Assert.AreEqual(hanzi + "\t?[2J\nplain text\n", Watch(board).Output);
    }

    [TestMethod]
    public void AProgramThatPrintsWithoutPauseIsShownWhole()
    {
        using var board = new StandInBoard { Chatter = "tick" };
        string[] lines = Watch(board).Output.TrimEnd().Split('\n');
        Assert.IsGreaterThan(100, lines.Length);
        Assert.IsTrue(lines.All(line => line == "tick"));
    }

    [TestMethod]
    public void WhyAProgramEndedIsShownByARestart()
    {
        using var board = new StandInBoard { LastWords = "++++ Exception System.Exception" };
        board.Reset();
        board.Pause(1000);
        Assert.Contains("add --restart", Watch(board).Notes);
        Assert.Contains("++++ Exception", Watch(board, restart: true).Output);
    }

    private static (string Output, string Notes) Watch(StandInBoard board, bool restart = false)
    {
        StringWriter output = new() { NewLine = "\n" }, notes = new();
        long end = board.Now + 5000;
        new BoardMonitor(board, new Terminal(TextReader.Null, output, notes)) { Restarts = restart }.Run(() => board.Now > end);
        return (output.ToString(), notes.ToString());
    }
}
