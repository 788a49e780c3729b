using CogFirmware.Display;
using CogFirmware.Simulator;

namespace CogFirmware.Bench.Applications;

/// <summary>An application's Kit folder, which holds copies of cog's own assemblies.</summary>
/// <remarks>
/// They are plain files and not packages. NuGet would prefer any older build of the same version in its cache,
/// and most .gitignore files drop a package.
/// </remarks>
public static class KitFolder
{
    public const string Name = "Kit";

    // One type from each assembly.
    private static readonly Type[] Parts =
    [
        typeof(CogDisplay), typeof(SimulatedPanel), typeof(ModuleDescription), typeof(ModuleSpec), typeof(InputFile),
        typeof(ApplicationFolder),
    ];

    /// <summary>Whether the application's desktop build has another driver than the one that this cog puts on a board.</summary>
    public static bool IsOutdated(string root)
    {
        string own = typeof(CogDisplay).Assembly.Location;
        string copy = Path.Combine(root, Name, Path.GetFileName(own));
        return File.Exists(copy) && !File.ReadAllBytes(copy).SequenceEqual(File.ReadAllBytes(own));
    }

    /// <summary>The assemblies and their XML documentation, by their paths in an application.</summary>
    internal static IEnumerable<KeyValuePair<string, byte[]>> Assemblies() =>
        from part in Parts
        from path in new[] { part.Assembly.Location, Path.ChangeExtension(part.Assembly.Location, ".xml") }
        where File.Exists(path)
        select KeyValuePair.Create($"{Name}/{Path.GetFileName(path)}", File.ReadAllBytes(path));
}
