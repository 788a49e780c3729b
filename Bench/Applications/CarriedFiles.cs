using System.Reflection;

namespace CogFirmware.Bench.Applications;

/// <summary>The files that this library holds inside itself, so that it needs no checkout and no feed.</summary>
internal static class CarriedFiles
{
    private const string StarterFolder = "Starter/";
    private static readonly Assembly Library = typeof(CarriedFiles).Assembly;

    /// <summary>nanoFramework's real mscorlib.</summary>
    public static byte[] CoreLibrary { get; } = Read("mscorlib.dll");

    /// <summary>The driver, compiled against that. It lacks the members that take a device or a GPIO controller.</summary>
    public static byte[] Driver { get; } = Read("CogFirmware.Display.dll");

    /// <summary>Samples/Starter and the licences, by their paths in a new application.</summary>
    // A build on Windows writes the folders of a resource's name with backslashes.
    public static Dictionary<string, byte[]> Starter() => Library.GetManifestResourceNames()
        .Where(name => name.StartsWith(StarterFolder, StringComparison.Ordinal))
        .ToDictionary(name => name[StarterFolder.Length..].Replace('\\', '/'), Read);

    private static byte[] Read(string name)
    {
        using Stream resource = Library.GetManifestResourceStream(name)!;
        var bytes = new byte[resource.Length];
        resource.ReadExactly(bytes);
        return bytes;
    }
}
