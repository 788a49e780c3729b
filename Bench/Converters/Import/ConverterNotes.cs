using System.Drawing;
using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Converters;

/// <summary>Gathers an array's values, and reads what each converter says about them in its comments or header.</summary>
/// <remarks>Sizes are found by their ASCII characters alone, because a wrong encoding often garbles the hanzi.</remarks>
internal sealed partial class ConverterNotes
{
    private const int LongestNote = 1000;
    private const int HeaderLength = 6;

    // The bits of the first byte of Image2Lcd's header.
    private const int ScanModeBits = 0x03;
    private const int UnusedBits = 0x0C;
    private const int HighByteFirstBit = 0x10;
    private const int LowBitFirstBit = 0x20;
    private const int BottomUpBit = 0x40;
    private const int RightToLeftBit = 0x80;

    private readonly List<ArrayEntry> _entries = [new()];
    private readonly bool _namedByImage2Lcd;
    private string? _flaw;
    private Token? _firstWideValue;
    private bool _namesComeFirst;
    private int _depth;
    private int _bytesInRow;
    private int _lineOfLastValue;

    private ConverterNotes(string name) => _namedByImage2Lcd = name.StartsWith("gImage_", StringComparison.OrdinalIgnoreCase);

    private ArrayEntry Current => _entries[^1];

    public static SourceArray Read(string name, IEnumerable<Token> commentsBefore, List<Token> values)
    {
        var notes = new ConverterNotes(name);
        foreach (Token comment in commentsBefore)
        {
            notes.Take(comment);
            notes.TakeFontSize(comment);
        }

        notes.Current.Labels.Clear();
        notes._namesComeFirst = values is [{ Kind: TokenKind.Comment } first, ..] && PcToLcdName().IsMatch(first.Text);
        foreach (Token token in CValues.WithoutSyntax(values))
        {
            notes.Take(token);
        }

        notes.TakeHeaderFromData();
        List<ArrayEntry> entries = [.. notes._entries.Where((entry, i) => entry.Values.Count > 0 || i == 0)];
        return new SourceArray(name, entries, notes._flaw) { FirstWideValue = notes._firstWideValue };
    }

    public static bool IsImage2CppLine(string line) => Image2CppLine().IsMatch(line);

    public static string NotAByte(Token token) => $"Line {token.Line}: {InputException.Quote(token.Chars.Span)} is not a byte.";

    // /*-- 宽度x高度=128x64 --*/
    [GeneratedRegex(@"^(?:/.|;)\s*--.*=\s*([0-9]{1,5})\s*[xX×]\s*([0-9]{1,5})")]
    private static partial Regex ZimoSize();

    // /*-- 文字: 状 --*/. A space has nothing between the colon and the closing dashes.
    [GeneratedRegex(@"^(?:/.|;)\s*--\s*文字\s*[:：][ \t]*(?:--(?:\*/)?$|$|([\uD800-\uDBFF]?[^ \t]))")]
    private static partial Regex ZimoName();

    // // 'logo', 32x24px
    [GeneratedRegex(@"^//\s*'(.*)',\s*([0-9]{1,5})x([0-9]{1,5})px", RegexOptions.IgnoreCase)]
    private static partial Regex Image2CppLine();

    // /*"字",0*/ after the glyph
    [GeneratedRegex(@"^(?:/\*|;)\s*""(.*)"",\s*[0-9]+\s*(?:\*/)?$")]
    private static partial Regex PcToLcdName();

    // // Font size : 16 x 24
    [GeneratedRegex(@"\bFont ?Size\s*:\s*([0-9]{1,3}) ?x ?([0-9]{1,3})\b", RegexOptions.IgnoreCase)]
    private static partial Regex FontSize();

    // /* (16 X 16 , 宋体 )*/ after the glyph's name
    [GeneratedRegex(@"^(?:/\*|;)\s*\(\s*([0-9]{1,5})\s*[xX]\s*([0-9]{1,5})")]
    private static partial Regex PcToLcdSize();

    // /* 0X22,0X01,0X80,0X00,0X40,0X00, */
    [GeneratedRegex(@"^/\*\s*(?:0[xX]([0-9A-Fa-f]{2})\s*,\s*){6,8}\*/$")]
    private static partial Regex Image2LcdHeader();

    private static Size SizeIn(Match match)
    {
        int width = int.Parse(match.Groups[^2].ValueSpan, provider: null);
        int height = int.Parse(match.Groups[^1].ValueSpan, provider: null);
        return new Size(width, height);
    }

    private static bool Matches(Regex pattern, string comment, out Match match)
    {
        match = pattern.Match(comment);
        return match.Success;
    }

    /// <summary>Reads Image2Lcd's header: scan order, bits a dot, width, height. Null if the bytes cannot be one.</summary>
    private static ArrayEntry? FromHeader(byte[] header)
    {
        if (header.Length != HeaderLength)
        {
            return null;
        }

        int scan = header[0];
        int bitsPerDot = header[1];
        bool highByteFirst = (scan & HighByteFirstBit) != 0;
        int Side(int at) => highByteFirst ? (header[at] << 8) | header[at + 1] : header[at] | (header[at + 1] << 8);
        var size = new Size(Side(2), Side(4));
        bool sizeIsPossible = size.Width is > 0 and <= Picture.MaxSide && size.Height is > 0 and <= Picture.MaxSide;
        if (bitsPerDot != 1 || (scan & UnusedBits) != 0 || !sizeIsPossible)
        {
            return null;
        }

        int mode = scan & ScanModeBits;
        return new ArrayEntry
        {
            Size = size,
            Layout = new Layout(Upright: mode is 1 or 2, AcrossFirst: mode is 0 or 2, LowBitFirst: (scan & LowBitFirstBit) != 0),
            RightToLeft = (scan & RightToLeftBit) != 0,
            BottomUp = (scan & BottomUpBit) != 0,
        };
    }

    // Image2Lcd can put its header in the first bytes of the data. Ordinary dots can look like a header, so it is
    // accepted only if the array has Image2Lcd's name, or if the size in it explains the length of the array.
    private void TakeHeaderFromData()
    {
        List<uint> bytes = Current.Values;
        if (_entries.Count != 1 || Current.Size is not null || bytes.Count <= HeaderLength || _firstWideValue is not null)
        {
            return;
        }

        ArrayEntry? described = FromHeader([.. bytes[..HeaderLength].Select(value => (byte)value)]);
        if (described is null)
        {
            return;
        }

        bool explainsLength = described.Layout!.Length(described.Size!.Value) == bytes.Count - HeaderLength;
        if (_namedByImage2Lcd || explainsLength)
        {
            described.Values.AddRange(bytes[HeaderLength..]);
            _entries[0] = described;
        }
    }

    private void TakeFontSize(Token comment)
    {
        if (Matches(FontSize(), comment.Text, out Match match) && SizeIn(match) is { Width: > 0, Height: > 0 } size)
        {
            Current.Size = size;
        }
    }

    private void Take(Token token)
    {
        long? number = token.LongNumber();
        if (token.Kind == TokenKind.Comment)
        {
            string comment = token.Chars[..Math.Min(token.Chars.Length, LongestNote)].ToString().TrimEnd();
            TakeComment(comment, followsBytes: token.Line == _lineOfLastValue);
        }
        else if (number <= uint.MaxValue)
        {
            Current.Values.Add((uint)number.Value);
            _firstWideValue ??= number > byte.MaxValue ? token : null;
            _bytesInRow++;
            _lineOfLastValue = token.Line;
        }
        else if (token.IsQuoted)
        {
            TakeName(CValues.Unquote(token.Text));
        }
        else if (token.Is('{') || token.Is('['))
        {
            _bytesInRow = _depth++ == 0 ? 0 : _bytesInRow;
        }
        else if (token.Is('}') || token.Is(']'))
        {
            if (--_depth == 0 && _bytesInRow > 0 && Current.Values.Count > 0)
            {
                Current.Rows.Add(_bytesInRow);
                _lineOfLastValue = token.Line;
            }
        }
        else if (!token.Is(',') && !token.Is(';'))
        {
            _flaw ??= NotAByte(token);
        }
    }

    // A struct has the name of its glyph before the bytes, or more rarely after them.
    private void TakeName(string name)
    {
        bool followsBytes = _depth > 0 && _bytesInRow > 0 && Current.Name is null;
        (followsBytes ? Current : StartEntry()).Name = name;
        if (followsBytes)
        {
            StartEntry();
        }
    }

    private void TakeComment(string comment, bool followsBytes)
    {
        if (Matches(ZimoName(), comment, out Match match))
        {
            StartEntry().Name = match.Groups[1].Success ? match.Groups[1].Value : " ";
        }
        else if (Matches(ZimoSize(), comment, out match))
        {
            ArrayEntry entry = StartEntry();
            entry.Size ??= SizeIn(match);
            entry.Padded = SizeIn(match);
        }
        else if (Matches(Image2CppLine(), comment, out match))
        {
            ArrayEntry entry = StartEntry();
            entry.Name = match.Groups[1].Value;
            entry.Size = SizeIn(match);
            entry.OneIsLight = true;
        }
        else if (_namesComeFirst && !followsBytes && Matches(PcToLcdName(), comment, out match))
        {
            StartEntry().Name = match.Groups[1].Value;
        }
        else if (Matches(PcToLcdName(), comment, out match) && Current.Values.Count > 0)
        {
            Current.Name ??= match.Groups[1].Value;
            StartEntry();
        }
        else if (Matches(PcToLcdSize(), comment, out match))
        {
            ArrayEntry lastWithBytes = _entries.LastOrDefault(entry => entry.Values.Count > 0) ?? Current;
            lastWithBytes.Size ??= SizeIn(match);
        }
        else if (Current.Values.Count == 0 && Current.Layout is null && Matches(Image2LcdHeader(), comment, out match))
        {
            TakeHeaderFromComment(match);
        }
        else if (GlyphComment.CharacterIn(comment) is string character)
        {
            Current.Labels.Add(new GlyphLabel(character, Current.Values.Count, followsBytes));
        }
    }

    private void TakeHeaderFromComment(Match match)
    {
        byte[] header = [.. match.Groups[1].Captures.Select(digits => Convert.ToByte(digits.Value, 16))];
        _entries[^1] = FromHeader(header) ?? Current;
        int bitsPerDot = header[1];
        if (bitsPerDot != 1 && _namedByImage2Lcd)
        {
            _flaw ??= $"Image2Lcd wrote this with {bitsPerDot} bits a dot. Export it again as monochrome (单色).";
        }
    }

    /// <summary>Gives an entry that has no bytes yet: the current one if it is empty, or else a new one.</summary>
    private ArrayEntry StartEntry()
    {
        if (Current.Values.Count > 0)
        {
            _entries.Add(new ArrayEntry());
        }

        return Current;
    }
}
