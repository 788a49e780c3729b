using System.Xml.Linq;

namespace CogFirmware.Bench.Flash;

/// <summary>A NuGet package, at one exact version.</summary>
internal sealed record NanoPackage(string Id, string Version)
{
    /// <summary>Turns a .NET assembly into a .pe file. This is the version that the Visual Studio extension uses.</summary>
    public static NanoPackage MetadataProcessor { get; } = new("nanoFramework.Tools.MetadataProcessor.MsBuildTask", "3.0.100");

    /// <summary>Reads resources from flash. Only an image that has a font in flash needs it.</summary>
    public static NanoPackage ResourceManager { get; } = new("nanoFramework.ResourceManager", "1.2.32");

    /// <summary>Reads the text of a packages.config file.</summary>
    public static NanoPackage[] ListedIn(string packagesConfig) =>
    [
        .. XDocument.Parse(packagesConfig).Descendants("package")
            .Select(package => new NanoPackage((string)package.Attribute("id")!, (string)package.Attribute("version")!)),
    ];

    public override string ToString() => $"{Id} {Version}";
}
