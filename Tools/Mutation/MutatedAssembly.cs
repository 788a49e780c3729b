using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Emit;

namespace CogFirmware.Tools;

/// <summary>An area's assembly, compiled again with all its mutants in it.</summary>
/// <param name="Image">The assembly's bytes.</param>
/// <param name="Mutants">The description of each, by its number.</param>
internal sealed record MutatedAssembly(byte[] Image, Dictionary<int, string> Mutants)
{
    public static MutatedAssembly Of(Area area)
    {
        string built = area.Tests.PathOf(area.Assembly);
        SyntaxTree[] sources = [.. BuiltSources.Of(built)];
        SyntaxTree Named(string file) => sources.SingleOrDefault(tree => Path.GetFileName(tree.FilePath) == file)
            ?? throw new InvalidDataException($"{area.Assembly} has no {file}. Correct Tools/Mutation/Area.cs.");
        SyntaxTree[] chosen = [.. area.Files.Select(Named)];
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary);
        IEnumerable<MetadataReference> references = ReferencesOf(built).Select(path => MetadataReference.CreateFromFile(path));
        var rest = CSharpCompilation.Create(area.Assembly, sources.Except(chosen), references, options);

        // The mutator knows no types, so it also makes mutants such as "a" - "b". The compiler finds those.
        HashSet<int> leftOut = [];
        while (true)
        {
            List<string> mutants = [];
            var mutator = new Mutator(mutants, leftOut);
            SyntaxTree[] planted =
                [.. chosen.Select(tree => tree.WithRootAndOptions(mutator.Visit(tree.GetRoot())!, tree.Options))];
            CSharpCompilation whole = rest.AddSyntaxTrees(planted);
            Diagnostic[] errors = [.. planted.SelectMany(tree => whole.GetSemanticModel(tree).GetDiagnostics()).Where(IsError)];
            if (errors.Length == 0)
            {
                return new(Emit(whole), mutants.Index().Where(mutant => !leftOut.Contains(mutant.Index)).ToDictionary());
            }

            int[] causes = [.. errors.SelectMany(CausesOf)];
            leftOut.UnionWith(causes.Length > 0 ? causes : throw new InvalidDataException(errors[0].ToString()));
        }
    }

    /// <summary>The files to compile an assembly against: all of .NET, and the libraries beside it that it uses.</summary>
    public static string[] ReferencesOf(string built)
    {
        using var module = Mono.Cecil.ModuleDefinition.ReadModule(built);
        IEnumerable<string> frameworks = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => !path.StartsWith(AppContext.BaseDirectory, StringComparison.Ordinal));
        IEnumerable<string> libraries = module.AssemblyReferences
            .Select(used => Path.Combine(Path.GetDirectoryName(built)!, used.Name + ".dll"))
            .Where(File.Exists);
        return [.. frameworks, .. libraries, typeof(MutantSwitch).Assembly.Location];
    }

    private static bool IsError(Diagnostic found) => found.Severity == DiagnosticSeverity.Error;

    // The nearest mutant round the error. If there is none, a statement that the member needs was taken out.
    private static IEnumerable<int> CausesOf(Diagnostic error)
    {
        SyntaxNode at = error.Location.SourceTree!.GetRoot().FindNode(error.Location.SourceSpan, getInnermostNodeForTie: true);
        IEnumerable<SyntaxNode> causes = at.AncestorsAndSelf().Where(node => node.HasAnnotations(Mutator.Number)).Take(1);
        if (!causes.Any() && at.FirstAncestorOrSelf<MemberDeclarationSyntax>() is { } member)
        {
            causes = member.GetAnnotatedNodes(Mutator.Number).OfType<StatementSyntax>();
        }

        return causes.Select(node => int.Parse(node.GetAnnotations(Mutator.Number).Single().Data!, CultureInfo.InvariantCulture));
    }

    private static byte[] Emit(CSharpCompilation compilation)
    {
        using var image = new MemoryStream();
        EmitResult result = compilation.Emit(image);
        return result.Success ? image.ToArray() : throw new InvalidDataException(result.Diagnostics.First(IsError).ToString());
    }
}
