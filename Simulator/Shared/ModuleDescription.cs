using CogFirmware.Display;

namespace CogFirmware.Simulator;

/// <summary>The module to plug into a simulated board: a known one, or a look-alike of a known one.</summary>
/// <param name="Name">What the user calls the module.</param>
/// <param name="Panel">The driver's profile, under the name of the known module that it starts from.</param>
/// <param name="Address">Its I2C address, or 0 to leave the board's.</param>
public record ModuleDescription(string Name, Panel Panel, int Address)
{
    private const int RamLines = 64;

    /// <summary>The chip to simulate, where it is not the one that the driver's profile names.</summary>
    public string? SimulatedChip { get; init; }

    /// <summary>The simulator's model. For a known module it comes from the simulator's own table.</summary>
    public ModuleSpec Spec
    {
        get
        {
            var known = ModuleSpec.Named(Panel.Name);
            bool isUnchanged = ValuesOf(Panel).SequenceEqual(ValuesOf(Panel.Find(Panel.Name)!));
            return isUnchanged && SimulatedChip is null ? known : LookAlikeOf(known);
        }
    }

    // The icon row is not part of the scan.
    private int RowsInScan => Math.Min(Panel.Height, RamLines);

    private static object[] ValuesOf(Panel panel) =>
    [
        panel.Controller.Name, panel.Width, panel.Height, panel.ColumnOffset, panel.RotatedColumnOffset, panel.StartLine,
        panel.RotatedStartLine, panel.MirrorColumns, panel.MirrorRows, panel.Bias, panel.Ratio, panel.Volume, panel.HasFontRom,
        panel.HasResetPin,
    ];

    // The simulator has no facts about a look-alike, so it builds a glass on which the upright settings are right.
    // What that glass shows when it is turned follows from its bonding, so a wrong rotated value gives a wrong picture.
    private ModuleSpec LookAlikeOf(ModuleSpec known)
    {
        Chip chip = Chip.Named(SimulatedChip ?? Panel.Controller.Name);
        bool isSameChip = chip.GetType() == known.Chip.GetType();
        int scanned = StrapRowsOf(chip);
        int topPlace = PlaceInScan(row: 0);
        return new ModuleSpec(Name, chip, chip.Volts(Panel.Ratio, Panel.Volume))
        {
            Width = Panel.Width,
            Height = Panel.Height,
            StrapRows = scanned,
            LeftSegment = Panel.MirrorColumns ? chip.RamColumns - 1 - Panel.ColumnOffset : Panel.ColumnOffset,
            SegmentStep = Panel.MirrorColumns ? -1 : 1,
            TopCommon = Panel.MirrorRows ? scanned - 1 - topPlace : topPlace,
            CommonStep = Panel.MirrorRows ? -1 : 1,
            HasRom = Panel.HasFontRom,
            HasResetPin = Panel.HasResetPin,
            ResetLowMicroseconds = Math.Max(known.ResetLowMicroseconds, chip.ResetLowMicroseconds),
            ResetRecoveryMicroseconds = Math.Max(known.ResetRecoveryMicroseconds, chip.ResetRecoveryMicroseconds),
            MaxSpiHz = isSameChip ? known.MaxSpiHz : chip.MaxSpiHz,
        };
    }

    // Upright, a row shows the RAM line of the same number, and the scan begins at the start line.
    private int PlaceInScan(int row) => (row - Panel.StartLine + RamLines) % RamLines;

    // Every duty whose scan reaches all of the rows gives the right upright picture. Of those, this takes the one that
    // the rotated start line fits. If it fits none, this takes the shortest scan, and the turned picture is wrong.
    private int StrapRowsOf(Chip chip)
    {
        int lastPlace = Enumerable.Range(0, RowsInScan).Max(PlaceInScan);
        int[] possible = [.. chip.StrapRows.Where(rows => rows > lastPlace)];
        return possible.FirstOrDefault(rows => TopLineWhenTurned(rows) == RowsInScan - 1, possible[0]);
    }

    private int TopLineWhenTurned(int scanned) => (Panel.RotatedStartLine + scanned - 1 - PlaceInScan(row: 0)) % RamLines;
}
