namespace CogFirmware.Bench.Converters;

/// <summary>Puts glyphs side by side in one picture.</summary>
internal static class GlyphSheet
{
    /// <param name="widest">The width past which the glyphs go on in a new line.</param>
    public static Picture Arrange(IReadOnlyList<Picture> glyphs, int widest = Picture.MaxSide)
    {
        int lineHeight = glyphs.Max(glyph => glyph.Height);
        List<List<(Picture Glyph, int X)>> lines = [[]];
        foreach (Picture glyph in glyphs)
        {
            if (lines[^1].Count > 0 && lines[^1].Count + glyph.Width > widest)
            {
                lines.Add([]);
            }

            lines[^1].AddRange(Enumerable.Range(0, glyph.Width).Select(x => (glyph, x)));
        }

        return new Picture(lines.Max(line => line.Count), lines.Count * lineHeight, (x, y) =>
        {
            List<(Picture Glyph, int X)> columns = lines[y / lineHeight];
            return x < columns.Count && columns[x].Glyph[columns[x].X, y % lineHeight];
        });
    }
}
