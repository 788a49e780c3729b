using System.Globalization;

namespace CogFirmware.Bench.Converters;

internal enum TokenKind
{
    Word,
    Symbol,
    Comment,

    /// <summary>A line that starts with "#".</summary>
    Directive,

    /// <summary>Not in the file: it says what was assumed about an "#if" at this place.</summary>
    Assumption,
}

/// <summary>What the "#if" lines around a token make of it. A later value outweighs an earlier one.</summary>
internal enum Branch
{
    Compiled,

    /// <summary>It depends on a name that the file does not define.</summary>
    Possible,
    SwitchedOff,
}

internal readonly record struct Token(TokenKind Kind, ReadOnlyMemory<char> Chars, int Line)
{
    public string Text => Chars.ToString();

    public Branch Branch { get; init; }

    public bool IsCode => Kind is TokenKind.Word or TokenKind.Symbol;

    /// <summary>Whether it is a string, or a character in quotes.</summary>
    public bool IsQuoted => Kind == TokenKind.Symbol && Chars.Length > 1;

    public bool Is(char symbol) => Kind == TokenKind.Symbol && Chars.Span[0] == symbol;

    /// <summary>A number that stands in this token's place.</summary>
    public Token AsNumber(long value) =>
        this with { Kind = TokenKind.Word, Chars = value.ToString(CultureInfo.InvariantCulture).AsMemory() };

    /// <summary>The same as <see cref="LongNumber"/>, but at most <see cref="int.MaxValue"/>.</summary>
    public int? Number() => LongNumber() is long number ? (int)Math.Min(number, int.MaxValue) : null;

    /// <summary>The value of a number as C, C#, Arduino or an 8051 assembler writes it, or null.</summary>
    public long? LongNumber()
    {
        ReadOnlySpan<char> word = Kind == TokenKind.Word ? Chars.Span.TrimEnd("uUlL") : "";
        return word switch
        {
            ['0', 'x' or 'X', .. var hex] => Digits(WithoutSeparators(hex), 16),
            [>= '0' and <= '9', .., 'h' or 'H'] => Digits(word[..^1], 16),
            ['0', 'b' or 'B', .. var binary] => Digits(WithoutSeparators(binary), 2),
            ['B', .. var binary] => Digits(binary, 2),
            ['0', _, ..] => Digits(word, 8),
            _ => Digits(word, 10),
        };
    }

    private static ReadOnlySpan<char> WithoutSeparators(ReadOnlySpan<char> digits) =>
        digits.Contains('_') ? digits.ToString().Replace("_", "") : digits;

    private static long? Digits(ReadOnlySpan<char> digits, int radix)
    {
        long value = 0;
        foreach (char c in digits)
        {
            int digit = "0123456789ABCDEF".IndexOf(char.ToUpperInvariant(c));
            if (digit < 0 || digit >= radix)
            {
                return null;
            }

            value = Math.Min((value * radix) + digit, uint.MaxValue + 1L);
        }

        return digits.IsEmpty ? null : value;
    }
}

/// <summary>Just enough of C to tell data from comments and strings.</summary>
internal static class CTokens
{
    public static List<Token> Read(string text)
    {
        var tokens = new List<Token>();
        int line = 1;
        bool assembler = false;
        int at = 0;
        while (at < text.Length)
        {
            ReadOnlySpan<char> rest = text.AsSpan(at);
            TokenKind kind = rest switch
            {
                ['/', '/' or '*', ..] => TokenKind.Comment,
                [';', ..] when assembler => TokenKind.Comment,
                ['#', ..] => TokenKind.Directive,
                _ => IsWordCharacter(rest[0]) ? TokenKind.Word : TokenKind.Symbol,
            };
            int end = at + Length(rest, kind, line);
            bool isDb = text.AsSpan(at..end) is "DB" or "db";
            assembler |= isDb && StartsAssemblerData(text, at);
            bool isSkipped = char.IsWhiteSpace(rest[0]) || (assembler && isDb);
            if (!isSkipped)
            {
                tokens.Add(new Token(kind, text.AsMemory(at..end), line));
            }

            line += text.AsSpan(at..end).Count('\n');
            at = end;
        }

        return tokens;
    }

    // The "DB" at this place is an assembler's "define bytes" if it stands alone and a number follows.
    private static bool StartsAssemblerData(string text, int at)
    {
        bool standsAlone = at == 0 || text[at - 1] is '\n' or '\t' or ' ';
        ReadOnlySpan<char> after = text.AsSpan(at + "DB".Length).TrimStart();
        return standsAlone && !after.IsEmpty && char.IsAsciiDigit(after[0]);
    }

    private static bool IsWordCharacter(char c) => char.IsLetterOrDigit(c) || c == '_';

    private static int StringLength(ReadOnlySpan<char> rest)
    {
        int length = 1;
        while (length < rest.Length && rest[length] is not ('"' or '\n'))
        {
            bool isEscape = rest[length] == '\\';
            length += isEscape ? 2 : 1;
        }

        return Math.Min(length + 1, rest.Length);
    }

    private static int Length(ReadOnlySpan<char> rest, TokenKind kind, int line)
    {
        if (rest is ['/', '*', ..])
        {
            int inside = rest[2..].IndexOf("*/");
            if (inside < 0)
            {
                throw new InputException($"The comment that starts on line {line} is never closed.");
            }

            return inside + "/**/".Length;
        }

        if (kind == TokenKind.Symbol)
        {
            return rest switch
            {
                ['"', ..] => StringLength(rest),
                ['\'', '\\', _, '\'', ..] => 4,
                ['\'', _, '\'', ..] => 3, // A character in quotes. A lone apostrophe is an ordinary symbol.
                _ => 1,
            };
        }

        int length = 1;
        while (length < rest.Length && (kind == TokenKind.Word ? IsWordCharacter(rest[length]) : rest[length] != '\n'))
        {
            length++;
        }

        return length;
    }
}
