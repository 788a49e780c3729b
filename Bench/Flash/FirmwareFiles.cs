using System.Reflection;

namespace CogFirmware.Bench.Flash;

/// <summary>The Firmware folder, which cog carries inside itself so that it needs no checkout.</summary>
internal static class FirmwareFiles
{
    private const string Prefix = "Firmware/";
    private static readonly Assembly Tool = typeof(FirmwareFiles).Assembly;

    // A build on Windows writes the folders of a resource's name with backslashes.
    private static readonly Dictionary<string, string> Resources = Tool.GetManifestResourceNames()
        .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
        .ToDictionary(name => name[Prefix.Length..].Replace('\\', '/'));

    /// <summary>The driver and the station, which every program for a board starts from.</summary>
    public static NanoAssembly[] Libraries() =>
    [
        new("CogFirmware.Display", Sources("Display"), Packages("Display")),
        new("CogFirmware.Station", [.. Sources("Station"), .. Sources("Shared")], Packages("Station")),
    ];

    /// <summary>What a board's .nfproj builds, with another Choice.cs.</summary>
    public static NanoAssembly[] Station(string project, string choice)
    {
        string folder = $"Boards/{project}";
        IEnumerable<SourceFile> own = Sources(folder)
            .Select(file => file.Name == $"{folder}/Choice.cs" ? file with { Text = choice } : file);
        SourceFile[] sources = [.. own, .. Sources("Boards/Shared")];
        return [.. Libraries(), new($"CogFirmware.{project}", sources, Packages(folder), IsProgram: true)];
    }

    /// <summary>The C# files under a folder, in the order in which MSBuild lists them.</summary>
    public static SourceFile[] Sources(string folder) =>
    [
        .. Resources.Keys
            .Where(path => path.StartsWith(folder + "/", StringComparison.Ordinal))
            .Where(path => path.EndsWith(".cs", StringComparison.Ordinal))
            .Order(StringComparer.OrdinalIgnoreCase)
            .Select(path => new SourceFile(path, Read(path))),
    ];

    public static NanoPackage[] Packages(string folder) => NanoPackage.ListedIn(Read(folder + "/packages.config"));

    public static string Read(string path)
    {
        using var reader = new StreamReader(Tool.GetManifestResourceStream(Resources[path])!);
        return reader.ReadToEnd();
    }
}
