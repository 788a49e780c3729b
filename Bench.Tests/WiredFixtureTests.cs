using System.Device.I2c;
using System.Device.Spi;
using System.Text;
using CogFirmware.Boards;
using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.Tests;

/// <summary>The boards' own fixture code, against what the real STM32 firmware was seen to do.</summary>
[TestClass]
public class WiredFixtureTests
{
    private const string WithEveryBus = "COG12832TM550";

    [TestMethod]
    public void CreatingAnSpiDeviceSendsBytesWhateverTheOtherPinsDo()
    {
        var module = new SimulatedModule(ModuleSpec.Named(WithEveryBus), new VirtualClock());
        var floatingA0 = new SimulatedGpioDriver.Line();
        var settings = new SpiConnectionSettings(1, 1);
        using var device = new SimulatedSpiDevice(settings, () => module, new SharedDma(), floatingA0);
        Assert.StartsWith("floating-pin", module.Rules[0]);
        Assert.StartsWith("no-reset", module.Rules[1]);
    }

    [TestMethod]
    public void I2cCannotSendWhileAnSpiDeviceIsOpen()
    {
        var module = new SimulatedModule(ModuleSpec.Named(WithEveryBus), new VirtualClock());
        var dma = new SharedDma();
        using var rom = new SimulatedSpiDevice(new SpiConnectionSettings(1, 1), () => module, dma, null);
        using var panel = new SimulatedI2cDevice(new I2cConnectionSettings(1, 0x3C), () => module, dma);
        Assert.ThrowsExactly<InvalidOperationException>(() => panel.Write([0x00, 0xE3]));
        Assert.StartsWith("dma-clash", module.Rules[0]);
    }

    [TestMethod]
    public void AnI2cPanelAndAFontRomTakeTurns()
    {
        var panel = new Panel(Panel.Cog12832Tm550) { HasFontRom = true };
        var module = new ModuleChoice("with a ROM", panel);
        var board = new SimulatedBoard(module, BusKind.I2c, RomImage.Load(null));
        Type(board, "show rom-text");
        Assert.Contains("ok rom=unfamiliar", Type(board, "rom"));
        board.Run(1500);
        Assert.AreEqual("", board.Module.Rules.ToString() + string.Concat(board.Fixture.Reports));
        Assert.IsEmpty(board.Look().Differences(new ExpectedPictures(module, RomImage.Load(null)).Of(Steps.Find("rom-text"))));
    }

    [TestMethod]
    [DataRow(BusKind.Spi)]
    [DataRow(BusKind.I2c)]
    [DataRow(BusKind.Parallel6800)]
    [DataRow(BusKind.Parallel8080)]
    public void ResetIsLowBeforeTheFirstByteAndWhileThePanelIsChanged(BusKind bus)
    {
        SimulatedBoard board = NewBoard(bus);
        var trace = new StringWriter();
        board.Module.Listener = new TraceWriter(trace, board.Time);
        Type(board, "off");
        Assert.StartsWith("reset 0\n", trace.ToString());
        Assert.IsTrue(board.Fixture.Pins[board.Fixture.Pinout[Signal.Res]] is { IsDriven: true, High: false });
        Assert.AreEqual("", board.Module.Rules.ToString());

        Assert.IsTrue(board.ChangeModule().Controller.InReset);
        Assert.Contains($"step 1/{Steps.For(hasRom: false).Length}", Type(board, "start"));
        Assert.AreEqual("", board.Module.Rules.ToString());
    }

    // The pins are those of SimulatedFixture.
    [TestMethod]
    [DataRow(BusKind.Spi, 1, "RES on pin 1")]
    [DataRow(BusKind.Spi, 2, "A0 on pin 2")]
    [DataRow(BusKind.Spi, 3, "SPI bus 1 with CS on pin 3")]
    [DataRow(BusKind.Spi, 4, "SPI bus 1 with the font ROM's CS# on pin 4")]
    [DataRow(BusKind.I2c, 12, "the key on pin 12")]
    [DataRow(BusKind.Parallel8080, 10, "WR on pin 10")]
    [DataRow(BusKind.Parallel6800, 25, "D5 on pin 25")]
    public void APinThatWillNotOpenIsNamedEachTimeAndARetryStartsClean(BusKind bus, int pin, string signal)
    {
        SimulatedBoard board = NewBoard(bus);
        board.Fixture.Pins[pin].IsReserved = true;
        Assert.Contains($"fault Cannot open {signal}.", Type(board, "status"));
        board.Run(2500);
        Assert.HasCount(3, board.Fixture.Reports);
        Assert.StartsWith($"Cannot open {signal}.", board.Fixture.Reports.Distinct().Single());

        board.Fixture.Pins[pin].IsReserved = false;
        board.Run(1000);
        Assert.IsFalse(board.Look().IsPlain);
        Assert.AreEqual("", board.Module.Rules.ToString());
    }

    [TestMethod]
    public void WrongWiringIsRefusedWhereTheStationCanReportIt()
    {
        var wiring = new Wiring { Reset = 1, Key = 1 };
        var gpio = new System.Device.Gpio.GpioController(new SimulatedGpioDriver());
        var fixture = new WiredFixture(new Connection(wiring.ToPinout(), wiring.ToBoardSupport(), gpio));
        Assert.Contains("both Reset and Key", Assert.ThrowsExactly<ArgumentException>(fixture.OpenBus).Message);
    }

    private static SimulatedBoard NewBoard(BusKind bus) => new(ModuleChoice.Read(WithEveryBus), bus, RomImage.Load(null));

    private static string Type(SimulatedBoard board, string line)
    {
        board.Fixture.Uart.Deliver(Encoding.ASCII.GetBytes(line + "\r"));
        board.Run(50);
        return Encoding.ASCII.GetString(board.Fixture.Uart.Collect());
    }
}
