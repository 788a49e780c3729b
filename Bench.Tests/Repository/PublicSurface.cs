using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CogFirmware.Bench.Tests;

/// <summary>Lists what another program can see of an assembly, a member to a line.</summary>
internal static class PublicSurface
{
    private static readonly SymbolDisplayFormat Format = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypes,
        memberOptions: SymbolDisplayMemberOptions.IncludeType
            | SymbolDisplayMemberOptions.IncludeModifiers
            | SymbolDisplayMemberOptions.IncludeParameters
            | SymbolDisplayMemberOptions.IncludeConstantValue
            | SymbolDisplayMemberOptions.IncludeContainingType
            | SymbolDisplayMemberOptions.IncludeAccessibility,
        parameterOptions: SymbolDisplayParameterOptions.IncludeType
            | SymbolDisplayParameterOptions.IncludeName
            | SymbolDisplayParameterOptions.IncludeDefaultValue,
        propertyStyle: SymbolDisplayPropertyStyle.ShowReadWriteDescriptor,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes);

    public static IEnumerable<string> Of(string assemblyName)
    {
        var compilation = CSharpCompilation.Create(null, references: NanoCompiler.DesktopReferences);
        IEnumerable<IAssemblySymbol> referenced = compilation.SourceModule.ReferencedAssemblySymbols;
        IAssemblySymbol assembly = referenced.Single(symbol => symbol.Name == assemblyName);
        return Lines(assembly.GlobalNamespace).Order(StringComparer.Ordinal);
    }

    private static IEnumerable<string> Lines(ISymbol symbol) => symbol switch
    {
        INamespaceSymbol space => space.GetMembers().SelectMany(Lines),
        { DeclaredAccessibility: not (Accessibility.Public or Accessibility.Protected) } => [],
        IMethodSymbol { AssociatedSymbol: not null } => [],
        IMethodSymbol { ContainingType.TypeKind: TypeKind.Enum } => [],
        INamedTypeSymbol type => [Heading(type), .. type.GetMembers().SelectMany(Lines)],
        _ => [$"{symbol.ContainingType.Name}: {symbol.ToDisplayString(Format)}"],
    };

    private static string Heading(INamedTypeSymbol type)
    {
        string kind = type switch
        {
            { TypeKind: TypeKind.Enum } => "enum",
            { TypeKind: TypeKind.Interface } => "interface",
            { IsStatic: true } => "static class",
            { IsAbstract: true } => "abstract class",
            { IsSealed: true } => "sealed class",
            _ => "class",
        };
        string parents = string.Join(", ", type.Interfaces.Prepend(type.BaseType).Select(parent => parent?.Name));
        return $"{type.Name}: {kind} in {type.ContainingNamespace} : {parents}".TrimEnd(' ', ':');
    }
}
