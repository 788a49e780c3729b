using System.Text;

namespace CogFirmware.Bench.Converters;

/// <summary>The first glyph of a table, as --first gives it.</summary>
/// <param name="IsUnicode">Whether the code is known to be Unicode's. Otherwise it is in the table's own charset.</param>
internal sealed record FirstGlyph(int Code, bool IsUnicode = false);

/// <summary>Decides which character each glyph of a table is.</summary>
/// <param name="givenCharset">The name that --charset gives, if any. It is one that <see cref="Charset"/> knows.</param>
internal sealed class GlyphCodes(List<ArrayEntry> glyphs, string? givenCharset, Terminal terminal)
{
    private const int LongestList = 8;

    // GB2312 is a grid of 87 rows of 94 places. Its hanzi start in row 16.
    private const string Gb2312 = "GB2312";
    private const int GridRow = 94;
    private const int GridRows = 87;
    private const int GridStart = 0xA1A1;
    private const int HanziStart = 0xB0A1;
    private const int CommonHanzi = 3755;

    private readonly Charset? _given = givenCharset is null ? null : Charset.Named(givenCharset);

    /// <param name="namesMayBeWrong">Whether the file's encoding is not known, so that it was read as Latin-1.</param>
    /// <returns>The glyphs by their codes, and the charset of those.</returns>
    public (Dictionary<int, ArrayEntry> Glyphs, string Charset) Assign(FirstGlyph? first, bool namesMayBeWrong)
    {
        bool namesAny = glyphs.Exists(glyph => CodeOfName(glyph) is not null);
        if (first is not null && namesAny)
        {
            terminal.Warn("the table names its glyphs; --first is used instead.");
        }

        first ??= glyphs[0].Code is int code ? new FirstGlyph(code - glyphs[0].Place) : null;
        if (first is null && namesAny)
        {
            return (ByName(), CharsetOfNames(namesMayBeWrong));
        }

        (int start, string charset) = first is null ? GuessStart() : Start(first);
        return (InOrder(start, Charset.Named(charset)), charset);
    }

    // A name in a file that was saved in the wrong encoding has become the replacement character.
    private static int? CodeOfName(ArrayEntry glyph)
    {
        Rune[] name = [.. (glyph.Name ?? "").EnumerateRunes()];
        return name.Length == 1 && name[0] != Rune.ReplacementChar ? name[0].Value : null;
    }

    // Names that are all below 256 can be the bytes of another charset, which were read as Latin-1.
    private string CharsetOfNames(bool namesMayBeWrong)
    {
        if (glyphs.TrueForAll(glyph => !(CodeOfName(glyph) > byte.MaxValue)))
        {
            return givenCharset ?? (namesMayBeWrong ? "" : Charset.Unicode);
        }

        if (_given is { IsUnicode: false })
        {
            terminal.Warn("the table names its glyphs, so --charset is not used.");
        }

        return Charset.Unicode;
    }

    private (int Code, string Charset) Start(FirstGlyph first)
    {
        if (_given is null)
        {
            if (first is { IsUnicode: false, Code: GridStart or HanziStart } || StartByGb2312Gap() is not null)
            {
                throw new InputException("The glyphs seem to be in the order of GB2312. Add --charset GB2312, "
                    + "or --charset Unicode if they are not.");
            }

            return (first.Code, first.IsUnicode || first.Code > byte.MaxValue ? Charset.Unicode : Charset.NotStated);
        }

        int code = first.IsUnicode ? _given.CodeOf(new Rune(first.Code)) : first.Code;
        return code >= 0
            ? (code, givenCharset!)
            : throw new InputException($"--first names a character that {InputException.Quote(givenCharset)} lacks.");
    }

    private (int Code, string Charset) GuessStart()
    {
        bool mayBeChinese = givenCharset?.StartsWith("GB", StringComparison.OrdinalIgnoreCase) ?? true;
        int? grid = mayBeChinese ? StartByGb2312Gap() : null;
        if (grid is not null || (_given is { IsGrid: true } && glyphs.Count >= GridRows * GridRow))
        {
            string charset = grid is null ? givenCharset! : Gb2312;
            terminal.Error.WriteLine($"The glyphs are read in the order of {charset}, from 0x{grid ?? GridStart:X} (--first).");
            return (grid ?? GridStart, charset);
        }

        bool IsAsciiFrom(int space) => !glyphs[space].HasInk && glyphs[(space + 1)..(space + 95)].TrueForAll(one => one.HasInk);
        (int code, string reason) = glyphs.Count switch
        {
            95 or 96 when !glyphs[0].HasInk => (' ', "the first is blank, so it is read as ASCII from the space"),
            127 or 128 or 255 or 256 when IsAsciiFrom(' ') => (0, "the 33rd is blank, so it is read as ASCII from code 0"),
            _ => throw new InputException($"The table does not say which characters its {glyphs.Count} glyphs are. If their "
                + "codes follow each other, add --first with the first one, and --charset unless they are ASCII. "
                + "If not, write a comment such as // 'A' after each glyph."),
        };
        terminal.Warn($"the table names no glyph. It has {glyphs.Count} and {reason}. --first changes that.");
        return (code, givenCharset ?? Charset.NotStated);
    }

    // GB2312 leaves five places empty between its common hanzi and the rest. Where they are shows the table's first code.
    private int? StartByGb2312Gap()
    {
        bool Same(int one, int other) => glyphs[one].Values.SequenceEqual(glyphs[other].Values);
        bool IsGapAt(int at) => at + 5 < glyphs.Count && Enumerable.Range(at, 5).All(place => Same(place, at))
            && !Same(at - 1, at) && !Same(at + 5, at);
        if (IsGapAt((15 * GridRow) + CommonHanzi))
        {
            return GridStart;
        }

        return IsGapAt(CommonHanzi) ? HanziStart : null;
    }

    private Dictionary<int, ArrayEntry> InOrder(int start, Charset? charset)
    {
        if (start <= byte.MaxValue || charset is null or { IsUnicode: true })
        {
            return glyphs.ToDictionary(glyph => start + glyph.Place);
        }

        int firstPlace = (start & 0x7F) - 0x21;
        if (!charset.IsGrid || firstPlace is < 0 or >= GridRow)
        {
            return (start & 0xFF) + glyphs[^1].Place < 0xFF
                ? glyphs.ToDictionary(glyph => start + glyph.Place)
                : throw new InputException("cog knows the order of codes of two bytes only in GB2312, JISX0208 and KSC5601. "
                    + "Give one of those as --charset, and one of its codes as --first.");
        }

        // A blank glyph fills a place that has no character. Only the grid's first place is a space.
        int CodeAt(int place) => start - firstPlace + ((firstPlace + place) / GridRow * 0x100) + ((firstPlace + place) % GridRow);
        return glyphs.Where(glyph => glyph.HasInk || (CodeAt(glyph.Place) | 0x8080) == GridStart)
            .ToDictionary(glyph => CodeAt(glyph.Place));
    }

    private Dictionary<int, ArrayEntry> ByName()
    {
        var byCode = new Dictionary<int, ArrayEntry>();
        var unnamed = new List<string>();
        var repeated = new List<string>();
        foreach (ArrayEntry glyph in glyphs)
        {
            if (CodeOfName(glyph) is not int code)
            {
                unnamed.Add($"number {glyph.Place + 1}");
            }
            else if (!byCode.TryAdd(code, glyph) && !byCode[code].Values.SequenceEqual(glyph.Values))
            {
                repeated.Add(InputException.Quote(glyph.Name));
            }
        }

        WarnOf(unnamed, "these glyphs are not named by one character, and are left out");
        WarnOf(repeated, "these characters have several glyphs, and the first is used");
        return byCode;
    }

    private void WarnOf(List<string> list, string what)
    {
        if (list.Count > 0)
        {
            string more = list.Count > LongestList ? $" and {list.Count - LongestList} more" : "";
            terminal.Warn($"{what}: {string.Join(", ", list.Take(LongestList))}{more}.");
        }
    }
}
