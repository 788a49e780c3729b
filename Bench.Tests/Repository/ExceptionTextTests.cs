using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CogFirmware.Bench.Tests;

/// <summary>No message of cog shows the text of the runtime's or a library's exception.</summary>
[TestClass]
public class ExceptionTextTests
{
    private static readonly string[] TextMembers = ["Message", "ToString", "StackTrace", "InnerException", "GetBaseException"];

    [TestMethod]
    public void OnlyFailureReadsTheTextOfOtherPeoplesExceptions()
    {
        SyntaxNode[] files =
        [
            .. from path in Directory.GetFiles(Checkout.PathOf("Bench"), "*.cs", SearchOption.AllDirectories)
               where Path.GetFileName(path) != "Failure.cs"
               select CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: path).GetRoot(),
        ];
        IEnumerable<ClassDeclarationSyntax> classes = files.SelectMany(f => f.DescendantNodes().OfType<ClassDeclarationSyntax>());
        HashSet<string> ours = [.. classes.Select(type => type.Identifier.Text)];
        string[] places = [.. files.SelectMany(file => Leaks(file, ours)).Select(use => $"{use.GetLocation().GetLineSpan()}")];
        Assert.IsEmpty(places, "Use Failure.Why, or words of your own, at:\n" + string.Join('\n', places));
    }

    [TestMethod]
    [DataRow("try { } catch (IOException e) { Say(e.Message); }", 1)]
    [DataRow("try { } catch (Exception e) when (e is InputException or IOException) { Say($\"{e}\" + e); }", 2)]
    [DataRow("try { } catch (Exception e) when (e is not InputException) { Say(e?.InnerException); }", 1)]
    [DataRow("void Tell(Exception e) => Error.WriteLine(e);", 1)]
    [DataRow("if (task.Exception is IOException e) { Say(e.ToString()); }", 1)]
    [DataRow("try { } catch (InputException e) { Say(e.Message); }", 0)]
    [DataRow("try { } catch (Exception e) when (e is InputException) { Say(e.Message); }", 0)]
    [DataRow("try { } catch (IOException e) { Say(Failure.Why(e)); }", 0)]
    public void TheSearchFindsEachWay(string code, int leaks) =>
        Assert.HasCount(leaks, Leaks(CSharpSyntaxTree.ParseText(code).GetRoot(), ["InputException"]));

    private static IEnumerable<SyntaxNode> Leaks(SyntaxNode file, HashSet<string> ours) =>
        from node in file.DescendantNodes()
        let variable = VariableOf(node)
        where variable.Type?.EndsWith("Exception", StringComparison.Ordinal) == true && !ours.Contains(variable.Type)
        where !IsFilteredToOurs(node, ours)
        from use in variable.Scope!.DescendantNodes().OfType<IdentifierNameSyntax>()
        where use.Identifier.Text == variable.Name && MakesText(use)
        select use;

    private static (string? Type, string? Name, SyntaxNode? Scope) VariableOf(SyntaxNode node) => node switch
    {
        CatchDeclarationSyntax caught => ($"{caught.Type}", caught.Identifier.Text, node.Parent),
        ParameterSyntax parameter => ($"{parameter.Type}".TrimEnd('?'), parameter.Identifier.Text, node.Parent!.Parent),
        DeclarationPatternSyntax pattern =>
            ($"{pattern.Type}", $"{pattern.Designation}", node.FirstAncestorOrSelf<MemberDeclarationSyntax>()),
        _ => default,
    };

    private static bool IsFilteredToOurs(SyntaxNode node, HashSet<string> ours) =>
        node.Parent is CatchClauseSyntax { Filter.FilterExpression: { } filter }
        && filter.DescendantTokens().Any(token => token.Text == "is")
        && filter.DescendantTokens().Skip(2).All(token => token.Text == "or" || ours.Contains(token.Text));

    private static bool MakesText(IdentifierNameSyntax use) => use.Parent switch
    {
        MemberAccessExpressionSyntax member => TextMembers.Contains(member.Name.Identifier.Text),
        ConditionalAccessExpressionSyntax access => access.WhenNotNull.DescendantTokens().Any(t => TextMembers.Contains(t.Text)),
        InterpolationSyntax => true,
        BinaryExpressionSyntax sum => sum.IsKind(SyntaxKind.AddExpression),
        ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } => $"{call.Expression}".Contains("Write"),
        _ => false,
    };
}
