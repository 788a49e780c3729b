using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Converters;

/// <summary>Works out the expression of an "#if" or a "#define", as a C compiler does.</summary>
internal sealed partial class CCondition
{
    private const int MostSteps = 500;

    // From the loosest to the tightest.
    private static readonly string[][] Operators =
        [["||"], ["&&"], ["|"], ["&"], ["==", "!="], ["<", ">", "<=", ">="], ["<<", ">>"], ["+", "-"], ["*", "/"]];

    private readonly IReadOnlyDictionary<string, string> _macros;
    private readonly List<string> _words;
    private int _at;
    private int _steps;

    public CCondition(string expression, IReadOnlyDictionary<string, string> macros)
    {
        _macros = macros;
        _words = Split(expression);
        Value = ReadOperation(0);
        IsUnderstood &= _at == _words.Count;
    }

    public long Value { get; }

    public bool IsUnderstood { get; private set; } = true;

    /// <summary>The first name that has no definition, and so counted as 0.</summary>
    public string? UnknownName { get; private set; }

    public bool IsCertain => IsUnderstood && UnknownName is null;

    private string Next => _at < _words.Count ? _words[_at] : "";

    [GeneratedRegex(@"\w+|&&|\|\||<<|>>|[<>=!]=|\S")]
    private static partial Regex Word();

    private static List<string> Split(string text) => [.. Word().Matches(text).Take(MostSteps).Select(word => word.Value)];

    private static long Apply(string operation, long left, long right) => operation switch
    {
        "||" => Truth(left != 0 || right != 0),
        "&&" => Truth(left != 0 && right != 0),
        "|" => left | right,
        "&" => left & right,
        "==" => Truth(left == right),
        "!=" => Truth(left != right),
        "<" => Truth(left < right),
        ">" => Truth(left > right),
        "<=" => Truth(left <= right),
        ">=" => Truth(left >= right),
        "<<" => left << (int)right,
        ">>" => left >> (int)right,
        "+" => left + right,
        "-" => left - right,
        "*" => left * right,
        _ => right > 0 ? left / right : 0,
    };

    private static long Truth(bool holds) => holds ? 1 : 0;

    private bool Skip(string word)
    {
        bool isNext = Next == word;
        _at += isNext ? 1 : 0;
        return isNext;
    }

    private long ReadOperation(int level)
    {
        if (level == Operators.Length)
        {
            return ReadValue();
        }

        long value = ReadOperation(level + 1);
        while (Operators[level].Contains(Next))
        {
            string operation = _words[_at++];
            value = Apply(operation, value, ReadOperation(level + 1));
        }

        return value;
    }

    private long ReadValue()
    {
        // The count of steps ends a macro that is defined by itself.
        if (Next == "" || ++_steps > MostSteps / 5)
        {
            IsUnderstood = false;
            return 0;
        }

        string word = _words[_at++];
        switch (word)
        {
            case "!":
                return Truth(ReadValue() == 0);
            case "-":
                return -ReadValue();
            case "true" or "false":
                return Truth(word == "true");
            case "defined":
                return ReadDefined();
            case "(":
                long inside = ReadOperation(0);
                IsUnderstood &= Skip(")");
                return inside;
        }

        if (_macros.TryGetValue(word, out string? meaning))
        {
            // A name that is defined as nothing is true, as in C#.
            _words.InsertRange(_at, ["(", .. Split(meaning == "" ? "1" : meaning), ")"]);
            return ReadValue();
        }

        int? number = new Token(TokenKind.Word, word.AsMemory(), 0).Number();
        UnknownName ??= number is null ? word : null;
        return number ?? 0;
    }

    private long ReadDefined()
    {
        bool hasBrackets = Skip("(");
        string name = Next;
        Skip(name);
        IsUnderstood &= !hasBrackets || Skip(")");
        bool isDefined = _macros.ContainsKey(name);
        UnknownName ??= isDefined ? null : name;
        return Truth(isDefined);
    }
}
