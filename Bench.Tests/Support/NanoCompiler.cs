using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CogFirmware.Bench.Tests;

/// <summary>Compiles C# against the real nanoFramework mscorlib and nothing else.</summary>
internal static class NanoCompiler
{
    public static byte[] Display => CarriedFiles.Driver;

    public static MetadataReference[] DesktopReferences { get; } =
    [
        .. from path in ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
           select MetadataReference.CreateFromFile(path),
    ];

    public static IEnumerable<string> Sources(string folder) =>
        from path in Directory.GetFiles(Checkout.PathOf(folder), "*.cs", SearchOption.AllDirectories)
        let parts = Path.GetRelativePath(Checkout.PathOf(folder), path).Split(Path.DirectorySeparatorChar)
        where !parts.Any(part => part is "obj" or "bin")
        select path;

    /// <summary>Leaves out the Hardware folders, whose packages a build machine need not have.</summary>
    /// <remarks>A semicolon parts the folders, and any single files.</remarks>
    public static byte[] CompileFolder(string name, string folders, params byte[][] references)
    {
        IEnumerable<string> files = folders.Split(';')
            .SelectMany(part => Path.HasExtension(part) ? [Checkout.PathOf(part)] : Sources(part))
            .Where(path => Path.GetFileName(Path.GetDirectoryName(path)) != "Hardware");
        return Compile(name, files.Select(File.ReadAllText), LanguageVersion.CSharp12, references);
    }

    public static byte[] Compile(string name, IEnumerable<string> sources, LanguageVersion language, params byte[][] references)
    {
        var options = new CSharpParseOptions(language, preprocessorSymbols: ["NANOFRAMEWORK_1_0"]);
        var mscorlib = MetadataReference.CreateFromFile(Path.Combine(AppContext.BaseDirectory, "nano", "mscorlib.dll"));
        var libraries = references.Select(image => MetadataReference.CreateFromImage(image));
        return Emit(name, sources.Select(source => CSharpSyntaxTree.ParseText(source, options)), [mscorlib, .. libraries]);
    }

    /// <summary>Compiles against this process's own assemblies, so that the result can be run here.</summary>
    public static byte[] CompileForDesktop(params string[] sources) => Emit(
        "Desktop" + Guid.NewGuid().ToString("N"),
        sources.Select(source => CSharpSyntaxTree.ParseText(source)),
        DesktopReferences);

    private static byte[] Emit(string name, IEnumerable<SyntaxTree> trees, IEnumerable<MetadataReference> references)
    {
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            optimizationLevel: OptimizationLevel.Release,
            nullableContextOptions: NullableContextOptions.Annotations);
        var image = new MemoryStream();
        Microsoft.CodeAnalysis.Emit.EmitResult result = CSharpCompilation.Create(name, trees, references, options).Emit(image);
        IEnumerable<Diagnostic> errors = result.Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error);
        Assert.IsTrue(result.Success, string.Join('\n', errors));
        return image.ToArray();
    }
}
