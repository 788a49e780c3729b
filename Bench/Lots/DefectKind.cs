using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>What is wrong with a panel.</summary>
internal enum DefectKind
{
    /// <summary>A step failed, and the operator did not say how.</summary>
    NotStated,

    // The operator names these, for what a pattern shows.
    Dead,
    Open,
    Short,
    Dot,
    Spot,
    Flicker,
    Shifted,

    // The operator names these, for what no pattern shows.
    Glass,
    Polariser,
    Pins,
    Backlight,
    Other,

    // The operator located a line, and said no more.
    Column,
    Row,

    // Each of these has a step or a check that looks for nothing else.
    Crosstalk,
    RomText,
    Contrast,
    FontRom,
    DataLine,
    Ram,
    Status,
    NoResponse,
}

internal static class DefectKinds
{
    /// <summary>Its word in a lot file, and at the keyboard.</summary>
    public static string Name(this DefectKind kind) => kind switch
    {
        DefectKind.NotStated => "not-stated",
        DefectKind.RomText => "rom-text",
        DefectKind.FontRom => CheckName.FontRom,
        DefectKind.DataLine => CheckName.DataLine,
        DefectKind.NoResponse => UnitRecord.Condemned,
        _ => kind.ToString().ToLowerInvariant(),
    };

    /// <summary>The mildest class that it can have. A panel with no picture, an open line or a short does not work.</summary>
    public static Grade LeastClass(this DefectKind kind) =>
        kind is DefectKind.Dead or DefectKind.Open or DefectKind.Short ? Grade.Major : Grade.Minor;

    /// <summary>Whether it is found by looking at the panel itself, and not at a pattern.</summary>
    public static bool NeedsNoPattern(this DefectKind kind) => kind is >= DefectKind.Glass and <= DefectKind.Other;
}
