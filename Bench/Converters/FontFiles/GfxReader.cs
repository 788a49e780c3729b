using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Converters;

/// <summary>Reads a font of the Adafruit GFX library: a GFXfont that points at an array of dots and an array of glyphs.</summary>
internal sealed partial class GfxReader
{
    // A glyph is: its offset in the dots, width, height, advance, left edge and top edge.
    private const int GlyphFields = 6;
    private const int MaxSide = 255;
    private const int LargestFileMiB = 4;
    private const int MostDotsInAll = 64 << 20;

    private readonly List<Token> _tokens;

    // Where the list of each variable begins, after its "{".
    private readonly Dictionary<string, int> _lists = [];
    private readonly List<string> _fonts = [];

    private GfxReader(List<Token> tokens)
    {
        _tokens = [.. tokens.Where(token => token.Kind is TokenKind.Word or TokenKind.Symbol)];
        int statement = 0;
        for (int at = 1; at < _tokens.Count; at++)
        {
            if (_tokens[at].Is('{') && _tokens[at - 1].Is('='))
            {
                AddVariable(_tokens[statement..(at - 1)], at + 1);
            }

            if (_tokens[at].Is(';') || _tokens[at].Is('{'))
            {
                statement = at + 1;
            }
        }
    }

    public static bool Recognises(string text) => FontDefinition().IsMatch(text);

    /// <param name="text">The C file.</param>
    /// <param name="name">The GFXfont to take. It may be null where the file has only one.</param>
    /// <param name="macros">The names that the user defines for the file's #if lines.</param>
    public static BdfFont Read(string text, string? name, Dictionary<string, string> macros)
    {
        if (text.Length > LargestFileMiB * InputFile.MiB)
        {
            throw Problem($"it is too large, as C source may have at most {LargestFileMiB} MiB");
        }

        List<Token> tokens = new CPreprocessor(macros).Run(CTokens.Read(text));
        IEnumerable<string> notices = tokens.Where(token => token.Kind == TokenKind.Comment)
            .SelectMany(comment => comment.Text.Split('\n'))
            .Where(line => line.Contains("copyright", StringComparison.OrdinalIgnoreCase))
            .Select(line => line.Trim('/', '*', ' ', '\t'));
        var reader = new GfxReader(tokens);
        return reader.ReadFont(reader.Choose(name), [.. notices]);
    }

    [GeneratedRegex(@"\bGFXfont\s[\w\s]{1,200}=")]
    private static partial Regex FontDefinition();

    private static InputException Problem(string what) => new($"This Adafruit GFX font cannot be read: {what}.");

    private static int? NumberOf(Token token) =>
        token.Chars.Span is ['\'', char quoted, '\''] ? quoted : token.Number();

    private static BdfGlyph ReadGlyph(int code, int[] fields, List<int> dots)
    {
        (int offset, int width, int height) = (fields[0], fields[1], fields[2]);
        (int advance, int left, int top) = (fields[3], fields[4], fields[5]);
        if (offset < 0 || fields[1..4].Min() < 0 || fields[1..].Max(Math.Abs) > MaxSide)
        {
            throw Problem($"the glyph of code 0x{code:X2} has a size or place that is out of range");
        }

        if (width * height > 0 && (long)offset + (((width * height) + 7) / 8) > dots.Count)
        {
            throw Problem($"the dots of code 0x{code:X2} lie past the array's end");
        }

        // The rows run on with no padding between them.
        bool IsDark(int bit) => (dots[offset + (bit / 8)] & (0x80 >> (bit % 8))) != 0;
        return BdfGlyph.Draw(advance, width, height, left, -top - height, (x, y) => IsDark((y * width) + x));
    }

    private void AddVariable(List<Token> declaration, int listStart)
    {
        string[] words =
        [
            .. declaration.TakeWhile(token => !token.Is('['))
                .Where(token => token.Kind == TokenKind.Word && token.Text != "PROGMEM").Select(token => token.Text),
        ];
        if (words.Length == 0)
        {
            return;
        }

        // A second list of one name is marked, and refused only if the font needs it.
        string name = words[^1];
        _lists[name] = _lists.ContainsKey(name) ? -1 : listStart;
        if (words.Contains("GFXfont"))
        {
            _fonts.Add(name);
        }
    }

    private string Choose(string? name)
    {
        if (_fonts.Count == 0)
        {
            throw Problem("no GFXfont has a list of values");
        }

        string names = string.Join(", ", _fonts);
        if (name is null && _fonts.Count > 1)
        {
            throw new InputException($"The file has several fonts. Choose one with 'cog font --name': {names}.");
        }

        return name is null || _fonts.Contains(name)
            ? name ?? _fonts[0]
            : throw new InputException($"The file has no font named {InputException.Quote(name)}. It has: {names}.");
    }

    private BdfFont ReadFont(string name, string[] notices)
    {
        List<Token> header = ListOf(name);
        string[] arrays = [.. header.Select(token => token.Text).Where(_lists.ContainsKey)];
        int[] numbers = [.. header.Select(NumberOf).OfType<int>().TakeLast(3)];
        if (arrays is not [string dotsName, string glyphsName] || numbers is not [int first, int last, int lineHeight])
        {
            throw Problem($"{name} must name two arrays of this file, then give the first code, the last and the line height");
        }

        List<int> dots = NumbersOf(dotsName);
        int[][] table = [.. NumbersOf(glyphsName).Chunk(GlyphFields).Where(fields => fields.Length == GlyphFields)];
        if (first > last || last > char.MaxValue || table.Length <= last - first)
        {
            throw Problem($"{name} runs from code 0x{first:X2} to 0x{last:X2}, but {glyphsName} has {table.Length} glyphs");
        }

        var glyphs = new Dictionary<int, BdfGlyph>();
        int dotsInAll = 0;
        for (int code = first; code <= last; code++)
        {
            BdfGlyph glyph = ReadGlyph(code, table[code - first], dots);
            dotsInAll += glyph.Width * glyph.Rows.Length;
            if (dotsInAll > MostDotsInAll)
            {
                throw Problem($"its glyphs have more than {MostDotsInAll} dots");
            }

            // Converters fill the gaps in a font with glyphs that have no size and no advance.
            if (glyph.Advance > 0 || glyph.Width > 0)
            {
                glyphs[code] = glyph.Trimmed();
            }
        }

        int ascent = glyphs.Values.Select(glyph => glyph.Top).Append(0).Max();
        string charset = last > byte.MaxValue ? Charset.Unicode : Charset.NotStated;
        return new BdfFont(ascent, Math.Min(lineHeight, MaxSide + 1) - ascent, charset, notices, glyphs);
    }

    private List<Token> ListOf(string name)
    {
        int start = _lists[name];
        if (start < 0)
        {
            throw Problem($"two variables are named {name}. Delete the one that you do not want");
        }

        int depth = 1;
        for (int at = start; at < _tokens.Count; at++)
        {
            Token token = _tokens[at];
            depth += token.Is('{') ? 1 : 0;
            depth -= token.Is('}') ? 1 : 0;
            if (depth == 0)
            {
                return _tokens[start..at];
            }
        }

        throw Problem($"the file ends inside {name}");
    }

    private List<int> NumbersOf(string name)
    {
        var numbers = new List<int>();
        int sign = 1;
        foreach (Token token in ListOf(name).Where(token => !token.Is(',') && !token.Is('{') && !token.Is('}')))
        {
            if (token.Is('-') || token.Is('+'))
            {
                sign = token.Is('-') ? -sign : sign;
                continue;
            }

            int number = NumberOf(token)
                ?? throw Problem($"{InputException.Quote(token.Text)} on line {token.Line} is not a number");
            numbers.Add(sign * number);
            sign = 1;
        }

        return numbers;
    }
}
