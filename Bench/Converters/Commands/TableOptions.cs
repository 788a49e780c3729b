using System.CommandLine;
using System.Globalization;
using System.Text;

namespace CogFirmware.Bench.Converters;

/// <summary>The options that read a table of glyphs in C or C# as a font.</summary>
internal sealed class TableOptions
{
    private readonly ArrayOptions _array = new();

    private readonly Option<string> _first =
        SharedOptions.Text("--first", "CHAR", "The first glyph of a table that names none: a character, or a code as 0x20.");

    public IEnumerable<Option> All => [.. _array.All, _first];

    public Dictionary<string, string> ReadMacros(ParseResult given) => _array.ReadMacros(given);

    /// <returns>A font in Unicode, whose glyphs fill their cells and stand on the baseline.</returns>
    public BdfFont Read(string path, string text, ParseResult given, Terminal terminal)
    {
        Rune? first = ReadFirst(given.GetValue(_first));
        Flip flip = _array.ReadFlip(given);
        List<ArrayEntry> table = _array.CreateReader(given).Read(path, text, terminal);

        // In a font, a bit that is set is ink, whichever converter wrote it.
        Dictionary<int, BdfGlyph> glyphs = GlyphNames.Codes(table, first, terminal)
            .ToDictionary(pair => pair.Key, pair => ToGlyph(flip.Apply((pair.Value with { OneIsLight = false }).Decode())));
        return new BdfFont(table.Max(glyph => glyph.Size!.Value.Height), 0, "ISO10646-1", [], glyphs);
    }

    private static Rune? ReadFirst(string? text)
    {
        if (text is null)
        {
            return null;
        }

        if (text.EnumerateRunes().Count() == 1)
        {
            return text.EnumerateRunes().First();
        }

        bool isHex = text is ['0', 'x' or 'X', ..] or ['U' or 'u', '+', ..];
        NumberStyles style = isHex ? NumberStyles.AllowHexSpecifier : NumberStyles.None;
        if (int.TryParse(isHex ? text[2..] : text, style, CultureInfo.InvariantCulture, out int code) && Rune.IsValid(code))
        {
            return new Rune(code);
        }

        throw new InputException($"--first takes one character, or a code such as 0x20; not {InputException.Quote(text)}.");
    }

    private static BdfGlyph ToGlyph(Picture picture)
    {
        var rows = new byte[picture.Height][];
        for (int y = 0; y < picture.Height; y++)
        {
            rows[y] = new byte[(picture.Width + 7) / 8];
            for (int x = 0; x < picture.Width; x++)
            {
                rows[y][x / 8] |= (byte)(picture[x, y] ? 0x80 >> (x % 8) : 0);
            }
        }

        return new BdfGlyph(picture.Width, picture.Width, 0, 0, rows);
    }
}
