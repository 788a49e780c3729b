namespace CogFirmware.Bench.Tests;

[TestClass]
public class LotRunTests
{
    [TestMethod]
    [DataRow("COG12864C378", "6800")]
    [DataRow("ZX12864G-99", "spi")]
    [DataRow("HJ12864-COG-7", "8080")]
    [DataRow("COG12832TM550", "i2c")]
    [DataRow("COG19264-32", "spi")]
    public void AGoodLotIsAccepted(string panel, string bus)
    {
        using var lot = new TestLot(3, panel);
        Assert.Contains("ACCEPT", Cog.Run("lot", "run", lot.Path, "--simulate", "--auto", "--bus", bus).Succeeded().Out);
        Assert.AreEqual(
            $"1 pass true {bus}, 2 pass true {bus}, 3 pass true {bus}",
            lot.Units("number", "verdict", "simulated", "bus"));
    }

    // A lot of 500 has a major plan of 80 with Re 2, and a minor one of 50 with Re 3.
    [TestMethod]
    [DataRow("accept", 80, "80:dead", "1:stuck-on=0,0", "51:stuck-on=3,3")]
    [DataRow("accept", 80, "80:dead", "1:stuck-on=0,0", "50:stuck-off=127,31", "51:stuck-on=3,3")]
    [DataRow("hold", 80, "1:stuck-on=0,0", "50:stuck-off=127,31", "51:stuck-on=3,3", "52:stuck-on=3,3")]
    [DataRow("reject", 50, "1:stuck-on=0,0", "2:contrast=-11", "50:stuck-off=127,31")]
    [DataRow("reject", 7, "2:open-row=31", "7:short-columns=126", "9:dead")]
    public void EachClassIsJudgedOnItsOwnSampleAndTheRunStopsOnceDecided(string decision, int units, params string[] faults)
    {
        using var lot = new TestLot(500);
        Assert.AreEqual(decision == "accept" ? 0 : 1, lot.Auto(faults).Exit);
        Assert.AreEqual(decision, lot.Decision());
        Assert.HasCount(units, lot.Units("number").Split(','));

        byte[] decided = File.ReadAllBytes(lot.Path);
        Assert.AreEqual(lot.Report(".html").Exit, lot.Auto().Exit);
        CollectionAssert.AreEqual(decided, File.ReadAllBytes(lot.Path));
    }

    [TestMethod]
    public void AMajorBeyondItsSampleHoldsTheLot()
    {
        using var lot = new TestLot(100, "HJ12864-COG-7");
        Outcome run = lot.Auto("21:no-rom");
        Assert.AreEqual(1, run.Exit);
        Assert.Contains("HOLD", run.Out);
        Assert.Contains("1 beyond the major sample", run.Out);
        Assert.Contains("21 fail major font-rom absent", lot.Units("number", "verdict", "class", "failedOn", "rom"));
    }

    // With these AQLs, one minor defect rejects a lot of 500, but it takes four major ones.
    [TestMethod]
    [DataRow("minor", "reject")]
    [DataRow("", "incomplete")]
    public void AMinorDefectStillCountsWhenTheUnitLaterFailsAsMajor(string answerToFirstStep, string decision)
    {
        using var lot = new TestLot(500, "COG12832TM550", "--major", "2.5", "--minor", "0.4");
        lot.Type($"A\n{answerToFirstStep}\nmajor\n\nq\n");
        Assert.AreEqual("1 A fail major all-off", lot.Units("number", "serial", "verdict", "class", "failedOn"));
        Assert.AreEqual(decision, lot.Decision());
    }

    [TestMethod]
    public void AnErrorIsKeptAndTriedAgainAndDoesNotCount()
    {
        using var lot = new TestLot(2);
        Cog.Run("lot", "run", lot.Path, "--simulate", "--auto", "--bus", "i2c", "--fault", "2:no-ack").Succeeded();
        Assert.AreEqual("1 pass true, 2 error false, 2 pass true", lot.Units("number", "verdict", "counted"));
    }

    [TestMethod]
    public void AnOperatorScansFailsNotesAndRedoes()
    {
        using var lot = new TestLot(500);
        string passOne = $"SN-1\n{TestLot.AllGood}";
        string failTwoWithANote = "SN-2\n\nf\n\nmajor row 4\n划痕\n";
        string redoTwo = $"sn-2\nredo\n{TestLot.AllGood}";
        string passThreeAndCorrectItsSerial = $"SN-1\nnew\n{TestLot.AllGood}serial SN-3\n";
        Outcome run = lot.Type(passOne + failTwoWithANote + redoTwo + passThreeAndCorrectItsSerial + "q\n").Succeeded();

        Assert.AreEqual(
            "1 SN-1 pass true, 2 SN-2 fail all-off row-4 划痕 false, 2 sn-2 pass true, 3 SN-3 pass true",
            lot.Units("number", "serial", "verdict", "failedOn", "line", "note", "counted"));
        string[] messages =
        [
            "The glass should show:\n┌",
            "All dark: no pale line",
            "already in the lot. Unit 2",
            "3 of 80",
            "INCOMPLETE",
        ];
        foreach (string shown in messages)
        {
            Assert.Contains(shown, run.Out);
        }
    }

    [TestMethod]
    public void InputThatEndsInMidUnitIsNoPassAndAnErrorReplacesNoFail()
    {
        using var lot = new TestLot(500);
        lot.Type("A\nmajor\n\nredo 1\n\n\n\n").Succeeded();
        Assert.AreEqual("1 A fail true, 1 A error false", lot.Units("number", "serial", "verdict", "counted"));
    }

    [TestMethod]
    public void AMistypedFailStaysAFailAndAScanIsNoNote()
    {
        using var lot = new TestLot(500);
        lot.Type("note\nSN-1\nmajor column 200\n\npass\nmajor column 20\nSN-2\nQ\n").Succeeded();
        Assert.AreEqual("1 SN-1 fail column-20", lot.Units("number", "serial", "verdict", "line", "note"));
    }

    [TestMethod]
    public void ARedoThatEndsInAnErrorIsAskedForAgainUnlessItIsSkipped()
    {
        using var lot = new TestLot(500);
        lot.Type($"A\n{TestLot.AllGood}redo 1\n\nx\n\n{TestLot.AllGood}redo\n\nx\nskip\n\n{TestLot.AllGood}q\n").Succeeded();
        Assert.AreEqual("1 A pass, 1 A error, 1 A pass, 1 A error, 2 pass", lot.Units("number", "serial", "verdict"));
    }

    [TestMethod]
    public void APanelThatOnlyGivesErrorsCanBeCondemned()
    {
        using var lot = new TestLot(5);
        Outcome run = Cog.Typing("A\ncondemn\n\n", "lot", "run", lot.Path, "--simulate", "--bus", "i2c", "--fault", "1:no-ack");
        Assert.AreEqual(1, run.Exit);
        Assert.AreEqual("A error, A fail major no-response", lot.Units("serial", "verdict", "class", "failedOn"));
    }

    [TestMethod]
    public void TheOperatorsContrastIsRecordedOnlyIfItWasInTheSweep()
    {
        using var lot = new TestLot(500);
        string before = new('\n', TestLot.StepsBeforeContrast), after = new('\n', TestLot.StepsAfterContrast);
        Assert.Contains("must be from 6 to 26", lot.Type($"\n{before}40\n20\n{after}q\n").Out);
        lot.Type($"y\n{before}20\n{after}q\n").Succeeded();
        Assert.AreEqual("error, pass 20 6.94", lot.Units("verdict", "bestVolume", "bestVolts"));
    }

    [TestMethod]
    public void BadUsageIsRefusedAndLeavesTheLotAlone()
    {
        using var lot = new TestLot(5);
        byte[] before = File.ReadAllBytes(lot.Path);
        Cog.Run("lot", "new", lot.Path, "--panel", "ZX12864G-99", "--size", "9").Refused("never overwritten");
        Cog.Run("lot", "run", lot.Path).Refused("--port PORT or --simulate");
        Cog.Run("lot", "run", lot.Path, "--port", "COM9", "--auto").Refused("--auto goes with --simulate");
        Cog.Run("lot", "run", lot.Path, "--port", lot.Folder["no port"]).Refused("no such port", "The serial ports here are: ");
        Cog.Run("lot", "run", lot.Folder["other.jsonl"], "--simulate").Refused("no lot file");
        Cog.Run("lot", "report", lot.Path, "--out", lot.Folder["r.pdf"]).Refused(".html");
        Cog.Run("rom", "dump", "--simulate", "--out", lot.Path).Refused("not replaced");
        lot.Auto("1:open-row=32").Refused("0 to 31");
        lot.Auto("6:dead").Refused("1 to 5");
        lot.Auto("1:melted").Refused("open-column=N");
        lot.Auto("1:no-rom").Refused("no font ROM to lose");
        lot.Auto("1:bad-ram").Refused("parallel");
        CollectionAssert.AreEqual(before, File.ReadAllBytes(lot.Path));
        Assert.HasCount(1, Directory.GetFiles(lot.Folder[""]));
    }

    [TestMethod]
    public void TheDumpIsTheRomAndAnAbsentOneIsNotWritten()
    {
        using var cog = new Cog();
        Cog.Run("rom", "dump", "--simulate", "--out", cog["rom.bin"]).Succeeded();
        byte[] standIn = File.ReadAllBytes(Checkout.PathOf("Resources/stand-in-rom.bin"));
        CollectionAssert.AreEqual(standIn, File.ReadAllBytes(cog["rom.bin"]));

        string blank = cog.Save("blank.bin", new byte[0x40000]);
        Cog.Run("rom", "dump", "--simulate", "--rom", blank, "--out", cog["none.bin"]).Refused("No font ROM answers");
        Assert.IsFalse(File.Exists(cog["none.bin"]));
        Cog.Run("rom", "dump", "--port", cog["no port"], "--out", cog["rom.bin/inside.bin"]).Refused("Cannot write");
    }
}
