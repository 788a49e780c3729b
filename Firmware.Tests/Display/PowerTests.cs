namespace CogFirmware.Tests;

[TestClass]
public class PowerTests
{
    // Register values are each manual's sample program's; the order and the waits are the datasheets'.
    [TestMethod]
    public void NoModuleAllowsMoreThanItsController()
    {
        foreach (Panel panel in Panel.All())
        {
            Controller chip = panel.Controller;
            Assert.IsTrue(panel.MaxVolts <= chip.MaxVolts && panel.MaxSpiHz <= chip.MaxSpiHz, panel.Name);
            Assert.AreEqual(0, (int)(panel.Buses & ~chip.Buses), panel.Name);
        }
    }

    [TestMethod]
    [DataRow(Modules.C378, "A2 A0 C8 40 25 81 1A", 132)]
    [DataRow(Modules.Zx, "A2 A0 C8 60 23 81 2D", 132)]
    [DataRow(Modules.Hj, "A2 A0 C8 40 23 81 28", 132)]
    [DataRow(Modules.Tm, "A2 A0 C8 40 23 81 10", 132)]
    [DataRow(Modules.Wide, "AB A2 A1 C0 40 24 81 14", 256)]
    public void PowerUpFollowsTheDatasheetThoughEverySleepReturnsEarly(string module, string registers, int ramColumns)
    {
        var fixture = new TestFixture(module);
        Recorder sent = fixture.Record();
        CogDisplay display = fixture.PoweredDisplay();

        string clear = "";
        for (int page = 0; page < 9; page++)
        {
            clear += "B" + page + " 10 00 [" + ramColumns + "] ";
        }

        Assert.AreEqual("RES0 1ms RES1 6ms E2 1ms " + registers + " A6 2C 50ms 2E 50ms 2F 50ms " + clear + "A4 AF", sent.Text);
        Assert.IsTrue(fixture.Module.Controller.IsDriving);
        fixture.Shows(new byte[display.Canvas.Bytes.Length]);
    }

    [TestMethod]
    [DataRow(Modules.C378, "B0 10 00 [1]")]
    [DataRow(Modules.Zx, "B0 10 01 [1]")]
    [DataRow(Modules.Hj, "B0 10 00 [1]")]
    [DataRow(Modules.Tm, "B0 10 00 [1]")]
    [DataRow(Modules.Wide, "B0 12 00 [1]")]
    public void TheFirstDotIsAtTheTopLeft(string module, string transfer)
    {
        var fixture = new TestFixture(module);
        CogDisplay display = fixture.PoweredDisplay();
        Recorder sent = fixture.Record();
        display.Canvas.DrawPixel(0, 0);
        display.Flush();
        Assert.AreEqual(transfer, sent.Text);
        fixture.Shows(new Dots(display.Canvas.Width, display.Canvas.Height).Paint((x, y) => x + y == 0).Pages);
    }

    [TestMethod]
    public void DisposeEntersPowerSaveThenResetsThenWaitsAndDoesSoOnce()
    {
        var fixture = new TestFixture(Modules.Tm);
        CogDisplay display = fixture.PoweredDisplay();
        Recorder sent = fixture.Record();
        display.Dispose();
        display.Dispose();
        sent.Note("done");
        Assert.AreEqual("AE A5 RES0 250ms done", sent.Text);
    }

    [TestMethod]
    public void PowerDownStillResetsWhenItsTransferThrows()
    {
        var fixture = new TestFixture(Modules.Hj);
        CogDisplay display = fixture.PoweredDisplay();
        fixture.Wires.TransfersUntilFailure = 0;
        Check.Refused("transfer failed", display.PowerDown);
        Assert.IsTrue(fixture.Module.Controller.InReset);
    }

    [TestMethod]
    public void ThePictureAndSettingsOutliveAPowerCycle()
    {
        var fixture = new TestFixture(Modules.Zx);
        CogDisplay display = fixture.NewDisplay();
        display.Inverse = true;
        display.Canvas.FillRectangle(0, 0, 10, 64);
        Check.Refused("call PowerUp first", display.Flush);
        for (int cycle = 0; cycle < 3; cycle++)
        {
            display.PowerUp();
            display.Flush();
            fixture.Shows(new Dots(128, 64).Paint((x, y) => x >= 10).Pages);
            if (cycle == 0)
            {
                display.PowerDown();
            }
        }
    }

    [TestMethod]
    public void AnUnsafeProfileOrClockIsRefused()
    {
        var fixture = new TestFixture(Modules.Wide) { Wires = { SpiHz = 4_000_001 } };
        Check.Refused("at most 4000000 Hz", () => fixture.NewDisplay());
        Check.Refused("column offset must be 0 to 4", new Panel(Panel.Hj12864Cog7) { ColumnOffset = 5 }.Validate);
        Check.Refused("13.57 V", new Panel(Panel.Hj12864Cog7) { Ratio = 7, Volume = 62 }.Validate);
        Check.Refused("8 to 65", new Panel(Panel.Hj12864Cog7) { Height = 66 }.Validate);
    }

    [TestMethod]
    public void ModulesAreFoundInAnyLetterCase()
    {
        Assert.AreEqual(192, Panel.Find("cog19264-32").Width);
        Assert.IsNull(Panel.Find("COG19264"));
    }
}
