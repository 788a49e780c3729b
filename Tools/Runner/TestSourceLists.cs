using System.Text;
using System.Text.RegularExpressions;

namespace CogFirmware.Tools;

/// <summary>
/// The lists of source files in the test projects. nanoFramework's test adapter opens each Compile item as a file,
/// so a wildcard there makes Test Explorer find no test.
/// </summary>
internal static partial class TestSourceLists
{
    // Each project, and the folders whose sources it compiles.
    private static readonly Dictionary<string, string[]> Folders = new()
    {
        ["Firmware.Tests/Firmware.Tests.nfproj"] =
            ["Firmware.Tests", "Firmware/Boards/Shared", "Simulator/Shared/Portable", "Simulator/Station"],
        ["Firmware/WiredTests/Esp32/WiredTests.Esp32.nfproj"] = WiredTestFolders("Esp32"),
        ["Firmware/WiredTests/Stm32/WiredTests.Stm32.nfproj"] = WiredTestFolders("Stm32"),
    };

    /// <summary>Each test project, as it is with its list up to date.</summary>
    public static Dictionary<string, byte[]> All() =>
        Folders.ToDictionary(project => project.Key, project => WithFreshList(Checkout.PathOf(project.Key), project.Value));

    private static string[] WiredTestFolders(string family) =>
        ["Firmware/WiredTests/Shared", "Firmware/Boards/Shared", $"Firmware/Boards/{family}"];

    private static byte[] WithFreshList(string project, string[] folders)
    {
        string text = File.ReadAllText(project).ReplaceLineEndings("\n");
        if (!ListedItems().IsMatch(text))
        {
            throw new InvalidDataException($"{project} has no <ItemGroup Label=\"Generated\"> to hold its list of sources.");
        }

        IEnumerable<string> items = folders.Select(Checkout.PathOf).SelectMany(SourcesIn)
            .Select(source => Path.GetRelativePath(Path.GetDirectoryName(project)!, source).Replace('/', '\\'))
            .Order(StringComparer.Ordinal)
            .Select(Item);
        return Encoding.UTF8.GetBytes(ListedItems().Replace(text, _ => string.Concat(items)));
    }

    // The launcher is the entry point, so a board's own Program.cs is left out.
    private static IEnumerable<string> SourcesIn(string folder) =>
    [
        .. Directory.GetFiles(folder, "*.cs").Where(source => Path.GetFileName(source) != "Program.cs"),
        .. Directory.GetDirectories(folder).Where(inner => !IsOfAnotherProject(inner)).SelectMany(SourcesIn),
    ];

    private static string Item(string source)
    {
        string link = source.StartsWith(@"..\", StringComparison.Ordinal) ? $" Link=\"Linked\\{source.Split('\\')[^1]}\"" : "";
        return $"    <Compile Include=\"{source}\"{link} />\n";
    }

    private static bool IsOfAnotherProject(string folder) =>
        Path.GetFileName(folder) is "bin" or "obj"
        || Directory.EnumerateFiles(folder, "*.nfproj", SearchOption.AllDirectories).Any();

    [GeneratedRegex("""(?<=<ItemGroup Label="Generated">\n).*?(?=  </ItemGroup>)""", RegexOptions.Singleline)]
    private static partial Regex ListedItems();
}
