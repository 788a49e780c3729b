using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Text;

namespace CogFirmware.Bench.Applications;

/// <param name="Problems">Why the code cannot run on a board, each with its file and line.</param>
/// <param name="ApplicationClass">The class to start, as C# names it. It is null only if there are problems.</param>
public sealed record CheckResult(IReadOnlyList<string> Problems, string? ApplicationClass);

/// <summary>Compiles code for nanoFramework, explains each error, and searches the result for <see cref="NanoTraps"/>.</summary>
/// <param name="sources">The code.</param>
/// <param name="packages">The ids of the packages that the application names.</param>
public sealed class BoardCheck(IReadOnlyList<SourceFile> sources, IEnumerable<string> packages)
{
    private const int MostRounds = 20;

    // The same as in Firmware/Firmware.props.
    private static readonly CSharpParseOptions Language =
        new(LanguageVersion.CSharp12, preprocessorSymbols: ["TRACE", "NANOFRAMEWORK_1_0"]);

    private static readonly CSharpCompilationOptions Options = new(
        OutputKind.DynamicallyLinkedLibrary,
        optimizationLevel: OptimizationLevel.Release,
        nullableContextOptions: NullableContextOptions.Annotations);

    /// <summary>
    /// The assemblies of the image, once its packages have been restored. Without them only mscorlib and the driver are known,
    /// and a statement that may use a package is passed over.
    /// </summary>
    public IReadOnlyList<byte[]>? Libraries { get; init; }

    public CheckResult Run()
    {
        IReadOnlyList<byte[]> libraries = Libraries ?? [CarriedFiles.CoreLibrary, CarriedFiles.Driver];
        var whole = CSharpCompilation.Create(
            "App",
            sources.Select(Parse),
            libraries.Select(library => MetadataReference.CreateFromImage(library)),
            Options);
        var explainer = new ErrorExplainer(whole, [.. packages], packagesAreAbsent: Libraries == null);
        List<Trap> traps = [.. Search(whole, libraries, explainer), .. FormatTraps.Find(whole)];
        string? start = StartingClass.Find(whole, traps);
        IEnumerable<Trap> inOrder = traps.OrderBy(trap => trap.File, StringComparer.Ordinal).ThenBy(trap => trap.Line);
        return new CheckResult([.. inOrder.Select(trap => trap.ToString()).Distinct(), .. FontsWithoutDots()], start);
    }

    private static SyntaxTree Parse(SourceFile source) => CSharpSyntaxTree.ParseText(
        FlashFontFile.In(source)?.Outline() ?? source.Text, Language, source.Name, System.Text.Encoding.UTF8);

    private IEnumerable<string> FontsWithoutDots() =>
        from font in sources.Select(FlashFontFile.In).OfType<FlashFontFile>()
        where !File.Exists(font.DotsPath)
        select $"{font.Source.Name}: this font needs {Path.GetFileName(font.DotsPath)} beside it. 'cog font' writes both files.";

    // Traps show only in IL, and code with an error gives none. So what does not compile is taken out, until the rest does.
    private static List<Trap> Search(CSharpCompilation whole, IReadOnlyList<byte[]> libraries, ErrorExplainer explainer)
    {
        Diagnostic[] misspelt = Errors(whole.GetParseDiagnostics());
        if (misspelt.Length > 0)
        {
            return [.. explainer.Explain(misspelt)];
        }

        // The compiler gives no line for what an anonymous type lacks.
        Location[] anonymous =
        [
            .. whole.SyntaxTrees.SelectMany(file => file.GetRoot().DescendantNodes())
                .OfType<AnonymousObjectCreationExpressionSyntax>().Select(node => node.GetLocation()),
        ];
        List<Trap> traps = [.. anonymous.Select(place => Trap.At(place, TrapAdvice.AnonymousType))];
        CSharpCompilation rest = whole;
        for (int round = 0; round < MostRounds; round++)
        {
            var assembly = new MemoryStream();
            EmitResult result = rest.Emit(assembly, options: new(debugInformationFormat: DebugInformationFormat.Embedded));
            if (result.Success)
            {
                traps.AddRange(NanoTraps.Find(assembly.ToArray(), libraries).Select(trap => WithLine(trap, whole)));
                break;
            }

            // Emit stops at the first kind of error that it meets, and GetDiagnostics does not.
            // After the first round, most errors are only the result of what was taken out.
            Diagnostic[] errors = Errors(result.Diagnostics.Union(rest.GetDiagnostics()));
            traps.AddRange(explainer.Explain(round == 0 ? errors : [.. errors.Where(ErrorExplainer.NamesMissingPart)]));
            Location[] faulty =
                [.. errors.Select(error => error.Location).Where(place => place.IsInSource), .. round == 0 ? anonymous : []];
            if (faulty.Length == 0)
            {
                break;
            }

            foreach (IGrouping<SyntaxTree, Location> inFile in faulty.GroupBy(place => place.SourceTree!))
            {
                rest = rest.ReplaceSyntaxTree(inFile.Key, Without(inFile, inFile.Key));
            }
        }

        // An error with no line nearly always repeats one that has a line.
        return traps.Any(trap => trap.File != null) ? [.. traps.Where(trap => trap.File != null)] : traps;
    }

    private static Diagnostic[] Errors(IEnumerable<Diagnostic> all) =>
        [.. all.Where(found => found.Severity == DiagnosticSeverity.Error)];

    /// <summary>The file without the statements or members at these places. All else stays on its line.</summary>
    private static SyntaxTree Without(IEnumerable<Location> places, SyntaxTree file)
    {
        static bool CanGo(SyntaxNode node) => node is StatementSyntax { Parent: BlockSyntax or SwitchSectionSyntax }
            or MemberDeclarationSyntax or UsingDirectiveSyntax or BaseListSyntax or AttributeListSyntax;
        SyntaxNode[] parts =
        [
            .. places.Select(place => file.GetRoot().FindNode(place.SourceSpan).AncestorsAndSelf().FirstOrDefault(CanGo))
                .OfType<SyntaxNode>().Distinct(),
        ];

        // A method that lost its return would not compile, and its other statements would be lost with it.
        IEnumerable<TextChange> changes =
            from part in parts
            where !part.Ancestors().Any(parts.Contains)
            let lineEnds = new string('\n', part.ToString().Count(SyntaxFacts.IsNewLine))
            select new TextChange(part.Span, (part is ReturnStatementSyntax ? "throw null;" : "") + lineEnds);
        return file.WithChangedText(file.GetText().WithChanges(changes));
    }

    // A PDB has lines only for statements. The compiler knows those of types, fields and signatures.
    private static Trap WithLine(Trap trap, CSharpCompilation code)
    {
        if (trap.File != null)
        {
            return trap;
        }

        string declared = trap.Type.Split("+<")[0];
        INamedTypeSymbol? type = code.Assembly.GetTypeByMetadataName(declared);
        ISymbol? member = trap.Member == null ? null : type?.GetMembers(trap.Member).FirstOrDefault();
        Location? place = member?.Locations.FirstOrDefault() ?? type?.Locations.FirstOrDefault();
        return place == null ? trap : Trap.At(place, trap.Text);
    }
}
