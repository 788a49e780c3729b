using CogFirmware.Boards;
using CogFirmware.Display;

namespace CogFirmware.Bench.Flash;

/// <summary>Tells the user which pin of the board goes to which signal, and what to beware of.</summary>
internal static class PinTable
{
    public static void Print(string moduleName, Setup setup, Terminal terminal)
    {
        Pinout pinout = setup.ToPinout();
        string address = setup.Bus == BusKind.I2c ? $", at address 0x{setup.I2cAddress:X2}" : "";
        terminal.Out.WriteLine(
            $"{UserText.Printable(moduleName)} on the {BusNames.Of(setup.Bus)} bus of the {setup.Board.Name}{address}:");
        Signal[] wired = [.. Enum.GetValues<Signal>().Where(signal => pinout[signal] != Pinout.None)];
        foreach (Signal signal in wired)
        {
            PrintRow(signal, setup.Board.NameOf(setup.Pins[signal]), RemarkOn(signal, setup), terminal);
        }

        if (setup.Panel.HasResetPin && pinout[Signal.Res] == Pinout.None)
        {
            PrintRow(Signal.Res, "no pin", "the module's own circuit must pulse it at power-on, and then keep it high", terminal);
        }

        if (Pinout.IsParallel(setup.Bus) && pinout[Signal.Cs] == Pinout.None)
        {
            PrintRow(Signal.Cs, "ground", "", terminal);
        }

        foreach (Signal signal in wired)
        {
            string? risk = setup.Board.RiskOf(setup.Pins[signal]);
            if (risk != null)
            {
                terminal.Warn($"{Signals.NameOf(signal)} is on {setup.Board.NameOf(setup.Pins[signal])}, which {risk}.");
            }
        }

        if (setup.Panel.HasFontRom && pinout[Signal.RomCs] == Pinout.None)
        {
            terminal.Warn(
                "This module has a font ROM, but this wiring has no ROM-CS. The ROM's characters cannot be shown or inspected.");
        }
    }

    private static void PrintRow(Signal signal, string pin, string remark, Terminal terminal) =>
        terminal.Out.WriteLine($"  {Signals.NameOf(signal),-10} {pin,-11} {remark}".TrimEnd());

    private static string RemarkOn(Signal signal, Setup setup)
    {
        string resistor = setup.Board.HasPullUp(setup.Pins[signal]) ? "" : "; fit 10 kΩ to 3.3 V, as this pin has no pull-up";
        return signal switch
        {
            Signal.Miso or Signal.RomCs when !setup.Panel.HasFontRom => "leave it open: this module has no font ROM",
            Signal.Sck or Signal.Mosi when setup.Bus != BusKind.Spi && !setup.Panel.HasFontRom =>
                "leave it open: this module has no font ROM",
            Signal.Sck or Signal.Mosi when setup.Bus != BusKind.Spi => "to the font ROM",
            Signal.Miso => "from the font ROM's SO",
            Signal.Scl or Signal.Sda => "with a pull-up, such as 4.7 kΩ",
            Signal.Key => "a push button to ground" + resistor,
            Signal.Backlight => "optional: to a transistor that switches the backlight",
            Signal.Tx => "optional, a second console: to a 3.3 V USB-UART adapter's RX",
            Signal.Rx => "optional, a second console: from the adapter's TX" + resistor,
            _ => "",
        };
    }
}
