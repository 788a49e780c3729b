using System.Text;
using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Converters;

/// <summary>The ways that C and C# write the values of an array.</summary>
internal static partial class CValues
{
    private const int LongestHeader = 8;
    private const string CommentPattern = @"//[^\n]*|/\*.*?(?:\*/|$)";

    // The escapes \a to \r, in the order of their codes.
    private const string EscapeLetters = "abtnvfr";

    /// <summary>Leaves out "new byte[8]", "(byte)", ".member =" and "#define", which say nothing about the dots.</summary>
    public static IEnumerable<Token> WithoutSyntax(List<Token> tokens)
    {
        for (int at = 0; at < tokens.Count; at++)
        {
            Token token = tokens[at];
            bool wordFollows = at + 2 < tokens.Count && tokens[at + 1].Kind == TokenKind.Word && tokens[at + 1].Number() is null;
            if (token.Chars.Span is "new")
            {
                while (at + 1 < tokens.Count && !tokens[at + 1].Is('{'))
                {
                    at++;
                }
            }
            else if (wordFollows && ((token.Is('(') && tokens[at + 2].Is(')')) || (token.Is('.') && tokens[at + 2].Is('='))))
            {
                at += 2;
            }
            else if (token.Kind != TokenKind.Assumption && !IsDefine(token))
            {
                yield return token;
            }
        }
    }

    /// <summary>The text of a string or a character in quotes. Bytes such as "\xC9\xCF" are read as UTF-8 or GBK.</summary>
    public static string Unquote(string quoted) => Escape().Replace(quoted[1..^1], escape =>
    {
        if (escape.Groups["unit"].Success)
        {
            return ((char)Convert.ToUInt16(escape.Groups["unit"].Value, 16)).ToString();
        }

        byte[] bytes = [.. escape.Groups["byte"].Captures.Select(digits => Convert.ToByte(digits.Value, 16))];
        return escape.Groups["plain"].Value + (InputFile.DecodeNarrow(bytes) ?? Encoding.Latin1.GetString(bytes));
    });

    /// <summary>Whether it is a string that holds bytes such as \177 or \x7F, and so is not only text.</summary>
    public static bool IsByteString(Token token) => token.Is('"') && NumericEscape().IsMatch(token.Chars.Span);

    /// <summary>Replaces each string with its bytes.</summary>
    public static List<Token> WithStringsAsNumbers(List<Token> tokens) =>
        [.. tokens.SelectMany(token => token.IsQuoted ? NumbersIn(token) : [token])];

    /// <summary>Replaces characters in quotes with their codes, if they are part of a header, as in "5, 7, 'A', 26".</summary>
    /// <remarks>Characters that name glyphs are in inner braces, or start the array, or go on to its end.</remarks>
    public static List<Token> WithHeaderCharactersAsNumbers(List<Token> tokens)
    {
        List<Token> values = tokens.FindAll(token => token.IsCode && !token.Is(','));
        int last = values.FindLastIndex(token => token.IsQuoted);
        bool isHeader = last is > 0 and < LongestHeader && last < values.Count - 1
            && !values[..(last + 1)].Exists(token => token.Is('{') || token.Is('"'))
            && (!values[0].IsQuoted || values[1].IsQuoted);
        return isHeader ? WithStringsAsNumbers(tokens) : tokens;
    }

    /// <summary>Writes a text of bare hex digits, such as "f00f 0ff0", as C's numbers. Any other text stays as it is.</summary>
    public static string WithBareHexAsNumbers(string text)
    {
        string code = Comment().Replace(text, " ");
        if (code.Any(c => !char.IsAsciiHexDigit(c) && !char.IsWhiteSpace(c) && c != ','))
        {
            return text;
        }

        // Without a letter, or image2cpp's comment, the numbers could be decimal. An assembler starts its lines with "DB".
        string[] words = code.Replace(',', ' ').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        bool isHex = words.Any(word => word is not ("DB" or "db") && word.Any(char.IsAsciiLetter) && !Binary().IsMatch(word))
            || (!code.Contains(',') && text.Split('\n').Any(ConverterNotes.IsImage2CppLine));
        return isHex && words.All(word => word.Length % 2 == 0)
            ? CommentOrHexByte().Replace(text, found => found.Value[0] == '/' ? found.Value : $"0x{found.Value},")
            : text;
    }

    // A character beyond ASCII has no byte until it is compiled. It stays a symbol, and so is refused.
    private static IEnumerable<Token> NumbersIn(Token quoted)
    {
        foreach (Match part in StringPart().Matches(quoted.Text[1..^1]))
        {
            int? value = part.Value switch
            {
                ['\\', '\n'] => null,
                ['\\', 'x', _, ..] => Convert.ToInt32(part.Value[2..], 16),
                ['\\', >= '0' and <= '7', ..] => Convert.ToInt32(part.Value[1..], 8),
                ['\\', char letter] when EscapeLetters.Contains(letter) => '\a' + EscapeLetters.IndexOf(letter),
                _ => part.Value[^1],
            };
            if (value is not null)
            {
                yield return char.IsAscii(part.Value[^1]) ? quoted.AsNumber(value.Value) : quoted with
                {
                    Chars = part.Value[^1..].AsMemory(),
                };
            }
        }
    }

    [GeneratedRegex(@"\\x[0-9A-Fa-f]{1,2}|\\[0-7]{1,3}|\\?.", RegexOptions.Singleline)]
    private static partial Regex StringPart();

    [GeneratedRegex(@"\\[0-7x]")]
    private static partial Regex NumericEscape();

    [GeneratedRegex(CommentPattern, RegexOptions.Singleline)]
    private static partial Regex Comment();

    [GeneratedRegex(CommentPattern + "|[0-9A-Fa-f]{2}", RegexOptions.Singleline)]
    private static partial Regex CommentOrHexByte();

    [GeneratedRegex("^(0[bB]|B)[01]{3,}$")]
    private static partial Regex Binary();

    private static bool IsDefine(Token token) =>
        token.Kind == TokenKind.Directive && CPreprocessor.Parse(token).Keyword == "define";

    [GeneratedRegex(@"(?:\\x(?<byte>[0-9A-Fa-f]{2}))+|\\u(?<unit>[0-9A-Fa-f]{4})|\\(?<plain>[\\'""])")]
    private static partial Regex Escape();
}
