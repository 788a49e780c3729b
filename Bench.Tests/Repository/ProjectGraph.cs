using static CogFirmware.Bench.Tests.NanoProjects;

namespace CogFirmware.Bench.Tests;

/// <summary>
/// The projects of the checkout, without tests and samples. Each is named by its folder, as in "Bench/Lots",
/// so an .nfproj and the desktop project beside it are one.
/// </summary>
internal static class ProjectGraph
{
    private static ILookup<string, string> FilesOfProject { get; } = new[] { "Bench", "Firmware", "Simulator", "Tools" }
        .SelectMany(folder => Directory.GetFiles(Checkout.PathOf(folder), "*.??proj", SearchOption.AllDirectories))
        .Where(file => !Path.GetFileName(file).Contains("Test", StringComparison.Ordinal))
        .ToLookup(FolderOf);

    public static IEnumerable<string> All => FilesOfProject.Select(project => project.Key);

    // Conditions are not evaluated. So Bench/Common, which imports the other libraries' reference to it, seems to use itself.
    private static IEnumerable<string> UsedBy(string project) =>
        Included(project, "ProjectReference").Select(FolderOf).Except([project]);

    /// <summary>The project, all that it uses directly or through others, and the source files that any of them links.</summary>
    public static IEnumerable<string> ReachedBy(string project) =>
        [project, .. Included(project, "Compile").Select(InCheckout), .. UsedBy(project).SelectMany(ReachedBy)];

    private static IEnumerable<string> Included(string project, string kind) =>
        from file in FilesOfProject[project]
        from source in Imports(file).Prepend(file)
        from item in Items(source, kind)
        from path in ((string)item.Attribute("Include"))?.Split(';') ?? []
        select Resolve(file, path);

    // An import that is no file of the checkout belongs to the SDK or to nanoFramework's project system.
    private static IEnumerable<string> Imports(string file) =>
        Items(file, "Import").Select(import => Resolve(file, (string)import.Attribute("Project"))).Where(File.Exists);

    private static string FolderOf(string file) => InCheckout(Path.GetDirectoryName(file));

    private static string InCheckout(string path) => Path.GetRelativePath(Checkout.PathOf("."), path).Replace('\\', '/');
}
