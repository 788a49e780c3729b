namespace CogFirmware.Tests;

[TestClass]
public class NoResetPinTests
{
    // Each row is what an earlier program left: running, asleep, in the middle of a command, or in a special mode.
    [TestMethod]
    [DataRow(Modules.Tm, (int)BusKind.I2c, 0xE3, 0xE3)]
    [DataRow(Modules.Tm, (int)BusKind.I2c, 0xA7, 0x85)]
    [DataRow(Modules.Tm, (int)BusKind.Spi, 0xA1, 0x81)]
    [DataRow(Modules.Hj, (int)BusKind.Parallel8080, 0xAE, 0xA5)]
    [DataRow(Modules.Hj, (int)BusKind.Spi, 0xE0, 0xF8)]
    [DataRow(Modules.Wide, (int)BusKind.Parallel6800, 0xA3, 0xA9)]
    public void PowerUpAndDownWorkFromAnyState(string module, int bus, int first, int second)
    {
        var fixture = new TestFixture(module, (BusKind)bus);
        CogDisplay earlier = fixture.PoweredDisplay();
        earlier.Canvas.Fill();
        earlier.Flush();
        fixture.Module.Write(false, [(byte)first, (byte)second], 0, 2);

        CogDisplay display = WithoutReset(fixture);
        Recorder sent = fixture.Record();
        display.PowerUp();
        display.Canvas.DrawPixel(3, 1);
        display.Flush();
        fixture.Shows(new Dots(fixture.Panel.Width, fixture.Panel.Height).Paint((x, y) => x == 3 && y == 1).Pages);

        display.Dispose();
        sent.Note("done");
        Check.Has("AE A5 28 E2 250ms done", sent.Text);
        Assert.IsTrue(sent.Text.IndexOf("RES0") < 0);
        Assert.AreEqual(0, fixture.Module.Controller.Registers.Power);
    }

    [TestMethod]
    public void OneFailedTransferDoesNotLeaveTheSuppliesOn()
    {
        for (int transfer = 0; transfer < 2; transfer++)
        {
            var fixture = new TestFixture(Modules.Tm);
            fixture.PoweredDisplay();
            CogDisplay display = WithoutReset(fixture);
            display.PowerUp();
            fixture.Wires.TransfersUntilFailure = transfer;
            Check.Refused("The transfer failed", display.PowerDown);
            Assert.AreEqual(0, fixture.Module.Controller.Registers.Power);
        }
    }

    private static CogDisplay WithoutReset(TestFixture fixture) =>
        new(new Panel(fixture.Panel) { HasResetPin = false }, fixture.OpenBus(), fixture.Clock);
}
