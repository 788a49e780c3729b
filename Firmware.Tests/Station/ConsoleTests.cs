namespace CogFirmware.Tests;

[TestClass]
public class ConsoleTests
{
    // The published check value of CRC-16/CCITT-FALSE.
    [TestMethod]
    public void TheChecksumIsCrc16AndNoticesAnyOneChange()
    {
        Assert.AreEqual("123456789 *29B1", LineChecksum.Append("123456789"));
        string line = LineChecksum.Append("verdict=fail");
        Assert.AreEqual("verdict=fail", LineChecksum.Remove(line));
        for (int i = 0; i < line.Length; i++)
        {
            Assert.IsNull(LineChecksum.Remove(line.Substring(0, i) + line.Substring(i + 1)));
            Assert.IsNull(LineChecksum.Remove(line.Substring(0, i) + (char)(line[i] ^ 1) + line.Substring(i + 1)));
        }

        Check.Has("why=a??ok *", LineChecksum.Append("why=a\r\nok"));
    }

    [TestMethod]
    public void APersonGetsEchoBackspaceAndHelp()
    {
        TestStation station = NewStation();
        Check.Has("Type help.", station.Fixture.Link.TakeOutput());
        Check.Has("HELX\b \bP\r\nstatus, info", station.Type("HELX\bP"));
        Check.Has("ok state=demo screen=2", station.Type("  next "));
        Check.Has("firmware=1.1.0 protocol=1 bus=spi clock=4000000 panel=HJ12864-COG-7 width=128", station.Type("info"));
    }

    [TestMethod]
    [DataRow("frobnicate", "Unknown command 'frobnicate'")]
    [DataRow("pa\u00FFss", "not ASCII")]
    [DataRow("@1 next *0000", "checksum is wrong")]
    [DataRow("@", "checksum is wrong")]
    [DataRow("next please", "'please' does not belong")]
    [DataRow("pass", "No step is on show")]
    [DataRow("fail badly", "Usage: fail major|minor")]
    [DataRow("show row 64", "The row must be 0 to 63")]
    [DataRow("show zebra", "all-on, all-off")]
    [DataRow("panel ST7920", "COG19264-32")]
    [DataRow("set colour=red", "Unknown key 'colour'")]
    [DataRow("set offset=5", "offset must be 0 to 4")]
    [DataRow("set offset=-1", "whole number")]
    [DataRow("set offset=99999999999", "whole number")]
    [DataRow("set start-line=0x60", "give 32")]
    [DataRow("set offset=1 ratio=7 volume=63", "above the 13.50 V limit")]
    [DataRow("set address=0x78", "8-bit form of 0x3C")]
    [DataRow("rom 0x3FFFF 2", "The ROM address must be")]
    [DataRow("rom 0 129", "The count must be 1 to 128")]
    [DataRow("saved 4", "not held")]
    public void ABadLineGetsAnErrorChangesNothingAndTheNextOneWorks(string line, string error)
    {
        TestStation station = NewStation();
        string said = station.Type(line);
        Check.Has("error ", said);
        Check.Has(error, said);
        Check.Has("ok state=demo screen=1", station.Type("status"));
        station.Fixture.Shows(new Dots(128, 64).Paint((x, y) => y % 2 == 0).Pages);
    }

    [TestMethod]
    public void AnOverlongLineIsNotCutDownToACommand()
    {
        TestStation station = NewStation();
        Check.Has("error The line is longer than 240", station.Type("next" + new string(' ', 500) + "next"));
        Check.Has("screen=1", station.Type("status"));
    }

    [TestMethod]
    public void SettingsReachTheGlassWithNoRebuild()
    {
        TestStation station = NewStation();
        station.Type("show columns-a");
        station.Type("set offset=3 volume=0x20");
        station.Fixture.Shows(new Dots(128, 64).Paint((x, y) => x >= 3 && x % 2 == 1).Pages);
        Assert.AreEqual(0x20, station.Fixture.Module.Controller.Registers.Volume);

        station.Type("show stripes-a");
        station.Type("panel cog12864c378 start-line=1 mirror-rows=no mirror-columns=yes bias=high");
        station.Fixture.Shows(new Dots(128, 64).Paint((x, y) => x >= 4 && (64 - y) % 4 < 2).Pages);
        Assert.AreEqual(1, station.Fixture.Module.Controller.Registers.Bias);
    }

    [TestMethod]
    public void AWrongI2cAddressIsToldAndCanBeChanged()
    {
        var fixture = new TestFixture(Modules.Tm, BusKind.I2c);
        fixture.Module.I2cAddress = 0x3F;
        var station = new TestStation(fixture);
        Check.Has("fault I2C address 0x3C", station.Type("show all-on"));
        Check.Has("has no i2c bus", station.Type("panel ZX12864G-99"));
        station.Type("set address=0x3F");
        station.Run(1000);
        fixture.Shows(new Dots(128, 32).Paint((x, y) => true).Pages);
    }

    [TestMethod]
    public void TheRomIsRead()
    {
        string lastTwo = NumberedRom.At(0x3FFFE).ToString("X2") + "-" + NumberedRom.At(0x3FFFF).ToString("X2");
        Check.Has("ok data=" + lastTwo + "\r\n", NewStation().Type("rom 0x3FFFE 2"));
    }

    [TestMethod]
    public void ARequestThatComesTwiceIsCarriedOutOnce()
    {
        TestStation station = NewStation();
        station.Fixture.Link.TakeOutput();
        string reply = LineChecksum.Append("@7 ok state=demo screen=2 passed=0 failed=0 errors=0 held=0") + "\r\n";
        Assert.AreEqual(reply, station.Type(LineChecksum.Append("@7 next")));
        Assert.AreEqual(reply, station.Type(LineChecksum.Append("@7 next")));
        Check.Has("screen=3", station.Type(LineChecksum.Append("@8 next")));
    }

    [TestMethod]
    public void WithAPcAttachedNoBareOrStaleLinePassesAStep()
    {
        TestStation station = NewStation();
        station.Type("attach pc1");
        station.Type(LineChecksum.Append("@1 start"));
        Check.Has("error A PC is attached", station.Type("pass"));
        station.Tap();
        Check.Has("@2 error The step on show is not all-on", station.Type(LineChecksum.Append("@2 pass step=all-on")));
        Check.Has("step=all-off", station.Type("status"));
    }

    [TestMethod]
    public void AStepThatHasFailedCannotBePassedAndATapMakesItMajor()
    {
        TestStation station = NewStation();
        station.Type("start");
        Check.Has("ok state=failing step=all-on", station.Type("fail"));
        Check.Has("error No step is on show", station.Type("pass"));
        station.Tap();
        Check.Has("verdict=fail class=major on=all-on", station.Type("result"));
    }

    [TestMethod]
    public void BackTakesBackAGradeWithItsLineOrAFailWithNoClass()
    {
        TestStation station = NewStation();
        station.Type("start");
        Check.Has("error This is the first step", station.Type("back"));
        Check.Has("steps=" + StepTable.StoppedAfter("m", hasRom: true), station.Type("fail minor row=3"));
        station.Type("walk");
        Check.Has("state=step volume=40 step=all-off", station.Type("back"));
        Check.Has("step=all-on", station.Type("back"));
        for (int step = 0; step < StepTable.Count(hasRom: true); step++)
        {
            station.Type("pass");
        }

        Check.Has("verdict=pass link=", station.Type("result"));
    }

    [TestMethod]
    public void AResultIsHeldUntilThePcHasSavedIt()
    {
        TestStation station = NewStation();
        station.Type("attach pc1");
        station.Type(LineChecksum.Append("@1 start"));
        station.Type(LineChecksum.Append("@2 fail major row=5"));
        station.Run(2500, stepMs: 100);
        station.Tap();
        Assert.IsTrue(GlassText.Says(station.Fixture, "The PC has not saved"));
        Check.Has("has not been saved", station.Type(LineChecksum.Append("@3 start")));

        // The operator goes on without the PC, and the result still waits for it.
        station.Hold();
        station.Type("abort");
        Check.Has("ok seq=1 token=pc1 verdict=fail class=major on=all-on line=row-5", station.Type("result"));
        Check.Has("held=0", station.Type("saved 1"));
        Check.Has("ok seq=2 verdict=error", station.Type("result"));
    }

    [TestMethod]
    public void ABrokenUartIsReportedOnceAndTheKeyStillWorks()
    {
        var fixture = new TestFixture(Modules.Tm);
        fixture.Link.IsBroken = true;
        var station = new TestStation(fixture);
        station.Tap();
        Assert.AreEqual(1, station.Loop.Player.Screen);
        Assert.AreEqual("The serial console failed: The UART broke.\n", fixture.Reports);
    }

    private static TestStation NewStation() => new(new TestFixture(Modules.Hj));
}
