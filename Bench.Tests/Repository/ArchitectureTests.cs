namespace CogFirmware.Bench.Tests;

/// <summary>Holds the projects to their layers.</summary>
[TestClass]
public class ArchitectureTests
{
    private static readonly string[] StationFolders =
    [
        "Firmware/Station", "Simulator/Station",
        "Bench/Lots", "Bench/Runs", "Bench/Reports", "Bench/LotTerminal", "Bench/Page", "Bench/Camera",
    ];

    [TestMethod]
    [DataRow("Firmware/Display")]
    [DataRow("Simulator")]
    [DataRow("Simulator/Shared")]
    [DataRow("Simulator/Library")]
    [DataRow("Bench/Common")]
    [DataRow("Bench/Applications")]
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
    [DataRow("Bench/Lots", "Bench/Runs Bench/Reports Bench/Camera Bench/LotTerminal Bench/Page")]
    [DataRow("Bench/Reports", "Bench/Runs Bench/LotTerminal Bench/Page")]
    [DataRow("Bench/Runs", "Bench/Reports Bench/LotTerminal Bench/Page")]
    [DataRow("Bench/LotTerminal", "Bench/Page")]
    [DataRow("Bench/Page", "Bench/LotTerminal")]
    public void TheStationsLayersPointOneWay(string project, string unknown) => AssertNone(
        ProjectGraph.ReachedBy(project).Where(path => unknown.Split(' ').Any(other => path == other || IsIn(other, path))),
        $"{project} must not use these. Move what is shared into a lower layer.");

    private static bool IsIn(string folder, string path) => path.StartsWith(folder + "/", StringComparison.Ordinal);

    private static void AssertNone(IEnumerable<string> findings, string advice)
    {
        string[] sorted = [.. findings.Distinct().Order(StringComparer.Ordinal)];
        Assert.IsEmpty(sorted, $"{advice}\n{string.Join('\n', sorted)}");
    }
}
