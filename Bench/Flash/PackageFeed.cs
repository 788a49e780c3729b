using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace CogFirmware.Bench.Flash;

/// <summary>Where packages come from: the user's own NuGet feeds, or one feed in their place.</summary>
internal sealed class PackageFeed
{
    private readonly string? _source;

    /// <param name="source">A folder or an address, or null for the user's own feeds.</param>
    public PackageFeed(string? source)
    {
        if (source == null || IsAddress(source))
        {
            _source = source;
        }
        else if (Directory.Exists(source))
        {
            _source = Path.GetFullPath(source);
        }
        else
        {
            throw new InputException(
                $"--source takes a folder of .nupkg files or a feed's address, "
                + $"and there is no folder '{UserText.Printable(source)}'.");
        }
    }

    /// <summary>Fetches the packages, and returns the folder that each one was unpacked into.</summary>
    public Dictionary<NanoPackage, string> Restore(IReadOnlyList<NanoPackage> packages, BuildFolder folder)
    {
        ProcessResult result = folder.RunMsBuild("restore.csproj", Project(packages, folder), "Restore");
        if (result.ExitCode != 0)
        {
            throw Failure(packages, result, folder);
        }

        JsonNode assets = JsonNode.Parse(File.ReadAllText(folder["obj/project.assets.json"]))!;
        string[] caches = [.. assets["packageFolders"]!.AsObject().Select(cache => cache.Key)];
        return packages.ToDictionary(
            package => package,
            package => caches.Select(cache => Path.Combine(cache, $"{package.Id}/{package.Version}".ToLowerInvariant()))
                .FirstOrDefault(Directory.Exists)
                ?? throw new InputException($"NuGet restored {package}, but it is not in {caches[0]}. Try again."));
    }

    private static bool IsAddress(string source) =>
        Uri.TryCreate(source, UriKind.Absolute, out Uri? address) && address.Scheme is "http" or "https";

    // PackageDownload takes exact versions, and does not ask whether a package suits the project's framework.
    private XElement Project(IReadOnlyList<NanoPackage> packages, BuildFolder folder)
    {
        var properties = new XElement(
            "PropertyGroup",
            new XElement("TargetFramework", "netstandard2.0"),
            new XElement("DisableImplicitFrameworkReferences", true),
            new XElement("NuGetAudit", false));
        if (_source != null)
        {
            // A cache of its own: a package from this feed must not later pass for the published one, nor the reverse.
            var feed = new XElement("add", new XAttribute("key", "source"), new XAttribute("value", _source));
            folder.Write("source.config", new XElement("configuration", new XElement("packageSources", feed)).ToString());
            properties.Add(
                new XElement("RestoreConfigFile", "source.config"),
                new XElement("RestorePackagesPath", "packages"),
                new XElement("RestoreFallbackFolders", "clear"),
                new XElement("DisableImplicitLibraryPacksFolder", true));
        }

        IEnumerable<XElement> downloads = packages.Select(package =>
            new XElement(
                "PackageDownload",
                new XAttribute("Include", package.Id),
                new XAttribute("Version", $"[{package.Version}]")));
        var sdk = new XAttribute("Sdk", "Microsoft.NET.Sdk");
        return new XElement("Project", sdk, properties, new XElement("ItemGroup", downloads));
    }

    private InputException Failure(IReadOnlyList<NanoPackage> packages, ProcessResult result, BuildFolder folder)
    {
        NanoPackage[] missing =
        [
            .. packages.Where(package => result.Output.Contains($"find package {package.Id}. ")
                || result.Output.Contains($"find package {package.Id} ")),
        ];
        string where = _source ?? "your NuGet feeds";
        string what = missing.Length > 0
            ? $"These packages are not in {where}:\n{string.Join('\n', missing.Select(package => "  " + package))}"
            : $"The packages could not be restored from {where}:\n{folder.ErrorsOf(result)}";
        string advice = _source == null
            ? "Check the network and 'dotnet nuget list source', or name a feed or a folder that has them with --source."
            : "Give --source a feed that has them, or leave it out to use your own NuGet feeds.";
        return new InputException($"{what}\n{advice}");
    }
}
