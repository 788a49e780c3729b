namespace CogFirmware.Bench.Tests;

/// <summary>Holds the projects to their layers.</summary>
[TestClass]
public class ArchitectureTests
{
    private const string Common = "Bench/Common";
    private const string Applications = "Bench/Applications";
    private const string Camera = "Bench/Camera";

    private static readonly string[] StationFolders = ["Firmware/Station", "Simulator/Station", "Bench/Lots", Camera];

    private static readonly Dictionary<string, string> AlsoKnown = new()
    {
        ["Bench/Flash"] = Applications,
        ["Bench/Lots"] = Camera,
    };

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

    private static bool IsIn(string folder, string path) => path.StartsWith(folder + "/", StringComparison.Ordinal);

    private static void AssertNone(IEnumerable<string> findings, string advice)
    {
        string[] sorted = [.. findings.Distinct().Order(StringComparer.Ordinal)];
        Assert.IsEmpty(sorted, $"{advice}\n{string.Join('\n', sorted)}");
    }
}
