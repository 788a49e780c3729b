using System.Text.RegularExpressions;
using System.Xml.Linq;
using static CogFirmware.Bench.Tests.NanoProjects;

namespace CogFirmware.Bench.Tests;

/// <summary>A build machine need not have nanoFramework's packages, so the .nfproj files are checked as text.</summary>
[TestClass]
public class BoardProjectTests
{
    // What "cog flash --app" and "cog test" put on a board in place of the station.
    private static readonly string[] OtherPrograms = ["Firmware/Boards/Host", "Firmware/WiredTests", "Firmware/TestLauncher"];

    // The set that was built and run together, and what each package needs beside mscorlib.
    private static readonly Dictionary<string, (string Version, string[] Needs)> Pinned = new()
    {
        ["CoreLibrary"] = ("1.17.11", []),
        ["Runtime.Events"] = ("1.11.32", []),
        ["Runtime.Native"] = ("1.7.11", []),
        ["Hardware.Esp32"] = ("1.6.37", ["Runtime.Events"]),
        ["System.Device.Gpio"] = ("1.1.57", ["Runtime.Events"]),
        ["System.Device.Spi"] = ("1.3.82", ["System.Device.Gpio"]),
        ["System.Device.I2c"] = ("1.1.29", []),
        ["System.Text"] = ("1.3.42", []),
        ["System.IO.Streams"] = ("1.1.96", ["System.Text"]),
        ["System.IO.Ports"] = ("1.1.132", ["Runtime.Events", "System.IO.Streams"]),
        ["TestFramework"] = ("3.0.77", []),
    };

    [TestMethod]
    public void ReferencesAndPackagesAgreeAndArePinned()
    {
        Assert.IsGreaterThanOrEqualTo(5, Projects.Length);
        foreach (string project in Projects)
        {
            Dictionary<string, string> packages = Packages(project);
            foreach ((string id, string version) in packages)
            {
                Assert.AreEqual(Pinned[id].Version, version, $"{id} in {project}");
                Assert.IsEmpty(Pinned[id].Needs.Except(packages.Keys), $"{id} in {project} lacks a dependency");
            }

            var referenced = new HashSet<string>();
            foreach (XElement reference in Items(project, "Reference"))
            {
                string library = Resolve(project, reference.Value.Trim());
                string hint = Path.GetRelativePath(Checkout.PathOf("packages"), library).Replace('\\', '/');
                const string Pattern = @"^nanoFramework\.(?<id>.+?)\.(?<version>\d+\.\d+\.\d+)/lib/(?<assembly>.+)\.(dll|exe)$";
                Match path = Regex.Match(hint, Pattern);
                string id = path.Groups["id"].Value;
                string version = path.Groups["version"].Value;
                string assembly = path.Groups["assembly"].Value;
                Assert.AreEqual(packages.GetValueOrDefault(id), version, $"{hint} in {project}");
                bool isProgram = hint.EndsWith(".exe", StringComparison.Ordinal);
                string expectedStart = isProgram ? assembly : $"{assembly}, Version={version}.0,";
                Assert.StartsWith(expectedStart, (string)reference.Attribute("Include"));
                referenced.Add(id);
            }

            CollectionAssert.AreEquivalent(packages.Keys, referenced.ToArray(), project);
        }
    }

    // An image holds only what its own project lists.
    [TestMethod]
    public void AProjectListsEverythingThatItsReferencesNeed()
    {
        foreach (string project in Projects)
        {
            foreach (string library in References(project))
            {
                Assert.IsEmpty(Packages(library).Keys.Except(Packages(project).Keys), $"{project} lacks packages of {library}");
                Assert.IsEmpty(References(library).Except(References(project)), $"{project} lacks references of {library}");
            }
        }
    }

    [TestMethod]
    public void TheBoardPlatformBuildsEachOneAndAnyCpuBuildsNone()
    {
        string solution = File.ReadAllText(Checkout.PathOf("CogFirmware.sln"));
        Assert.AreEqual(Projects.Length, Regex.Count(solution, @"\.nfproj"""));
        foreach (string project in Projects)
        {
            string guid = Items(project, "ProjectGuid").Single().Value;
            string windowsPath = Path.GetRelativePath(Checkout.PathOf("."), project).Replace('/', '\\');
            Assert.Contains($"\"{windowsPath}\", \"{guid}\"", solution);
            Assert.Contains($"{guid}.Debug|Board.Build.0", solution);
            Assert.Contains($"{guid}.Release|Board.Build.0", solution);
            Assert.DoesNotMatchRegex(Regex.Escape(guid) + @"\.\w+\|Any CPU\.Build", solution);
        }
    }

    // Visual Studio deploys every program that has a Deploy row, one over the other, whichever is the start-up project.
    [TestMethod]
    [DataRow("Esp32", "Firmware/Boards/Esp32/Esp32.nfproj")]
    [DataRow("Stm32", "Firmware/Boards/Stm32/Stm32.nfproj")]
    public void ABoardsPlatformDeploysItsProgramAloneAndBuildsWhatThatNeeds(string platform, string program)
    {
        foreach (string configuration in new[] { "Debug", "Release" })
        {
            CollectionAssert.AreEqual(new[] { Checkout.PathOf(program) }, WithRow($"{configuration}|{platform}.Deploy.0"));
            string[] built = WithRow($"{configuration}|{platform}.Build.0");
            Assert.Contains(Checkout.PathOf(program), built);
            Assert.IsEmpty(built.SelectMany(References).Except(built));
        }
    }

    [TestMethod]
    public void NoPlatformDeploysTwoPrograms()
    {
        string solution = File.ReadAllText(Checkout.PathOf("CogFirmware.sln"));
        string[] deployed = [.. Regex.Matches(solution, @"\}\.(.+)\.Deploy\.0").Select(row => row.Groups[1].Value)];
        CollectionAssert.AllItemsAreUnique(deployed);
    }

    [TestMethod]
    [DataRow("Firmware/Boards/Esp32/Esp32.nfproj", "Firmware/Boards/Stm32")]
    [DataRow("Firmware/Boards/Stm32/Stm32.nfproj", "Firmware/Boards/Esp32")]
    public void NoFirmwareSourceIsLeftOutOfABoardBuild(string board, string otherBoard) => CollectionAssert.AreEquivalent(
        NanoCompiler.Sources("Firmware")
            .Except(OtherPrograms.Append(otherBoard).SelectMany(NanoCompiler.Sources)).ToArray(),
        References(Checkout.PathOf(board)).Append(Checkout.PathOf(board)).SelectMany(Compiled).ToArray());

    private static string[] WithRow(string row)
    {
        string solution = File.ReadAllText(Checkout.PathOf("CogFirmware.sln"));
        return [.. Projects.Where(project => solution.Contains($"{Items(project, "ProjectGuid").Single().Value}.{row}"))];
    }
}
