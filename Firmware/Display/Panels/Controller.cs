namespace CogFirmware.Display;

/// <summary>A controller chip: its limits, and the facts in which it differs from the others.</summary>
public sealed class Controller
{
    /// <summary>Rows of display RAM that the start line scrolls through, on every chip.</summary>
    internal const int RamLines = 64;

    /// <summary>Eight pages of picture and the icon page.</summary>
    internal const int RamPages = 9;

    private const BusKind SpiAndParallel = BusKind.Spi | BusKind.Parallel6800 | BusKind.Parallel8080;

    private Controller(string name) => Name = name;

    /// <summary>Sitronix ST7565R.</summary>
    public static Controller St7565R => new("ST7565R")
    {
        Columns = 132,
        Segments = 132,
        LowestRatioInHalves = 6,
        MaxVolts = 13.5,
        MaxSpiHz = 20_000_000,
        Buses = SpiAndParallel,
        ScanRows = [32, 48, 52, 54, 64],
    };

    /// <summary>Sitronix ST7567, with no letter after the number. It has no I2C.</summary>
    public static Controller St7567 => new("ST7567")
    {
        Columns = 132,
        Segments = 132,
        LowestRatioInHalves = 6,
        MaxVolts = 13.5,
        MaxSpiHz = 20_000_000,
        Buses = SpiAndParallel,
    };

    /// <summary>Sitronix ST7567A. It also serves for the ST7567S.</summary>
    public static Controller St7567A => new("ST7567A")
    {
        Columns = 132,
        Segments = 132,
        LowestRatioInHalves = 6,
        MaxVolts = 13.5,
        MaxSpiHz = 20_000_000,
        Buses = SpiAndParallel | BusKind.I2c,
    };

    /// <summary>IST3020, whose oscillator must be started by command.</summary>
    public static Controller Ist3020 => new("IST3020")
    {
        Columns = 256,
        Segments = 224,
        LowestRatioInHalves = 9,
        MaxVolts = 13.5,
        MaxSpiHz = 4_000_000,
        Buses = SpiAndParallel,
        ScanRows = [64],
        AfterReset = [Command.OscillatorOn],
        AfterUpset = [Command.PowerSaveOff, Command.OscillatorOn],
    };

    /// <summary>UltraChip UC1701 and UC1701x.</summary>
    public static Controller Uc1701 => new("UC1701")
    {
        Columns = 132,
        Segments = 132,

        // Its ratios are 3.769 to 8.143 in steps of 0.625, and its reference is 1.68 V. This gives the same V0 within 0.01 V.
        LowestRatioInHalves = 6.03,
        MaxVolts = 11.5,
        MaxSpiHz = 33_000_000,
        Buses = SpiAndParallel,
        AfterReset = [Command.AdvancedControl, Command.AdvancedControlDefault],
        AfterUpset = [Command.AdvancedControl, Command.AdvancedControlDefault],
    };

    /// <summary>The chip's part number.</summary>
    public string Name { get; }

    /// <summary>Column addresses in its RAM; reversing the columns mirrors over all of them.</summary>
    public int Columns { get; private init; }

    /// <summary>SEG outputs. A column address beyond them may have no RAM.</summary>
    internal int Segments { get; private init; }

    /// <summary>The highest V0 that the chip may be set to.</summary>
    internal double MaxVolts { get; private init; }

    /// <summary>The fastest SPI clock that the chip takes at 3.3 V.</summary>
    internal int MaxSpiHz { get; private init; }

    /// <summary>The numbers of rows that the chip's straps can make it scan, besides the icon row, from the fewest up.</summary>
    internal byte[] ScanRows { get; private init; } = [32, 48, 54, 64];

    /// <summary>The buses that the chip has.</summary>
    internal BusKind Buses { get; private init; }

    /// <summary>Commands that this chip needs after the software reset.</summary>
    internal byte[] AfterReset { get; private init; } = [];

    /// <summary>Commands that end this chip's own special modes, which interference can start.</summary>
    internal byte[] AfterUpset { get; private init; } = [];

    /// <summary>Twice the resistor ratio that ratio code 0 selects, for a 2.1 V reference. Each code adds a half.</summary>
    private double LowestRatioInHalves { get; init; }

    // Chips are compared by name, because one shared object for each chip would stay on a board's heap for good.

    /// <summary>Whether two values are the same chip.</summary>
    /// <param name="left">A chip, or null.</param>
    /// <param name="right">Another, or null.</param>
    /// <returns>True for the same chip, or for two nulls.</returns>
    public static bool operator ==(Controller? left, Controller? right) => left?.Name == right?.Name;

    /// <summary>Whether two values are different chips.</summary>
    /// <param name="left">A chip, or null.</param>
    /// <param name="right">Another, or null.</param>
    /// <returns>The opposite of <c>==</c>.</returns>
    public static bool operator !=(Controller? left, Controller? right) => !(left == right);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => this == obj as Controller;

    /// <inheritdoc/>
    public override int GetHashCode() => Name.GetHashCode();

    /// <summary>The LCD drive voltage V0, calculated as resistor ratio × (99 + volume) / 162 × the chip's reference.</summary>
    /// <param name="ratio">The ratio code, 0 to 7.</param>
    /// <param name="volume">The electronic volume, 0 to 63.</param>
    /// <returns>V0 in volts.</returns>
    public double Volts(int ratio, int volume) => (LowestRatioInHalves + ratio) * (99 + volume) * 2.1 / (2 * 162);
}
