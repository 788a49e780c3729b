using System.CommandLine;
using System.Globalization;
using System.Text;

namespace CogFirmware.Bench.Converters;

/// <summary>The options that read a table of glyphs as a font.</summary>
internal sealed class TableOptions
{
    private const int WidestSpacing = 32;

    private readonly ArrayOptions _array = new();

    private readonly Option<string> _first =
        SharedOptions.Text("--first", "CHAR", "The first glyph of a table that names none: a character, or a code as 0x20.");

    private readonly Option<string> _spacing =
        SharedOptions.Text("--spacing", "N", "Adds blank columns after each glyph of a table, so that letters do not touch.");

    public IEnumerable<Option> All => [.. _array.All, _first, _spacing];

    public Dictionary<string, string> ReadMacros(ParseResult given) => _array.ReadMacros(given);

    /// <param name="charset">The name that --charset gives, if any.</param>
    /// <returns>A font whose glyphs stand on the baseline.</returns>
    public BdfFont Read(FontFile file, string? charset, ParseResult given, Terminal terminal)
    {
        FirstGlyph? first = ReadFirst(given.GetValue(_first));
        int? spacing = ArrayOptions.ReadCount(given, _spacing, WidestSpacing);
        Flip flip = _array.ReadFlip(given);
        ArrayReader reader = _array.CreateReader(given);
        if (file.Kind == FontKind.Raw && reader.Size is null)
        {
            throw new InputException($"{FontFile.NotAFont(file.Path)} If it holds raw glyphs, add their size and layout. "
                + "HZK16 takes --size 16x16 --layout rows.");
        }

        List<ArrayEntry> table = file.Kind == FontKind.Raw
            ? reader.ReadRaw(file.Path, file.Bytes, terminal)
            : reader.Read(file.Path, file.Text, terminal);
        (Dictionary<int, ArrayEntry> byCode, string codes) =
            new GlyphCodes(table, charset, terminal).Assign(first, file.IsReadAsLatin1);

        // A font with widths gives the characters that it lacks no width.
        Dictionary<int, BdfGlyph> glyphs = byCode.Where(pair => pair.Value.Advance != 0 || pair.Value.HasInk)
            .ToDictionary(pair => pair.Key, pair => ToGlyph(pair.Value, flip, spacing ?? 0));
        if (byCode.TryGetValue(' ', out ArrayEntry? space) && !glyphs.ContainsKey(' '))
        {
            int width = Math.Max(1, table[0].Size!.Value.Height / 4);
            glyphs[' '] = ToGlyph(space with { Advance = width }, flip, spacing ?? 0);
            terminal.Warn($"the table gives the space no width, so it gets a quarter of the height: {width}.");
        }

        if (spacing is null && table[0].Advance is not null && glyphs.Values.Count(FillsItsAdvance) * 2 > glyphs.Count)
        {
            terminal.Error.WriteLine("The widths leave no gap between letters. --spacing 1 adds one.");
        }

        return new BdfFont(table.Max(glyph => glyph.Size!.Value.Height), 0, codes, [], glyphs);
    }

    private static bool FillsItsAdvance(BdfGlyph glyph) => glyph.Trimmed().Width >= glyph.Advance;

    private static FirstGlyph? ReadFirst(string? text)
    {
        if (text is null)
        {
            return null;
        }

        if (text.EnumerateRunes().ToArray() is [Rune only])
        {
            return new FirstGlyph(only.Value, IsUnicode: !only.IsAscii);
        }

        bool isUnicode = text is ['U' or 'u', '+', ..];
        bool isHex = isUnicode || text is ['0', 'x' or 'X', ..];
        NumberStyles style = isHex ? NumberStyles.AllowHexSpecifier : NumberStyles.None;
        bool isNumber = int.TryParse(isHex ? text[2..] : text, style, CultureInfo.InvariantCulture, out int code);

        // Some codes of GB2312 are numbers that Unicode does not use.
        return isNumber && (Rune.IsValid(code) || (!isUnicode && code is >= 0 and <= char.MaxValue))
            ? new FirstGlyph(code, isUnicode)
            : throw new InputException($"--first takes one character, or a code such as 0x20; not {InputException.Quote(text)}.");
    }

    private static BdfGlyph ToGlyph(ArrayEntry entry, Flip flip, int spacing)
    {
        // In a font, a bit that is set is ink, whichever converter wrote it.
        Picture picture = (entry with { OneIsLight = false }).Decode();
        if (entry.Advance is int advance)
        {
            Picture cell = picture;
            picture = new Picture(Math.Max(advance, entry.InkExtent().Width), cell.Height, (x, y) => cell[x, y]);
        }

        Picture dots = flip.Apply(picture);
        return BdfGlyph.Draw((entry.Advance ?? dots.Width) + spacing, dots.Width, dots.Height, 0, 0, (x, y) => dots[x, y]);
    }
}
