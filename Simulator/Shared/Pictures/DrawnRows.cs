namespace CogFirmware.Simulator.Pictures;

/// <summary>A picture that is written in a test, as rows of # and . characters.</summary>
public static class DrawnRows
{
    /// <param name="rows">A string may hold several rows, each on its own line.</param>
    public static Picture Read(string[] rows)
    {
        ArgumentNullException.ThrowIfNull(rows);
        string[] lines = string.Join('\n', rows).ReplaceLineEndings("\n").Trim('\n').Split('\n');
        int width = lines[0].Length;
        if (width is 0 or > Picture.MaxSide || lines.Length > Picture.MaxSide)
        {
            throw new ArgumentException($"Draw 1 to {Picture.MaxSide} dots each way.", nameof(rows));
        }

        foreach ((int index, string line) in lines.Index())
        {
            if (line.Length != width || line.AsSpan().ContainsAnyExcept('#', '.'))
            {
                throw new ArgumentException($"Row {index + 1} must have {width} characters, each a # or a dot.", nameof(rows));
            }
        }

        return new Picture(width, lines.Length, (x, y) => lines[y][x] == '#');
    }
}
