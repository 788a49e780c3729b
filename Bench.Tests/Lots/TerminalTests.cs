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

        Run(lot, window.Answer("major dot", "y"));
        Assert.AreEqual("1 fail all-off", lot.Units("number", "verdict", "failedOn"));
    }

    [TestMethod]
    [DataRow(300, "\r", "all-off")]
    [DataRow(300, "p\r", "all-off")]
    [DataRow(900, "\r", "columns-a")]
    public void ASecondAnswerPassesOnlyAfterTimeToLook(int pauseMs, string second, string failedOn)
    {
        using var lot = new TestLot(500);
        Run(lot, new ScriptedWindow().Type(1000, "A1\r").Type(1000, "\r").Type(pauseMs, second).Answer("major dot", "y"));
        Assert.AreEqual(failedOn, lot.Units("failedOn"));
    }

    [TestMethod]
    [DataRow("SN-1\t")]
    [DataRow("SN-1\r\n")]
    [DataRow("SN-2\b1\t\r")]
    public void AScanEndsWithTabOrEnterAndPassesNothing(string scan)
    {
        using var lot = new TestLot(500);
        Run(lot, new ScriptedWindow().Type(100, scan).Answer("major dot", "y"));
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
        string shown = Run(lot, window.Answer("f", "y"));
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
    [DataRow("crack in the corner||major|y", "fail major Cracked or chipped glass")]
    [DataRow("mjaor dead||y", "fail major No picture")]
    [DataRow("f 缺划|y", "fail major Missing line")]
    [DataRow("crack|back|major||dot|major|y", "fail major Stuck dot")]
    [DataRow("f|major||column 7|major|y", "fail major Faulty column")]
    [DataRow("minor short|y", "fail major Short between lines")]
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
    [DataRow("crack in the corner|A2|major dot|y", null, "A1 crack in the corner, A2")]
    [DataRow("minor damage only|", null, "A1 minor damage only")]
    [DataRow("a bright pixel|A2|major dot|y", null, "A1 a bright pixel, A2")]
    [DataRow("operator dropped it|", null, "A1 operator dropped it")]
    [DataRow("|whatever|unit whatever|major dot|y", null, "A1, whatever")]
    [DataRow("|退出|y|A2|major dot|y", null, "A1")]
    [DataRow("|A2|major dot|y||note 1 dot is dark|1", null, "A1 dot is dark, A2")]
    [DataRow("|A2|major dot|y||note 1 dot is dark|2", null, "A1, A2 1 dot is dark")]
    public void APersonIsAskedWhatStrayTextMeans(string answers, string added, string units)
    {
        using var lot = new TestLot(5000);
        string shown = Run(lot, new ScriptedWindow().Answer(["A1", "major dot", "y", .. answers.Split('|')]));
        Assert.AreEqual(units, lot.Units("serial", "note"), shown);
        Match defect = Regex.Match(shown, @"Added: ([^(]+) \(");
        Assert.AreEqual(added, defect.Success ? defect.Groups[1].Value : null);
    }

    [TestMethod]
    [DataRow("major dot|back")]
    [DataRow("major glass||n")]
    [DataRow("f|dead|back")]
    [DataRow("major|back")]
    [DataRow("minor scratch||back|back")]
    public void ASlipIsTakenBackAndCountsForNothing(string answers)
    {
        using var lot = new TestLot(2);
        Run(lot, new ScriptedWindow().Answer(["A1", .. answers.Split('|'), "", "q"]));
        LotEntry unit = LotReader.Read(lot.Path).Entries.Single();
        Assert.IsTrue(unit.Defects.All(defect => defect.IsSlip));
        Assert.AreEqual(Station.Grade.Pass, unit.Record.Steps["all-on"]);
    }

    [TestMethod]
    public void AMajorDefectThatIsNotConfirmedEndsNothingAndIsNotLost()
    {
        using var lot = new TestLot(500);
        Run(lot, new ScriptedWindow().Answer("A1", "major dot", "", "A2", "q"));
        Assert.AreEqual("A1 error Stuck dot", lot.Units("serial", "verdict", "defect"));
    }

    [TestMethod]
    [DataRow("y||A1|loose cable", true)]
    [DataRow("retry 1|A1||SN-0042|loose cable", true)]
    [DataRow("A1|loose cable", true)]
    [DataRow("retry 1 loose cable|A2", false)]
    [DataRow("y|", false)]
    [DataRow("A1||skip", false)]
    public void GoingOnWithAStoppedUnitNeedsItsScanAndAReason(string answers, bool goesOn)
    {
        using var lot = new TestLot(500);
        lot.Type("A1\nq\n").Succeeded();
        Run(lot, new ScriptedWindow().Answer(answers.Split('|')));
        Assert.AreEqual(goesOn ? new Resumption(true, "loose cable") : null, LotReader.Read(lot.Path).LastEntry.Resumption);
    }

    [TestMethod]
    [DataRow("FM26\r")]
    [DataRow("p\t")]
    [DataRow("20\r")]
    [DataRow("\u3000\r")]
    public void AScanOrAnInputMethodAnswersNoStep(string keys)
    {
        using var lot = new TestLot(500);
        var window = new ScriptedWindow().Answer(["17", .. Enumerable.Repeat("", TestLot.StepsBeforeContrast)]);
        Run(lot, window.Type(1000, keys));
        Assert.AreEqual(Station.Grade.NotRun, LotReader.Read(lot.Path).LastEntry.Record.Steps["contrast"]);
    }

    [TestMethod]
    public void AScanThatIsMangledOrComesBeforeThePanelIsOffBeginsNoUnit()
    {
        using var lot = new TestLot(500);
        var window = new ScriptedWindow().Answer("环境648-0001", "A1").Type(1000, "x\rA2\r").Type(1000, "A3\r");
        string shown = Run(lot, window);
        Assert.Contains("Chinese input method", shown);
        Assert.Contains("No operator is named", shown);
        Assert.AreEqual("A1, A3", lot.Units("serial"));
    }

    private static string Run(TestLot lot, ScriptedWindow window) => window.Run("lot", "run", lot.Path, "--simulate");
}
