using System.Text;

namespace CogFirmware.Bench.Converters;

/// <summary>Writes a BDF font in Unicode. Its glyphs keep their own advances, also where their ink is wider.</summary>
internal static class BdfWriter
{
    // At this resolution a point is a dot.
    private const int DotsPerInch = 72;

    public static byte[] Write(FontCells cells, IReadOnlyList<string> notices, string name)
    {
        int descent = cells.Height - cells.Ascent;
        int left = cells.Members.Min(member => Math.Min(0, member.Glyph.Left));
        int right = cells.Members.Max(member => Math.Max(member.Glyph.Advance, member.Glyph.Left + member.Glyph.Width));
        string notice = CSharpText.Comment(string.Join("; ", notices)).Replace('"', '\'');
        var text = new StringBuilder();
        void Add(FormattableString line) => text.Append(FormattableString.Invariant(line)).Append('\n');

        Add($"STARTFONT 2.1");
        Add($"FONT {CSharpText.Identifier(name, "Font")}");
        Add($"SIZE {cells.Height} {DotsPerInch} {DotsPerInch}");
        Add($"FONTBOUNDINGBOX {right - left} {cells.Height} {left} {-descent}");
        Add($"STARTPROPERTIES 5");
        Add($"COPYRIGHT \"{notice}\"");
        Add($"CHARSET_REGISTRY \"ISO10646\"");
        Add($"CHARSET_ENCODING \"1\"");
        Add($"FONT_ASCENT {cells.Ascent}");
        Add($"FONT_DESCENT {descent}");
        Add($"ENDPROPERTIES");
        Add($"CHARS {cells.Count}");
        foreach ((Rune character, BdfGlyph glyph) in cells.Members)
        {
            Add($"STARTCHAR U+{character.Value:X4}");
            Add($"ENCODING {character.Value}");
            Add($"SWIDTH {1000 * glyph.Advance / cells.Height} 0");
            Add($"DWIDTH {glyph.Advance} 0");
            Add($"BBX {glyph.Width} {glyph.Rows.Length} {glyph.Left} {glyph.Bottom}");
            Add($"BITMAP");
            foreach (byte[] row in glyph.Rows)
            {
                Add($"{Convert.ToHexString(row)}");
            }

            Add($"ENDCHAR");
        }

        Add($"ENDFONT");
        return Encoding.UTF8.GetBytes(text.ToString());
    }
}
