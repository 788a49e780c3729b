using CogFirmware.Bench.Camera;
using CogFirmware.Station;

namespace CogFirmware.Bench.Runs;

/// <summary>
/// A random picture from which the board leaves out one line and one dot. The judge is given only the whole picture.
/// If it finds just those two, it sees this panel, now, and sharply enough to find a fault.
/// </summary>
internal sealed record Proof(CameraPattern Pattern, GlassLine Line, int X, int Y)
{
    // A fault of the panel's own also changes the lines beside it. A short reaches two lines on.
    private const int Reach = 2;
    private const int MostTries = 1000;

    public BoardCommand Command => BoardCommand.Picture(Pattern) with
    {
        Arguments = BoardCommand.Picture(Pattern).Arguments
            + Field.WriteNumber(Line.Kind, Line.Number) + Field.WriteNumber(Field.X, X) + Field.WriteNumber(Field.Y, Y),
    };

    /// <param name="own">The panel's own faults. Nothing is planted near them, because it could not be seen there.</param>
    public static Proof Choose(Random random, int columns, int rows, IReadOnlyList<CameraFinding> own)
    {
        const int FewestDotsInLine = 6;
        var pattern = new CameraPattern("proof", 0, 0, random.Next(1, CameraPicture.HighestSeed + 1));
        Picture whole = pattern.Draw(columns, rows);
        for (int tries = 0; tries < MostTries; tries++)
        {
            bool isColumn = random.Next(2) == 0;
            var line = new GlassLine(isColumn, random.Next(isColumn ? columns : rows));
            int dotsInLine = Enumerable.Range(0, isColumn ? rows : columns)
                .Count(along => isColumn ? whole[line.Number, along] : whole[along, line.Number]);
            (int x, int y) = (random.Next(columns), random.Next(rows));
            (int? column, int? row) = PlaceOf(line);
            if (whole[x, y] && dotsInLine >= FewestDotsInLine && !IsNear(x, column) && !IsNear(y, row)
                && !own.Any(fault => Hides(fault, x, y) || Hides(fault, column, row)))
            {
                return new Proof(pattern, line, x, y);
            }
        }

        throw new ByEyeException("proof");
    }

    /// <summary>Whether the check found the planted line and dot, and nothing else but the panel's own faults.</summary>
    public bool IsFoundIn(FrameCheck check, IReadOnlyList<CameraFinding> own) => check.Lines.Concat(check.Dots)
        .Where(found => !own.Any(fault => Hides(fault, found.Column, found.Row)))
        .Select(found => (found.Column, found.Row))
        .SequenceEqual([PlaceOf(Line), (X, Y)]);

    /// <summary>As in "row-9 x=40 y=21".</summary>
    public override string ToString() => $"{Line.Name} x={X} y={Y}";

    private static (int? Column, int? Row) PlaceOf(GlassLine line) => line.IsColumn ? (line.Number, null) : (null, line.Number);

    private static bool IsNear(int? first, int? second) => first - second is >= -Reach and <= Reach;

    private static bool Hides(CameraFinding fault, int? column, int? row) =>
        fault.Kind != FindingKind.Shade
        && (fault.Column is null || IsNear(fault.Column, column)) && (fault.Row is null || IsNear(fault.Row, row));
}
