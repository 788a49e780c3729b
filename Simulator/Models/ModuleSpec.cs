namespace CogFirmware.Simulator;

/// <summary>
/// How a module is built: its chip, which outputs its glass is bonded to, and its manual's limits.
/// This is not the driver's profile table, so a wrong offset there shows here as a wrong picture.
/// </summary>
public sealed class ModuleSpec(string name, Chip chip, double bestVolts)
{
    public string Name => name;

    public Chip Chip { get; } = chip;

    /// <summary>The V0 at which the glass looks right.</summary>
    public double BestVolts => bestVolts;

    public int Width { get; init; } = 128;

    /// <summary>Rows of glass. A 65th row is on the icon output.</summary>
    public int Height { get; init; } = 64;

    /// <summary>How many COM outputs the duty straps select for the scan, without the icon output.</summary>
    public int StrapRows { get; init; } = 64;

    /// <summary>The SEG output on the leftmost column, and the step from there to the next.</summary>
    public int LeftSegment { get; init; }

    public int SegmentStep { get; init; } = 1;

    /// <summary>The COM output on the top row, and the step from there to the next, modulo 64.</summary>
    public int TopCommon { get; init; } = 63;

    public int CommonStep { get; init; } = -1;

    /// <summary>Whether RES is on the connector. If not, the module resets its chip when power is applied.</summary>
    public bool HasResetPin { get; init; } = true;

    public int ResetLowMicroseconds { get; init; } = chip.ResetLowMicroseconds;

    public int ResetRecoveryMicroseconds { get; init; } = chip.ResetRecoveryMicroseconds;

    public int MaxSpiHz { get; init; } = chip.MaxSpiHz;

    public double MaxVolts { get; init; } = chip.MaxVolts;

    public bool HasRom { get; init; }

    public int RamColumns => Chip.RamColumns;

    public static ModuleSpec[] All() =>
    [
        new("COG12864C378", new St7565R(), 8.91),
        new("ZX12864G-99", new St7565R(), 8.40) { LeftSegment = 1, TopCommon = 31 },
        new("HJ12864-COG-7", new St7565R(), 8.11) { ResetLowMicroseconds = 3, ResetRecoveryMicroseconds = 6000, HasRom = true },
        new("COG12832TM550", new St7567A(), 6.71) { Height = 32, StrapRows = 32, TopCommon = 31, MaxSpiHz = 12_500_000 },
        new("COG19264-32", new Ist3020(), 10.03)
        {
            Width = 192,
            LeftSegment = 223,
            SegmentStep = -1,
            TopCommon = 0,
            CommonStep = 1,
        },
    ];

    public static ModuleSpec Named(string name)
    {
        foreach (ModuleSpec spec in All())
        {
            if (spec.Name == name)
            {
                return spec;
            }
        }

        throw new System.ArgumentException("The simulator has no model of " + name + ".");
    }
}
