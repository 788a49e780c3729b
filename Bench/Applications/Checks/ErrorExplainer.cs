using System.Globalization;
using System.Text.RegularExpressions;
using CogFirmware.Display;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CogFirmware.Bench.Applications;

/// <summary>
/// Turns an error of the nanoFramework build into advice. The compiler says only that it does not know a name,
/// so the same code is compiled for the desktop, to learn what the name means there.
/// </summary>
/// <param name="nano">The code, with nanoFramework's libraries.</param>
/// <param name="packages">The ids of the packages that the application names.</param>
/// <param name="packagesAreAbsent">Whether only mscorlib and the driver are among those libraries.</param>
internal sealed partial class ErrorExplainer(CSharpCompilation nano, string[] packages, bool packagesAreAbsent)
{
    // Every image has these from the packages of the driver and the board.
    private const string InEveryImage = "System.Device.Gpio System.Device.I2c System.Device.Spi System.Environment.TickCount64";

    private static readonly SymbolDisplayFormat FullName = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypesAndNamespaces,
        memberOptions: SymbolDisplayMemberOptions.IncludeContainingType,
        miscellaneousOptions:
            SymbolDisplayMiscellaneousOptions.ExpandNullable | SymbolDisplayMiscellaneousOptions.ExpandValueTuple);

    private static readonly Lazy<MetadataReference[]> DesktopLibraries = new(() =>
    [
        .. from path in ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
           where Path.GetFileName(path).StartsWith("System.", StringComparison.Ordinal)
           select MetadataReference.CreateFromFile(path),
        MetadataReference.CreateFromFile(typeof(CogDisplay).Assembly.Location),
    ]);

    private readonly Lazy<CSharpCompilation> _desktop = new(() => nano.WithReferences(DesktopLibraries.Value));

    // Nothing is known here of what a package such as a sensor's holds, or of the packages that it brings.
    private bool AnyNameMayExist => packagesAreAbsent && !packages.All(TrapAdvice.Knows);

    /// <summary>Whether the compiler lacks a type or member that it needs for some feature of C#.</summary>
    public static bool NamesMissingPart(Diagnostic error) => error.Id is "CS0518" or "CS0656" or "CS8179" or "CS8137";

    /// <summary>An error is left out if an absent package may cure it.</summary>
    public IEnumerable<Trap> Explain(Diagnostic[] errors)
    {
        // One feature can lack many parts, and the compiler names them all. Those that there is advice for say enough.
        var traps = errors.Select(error => (Error: error, Text: Explain(error))).Where(found => found.Text != null)
            .Select(found => (Trap: Trap.At(found.Error.Location, found.Text!), IsVague: IsVague(found.Error)))
            .ToLookup(found => (found.Trap.File, found.Trap.Line));
        return traps
            .SelectMany(line => line.Any(found => !found.IsVague) ? line.Where(found => !found.IsVague) : line.Take(1))
            .Select(found => found.Trap);
    }

    // An async method whose Task is unknown also seems to lack a return, which is CS0161.
    private static bool IsVague(Diagnostic error) =>
        error.Id == "CS0161" || (NamesMissingPart(error) && TrapAdvice.Instead(MissingPart(error)) == null);

    private static string Message(Diagnostic error) => error.GetMessage(CultureInfo.InvariantCulture);

    private static string MissingPart(Diagnostic error) => QuotedName().Match(Message(error)).Groups[1].Value;

    private string? Explain(Diagnostic error)
    {
        if (NamesMissingPart(error))
        {
            string part = MissingPart(error);
            return Message(error).Contains('`')
                ? TrapAdvice.OnGeneric(part)
                : $"This needs {part}, which nanoFramework lacks. {TrapAdvice.Instead(part) ?? "Write it in plainer C#."}";
        }

        string plain = $"error {error.Id}: {Message(error)}";
        if (error.Location.SourceTree is not { } file)
        {
            return plain;
        }

        SemanticModel desktop = _desktop.Value.GetSemanticModel(file);
        SyntaxNode node = file.GetRoot().FindNode(error.Location.SourceSpan, getInnermostNodeForTie: true);
        bool failsOnDesktop = desktop.GetDiagnostics(node.Span).Any(found => found.Severity == DiagnosticSeverity.Error);
        if (failsOnDesktop)
        {
            bool isUnknownName = error.Id is "CS0103" or "CS0234" or "CS0246" or "CS1061";
            bool mayBeInPackage = AnyNameMayExist || (packagesAreAbsent && file.ToString().Contains("nanoFramework."));
            return isUnknownName && mayBeInPackage ? null : plain;
        }

        return Meaning(node, error, desktop) is { } symbol
            ? OnLacking(symbol)
            : $"{plain}. This is so only on nanoFramework. Write it in plainer C#.";
    }

    /// <summary>What the desktop compiler takes the faulty code to use.</summary>
    private static ISymbol? Meaning(SyntaxNode node, Diagnostic error, SemanticModel desktop)
    {
        // An argument that does not fit means that nanoFramework lacks this overload.
        if (error.Id is "CS1503" or "CS1615" or "CS1620" or "CS1660" or "CS1739")
        {
            node = node.FirstAncestorOrSelf<BaseArgumentListSyntax>()?.Parent ?? node;
        }

        // In System.Linq.Enumerable, the error is at Linq, but the whole name says more. Of Environment, a board has one member.
        ISymbol? symbol = desktop.GetSymbolInfo(node).Symbol;
        while (symbol is INamespaceSymbol or INamedTypeSymbol { Name: nameof(Environment) }
            && node.Parent is QualifiedNameSyntax or MemberAccessExpressionSyntax)
        {
            node = node.Parent;
            symbol = desktop.GetSymbolInfo(node).Symbol;
        }

        // For a constructor that is missing, the error is at the name of its type.
        if (error.Id is "CS1729" or "CS7036" && node.Parent is ObjectCreationExpressionSyntax creation)
        {
            return desktop.GetSymbolInfo(creation).Symbol;
        }

        return node is QueryExpressionSyntax or QueryClauseSyntax or SelectOrGroupClauseSyntax || error.Id is "CS1935" or "CS1936"
            ? desktop.Compilation.GetTypeByMetadataName("System.Linq.Enumerable")
            : symbol is { Locations: [{ IsInMetadata: true }, ..] } or INamespaceSymbol ? symbol : null;
    }

    private string? OnLacking(ISymbol symbol)
    {
        symbol = (symbol as IMethodSymbol)?.ReducedFrom ?? symbol;
        string name = symbol.ToDisplayString(FullName);
        INamedTypeSymbol? type = symbol as INamedTypeSymbol ?? symbol.ContainingType;
        if (symbol is IMethodSymbol { IsGenericMethod: true } || type is { IsGenericType: true })
        {
            return TrapAdvice.OnGeneric(name);
        }

        INamedTypeSymbol? own = type == null ? null : nano.GetTypeByMetadataName(type.ToDisplayString(FullName));
        bool hasType = own?.DeclaredAccessibility == Accessibility.Public;
        bool isDriver = TrapAdvice.Covers(typeof(CogDisplay).Namespace!, name);
        (string Id, string Version)? package = hasType ? null : TrapAdvice.PackageOf(name);
        bool isNamed = package != null && packages.Contains(package.Value.Id, StringComparer.OrdinalIgnoreCase);

        // Most packages are named for what they add, as nanoFramework.System.Diagnostics.Stopwatch is.
        bool hasNamesake =
            packages.Any(id => TrapAdvice.Covers(id.ToUpperInvariant(), $"nanoFramework.{name}".ToUpperInvariant()));
        bool isUnknown = !hasType && AnyNameMayExist && (hasNamesake || TrapAdvice.Instead(name) == null);
        if (packagesAreAbsent && (isDriver || isNamed || isUnknown || TrapAdvice.Covers(InEveryImage, name)))
        {
            return null;
        }

        string shown = symbol is INamespaceOrTypeSymbol ? name : Short(symbol);
        if (package is var (id, version) && !isNamed)
        {
            return $"nanoFramework has {shown} only in a package. "
                + $"Add \"{id}\": \"{version}\" to the packages in {ApplicationSettings.FileName}.";
        }

        IEnumerable<ISymbol> sameName = hasType ? own!.GetMembers(symbol.Name) : [];
        string[] overloads = [.. sameName.Where(member => member.DeclaredAccessibility == Accessibility.Public).Select(Short)];
        string instead = overloads.Length > 0 ? $"Use {string.Join(" or ", overloads)}." : TrapAdvice.Instead(name)
            ?? $"Write it yourself, or add a package that has it to {ApplicationSettings.FileName}.";
        return $"nanoFramework has no {shown}. {(symbol is INamespaceSymbol ? "Delete this line. " : "")}{instead}";
    }

    private static string Short(ISymbol member) => member.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat);

    [GeneratedRegex(@"'(System\.[\w.]+)")]
    private static partial Regex QuotedName();
}
