using System.Text.RegularExpressions;
using CogFirmware.Display;

namespace CogFirmware.Bench.Tests;

/// <summary>What "cog new" writes. .ci/check-install builds it, and runs its tests.</summary>
[TestClass]
public class NewCommandTests
{
    [TestMethod]
    [DataRow("cog 19264_32", "8080", 192, 64, BusKind.Parallel8080)]
    [DataRow("COG12832TM550", "I2C", 128, 32, BusKind.I2c)]
    [DataRow("小屏.json", "6800", 96, 65, BusKind.Parallel6800)]
    public void TheApplicationKeepsItsModuleAndHasPicturesOfIt(string panel, string bus, int width, int height, BusKind kind)
    {
        using var cog = new Cog();
        string file = cog.Save("小屏.json", """{ "base": "COG12864C378", "width": 96, "height": 65 }""");
        Cog.Run("new", cog["收音机 2-a"], "--panel", File.Exists(cog[panel]) ? file : panel, "--bus", bus).Succeeded();
        File.Delete(file);

        var folder = new ApplicationFolder(cog["收音机 2-a"]);
        DesktopBoard board = folder.NewBoard();
        Assert.AreEqual((width, height, kind), (board.Display.Canvas.Width, board.Display.Canvas.Height, board.Module.Bus.Kind));
        var counter = new App.Counter(board);
        board.Module.AssertPicture(Path.Combine(folder.Root, "Tests/Pictures/start.png"));
        board.Press(counter);
        Assert.ThrowsExactly<SimulatedPanelException>(
            () => board.Module.AssertPicture(Path.Combine(folder.Root, "Tests/Pictures/two-presses.png")));
        board.Press(counter, milliseconds: 3000);
        board.Module.AssertPicture(Path.Combine(folder.Root, "Tests/Pictures/two-presses.png"));
        board.Module.AssertNoBrokenRules();
    }

    [TestMethod]
    [DataRow("notes.txt")]
    [DataRow(".gitignore")]
    public void NothingIsOverwrittenOrAddedToOtherWork(string name)
    {
        using var cog = new Cog();
        cog.Save(name, "mine");
        Cog.Run("new", cog[""]).Refused(name, "already there");
        Assert.AreEqual("mine", File.ReadAllText(Directory.GetFileSystemEntries(cog[""]).Single()));
    }

    [TestMethod]
    public void ABadChoiceLeavesNoFolder()
    {
        using var cog = new Cog();
        Cog.Run("new", cog["Radio"], "--panel", "ZX12864G-99", "--bus", "i2c").Refused("no i2c bus");
        Cog.Run("new", cog["Radio"], "--kit").Refused("no such folder");
        Assert.IsEmpty(Directory.GetFileSystemEntries(cog[""]));
    }

    [TestMethod]
    public void AnOutdatedKitCanBeRenewed()
    {
        using var cog = new Cog();
        Directory.CreateDirectory(cog[".git"]);
        Cog.Run("new", cog[""]).Succeeded();
        cog.Save("Kit/CogFirmware.Display.dll", "older");
        Assert.IsTrue(KitFolder.IsOutdated(cog[""]));
        Cog.Run("new", cog[""], "--kit").Refused("delete that folder");

        Directory.Delete(cog["Kit"], recursive: true);
        Cog.Run("new", cog[""], "--kit").Succeeded();
        Assert.IsFalse(KitFolder.IsOutdated(cog[""]));
        Assert.IsTrue(File.Exists(cog["Kit/licences/terminus-ofl.txt"]));
    }

    [TestMethod]
    [DataRow("Samples/Starter/Kit/Kit.props")]
    [DataRow("Samples/Starter/Tests/Tests.csproj")]
    [DataRow("Samples/Thermostat/Simulator.props")]
    public void TheSamplesNameThePackageVersionsThatWeBuildWith(string file)
    {
        static IEnumerable<string> Packages(string path) =>
            Regex.Matches(File.ReadAllText(Checkout.PathOf(path)), "<PackageReference .*").Select(match => match.Value);
        string[] ours =
        [
            "Bench.Tests/Bench.Tests.csproj", "Bench/Applications/Applications.csproj",
            "Simulator/Library/Library.Desktop.csproj", "Firmware/Display/Display.Desktop.csproj",
        ];
        Assert.IsNotEmpty(Packages(file));
        Assert.AreEqual("", string.Join('\n', Packages(file).Except(ours.SelectMany(Packages))));
    }
}
