using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Boards.Stm32;

// The one file to edit, for ST_STM32F769I_DISCOVERY. The comments name the pins of its Arduino header;
// docs/wiring.md has the modules' pins.
internal static class Program
{
    public const BusKind Bus = BusKind.Spi;

    public static Panel Module => Panel.Hj12864Cog7;

    public static Wiring Pins(BusKind bus) => new()
    {
        Bus = bus,
        Reset = Pin('J', 4), // D8
        A0 = Pin('H', 6), // D9
        ChipSelect = Pin('A', 11), // D10
        RomChipSelect = Pin('J', 3), // D7
        Key = Pin('J', 1), // D2
        Backlight = Pin('F', 6), // D3
        Write = Pin('J', 0), // D4
        Read = Pin('C', 8), // D5
        Data = [Pin('A', 6), Pin('A', 4), Pin('C', 2), Pin('F', 10), Pin('F', 8), Pin('F', 9), Pin('B', 9), Pin('B', 8)], // A0 to A5, D14, D15

        // The nanoFramework firmware fixes the rest; the pins are here so that a clash with them is refused.
        SpiBusId = 2,
        SpiMosi = Pin('B', 15), // D11
        SpiMiso = Pin('B', 14), // D12
        SpiClock = Pin('A', 12), // D13
        I2cData = Pin('B', 9), // D14
        I2cClock = Pin('B', 8), // D15
        ConsolePort = "COM6",
        ConsoleRx = Pin('C', 7), // D0
        ConsoleTx = Pin('C', 6), // D1
    };

    public static void Main() => Board.Run(Module, Pins(Bus));

    private static int Pin(char port, int pad) => ((port - 'A') * 16) + pad;
}
