namespace CogFirmware.Bench.Converters;

/// <summary>Reads the Glyph Bitmap Distribution Format, with the slips that font editors make in it.</summary>
internal sealed class BdfReader
{
    private const int MaxSide = 1024;

    private readonly TextReader _lines;
    private readonly Dictionary<int, BdfGlyph> _glyphs = [];
    private int _glyphCount;
    private int? _usualAdvance;
    private int _number;
    private string _keyword = "";
    private string _rest = "";

    private BdfReader(TextReader lines) => _lines = lines;

    public static BdfFont Read(string text, Action<string>? warn = null) => new BdfReader(new StringReader(text)).ReadFont(warn);

    /// <summary>The charset at the end of an X11 font name, such as "-misc-fixed-...-koi8-r". Empty if it is unknown.</summary>
    private static string CharsetIn(string fontName)
    {
        const int X11Fields = 15;
        string[] fields = fontName.Split('-');
        string name = fields.Length == X11Fields ? $"{fields[^2]}-{fields[^1]}" : "";
        return Charset.Named(name) is null ? "" : name;
    }

    private BdfFont ReadFont(Action<string>? warn)
    {
        while (Next() && (_keyword == "COMMENT" || _keyword.StartsWith('#')))
        {
        }

        if (_keyword == "STARTCHAR")
        {
            return ReadBareGlyphs();
        }

        if (_keyword != "STARTFONT")
        {
            throw new InputException("This is not a BDF font: it does not begin with STARTFONT.");
        }

        int[]? box = null;
        int? ascent = null;
        int? descent = null;
        var charset = new string[] { "", "" };
        var notices = new List<string>();
        string fontName = "";
        int promisedCount = 0;
        while (Next() && _keyword != "ENDFONT")
        {
            switch (_keyword)
            {
                // Some fonts state the box again, as a property in quotes.
                case "FONTBOUNDINGBOX" when box is null || !_rest.StartsWith('"'):
                    box = Numbers(4, -MaxSide, MaxSide);
                    break;
                case "FONT_ASCENT":
                    ascent = Numbers(1, -MaxSide, MaxSide)[0];
                    break;
                case "FONT_DESCENT":
                    descent = Numbers(1, -MaxSide, MaxSide)[0];
                    break;
                case "CHARSET_REGISTRY" or "CHARSET_ENCODING":
                    charset[_keyword == "CHARSET_REGISTRY" ? 0 : 1] = _rest.Trim('"');
                    break;
                case "DWIDTH":
                    _usualAdvance = Numbers(1, -MaxSide, MaxSide)[0];
                    break;
                case "CHARS" when int.TryParse(_rest, out int count):
                    promisedCount = count;
                    break;
                case "FONT":
                    fontName = _rest.Trim('"');
                    notices.Add(fontName);
                    break;
                case "COPYRIGHT" or "NOTICE":
                    notices.Add(_rest.Trim('"'));
                    break;
                case "STARTCHAR":
                    ReadGlyph(box ?? throw Problem("FONTBOUNDINGBOX must come before the first character"));
                    break;
                case "BITMAP" or "ENDCHAR":
                    throw Problem($"{_keyword} is outside any STARTCHAR");
            }
        }

        if (box is null)
        {
            throw Problem("the font has no FONTBOUNDINGBOX");
        }

        // Many whole fonts lack ENDFONT, so only the count shows that one was cut short.
        if (_keyword != "ENDFONT" && _glyphCount < promisedCount)
        {
            warn?.Invoke($"the font ends after {_glyphCount} of its {promisedCount} characters, so it may be cut short.");
        }

        string stated = string.Join('-', charset).Trim('-');
        string charsetName = stated == "" ? CharsetIn(fontName) : stated;
        return new BdfFont(ascent ?? box[1] + box[3], descent ?? -box[3], charsetName, notices, _glyphs);
    }

    /// <summary>Reads a file of characters with no header, as some projects keep for adding to other fonts.</summary>
    private BdfFont ReadBareGlyphs()
    {
        do
        {
            if (_keyword == "STARTCHAR")
            {
                ReadGlyph(fontBox: null);
            }
        }
        while (Next());

        int ascent = _glyphs.Values.Select(glyph => glyph.Top).Append(0).Max();
        int descent = _glyphs.Values.Select(glyph => -glyph.Bottom).Append(0).Max();
        return new BdfFont(ascent, descent, "", [], _glyphs);
    }

    private void ReadGlyph(int[]? fontBox)
    {
        int[]? box = fontBox;
        int? code = null;
        int? advance = _usualAdvance;
        _glyphCount++;
        while (Expect("BITMAP"))
        {
            switch (_keyword)
            {
                case "ENCODING":
                    code = Numbers(1, -1, int.MaxValue)[0];
                    break;
                case "DWIDTH":
                    advance = Numbers(1, -MaxSide, MaxSide)[0];
                    break;
                case "BBX":
                    box = Numbers(4, -MaxSide, MaxSide);
                    break;
                case "ENDCHAR" when code >= 0 && box is [0, ..] or [_, 0, ..]:
                    _glyphs[code.Value] = new BdfGlyph(Math.Max(0, advance ?? (fontBox ?? box)[0]), 0, 0, 0, []);
                    return;
                case "STARTCHAR" or "ENDCHAR" or "ENDFONT":
                    throw Problem("the character has no BITMAP");
            }
        }

        if (box is null)
        {
            throw Problem("the character has no BBX");
        }

        var rows = new List<byte[]>();
        while (Expect("ENDCHAR"))
        {
            if (_keyword == "COMMENT")
            {
                continue;
            }

            bool isHex = _keyword.All(char.IsAsciiHexDigit);
            bool isWideEnough = _keyword.Length * 4 >= box[0];
            if (_rest != "" || !isHex || !isWideEnough)
            {
                string found = InputException.Quote($"{_keyword} {_rest}".Trim());
                throw Problem($"{found} is not a row of {box[0]} dots in hex");
            }

            rows.Add(Convert.FromHexString(_keyword.Length % 2 == 0 ? _keyword : _keyword + "0"));
        }

        if (box[0] < 0 || (box[0] > 0 && box[1] != 0 && rows.Count != box[1]))
        {
            throw Problem($"the character's BBX is {box[0]}x{box[1]}, and it has {rows.Count} rows");
        }

        // -1 is a glyph with no code.
        if ((code ?? throw Problem("the character has no ENCODING")) >= 0)
        {
            byte[][] dots = box[1] == 0 ? [] : [.. rows];
            _glyphs[code.Value] = new BdfGlyph(Math.Max(0, advance ?? (fontBox ?? box)[0]), box[0], box[2], box[3], dots);
        }
    }

    /// <summary>Reads a line, and returns false at the one that closes the present part.</summary>
    private bool Expect(string closing) => Next() ? _keyword != closing : throw Problem($"the file ends before {closing}");

    private bool Next()
    {
        while (_lines.ReadLine() is { } line)
        {
            _number++;
            string[] words = line.Split((char[]?)null, 2, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
            if (words is [string keyword, .. string[] rest])
            {
                (_keyword, _rest) = (keyword.ToUpperInvariant(), rest.FirstOrDefault(""));
                return true;
            }
        }

        return false;
    }

    private int[] Numbers(int count, int lowest, int highest)
    {
        string[] words = _rest.Trim('"').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        var numbers = new int[count];
        for (int i = 0; i < count; i++)
        {
            bool isNumber = i < words.Length && int.TryParse(words[i], out numbers[i]);
            if (!isNumber || numbers[i] < lowest || numbers[i] > highest)
            {
                string found = InputException.Quote(_rest);
                throw Problem($"{_keyword} needs {count} whole number(s) from {lowest} to {highest}, not {found}");
            }
        }

        return numbers;
    }

    private InputException Problem(string what) => new($"Line {_number} of the BDF font: {what}.");
}
