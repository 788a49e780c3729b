namespace CogFirmware.Bench.Flash;

/// <summary>An assembly to build for nanoFramework.</summary>
/// <param name="Name">The assembly's name.</param>
/// <param name="Sources">Its files. Their order decides the order of the types in the .pe file.</param>
/// <param name="Packages">The packages that it uses. Those that they need are added.</param>
/// <param name="IsProgram">Whether it has a Main.</param>
internal sealed record NanoAssembly(
    string Name, IReadOnlyList<SourceFile> Sources, IReadOnlyList<NanoPackage> Packages, bool IsProgram = false)
{
    /// <summary>For a user's code: throws, with advice, if it cannot run with these libraries.</summary>
    public Action<IReadOnlyList<byte[]>>? Check { get; init; }

    /// <summary>The path of a .resources file to embed. The runtime can read only one in an assembly.</summary>
    public string? Resources { get; init; }
}
