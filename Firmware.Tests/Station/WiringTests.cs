namespace CogFirmware.Tests;

[TestClass]
public class WiringTests
{
    [TestMethod]
    public void APinUsedTwiceIsRefusedByName() => Check.Refused(
        "pin 5 is used for both Key and ChipSelect",
        new Wiring { Reset = 1, A0 = 2, SpiClock = 3, SpiMosi = 4, SpiMiso = 6, Key = 5, ChipSelect = 5 }.Validate);

    [TestMethod]
    public void AMissingPinIsRefusedByName()
    {
        Check.Refused("SpiMiso needs a pin", new Wiring { Reset = 1, Key = 2, SpiClock = 3, SpiMosi = 4 }.Validate);
        var wiring = new Wiring { Bus = BusKind.Parallel8080, Reset = 1, Key = 2, A0 = 3, Write = 4, Read = 5, Data = [6, 7] };
        Check.Refused("Data[2] needs a pin", wiring.Validate);
    }

    [TestMethod]
    public void EveryValueOfAWiringReachesThePinout()
    {
        Assert.AreEqual("1 2 3 4 5 6 7 - - 10 11 20 21 22 23 24 25 26 27 12 13 14 15 ", PinsOf(FullWiring(BusKind.Parallel8080)));
        Pinout i2c = FullWiring(BusKind.I2c);
        Assert.AreEqual("1 - - 4 5 6 7 8 9 - - - - - - - - - - 12 13 14 15 ", PinsOf(i2c));
        Assert.AreEqual("2 500000 3 63", i2c.SpiBusId + " " + i2c.SpiClockHz + " " + i2c.I2cBusId + " " + i2c.I2cAddress);
        Assert.AreEqual("COM3", i2c.ConsolePort);
        Assert.IsTrue(i2c.KeyHasResistor);
    }

    [TestMethod]
    public void AWrongBusOrAddressIsRefused()
    {
        Check.Refused("Bus must be exactly one of", new Wiring { Bus = BusKind.Spi | BusKind.I2c }.ToPinout().CheckBus);
        Check.Refused("0x3C", new Wiring { Bus = BusKind.I2c, I2cAddress = 0x78, Data = null }.ToPinout().CheckBus);
    }

    // The safe pins are those of Espressif's datasheets that are not for strapping, flash, PSRAM or USB.
    [TestMethod]
    [DataRow((int)BusKind.Spi)]
    [DataRow((int)BusKind.I2c)]
    [DataRow((int)BusKind.Parallel6800)]
    [DataRow((int)BusKind.Parallel8080)]
    public void EveryBoardIsWiredOnSafePins(int bus)
    {
        AssertUsualPinsAreAmong(" 4 13 14 18 19 21 22 23 25 26 27 32 33 34 35 36 39 ", KnownBoards.Esp32, (BusKind)bus);
        AssertUsualPinsAreAmong(
            " 1 2 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 21 39 40 41 42 47 ", KnownBoards.Esp32S3, (BusKind)bus);
        AssertUsualPinsAreAmong(
            " D0 D1 D2 D3 D4 D5 D7 D8 D9 D10 D11 D12 D13 D14 D15 A0 A1 A2 A3 A4 A5 ", KnownBoards.Stm32, (BusKind)bus);
        if (!Pinout.IsParallel((BusKind)bus))
        {
            AssertUsualPinsAreAmong(" 0 1 3 4 5 6 7 10 20 21 ", KnownBoards.Esp32C3, (BusKind)bus);
        }
    }

    [TestMethod]
    public void ABoardRefusesAPinByName()
    {
        AssertRefused("RES cannot be on GPIO 24: the esp32 has no such pin", KnownBoards.Esp32, Signal.Res, 24);
        AssertRefused("A0 cannot be on GPIO 34: that pin is only an input", KnownBoards.Esp32, Signal.A0, 34);
        AssertRefused("KEY cannot be on GPIO 6: that pin belongs to the flash", KnownBoards.Esp32, Signal.Key, 6);
        AssertRefused("GPIO 27 is used for both RES and TX", KnownBoards.Esp32, Signal.Tx, 27);
        AssertRefused("MOSI cannot be on GPIO 23: the esp32-s3 has no such pin", KnownBoards.Esp32S3, Signal.Mosi, 23);
        AssertRefused("RX needs a pin", KnownBoards.Esp32C3, Signal.Rx, Pinout.None);
        AssertRefused(
            "SCK cannot be on D6 (PF7): the nanoFramework firmware fixes it to D13 (PA12)", KnownBoards.Stm32, Signal.Sck, 87);
        AssertRefused("CS cannot be on PD0: that pin belongs to the SDRAM", KnownBoards.Stm32, Signal.Cs, 48);
    }

    [TestMethod]
    public void TheC3HasNoParallelBusAndNoThirdPort()
    {
        BoardProfile board = KnownBoards.Esp32C3;
        Pinout parallel = new Setup(board, Panel.Hj12864Cog7, BusKind.Parallel8080).ToPinout();
        Check.Refused("too few free pins for the 8080 bus", () => board.Check(parallel));
        Pinout third = new Setup(board, Panel.Hj12864Cog7, BusKind.Spi) { ConsolePort = "COM3" }.ToPinout();
        Check.Refused("cannot have its console on COM3", () => board.Check(third));
    }

    [TestMethod]
    public void AKeyOnAPinWithNoPullUpCountsOnAResistor()
    {
        var setup = new Setup(KnownBoards.Esp32, Panel.Hj12864Cog7, BusKind.Spi);
        Assert.IsFalse(setup.ToPinout().KeyHasResistor);
        setup.Pins[Signal.Key] = 39;
        Assert.IsTrue(setup.ToPinout().KeyHasResistor);
    }

    private static Pinout FullWiring(BusKind bus) => new Wiring
    {
        Bus = bus,
        Reset = 1,
        A0 = 2,
        ChipSelect = 3,
        SpiClock = 4,
        SpiMosi = 5,
        SpiMiso = 6,
        RomChipSelect = 7,
        I2cClock = 8,
        I2cData = 9,
        Write = 10,
        Read = 11,
        Key = 12,
        Backlight = 13,
        ConsoleTx = 14,
        ConsoleRx = 15,
        Data = [20, 21, 22, 23, 24, 25, 26, 27],
        SpiBusId = 2,
        SpiClockHz = 500_000,
        I2cBusId = 3,
        I2cAddress = 0x3F,
        KeyHasResistor = true,
        ConsolePort = "COM3",
    }.ToPinout();

    private static string PinsOf(Pinout pinout)
    {
        string pins = "";
        for (Signal signal = 0; signal <= Signal.Rx; signal++)
        {
            pins += pinout[signal] == Pinout.None ? "- " : pinout[signal] + " ";
        }

        return pins;
    }

    private static void AssertRefused(string words, BoardProfile board, Signal signal, int pin)
    {
        var setup = new Setup(board, Panel.Hj12864Cog7, BusKind.Spi) { Pins = { [signal] = pin } };
        Check.Refused(words, () => board.Check(setup.ToPinout()));
    }

    private static void AssertUsualPinsAreAmong(string safe, BoardProfile board, BusKind bus)
    {
        Pinout pinout = new Setup(board, Panel.Cog12832Tm550, bus).ToPinout();
        board.Check(pinout);
        for (Signal signal = 0; signal <= Signal.Rx; signal++)
        {
            int pin = pinout[signal];
            if (pin != Pinout.None)
            {
                Check.Has(" " + (board.Names.OnHeader(pin) ?? board.Names.OnChip(pin)) + " ", safe);
            }
        }
    }
}
