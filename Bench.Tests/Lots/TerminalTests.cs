using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Tests;

/// <summary>A technician at an 80x24 terminal, on simulated time.</summary>
[TestClass]
public class TerminalTests
{
    [TestMethod]
    public void LeaningOnEnterPassesOnlyTheStepThatWasSeen()
    {
        using var lot = new TestLot(500);
        var window = new ScriptedWindow().Type(1000, "A1\r").Type(2000, "\r").Type(500, "\r");
        for (int repeat = 0; repeat < 600; repeat++)
        {
            window.Type(33, "\r");
        }

        Run(lot, window.Type(1000, "major\r"));
        Assert.AreEqual("1 fail all-off", lot.Units("number", "verdict", "failedOn"));
    }

    [TestMethod]
    [DataRow(300, "\r", "all-off")]
    [DataRow(300, "p\r", "all-off")]
    [DataRow(900, "\r", "columns-a")]
    public void ASecondAnswerPassesOnlyAfterTimeToLook(int pauseMs, string second, string failedOn)
    {
        using var lot = new TestLot(500);
        Run(lot, new ScriptedWindow().Type(1000, "A1\r").Type(1000, "\r").Type(pauseMs, second).Type(1000, "major\r"));
        Assert.AreEqual(failedOn, lot.Units("failedOn"));
    }

    [TestMethod]
    [DataRow("SN-1\t")]
    [DataRow("SN-1\r\n")]
    [DataRow("SN-2\b1\t\r")]
    public void AScanEndsWithTabOrEnterAndPassesNothing(string scan)
    {
        using var lot = new TestLot(500);
        Run(lot, new ScriptedWindow().Type(100, scan).Type(1000, "major\r"));
        Assert.AreEqual("SN-1 all-on", lot.Units("serial", "failedOn"));
    }

    [TestMethod]
    public void EnterDoesNotSayThatItIsTheSamePanel()
    {
        using var lot = new TestLot(500);
        string shown = Run(lot, new ScriptedWindow().Type(1000, "\r").Type(1000, "x\r").Type(1000, "\r"));
        Assert.Contains("Type y or n.", shown);
        Assert.AreEqual("1 error", lot.Units("number", "verdict"));
    }

    [TestMethod]
    [DataRow("COG12832TM550")]
    [DataRow("HJ12864-COG-7")]
    [DataRow("COG19264-32")]
    public void EveryScreenFitsAndTheLineWalks(string panel)
    {
        using var lot = new TestLot(500, panel);
        var window = new ScriptedWindow().Type(1000, "A1\r").Type(1000, "?\r").Type(1000, "w\r").Type(2000, "\r");
        string[] screens = Run(lot, window.Type(1000, "f\r").Type(1000, "back\r")).Split("\e[H")[1..];
        foreach (string screen in screens)
        {
            string[] lines = screen.Split("\e[J")[0].Replace("\e[K", "").Split('\n');
            Assert.IsLessThanOrEqualTo(24, lines.Length, screen);
            Assert.IsLessThanOrEqualTo(80, lines.Max(line => line.Length), screen);
            Assert.StartsWith("Unit 1. Step 1 of", lines[0]);
        }

        Assert.IsGreaterThan(10, screens.Where(screen => screen.Contains("An open line vanishes")).Distinct().Count());
    }

    [TestMethod]
    public void EnterRecordsTheContrastThatIsOnTheScreen()
    {
        using var lot = new TestLot(500);
        var window = new ScriptedWindow().Type(1000, "A1\r");
        for (int step = 0; step < TestLot.StepsBeforeContrast; step++)
        {
            window.Type(800, "\r");
        }

        window.Type(1800, "\r").Answer(Enumerable.Repeat("", TestLot.StepsAfterContrast));
        string shown = Run(lot, window.Type(1000, "f\r"));
        MatchCollection values = Regex.Matches(shown, @"At (\d+) it looks");
        Assert.AreNotEqual("16", values[^1].Groups[1].Value);
        Assert.AreEqual(values[^1].Groups[1].Value, lot.Units("bestVolume"));
    }

    [TestMethod]
    [DataRow("A1\r", 300, true)]
    [DataRow("A1\r", 900, false)]
    [DataRow("A1\r", 0, false)]
    [DataRow("A1\r\n", 300, true)]
    public void AnEnterThatCameTooSoonSaysSoUnlessItEndsAScan(string scan, int pauseMs, bool isSaid)
    {
        using var lot = new TestLot(500);
        string shown = Run(lot, new ScriptedWindow().Type(1000, scan).Type(pauseMs, "\r").Type(300, "q\r"));
        Assert.AreEqual(isSaid, shown.Contains("That Enter came too soon"));
    }

    [TestMethod]
    [DataRow("crack in the corner||major", "fail major Cracked or chipped glass")]
    [DataRow("mjaor dead||major", "fail major No picture")]
    [DataRow("f 缺划|严重", "fail major Missing line")]
    [DataRow("crack|back|major", "fail major Wrong picture, kind not stated")]
    public void ADefectWithNoClassWaitsForOneAndEnterDoesNotDropIt(string answers, string result)
    {
        using var lot = new TestLot(500);
        Run(lot, new ScriptedWindow().Answer(["A1", .. answers.Split('|')]));
        Assert.AreEqual(result, lot.Units("verdict", "class", "defect"));
        Assert.DoesNotContain("\"all-on\":\"pass\"", File.ReadAllText(lot.Path));
    }

    // Each starts after unit 1 has failed for a stuck dot, at the prompt for a note.
    [TestMethod]
    [DataRow("mjaor glass cracked|y", "Cracked or chipped glass", "A1")]
    [DataRow("|mjaor glass cracked|y", "Cracked or chipped glass", "A1")]
    [DataRow("|mjaor glass cracked|", null, "A1")]
    [DataRow("|crack in the corner|y|minor", "Cracked or chipped glass", "A1")]
    [DataRow("玻璃破裂|严重", "Cracked or chipped glass", "A1")]
    [DataRow("crack in the corner|A2|major", null, "A1 crack in the corner, A2")]
    [DataRow("minor damage only|", null, "A1 minor damage only")]
    [DataRow("a bright pixel|A2|major", null, "A1 a bright pixel, A2")]
    [DataRow("operator dropped it|", null, "A1 operator dropped it")]
    [DataRow("|whatever|unit whatever|major", null, "A1, whatever")]
    [DataRow("|退出|y|A2|major", null, "A1")]
    [DataRow("|A2|major||note 1 dot is dark|1", null, "A1 dot is dark, A2")]
    [DataRow("|A2|major||note 1 dot is dark|2", null, "A1, A2 1 dot is dark")]
    public void APersonIsAskedWhatStrayTextMeans(string answers, string added, string units)
    {
        using var lot = new TestLot(5000);
        string shown = Run(lot, new ScriptedWindow().Answer(["A1", "major dot", .. answers.Split('|')]));
        Assert.AreEqual(units, lot.Units("serial", "note"), shown);
        Match defect = Regex.Match(shown, @"Added: \w+: ([^(]+) \(");
        Assert.AreEqual(added, defect.Success ? defect.Groups[1].Value : null);
    }

    private static string Run(TestLot lot, ScriptedWindow window) => window.Run("lot", "run", lot.Path, "--simulate");
}
