using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static CogFirmware.Bench.Tests.NanoProjects;

namespace CogFirmware.Bench.Tests;

/// <summary>What nanoFramework's test adapter, which Test Explorer uses, needs of a test project and its sources.</summary>
[TestClass]
public class TestAdapterTests
{
    private static string[] TestProjects => [.. Projects.Where(project => Items(project, "IsTestProject").Any())];

    [TestMethod]
    public void EachTestProjectListsItsSources()
    {
        Dictionary<string, byte[]> fresh = TestSourceLists.All();
        CollectionAssert.AreEquivalent(TestProjects, fresh.Keys.Select(Checkout.PathOf).ToArray());
        foreach ((string path, byte[] contents) in fresh)
        {
            bool isFresh = contents.AsSpan().SequenceEqual(File.ReadAllBytes(Checkout.PathOf(path)));
            Assert.IsTrue(isFresh, $"The list of sources in {path} is stale. Run: dotnet run --project Tools -- generate");
        }
    }

    // The adapter searches the text of each .nfproj in the folder, comments too, and opens what it finds.
    [TestMethod]
    public void EachCompileItemIsOneFileThatExists()
    {
        foreach (string project in TestProjects)
        {
            Assert.HasCount(1, Directory.GetFiles(Path.GetDirectoryName(project), "*.nfproj"), project);
            foreach (Match item in Regex.Matches(File.ReadAllText(project), "<Compile Include=\"(.+?)\""))
            {
                Assert.IsTrue(File.Exists(Resolve(project, item.Groups[1].Value)), $"{item.Value} in {project} is not a file.");
            }
        }
    }

    // Updating the TestFramework package in Visual Studio adds the reference to its launcher again.
    [TestMethod]
    public void OurLauncherIsTheOnlyOne()
    {
        foreach (string project in TestProjects)
        {
            Assert.AreEqual("NFUnitTest", Items(project, "AssemblyName").Single().Value, project);
            string launcher = Checkout.PathOf("Firmware/TestLauncher/Firmware.TestLauncher.nfproj");
            Assert.Contains(launcher, References(project), project);
            Assert.DoesNotContain("UnitTestLauncher", File.ReadAllText(project), $"Remove that reference from {project}.");
        }
    }

    [TestMethod]
    public void EachTestCanBeFoundAndRun()
    {
        foreach (string source in TestProjects.SelectMany(Compiled).Distinct())
        {
            string[] faults = [.. FaultsIn(File.ReadAllText(source))];
            Assert.IsEmpty(faults, $"{source}: {string.Join(' ', faults)}");
        }
    }

    [TestMethod]
    [DataRow("[TestClass] public class C { }", "directly in a namespace")]
    [DataRow("namespace N; class O { [TestClass] public class C { } }", "directly in a namespace")]
    [DataRow("namespace N; [TestClass] public class C { int _n; }", "instance")]
    [DataRow("namespace N; [TestClass] public class C { int N { get; set; } }", "instance")]
    [DataRow("namespace N; [TestClass] public class C { public C() { } }", "instance")]
    [DataRow("namespace N; [TestClass] public class C : B { }", "base class")]
    [DataRow("namespace N; public class C { [TestMethod] public void M() { } }", "not in a [TestClass]")]
    [DataRow("namespace N; [TestClass] public class C { [TestMethod] void M() { } }", "not public")]
    [DataRow("namespace N; [TestClass] public class C { [TestMethod] public void M() { } void M(int n) { } }", "shares its name")]
    [DataRow("namespace N; [TestClass] public class C { [Setup] public void M() { } }", "[Setup]")]
    [DataRow("namespace N; [TestClass] public class C { [TestMethod, DataRow(null)] public void M(int[] n) { } }", "data row")]
    [DataRow("namespace N; [TestClass] public class C { [TestMethod, DataRow(Ink.On)] public void M(Ink n) { } }", "data row")]
    [DataRow("class C { string M() => \"All Done.\"; }", "signal")]
    public void EachFaultIsFound(string source, string fault) => Assert.Contains(fault, string.Join(' ', FaultsIn(source)));

    private static IEnumerable<string> FaultsIn(string source)
    {
        var options = new CSharpParseOptions(preprocessorSymbols: ["NANOFRAMEWORK_1_0"]);
        SyntaxNode root = CSharpSyntaxTree.ParseText(source, options).GetRoot();

        // A test's own output does not pass through the launcher, and the nanoCLR itself may print an exception's message.
        IEnumerable<string> signals = root.DescendantTokens()
            .Where(token => Regex.IsMatch(token.ValueText, @"Test (passed|failed|skipped)|Done\."))
            .Select(token => $"{token} holds a signal to the adapter.");
        return signals
            .Concat(root.DescendantNodes().OfType<ClassDeclarationSyntax>().Where(type => Has(type, "TestClass"))
                .SelectMany(FaultsOf))
            .Concat(root.DescendantNodes().OfType<MethodDeclarationSyntax>().SelectMany(FaultsOf));
    }

    private static IEnumerable<string> FaultsOf(ClassDeclarationSyntax type)
    {
        if (type.Parent is not BaseNamespaceDeclarationSyntax)
        {
            yield return $"{type.Identifier} must be directly in a namespace.";
        }

        if (type.BaseList is not null)
        {
            yield return $"{type.Identifier} must have no base class.";
        }

        if (type.Members.Any(NeedsAnInstance))
        {
            yield return $"{type.Identifier} has instance state, but on the nanoCLR a test is called with no instance.";
        }
    }

    private static IEnumerable<string> FaultsOf(MethodDeclarationSyntax method)
    {
        foreach (string step in new[] { "Setup", "Cleanup", "TestInitialize", "TestCleanup" }.Where(step => Has(method, step)))
        {
            yield return $"[{step}] does not run on every runtime. Call {method.Identifier} from the tests.";
        }

        if (!Has(method, "TestMethod") && !Has(method, "DataRow"))
        {
            yield break;
        }

        var type = (TypeDeclarationSyntax)method.Parent;
        if (!Has(type, "TestClass"))
        {
            yield return $"{method.Identifier} is not in a [TestClass].";
        }

        if (!method.Modifiers.Any(SyntaxKind.PublicKeyword))
        {
            yield return $"{method.Identifier} is not public.";
        }

        if (type.Members.OfType<MethodDeclarationSyntax>().Count(other => other.Identifier.Text == method.Identifier.Text) > 1)
        {
            yield return $"{method.Identifier} shares its name with another method.";
        }

        if (method.ParameterList.Parameters.Any(parameter => parameter.Type is not PredefinedTypeSyntax))
        {
            yield return $"A data row of {method.Identifier} can hold only numbers, bool and string.";
        }
    }

    private static bool NeedsAnInstance(MemberDeclarationSyntax member)
    {
        bool isShared = member.Modifiers.Any(SyntaxKind.StaticKeyword) || member.Modifiers.Any(SyntaxKind.ConstKeyword);
        bool isStoredProperty = member is PropertyDeclarationSyntax { ExpressionBody: null };
        return !isShared && (isStoredProperty || member is FieldDeclarationSyntax or ConstructorDeclarationSyntax);
    }

    private static bool Has(MemberDeclarationSyntax member, string attribute) =>
        member.AttributeLists.SelectMany(list => list.Attributes).Any(found => found.Name.ToString() == attribute);
}
