namespace CogFirmware.Bench.Converters;

/// <summary>A character of a BDF font.</summary>
/// <remarks><paramref name="Left"/> and <paramref name="Bottom"/> place its box against the origin, with y upwards.</remarks>
internal sealed record BdfGlyph(int Advance, int Width, int Left, int Bottom, byte[][] Rows)
{
    public int Top => Bottom + Rows.Length;

    /// <summary>The columns of ink to the left of the origin.</summary>
    public int Overhang => Math.Max(0, -Left);

    /// <summary>The side spacing and all the ink: cells are drawn side by side, so an overhang widens one.</summary>
    public int CellWidth => Overhang + Math.Max(Advance, Left + Width);

    /// <summary>Makes a glyph of the dots that <paramref name="isDark"/> gives for each column and row.</summary>
    public static BdfGlyph Draw(int advance, int width, int height, int left, int bottom, Func<int, int, bool> isDark)
    {
        var rows = new byte[height][];
        for (int row = 0; row < height; row++)
        {
            rows[row] = new byte[(width + 7) / 8];
            for (int column = 0; column < width; column++)
            {
                rows[row][column / 8] |= (byte)(isDark(column, row) ? 0x80 >> (column % 8) : 0);
            }
        }

        return new BdfGlyph(advance, width, left, bottom, rows);
    }

    /// <summary>The same glyph, in a box that has no blank row or column at its edges.</summary>
    public BdfGlyph Trimmed()
    {
        int firstRow = Array.FindIndex(Rows, HasInk);
        if (firstRow < 0)
        {
            return new BdfGlyph(Advance, 0, 0, 0, []);
        }

        int lastRow = Array.FindLastIndex(Rows, HasInk);
        byte[][] rows = Rows[firstRow..(lastRow + 1)];
        int first = 0;
        int last = Width - 1;
        while (!rows.Any(row => IsSet(row, first)))
        {
            first++;
        }

        while (!rows.Any(row => IsSet(row, last)))
        {
            last--;
        }

        return Draw(Advance, last - first + 1, rows.Length, Left + first, Top - lastRow - 1, (x, y) => IsSet(rows[y], first + x));
    }

    /// <summary>Draws the glyph in a cell.</summary>
    /// <param name="ascent">How many rows of the cell are above the baseline.</param>
    /// <param name="origin">The column of the cell that holds the glyph's origin.</param>
    public Picture InCell(int width, int height, int ascent, int origin = 0) =>
        new(width, height, (x, y) => IsDark(x - origin - Left, y - (ascent - Top)));

    public bool IsDark(int column, int row) =>
        column >= 0 && column < Width && row >= 0 && row < Rows.Length && IsSet(Rows[row], column);

    private static bool IsSet(byte[] row, int column) => (row[column / 8] & (0x80 >> (column % 8))) != 0;

    // The bits that pad a row are not ink, though some fonts set them.
    private bool HasInk(byte[] row)
    {
        for (int column = 0; column < Width; column++)
        {
            if (IsSet(row, column))
            {
                return true;
            }
        }

        return false;
    }
}
