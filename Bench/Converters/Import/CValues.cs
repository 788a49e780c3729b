using System.Text;
using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Converters;

/// <summary>The ways that C and C# write the values of an array.</summary>
internal static partial class CValues
{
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

    private static bool IsDefine(Token token) =>
        token.Kind == TokenKind.Directive && CPreprocessor.Parse(token).Keyword == "define";

    [GeneratedRegex(@"(?:\\x(?<byte>[0-9A-Fa-f]{2}))+|\\u(?<unit>[0-9A-Fa-f]{4})|\\(?<plain>[\\'""])")]
    private static partial Regex Escape();
}
