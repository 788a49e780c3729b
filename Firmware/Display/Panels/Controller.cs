namespace CogFirmware.Display;

/// <summary>A controller chip: the facts in which the three supported ones differ.</summary>
public sealed class Controller
{
    /// <summary>Rows of display RAM that the start line scrolls through, on all three chips.</summary>
    internal const int RamLines = 64;

    /// <summary>Eight pages of picture and the icon page.</summary>
    internal const int RamPages = 9;

    private readonly int _lowestRatioInHalves;

    private Controller(string name, int columns, int segments, int lowestRatioInHalves, byte[] afterReset, byte[] afterUpset)
    {
        Name = name;
        Columns = columns;
        Segments = segments;
        _lowestRatioInHalves = lowestRatioInHalves;
        AfterReset = afterReset;
        AfterUpset = afterUpset;
    }

    /// <summary>Sitronix ST7565R.</summary>
    public static Controller St7565R => new("ST7565R", 132, 132, 6, [], []);

    /// <summary>Sitronix ST7567A.</summary>
    public static Controller St7567A => new("ST7567A", 132, 132, 6, [], [Command.ExtensionSetOff, Command.LineInversionOff]);

    /// <summary>IST3020, whose oscillator must be started by command.</summary>
    public static Controller Ist3020 => new("IST3020", 256, 224, 9, [Command.OscillatorOn], [Command.PowerSaveOff, Command.OscillatorOn]);

    /// <summary>The chip's part number.</summary>
    public string Name { get; }

    /// <summary>Column addresses in its RAM; reversing the columns mirrors over all of them.</summary>
    public int Columns { get; }

    /// <summary>SEG outputs. Column addresses beyond them need have no RAM.</summary>
    internal int Segments { get; }

    /// <summary>Commands that this chip needs after the software reset.</summary>
    internal byte[] AfterReset { get; }

    /// <summary>Commands that leave the modes which only this chip can be knocked into.</summary>
    internal byte[] AfterUpset { get; }

    /// <summary>The LCD drive voltage V0, calculated as resistor ratio × (99 + volume) / 162 × 2.1 V.</summary>
    /// <param name="ratio">The ratio code, 0 to 7.</param>
    /// <param name="volume">The electronic volume, 0 to 63.</param>
    /// <returns>V0 in volts.</returns>
    public double Volts(int ratio, int volume) => (_lowestRatioInHalves + ratio) * (99 + volume) * 2.1 / (2 * 162);
}
