namespace CogFirmware.Bench.Tests.Flash;

[TestClass]
public class FlashApplicationTests
{
    [TestMethod]
    public void CodeIsRefusedBeforeAnyPackageIsMissed()
    {
        using var cog = new Cog();
        Cog.Run("new", cog["Radio"]).Succeeded();
        Directory.CreateDirectory(cog["Radio/App/电台"]);
        string file = cog.Save("Radio/App/电台/List.cs", InputFile.Gbk.GetBytes("// 电台\r\nclass 表\r\n{ int? 频率; }"));
        Outcome outcome = Flash(cog);
        outcome.Refused($"{file}(3): ", "nullable value");
        Assert.DoesNotContain("Restoring", outcome.Error);
    }

    [TestMethod]
    public void TheSettingsGiveTheModuleAndThePackagesAndThereIsNoConsole()
    {
        using var cog = new Cog();
        Cog.Run("new", cog["Radio"]).Succeeded();
        cog.Save("Radio/application.json", """{ "Panel": "COG19264-32", "bus": 8080, "packages": { "A.Sensor": "1.2" }, }""");
        Outcome outcome = Flash(cog, "--bus", "spi", "--pin", "res=D6");
        outcome.Refused("  A.Sensor 1.2.0\n", "  nanoFramework.System.Device.Spi ");
        Assert.StartsWith("COG19264-32 on the spi bus", outcome.Out);
        Assert.MatchesRegex("RES +D6", outcome.Out);
        Assert.DoesNotContain("console", outcome.Out);
        Assert.DoesNotContain("IO.Ports", outcome.Error);
        Flash(cog, "--pin", "sda=D6").Refused("not used with --bus 8080");
        Flash(cog, "--pin", "tx=D6").Refused("only the station has a console");
    }

    [TestMethod]
    public void AFontInFlashPassesTheCheckAndBringsItsPackageAndNeedsItsDots()
    {
        using var cog = new Cog();
        Cog.Run("new", cog["Radio"]).Succeeded();
        Assert.DoesNotContain("ResourceManager", Flash(cog).Error);
        Cog.Run("font", cog.Save("f.bdf", Samples.Bdf), "--flash", "--out", cog["Radio/App/字/宋体.cs"]).Succeeded();
        cog.Save("Radio/App/Use.cs", "class Use { int M() => CogFirmware.Assets.宋体.Create().Height; }");
        Flash(cog).Refused("  nanoFramework.ResourceManager ");
        File.Delete(cog["Radio/App/字/宋体.resources"]);
        Flash(cog).Refused("needs 宋体.resources beside it");
    }

    [TestMethod]
    [DataRow("{\n\"panel\" 1 }", "not valid JSON at line 2")]
    [DataRow("""{ "pannel": "x" }""", "The keys are: panel")]
    [DataRow("""{ "bus": "spi", "Bus": "i2c" }""", "twice")]
    [DataRow("""{ "packages": ["A"] }""", "Write packages as in")]
    [DataRow("""{ "packages": { "A": "latest" } }""", "'latest' is no id with one version")]
    [DataRow("""{ "packages": { "A;B": "1.0" } }""", "'A;B'")]
    public void BadSettingsAreRefused(string json, string words)
    {
        using var cog = new Cog();
        Directory.CreateDirectory(cog["Radio/App"]);
        cog.Save("Radio/application.json", json);
        Flash(cog).Refused("application.json", words);
    }

    [TestMethod]
    public void APackageBringsWhatItNeedsAndTheHighestVersionWins()
    {
        using var cog = new Cog();
        Dictionary<string, string> needs = new()
        {
            ["Sensor 1.0.0"] = """<dependency id="Units" version="[2.1, 3)" /><dependency id="gpio" version="1.1.9" />""",
            ["Units 2.1.0"] = """
                <group targetFramework=".NETnanoFramework1.0"><dependency id="Spi" version="1.3.100" /></group>
                <group targetFramework="net8.0"><dependency id="Desktop" version="1.0.0" /></group>
                """,
            ["Spi 1.3.100"] = """<dependency id="Sensor" version="1.0.0" />""",
        };
        string Unpack(NanoPackage package)
        {
            Directory.CreateDirectory(cog[$"{package}"]);
            cog.Save($"{package}/a.nuspec", $"<dependencies>{needs.GetValueOrDefault($"{package}")}</dependencies>");
            return cog[$"{package}"];
        }

        NanoPackage[] named = [new("Gpio", "1.1.57"), new("Spi", "1.3.82"), new("Sensor", "1.0")];
        var set = new PackageSet(named, wanted => wanted.ToDictionary(package => package, Unpack));
        Assert.AreEqual(
            "Sensor 1.0.0, Units 2.1.0, Gpio 1.1.57, Spi 1.3.100",
            string.Join(", ", set.WithDependencies([named[2]]).Select(restored => restored.Package)));
    }

    private static Outcome Flash(Cog cog, params string[] options) => Cog.Run(
        ["flash", "--app", cog["Radio"], "--board", "stm32", "--source", cog[""], "--out", cog["image.bin"], .. options]);
}
