using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Converters;

/// <summary>Follows "#if" and "#define".</summary>
/// <remarks>
/// Where an "#if" holds whole declarations, all its branches are kept, so that the user can choose any of their arrays.
/// Where it cuts into a declaration, only the branch that a compiler would take is kept.
/// </remarks>
internal sealed partial class CPreprocessor(IReadOnlyDictionary<string, string> givenMacros)
{
    private readonly Dictionary<string, string> _macros = new(givenMacros);
    private readonly Stack<Group> _open = new();
    private readonly List<Token> _kept = [];

    private Branch CurrentBranch => _open.TryPeek(out Group? group) ? group.Branch : Branch.Compiled;

    private bool IsDropping => _open.TryPeek(out Group? group) && group.IsDropped;

    /// <summary>Splits a directive into its keyword, the name that follows if there is one, and all that follows.</summary>
    public static (string Keyword, string Name, string Meaning, string Argument) Parse(Token directive)
    {
        GroupCollection parts = Directive().Match(Comment().Replace(directive.Text, " ")).Groups;
        return (parts[1].Value.ToLowerInvariant(), parts[3].Value, parts[4].Value.Trim(), parts[2].Value.Trim());
    }

    public List<Token> Run(List<Token> tokens)
    {
        HashSet<int> cutting = FindCuttingGroups(tokens);
        for (int at = 0; at < tokens.Count; at++)
        {
            Token token = tokens[at];
            bool isUsedUp = token.Kind == TokenKind.Directive && Follow(token, cutting.Contains(at));
            if (!isUsedUp && !IsDropping)
            {
                _kept.Add(Expanded(token) with { Branch = CurrentBranch });
            }
        }

        return _kept;
    }

    [GeneratedRegex(@"^#\s*(\w*)\s*((\w*)(.*))")]
    private static partial Regex Directive();

    [GeneratedRegex(@"/\*.*?(\*/|$)|//.*")]
    private static partial Regex Comment();

    // The positions of each "#if" that has one of its lines between an "=" and the next ";".
    private static HashSet<int> FindCuttingGroups(List<Token> tokens)
    {
        var cutting = new HashSet<int>();
        var starts = new Stack<int>();
        bool isInside = tokens.Find(token => token.Kind == TokenKind.Word).Number() is not null;
        for (int at = 0; at < tokens.Count; at++)
        {
            isInside = tokens[at].Is('=') || (isInside && !tokens[at].Is(';'));
            string keyword = tokens[at].Kind == TokenKind.Directive ? Parse(tokens[at]).Keyword : "";
            if (keyword is "if" or "ifdef" or "ifndef")
            {
                starts.Push(at);
            }

            if (isInside && starts.Count > 0 && keyword is "if" or "ifdef" or "ifndef" or "elif" or "else" or "endif")
            {
                cutting.Add(starts.Peek());
            }

            if (keyword == "endif")
            {
                starts.TryPop(out _);
            }
        }

        return cutting;
    }

    // A name that is defined as a number becomes that number.
    private Token Expanded(Token token)
    {
        bool isName = token.Kind == TokenKind.Word && !char.IsAsciiDigit(token.Chars.Span[0]);
        return isName && _macros.GetValueOrDefault(token.Text, "") is { Length: > 0 } meaning
            && new CCondition(meaning, _macros) is { IsCertain: true, Value: >= 0 and < int.MaxValue } number
            ? token.AsNumber(number.Value)
            : token;
    }

    /// <returns>False for a "#define", which can give a size, and for an "#include", which can hide bytes.</returns>
    private bool Follow(Token directive, bool cuts)
    {
        (string keyword, string name, string meaning, string argument) = Parse(directive);
        bool mayChangeMacro = CurrentBranch == Branch.Compiled && !givenMacros.ContainsKey(name);
        switch (keyword)
        {
            case "if" or "ifdef" or "ifndef":
                _open.Push(new Group(cuts, CurrentBranch, IsDropping));
                string test = keyword == "ifdef" ? $"defined {name}" : $"!defined {name}";
                EnterBranch(keyword == "if" ? argument : test, directive.Line);
                break;
            case "elif" or "else" when _open.Count > 0:
                EnterBranch(keyword == "elif" ? argument : "1", directive.Line);
                break;
            case "endif":
                _open.TryPop(out _);
                break;
            case "define" when mayChangeMacro:
                _macros[name] = meaning;
                break;
            case "undef" when mayChangeMacro:
                _macros.Remove(name);
                break;
        }

        return keyword is not ("define" or "include");
    }

    private void EnterBranch(string expression, int line)
    {
        Group group = _open.Peek();
        var condition = new CCondition(expression, _macros);
        bool holds = condition.Value != 0;
        bool isTaken = holds && !group.WasTaken;
        if (group.Cuts && !group.WasTaken && !group.IsInDropped && !condition.IsCertain)
        {
            string assumption = condition.IsUnderstood
                ? $"line {line} asks for {InputException.Quote(condition.UnknownName)}, which the file does not define, "
                    + "so it counts as not defined. --define NAME or --define NAME=VALUE changes that."
                : $"the condition on line {line} is not understood, and counts as {(holds ? "true" : "false")}.";
            _kept.Add(new Token(TokenKind.Assumption, assumption.AsMemory(), line));
        }

        bool isRuledOut = group.WasCertainlyTaken || (condition.IsCertain && !holds);
        Branch notTaken = isRuledOut ? Branch.SwitchedOff : Branch.Possible;
        Branch own = isTaken ? Branch.Compiled : notTaken;
        group.Branch = own > group.Outer ? own : group.Outer;
        group.IsDropped = group.IsInDropped || (group.Cuts && !isTaken);
        group.WasTaken |= holds;
        group.WasCertainlyTaken |= holds && condition.IsCertain;
    }

    /// <summary>An "#if" with its "#elif" and "#else" branches.</summary>
    private sealed record Group(bool Cuts, Branch Outer, bool IsInDropped)
    {
        public Branch Branch { get; set; }

        public bool IsDropped { get; set; }

        public bool WasTaken { get; set; }

        public bool WasCertainlyTaken { get; set; }
    }
}
