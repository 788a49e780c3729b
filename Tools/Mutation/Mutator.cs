using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace CogFirmware.Tools;

/// <summary>Plants every mutant of a file at once, each as <c>IsOn(number) ? wrong : right</c>.</summary>
/// <param name="mutants">It adds each mutant's description. The place in this list is the mutant's number.</param>
/// <param name="leftOut">The numbers of those that do not compile.</param>
internal sealed class Mutator(List<string> mutants, HashSet<int> leftOut) : CSharpSyntaxRewriter
{
    /// <summary>The kind of the annotation that holds a mutant's number.</summary>
    public const string Number = "mutant";

    private const int LongestQuote = 60;

    private static readonly Dictionary<string, string[]> OtherOperators = new()
    {
        ["<"] = ["<=", ">="],
        ["<="] = ["<", ">"],
        [">"] = [">=", "<="],
        [">="] = [">", "<"],
        ["=="] = ["!="],
        ["!="] = ["=="],
        ["+"] = ["-"],
        ["-"] = ["+"],
        ["*"] = ["/"],
        ["/"] = ["*"],
        ["%"] = ["*"],
        ["<<"] = [">>"],
        [">>"] = ["<<"],
        ["&"] = ["|"],
        ["|"] = ["&"],
        ["^"] = ["|"],
    };

    private static readonly string[] DroppedCalls = ["Where", "Order", "OrderBy", "Distinct", "DistinctBy", "Concat"];

    public override SyntaxNode? Visit(SyntaxNode? node)
    {
        // A static field is set only once, and a pattern holds only constants. So neither can be switched.
        if (node is PatternSyntax || (node is FieldDeclarationSyntax field && field.Modifiers.Any(IsStaticOrConst)))
        {
            return node;
        }

        SyntaxNode? planted = base.Visit(node);
        if (node is ExpressionSyntax expression && !DeclaresAVariable(node))
        {
            foreach (string wrong in WrongFormsOf(expression).Distinct())
            {
                planted = Plant(node, Quote(wrong), planted!, (isOn, right) => ParenthesizedExpression(
                    ConditionalExpression(isOn, ParseExpression($"({wrong})"), (ExpressionSyntax)right)));
            }
        }
        else if (node is ExpressionStatementSyntax or ContinueStatementSyntax or ThrowStatementSyntax or YieldStatementSyntax
            or ReturnStatementSyntax { Expression: null })
        {
            planted = PlantRemoval(node, (StatementSyntax)planted!);
        }

        return planted;
    }

    // The body of "void F() => x;" is a statement too.
    public override SyntaxNode? VisitMethodDeclaration(MethodDeclarationSyntax node)
    {
        var method = (MethodDeclarationSyntax)base.VisitMethodDeclaration(node)!;
        if (node.ExpressionBody is null || node.ReturnType.ToString() != "void")
        {
            return method;
        }

        StatementSyntax body = ExpressionStatement(method.ExpressionBody!.Expression);
        body = PlantRemoval(node.ExpressionBody.Expression, body);
        return method.WithExpressionBody(null).WithSemicolonToken(default).WithBody(Block(body));
    }

    private static bool IsStaticOrConst(SyntaxToken modifier) => modifier.Text is "static" or "const";

    private static bool DeclaresAVariable(SyntaxNode node) =>
        node.DescendantNodes().OfType<SingleVariableDesignationSyntax>().Any();

    private static IEnumerable<string> WrongFormsOf(ExpressionSyntax node) => [.. Changed(node), .. Forced(node)];

    private static IEnumerable<string> Changed(ExpressionSyntax node) => node switch
    {
        BinaryExpressionSyntax { OperatorToken.Text: "??" } choice => [$"{choice.Left}", $"{choice.Right}"],
        BinaryExpressionSyntax binary => OtherOperators.GetValueOrDefault(binary.OperatorToken.Text, [])
            .Select(other => $"({binary.Left}) {other} ({binary.Right})"),
        PrefixUnaryExpressionSyntax { OperatorToken.Text: "!" or "-" or "~" } unary => [$"{unary.Operand}"],
        IsPatternExpressionSyntax => [$"!({node})"],
        LiteralExpressionSyntax { Token.Value: bool value } => [value ? "false" : "true"],
        LiteralExpressionSyntax { Token.Value: string { Length: > 0 } } or InterpolatedStringExpressionSyntax => ["\"\""],
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax call } => call.Name.ToString() switch
        {
            "Max" => [$"{call.Expression}.Min{node.ChildNodes().Last()}"],
            "Min" => [$"{call.Expression}.Max{node.ChildNodes().Last()}"],
            string name => DroppedCalls.Contains(name) ? [$"{call.Expression}"] : [],
        },
        _ => [],
    };

    // A condition is made to hold always, and never. Each part of a longer condition is taken out of it.
    private static string[] Forced(ExpressionSyntax node) => node.Parent switch
    {
        BinaryExpressionSyntax { OperatorToken.Text: "&&" or "||" } whole when whole.RawKind == node.RawKind => [],
        BinaryExpressionSyntax { OperatorToken.Text: "&&" } => ["true"],
        BinaryExpressionSyntax { OperatorToken.Text: "||" } => ["false"],
        IfStatementSyntax => ["true", "false"],
        ConditionalExpressionSyntax choice when choice.Condition == node => ["true", "false"],
        WhileStatementSyntax => ["false"],
        ForStatementSyntax loop when loop.Condition == node => ["false"],
        _ => [],
    };

    private static string Quote(string code)
    {
        string line = string.Join(' ', code.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
        return line.Length > LongestQuote ? $"{line[..(LongestQuote / 2)]}…{line[^(LongestQuote / 2)..]}" : line;
    }

    private StatementSyntax PlantRemoval(SyntaxNode original, StatementSyntax planted) => (StatementSyntax)Plant(
        original, "nothing", planted, (isOn, right) => Block(IfStatement(isOn, Block(), ElseClause((StatementSyntax)right))));

    private SyntaxNode Plant(
        SyntaxNode original, string wrong, SyntaxNode right, Func<ExpressionSyntax, SyntaxNode, SyntaxNode> choose)
    {
        int number = mutants.Count;
        FileLinePositionSpan at = original.GetLocation().GetLineSpan();
        string place = $"{Path.GetFileName(at.Path)}:{at.StartLinePosition.Line + 1}:{at.StartLinePosition.Character + 1}";
        mutants.Add($"{place}  {Quote(original.ToString())}  ->  {wrong}");
        if (leftOut.Contains(number))
        {
            return right;
        }

        ExpressionSyntax isOn = ParseExpression($"global::{typeof(MutantSwitch).FullName}.IsOn({number})");
        return choose(isOn, right).WithAdditionalAnnotations(new SyntaxAnnotation(Number, $"{number}"));
    }
}
