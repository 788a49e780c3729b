namespace CogFirmware.Bench.Flash;

/// <summary>The libraries that an image takes from packages. It copies them into the scratch folder.</summary>
internal sealed class ImageLibraries
{
    /// <summary>Where they go in the scratch folder.</summary>
    public const string Binaries = "bin/";

    private readonly PackageSet _packages;
    private readonly BuildFolder _folder;
    private readonly Dictionary<RestoredPackage, string[]> _files;

    /// <param name="named">The packages that the image's own assemblies use.</param>
    /// <param name="packages">Those, and all that they need.</param>
    /// <param name="folder">The scratch folder.</param>
    public ImageLibraries(IEnumerable<NanoPackage> named, PackageSet packages, BuildFolder folder)
    {
        (_packages, _folder) = (packages, folder);
        _files = packages.WithDependencies(named).ToDictionary(package => package, Copy);
    }

    /// <summary>The path of each library in the scratch folder. Its .pe file is beside it.</summary>
    public IEnumerable<string> All => _files.Values.SelectMany(files => files);

    /// <summary>The native halves that the board's firmware must have.</summary>
    public NativeAssembly[] Needs() => [.. All.Select(path => NativeAssembly.NeededBy(_folder[path])).OfType<NativeAssembly>()];

    public IEnumerable<string> UsedBy(NanoAssembly assembly) =>
        _packages.WithDependencies(assembly.Packages).SelectMany(package => _files[package]);

    private string[] Copy(RestoredPackage package)
    {
        const string ForNano = "lib/netnano1.0";
        string part = Directory.Exists(Path.Combine(package.Folder, ForNano)) ? ForNano : "lib";

        // Some packages only name others.
        if (package.Dependencies.Count > 0 && !Directory.Exists(Path.Combine(package.Folder, part)))
        {
            return [];
        }

        string[] files = package.CopyFiles(part, _folder[Binaries]);
        string[] assemblies = [.. files.Where(file => Path.GetExtension(file) == ".dll")];
        if (assemblies.Length == 0 || !assemblies.All(file => files.Contains(Path.ChangeExtension(file, ".pe"))))
        {
            throw package.Lacks("assembly with its .pe file in lib");
        }

        return [.. assemblies.Select(file => Binaries + file)];
    }
}
