using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Tests;

/// <summary>Holds the projects to docs/architecture.md.</summary>
[TestClass]
public class ArchitectureTests
{
    private const string Common = "Bench/Common";
    private const string Applications = "Bench/Applications";
    private const string Camera = "Bench/Camera";
    private const int MostTopFolders = 9;

    private static readonly string[] StationFolders = ["Firmware/Station", "Simulator/Station", "Bench/Lots", Camera];

    private static readonly Dictionary<string, string> AlsoKnown = new()
    {
        ["Bench/Flash"] = Applications,
        ["Bench/Lots"] = Camera,
    };

    private static readonly string Page = File.ReadAllText(Checkout.PathOf("docs/architecture.md"));

    [TestMethod]
    public void TheDiagramShowsEveryProjectAndEveryReference()
    {
        string diagram = Regex.Match(Page, "```mermaid(.*?)```", RegexOptions.Singleline).Groups[1].Value;
        Dictionary<string, string> folderOfBox = Regex.Matches(diagram, @"(?m)^ *(\w+)\[""(.+)""\]")
            .ToDictionary(box => box.Groups[1].Value, box => box.Groups[2].Value);
        IEnumerable<string> arrows =
            from line in Regex.Matches(diagram, @"(\w+) --> ([\w &]+)")
            from target in line.Groups[2].Value.Split('&', StringSplitOptions.TrimEntries)
            select $"{folderOfBox[line.Groups[1].Value]} --> {folderOfBox[target]}";
        IEnumerable<string> references =
            from project in ProjectGraph.All
            from used in ProjectGraph.UsedBy(project)
            select $"{project} --> {used}";

        string[] drawn = [.. folderOfBox.Values, .. arrows];
        string[] real = [.. ProjectGraph.All, .. references];
        AssertNone(real.Except(drawn), "Add these to the diagram in docs/architecture.md.");
        AssertNone(drawn.Except(real), "Take these out of the diagram in docs/architecture.md.");
    }

    [TestMethod]
    [DataRow("Firmware/Display")]
    [DataRow("Simulator")]
    [DataRow("Simulator/Shared")]
    [DataRow("Simulator/Library")]
    [DataRow(Common)]
    [DataRow(Applications)]
    [DataRow("Bench/Converters")]
    [DataRow("Bench/Captures")]
    [DataRow("Bench/Flash")]
    public void TheKitReachesNothingOfTheStation(string project)
    {
        Assert.Contains(project, ProjectGraph.All);
        static bool IsStation(string path) => StationFolders.Any(folder => path == folder || IsIn(folder, path));
        AssertNone(
            ProjectGraph.ReachedBy(project).Where(IsStation),
            $"{project} is part of the kit, and must not use these. Move what both products need into the kit.");
    }

    [TestMethod]
    public void ALibraryOfCogKnowsOnlyCommonAndAtMostOneNamedOther()
    {
        string[] libraries = [.. ProjectGraph.All.Where(project => IsIn("Bench", project))];
        Assert.Contains(Common, libraries);
        IEnumerable<string> others =
            from library in libraries
            from path in ProjectGraph.ReachedBy(library)
            where path == "Bench" || IsIn("Bench", path)
            where !new[] { library, Common, AlsoKnown.GetValueOrDefault(library, Common) }
                .Any(allowed => path == allowed || IsIn(allowed, path))
            select $"{library} uses {path}";
        AssertNone(others, $"Move what two libraries of cog need into {Common}.");
    }

    [TestMethod]
    public void TheTopOfTheTreeHasAtMostNineFolders()
    {
        // A folder of pictures or reports that a user made in the checkout is not the project's.
        static bool HoldsCodeOrDocs(string folder) => Directory
            .EnumerateFiles(Checkout.PathOf(folder), "*", SearchOption.AllDirectories)
            .Any(file => Path.GetExtension(file) is ".cs" or ".md");
        string[] folders = [.. ProjectGraph.TopFolders.Where(HoldsCodeOrDocs)];
        string advice = $"Put the new folder inside another. The folders are: {string.Join(", ", folders)}";
        Assert.IsLessThanOrEqualTo(MostTopFolders, folders.Length, advice);
    }

    [TestMethod]
    public void EveryPathOnThePageExists()
    {
        string[] paths = [.. Regex.Matches(Page, @"`([\w.]+(/[\w.-]+)+)`").Select(match => match.Groups[1].Value)];
        Assert.IsNotEmpty(paths);
        AssertNone(paths.Where(path => !Path.Exists(Checkout.PathOf(path))), "Correct these paths in docs/architecture.md.");
    }

    private static bool IsIn(string folder, string path) => path.StartsWith(folder + "/", StringComparison.Ordinal);

    private static void AssertNone(IEnumerable<string> findings, string advice)
    {
        string[] sorted = [.. findings.Distinct().Order(StringComparer.Ordinal)];
        Assert.IsEmpty(sorted, $"{advice}\n{string.Join('\n', sorted)}");
    }
}
