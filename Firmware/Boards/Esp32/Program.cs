using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Boards.Esp32;

// The one file to edit. Numbers are GPIO numbers; docs/wiring.md has the modules' pins.
// Never use 0, 2, 5, 12, 15 (strapping), 6 to 11 (flash), 16, 17 (PSRAM) or 1, 3 (USB serial). 34 to 39 cannot drive.
internal static partial class Program
{
    public const BusKind Bus = BusKind.Spi;

    public static Panel Module => Panel.Hj12864Cog7;

    public static Wiring Pins(BusKind bus) => bus is BusKind.Spi or BusKind.I2c
        ? new()
        {
            Bus = bus,
            Reset = 27,
            A0 = 26,
            ChipSelect = 18,
            SpiClock = 19,
            SpiMosi = 23,
            SpiMiso = 25,
            RomChipSelect = 32,
            I2cData = 21,
            I2cClock = 22,
            Key = 33,
            Backlight = 4,
            ConsolePort = "COM2",
            ConsoleTx = 13,
            ConsoleRx = 14,
        }

        // A parallel bus and the console's TX take all 13 safe outputs. So CS is tied low, there is no font ROM
        // or backlight switch, and the two inputs move to pins that have no pull-up: give each 10 kΩ to 3.3 V.
        : new()
        {
            Bus = bus,
            Reset = 27,
            A0 = 26,
            Write = 14,
            Read = 33,
            Data = [4, 18, 19, 21, 22, 23, 25, 32],
            Key = 34,
            KeyHasResistor = true,
            ConsolePort = "COM2",
            ConsoleTx = 13,
            ConsoleRx = 35,
        };

    public static void Main()
    {
        Wiring wiring = Pins(Bus);
        RoutePins(wiring);
        Board.Run(Module, wiring);
    }

    static partial void RoutePins(Wiring wiring);
}
