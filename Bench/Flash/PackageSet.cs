using System.Xml.Linq;
using NuGet.Versioning;

namespace CogFirmware.Bench.Flash;

/// <summary>Some packages, and all that they need. An image holds one version of each: the highest that is asked for.</summary>
/// <remarks>NuGet cannot do this itself, because the SDK has no target framework for nanoFramework.</remarks>
internal sealed class PackageSet
{
    private readonly Dictionary<string, RestoredPackage> _byId = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="named">The packages to start from.</param>
    /// <param name="restore">Fetches packages, and gives the folder of each.</param>
    public PackageSet(IEnumerable<NanoPackage> named, Func<NanoPackage[], Dictionary<NanoPackage, string>> restore)
    {
        for (NanoPackage[] wanted = Lacking(named); wanted.Length > 0;)
        {
            foreach ((NanoPackage package, string folder) in restore(wanted))
            {
                // The processor is a tool for the desktop, and holds all that it needs.
                bool isTool = package.Id == NanoPackage.MetadataProcessor.Id;
                _byId[package.Id] = new RestoredPackage(package, folder, isTool ? [] : DependenciesIn(folder));
            }

            wanted = Lacking(_byId.Values.SelectMany(package => package.Dependencies));
        }
    }

    public RestoredPackage this[NanoPackage package] => _byId[package.Id];

    /// <summary>These packages in their order, and then those that they need.</summary>
    public List<RestoredPackage> WithDependencies(IEnumerable<NanoPackage> packages)
    {
        List<RestoredPackage> found = [.. packages.Select(package => this[package]).Distinct()];
        for (int i = 0; i < found.Count; i++)
        {
            found.AddRange([.. found[i].Dependencies.Select(package => this[package]).Except(found)]);
        }

        return found;
    }

    private static NuGetVersion VersionOf(NanoPackage package) => NuGetVersion.TryParse(package.Version, out NuGetVersion? read)
        ? read
        : throw new InputException($"The package {package.Id} cannot have the version {InputException.Quote(package.Version)}.");

    private static NanoPackage[] DependenciesIn(string folder)
    {
        // A dependency is for every framework, or is in the group of one.
        static bool IsForNano(XElement dependency) =>
            (string?)dependency.Parent!.Attribute("targetFramework") is not { Length: > 0 } framework
            || framework.Contains("nano", StringComparison.OrdinalIgnoreCase);
        return
        [
            .. from nuspec in Directory.GetFiles(folder, "*.nuspec")
               from element in XDocument.Load(nuspec).Descendants()
               where element.Name.LocalName == "dependency" && IsForNano(element)
               let range = VersionRange.TryParse((string?)element.Attribute("version") ?? "", out var read) ? read : null
               select new NanoPackage((string)element.Attribute("id")!, range?.MinVersion?.ToNormalizedString() ?? "0.0.0"),
        ];
    }

    private NanoPackage[] Lacking(IEnumerable<NanoPackage> asked) =>
    [
        .. from package in asked.GroupBy(one => one.Id, StringComparer.OrdinalIgnoreCase).Select(same => same.MaxBy(VersionOf))
           where !_byId.ContainsKey(package.Id) || VersionOf(this[package].Package) < VersionOf(package)
           select package with { Version = VersionOf(package).ToNormalizedString() },
    ];
}
