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

    /// <summary>The driver, which every program for a board starts from.</summary>
    public static NanoAssembly Driver() => new("CogFirmware.Display", Sources("Display"), Packages("Display"));

    /// <summary>A family's profiles, routing and <c>ThisBoard</c>, with another Choice.cs and with no Main.</summary>
    public static SourceFile[] Board(string family, string choice) =>
        [.. BoardProject(family, choice).Where(file => file.Name != $"Boards/{family}/Program.cs")];

    public static NanoAssembly StationLibrary()
    {
        SourceFile[] sources = [.. Sources("Station"), .. Sources("Shared"), .. Sources("Boards/Connection")];
        return new("CogFirmware.Station", sources, Packages("Station"));
    }

    /// <summary>What a board's .nfproj builds, with another Choice.cs.</summary>
    public static NanoAssembly[] Station(string family, string choice)
    {
        SourceFile[] sources = BoardProject(family, choice);
        return [Driver(), StationLibrary(), new($"CogFirmware.{family}", sources, Packages($"Boards/{family}"), IsProgram: true)];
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

    private static SourceFile[] BoardProject(string family, string choice) =>
    [
        .. Sources($"Boards/{family}")
            .Select(file => file.Name == $"Boards/{family}/Choice.cs" ? file with { Text = choice } : file),
        .. Sources("Boards/Shared"),
    ];
}
