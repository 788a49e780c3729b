namespace CogFirmware.Bench.Converters;

/// <summary>Finds the arrays of numbers in C, C# or an XBM. A text of only numbers and comments counts as one array.</summary>
internal static class CArrays
{
    private const int LongestDeclaration = 64;

    public const string PackedFontAdvice = "The fonts of u8g2 and u8glib are packed in a way that cog does not read. "
        + "Give the font's BDF file instead: u8g2 keeps them in tools/font/bdf.";

    private static readonly string[] ByteTypes = ["char", "byte", "Byte", "BYTE", "uint8_t", "uint8", "u8", "uchar"];

    public static List<SourceArray> Find(string text, IReadOnlyDictionary<string, string> macros)
    {
        List<Token> tokens = new CPreprocessor(macros).Run(CTokens.Read(CValues.WithBareHexAsNumbers(text)));
        var compiledSizes = new SizeDefines();
        var allSizes = new SizeDefines();
        var arrays = new List<SourceArray>();
        var declaration = new List<Token>();
        int statementStart = 0;
        for (int at = 0; at < tokens.Count; at++)
        {
            Token token = tokens[at];
            bool isCompiled = token.Branch == Branch.Compiled;
            if (token.Kind == TokenKind.Directive)
            {
                allSizes.Add(token);
                if (isCompiled)
                {
                    compiledSizes.Add(token);
                }
            }
            else if (OpensValues(token, declaration) && NameIn(declaration) is string name)
            {
                int end = token.Is('"') ? EndOfStrings(tokens, at) : Closing(tokens, at);
                List<Token> values = tokens[(token.Is('"') ? at : at + 1)..end];
                bool hasNumbers = values.Exists(inside => inside.Number() is not null);
                if (hasNumbers || values.Exists(CValues.IsByteString))
                {
                    values = hasNumbers ? CValues.WithHeaderCharactersAsNumbers(values) : CValues.WithStringsAsNumbers(values);
                    SourceArray array = Read(name, tokens[statementStart..at], values, end == tokens.Count, token.Line);
                    (isCompiled ? compiledSizes : allSizes).Apply(array);
                    arrays.Add(array with
                    {
                        Flaw = IsPackedFont(declaration) ? PackedFontAdvice : array.Flaw,
                        RowLength = RowLength(declaration),
                        IsDeclaredAsBytes = declaration.Exists(word => ByteTypes.Contains(word.Text)),
                        IsString = !hasNumbers,
                        IsSwitchedOff = token.Branch == Branch.SwitchedOff,
                    });
                }

                at = Math.Min(end, tokens.Count - 1);
                statementStart = at + 1;
                declaration.Clear();
            }
            else if (token.Is(';') || token.Is('}'))
            {
                statementStart = at + 1;
                declaration.Clear();
            }
            else if (token.IsCode)
            {
                declaration.Add(token);
                if (declaration.Count > LongestDeclaration)
                {
                    declaration.RemoveAt(0);
                }
            }
        }

        Token firstWord = tokens.Find(token => token.Kind == TokenKind.Word);
        bool isBareNumbers = arrays.Count == 0 && firstWord.Number() is not null;
        return isBareNumbers ? [Read("", [], tokens, isCutShort: false, line: 1)] : arrays;
    }

    private static SourceArray Read(string name, List<Token> before, List<Token> values, bool isCutShort, int line)
    {
        SourceArray array = ConverterNotes.Read(name, before.Where(token => token.Kind == TokenKind.Comment), values);
        return array with
        {
            Line = line,
            Flaw = isCutShort ? $"The array {name} on line {line} is never closed: the file is cut short." : array.Flaw,
            Warnings = [.. before.Concat(values).Where(token => token.Kind == TokenKind.Assumption).Select(token => token.Text)],
        };
    }

    private static bool IsPackedFont(List<Token> declaration) => declaration.Exists(word =>
        word.Text.StartsWith("u8g2_font_", StringComparison.OrdinalIgnoreCase)
        || word.Text.StartsWith("u8g_font_", StringComparison.OrdinalIgnoreCase));

    private static int EndOfStrings(List<Token> tokens, int at)
    {
        int end = tokens.FindIndex(at, token => token.IsCode && !token.Is('"'));
        return end < 0 ? tokens.Count : end;
    }

    // The values follow "=" or "=>", or C#'s "= new byte[]". C# can put them in square brackets, and C in strings.
    private static bool OpensValues(Token token, List<Token> declaration)
    {
        int equals = token.Is('{') || token.Is('[') || token.Is('"') ? declaration.FindLastIndex(one => one.Is('=')) : -1;
        if (equals < 0)
        {
            return false;
        }

        Token[] between = [.. declaration.Skip(equals + 1).SkipWhile(one => one.Is('>'))];
        return between.Length == 0 || (token.Is('{') && between[0].Text == "new");
    }

    // C has the name before the brackets, as in "char logo[] PROGMEM =". C# has it after them, as in "byte[] Logo =".
    private static string? NameIn(List<Token> declaration)
    {
        List<Token> left = declaration[..declaration.FindLastIndex(token => token.Is('='))];
        string? last = left is [.., { Kind: TokenKind.Word } word] ? word.Text : null;
        int bracket = Enumerable.Range(0, left.Count)
            .LastOrDefault(at => at > 0 && left[at].Is('[') && left[at - 1].Kind == TokenKind.Word);
        if (bracket == 0)
        {
            if (left is [.., { Kind: TokenKind.Word }, { Text: "(" }, { Kind: TokenKind.Word } argument, { Text: ")" }])
            {
                // A macro can declare the array, as in "DECLARE_FONT(small) =".
                return argument.Text;
            }

            bool isSpan = left is [.., { Text: "byte" }, { Text: ">" }, _];
            bool isNewArray = declaration[^1].Is(']');
            return isSpan || isNewArray ? last : null;
        }

        string first = left[bracket - 1].Text;
        bool isAttribute = last is null || last.StartsWith('_') || !last.Any(char.IsLower);
        bool isType = first is "byte" or "Byte" or "int" or "char";
        return isType || !isAttribute ? last ?? first : first;
    }

    private static int RowLength(List<Token> declaration)
    {
        int last = declaration.FindLastIndex(token => token.Is('['));
        bool isSecond = last > 0 && declaration[last - 1].Is(']') && last + 2 < declaration.Count;
        return isSecond && declaration[last + 2].Is(']') ? declaration[last + 1].Number() ?? 0 : 0;
    }

    private static int Closing(List<Token> tokens, int at)
    {
        (char open, char close) = tokens[at].Is('{') ? ('{', '}') : ('[', ']');
        for (int depth = 1; depth > 0 && ++at < tokens.Count;)
        {
            if (tokens[at].Is(open))
            {
                depth++;
            }
            else if (tokens[at].Is(close))
            {
                depth--;
            }
        }

        return at;
    }
}
