namespace CogFirmware.Tests;

[TestClass]
public class BusTests
{
    [TestMethod]
    [DataRow(Modules.Tm, (int)BusKind.I2c)]
    [DataRow(Modules.Tm, (int)BusKind.Parallel8080)]
    [DataRow(Modules.C378, (int)BusKind.Parallel6800)]
    [DataRow(Modules.Hj, (int)BusKind.Parallel8080)]
    [DataRow(Modules.Wide, (int)BusKind.Parallel6800)]
    public void APictureCrossesEachBusUnchanged(string module, int bus)
    {
        var fixture = new TestFixture(module, (BusKind)bus);
        CogDisplay display = fixture.PoweredDisplay();
        fixture.Shows(Noise.Show(display, seed: 3));
    }

    [TestMethod]
    public void ABusThatTheModuleLacksIsRefused()
    {
        Check.Refused(
            "ZX12864G-99 has no 8080 bus. It has: spi.",
            () => new TestFixture(Modules.Zx, BusKind.Parallel8080).NewDisplay());
        Check.Refused("HJ12864-COG-7 has no i2c bus", () => new TestFixture(Modules.Hj, BusKind.I2c).NewDisplay());
    }

    [TestMethod]
    public void I2cStreamsAPageAtATime()
    {
        var fixture = new TestFixture(Modules.Tm, BusKind.I2c);
        CogDisplay display = fixture.PoweredDisplay();
        Recorder wire = fixture.Record();
        display.Canvas.Fill();
        display.Flush();
        Assert.AreEqual("B0 10 00 [128] B1 10 00 [128] B2 10 00 [128] B3 10 00 [128]", wire.Text);
        Assert.AreEqual(8, wire.Transfers);
    }

    [TestMethod]
    public void ANackNamesTheAddressAndLosesNothing()
    {
        var fixture = new TestFixture(Modules.Tm, BusKind.I2c) { I2cAddress = 0x3F };
        CogDisplay display = fixture.NewDisplay();
        Check.Refused("I2C address 0x3F: no acknowledge", display.PowerUp);

        fixture.Module.I2cAddress = 0x3F;
        display.PowerUp();
        display.Canvas.Fill();
        fixture.Module.I2cAddress = 0x3C;
        Check.Refused("0x3F", display.Flush);
        fixture.Module.I2cAddress = 0x3F;
        display.Flush();
        fixture.Shows(new Dots(128, 32).Paint((x, y) => true).Pages);
    }

    [TestMethod]
    public void AnEightBitAddressIsRefusedWithItsSevenBitForm()
    {
        Check.Refused("not 0x78. That is the 8-bit form of 0x3C.", () => I2cDisplayBus.ValidateAddress(0x78));
        Check.Refused("0x3C to 0x3F, not 0x3B", () => I2cDisplayBus.ValidateAddress(0x3B));
        Check.Refused("0x3C to 0x3F, not 0x40", () => I2cDisplayBus.ValidateAddress(0x40));
    }

    [TestMethod]
    public void OnlyTheDataPinsThatChangeAreWritten()
    {
        var fixture = new TestFixture(Modules.C378, BusKind.Parallel8080);
        fixture.PoweredDisplay();
        DisplayBus bus = fixture.OpenBus();
        fixture.Wires.DataPinWrites = 0;
        bus.WriteData(Hex.Bytes("00 81 81 81 80 7F"), 0, 6);
        Assert.AreEqual(0 + 2 + 0 + 0 + 1 + 8, fixture.Wires.DataPinWrites);
    }

    [TestMethod]
    [DataRow((int)BusKind.Parallel6800)]
    [DataRow((int)BusKind.Parallel8080)]
    public void StatusAndRamAreReadBack(int bus)
    {
        var fixture = new TestFixture(Modules.C378, (BusKind)bus);
        CogDisplay display = fixture.PoweredDisplay();
        Assert.AreEqual(0x00, (int)display.ReadStatus());
        display.IsOn = false;
        display.Rotated = true;
        Assert.AreEqual(0x60, (int)display.ReadStatus());

        // With no dummy read, the first byte would be the last one written.
        var read = new byte[4];
        display.WriteRam(7, 128, Hex.Bytes("12 34 56 78"));
        display.ReadRam(7, 128, read);
        Assert.AreEqual("12 34 56 78", Hex.Of(read, 0, 4));
        Check.Refused("The column must be 0 to 128", () => display.ReadRam(7, 129, read));
        Assert.AreEqual("", fixture.Module.Rules.ToString());
    }

    [TestMethod]
    [DataRow((int)BusKind.Parallel6800)]
    [DataRow((int)BusKind.Parallel8080)]
    public void ReadModifyWriteChangesOnlyItsDots(int bus)
    {
        var fixture = new TestFixture(Modules.Hj, (BusKind)bus);
        CogDisplay display = fixture.PoweredDisplay();
        display.Canvas.FillRectangle(0, 0, 12, 64);
        display.Flush();
        display.ModifyRam(1, 10, 4, 0xF0, Ink.Invert);
        Dots bar = new Dots(128, 64).Paint((x, y) => x < 12);
        fixture.Shows(bar.Paint((x, y) => x >= 10 && x < 14 && y >= 12 && y < 16, Ink.Invert).Pages);
    }

    [TestMethod]
    public void SpiCannotRead() =>
        Check.Refused("Only a parallel bus can read", () => new TestFixture(Modules.Hj).PoweredDisplay().ReadStatus());

    [TestMethod]
    public void ReadingWhileTheBoardDrivesTheLinesBreaksARule()
    {
        var fixture = new TestFixture(Modules.Hj, BusKind.Parallel8080);
        fixture.PoweredDisplay();
        fixture.Wires.Socket.SetChipSelect(false);
        fixture.Wires.Socket.SetRead(false);
        Check.Has(RuleLog.BusContention, fixture.Module.Rules.ToString());
    }

    [TestMethod]
    public void AFrameACharacterAndNoChangeCostWhatTheyShould()
    {
        var fixture = new TestFixture(Modules.Hj);
        CogDisplay display = fixture.PoweredDisplay();
        Recorder frame = fixture.Record();
        Noise.Show(display, seed: 1);
        Assert.AreEqual(1048, frame.ByteCount);
        Assert.AreEqual(16, frame.Transfers);

        Recorder character = fixture.Record();
        display.Canvas.DrawText("7", Fonts.Ascii8x16, 40, 16);
        display.Flush();
        Assert.AreEqual(22, character.ByteCount);

        Recorder nothing = fixture.Record();
        display.Flush();
        display.Canvas.DrawPixel(0, 0, display.Canvas.GetPixel(0, 0) ? Ink.Set : Ink.Clear);
        display.Canvas.FillRectangle(128, 0, 5, 5);
        display.Flush();
        Assert.AreEqual(0, nothing.ByteCount);
    }
}
