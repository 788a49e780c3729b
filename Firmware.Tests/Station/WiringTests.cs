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
        Check.Refused("Data[2] needs a pin", new Wiring { Bus = BusKind.Parallel8080, Reset = 1, Key = 2, A0 = 3, Write = 4, Read = 5, Data = [6, 7] }.Validate);
    }

    [TestMethod]
    [DataRow((int)BusKind.Spi)]
    [DataRow((int)BusKind.I2c)]
    [DataRow((int)BusKind.Parallel6800)]
    [DataRow((int)BusKind.Parallel8080)]
    public void BothBoardsAreWiredForEveryBusAndTheEsp32OnSafePins(int bus)
    {
        Boards.Stm32.Program.Pins((BusKind)bus).Validate();
        Wiring w = Boards.Esp32.Program.Pins((BusKind)bus);
        w.Validate();

        const string Safe = " -1 4 13 14 18 19 21 22 23 25 26 27 32 33 ";
        int[] outputs = [w.Reset, w.A0, w.ChipSelect, w.SpiClock, w.SpiMosi, w.SpiMiso, w.RomChipSelect, w.I2cClock, w.I2cData, w.Write, w.Read, w.Backlight, w.ConsoleTx];
        foreach (int[] pins in new[] { outputs, w.Data })
        {
            foreach (int pin in pins)
            {
                Check.Has(" " + pin + " ", Safe);
            }
        }

        Check.Has(" " + w.Key + " ", w.KeyHasResistor ? " 34 35 36 39 " : Safe);
        Check.Has(" " + w.ConsoleRx + " ", Wiring.IsParallel(w.Bus) ? " 34 35 36 39 " : Safe);
    }
}
