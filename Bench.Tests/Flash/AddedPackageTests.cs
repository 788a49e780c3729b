using Microsoft.CodeAnalysis.CSharp;

namespace CogFirmware.Bench.Tests.Flash;

/// <summary>An application names A.Sensor, which brings A.Bus. Each has a native half.</summary>
[TestClass]
[OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
public class AddedPackageTests
{
    private const string Sensor = "A.Sensor v100.0.5.0, checksum 0x11223344";
    private const string Bus = "A.Bus v100.0.1.0, checksum 0x55667788";

    private static readonly Lazy<NativeAssembly[]> Needs = new(NeedsOfTheApplication);

    [TestMethod]
    public void FirmwareWithBothHalvesTakesTheImage()
    {
        using StandInNanoff nanoff = BoardWith(Sensor, Bus);
        new TestDeployment(nanoff, "esp32") { Needs = Needs.Value }.Succeeds();
        Assert.IsFalse(nanoff.Erased);
    }

    [TestMethod]
    [DataRow("A.Sensor v100.0.4.0, checksum 0x11223344", Bus, "needs 100.0.5.0 (checksum 0x11223344); the board has 100.0.4.0")]
    [DataRow("A.Sensor v100.0.5.0, checksum 0x11223345", Bus, "the board has 100.0.5.0 (checksum 0x11223345)")]
    [DataRow(Sensor, "", "A.Bus: the image needs 100.0.1.0 (checksum 0x55667788); the board has none")]
    public void OtherFirmwareDoesNot(string sensor, string bus, string words)
    {
        using StandInNanoff nanoff = BoardWith(sensor, bus);
        string said = new TestDeployment(nanoff, "esp32") { Needs = Needs.Value, Yes = false }.Run();
        Assert.Contains(words, said);
        Assert.AreEqual(bus == "", said.Contains("Installing it again may not help"));
        Assert.IsNull(nanoff.Deployed);
    }

    private static StandInNanoff BoardWith(string sensor, string bus)
    {
        var nanoff = new StandInNanoff();
        nanoff.Answer("details", $"{StandInNanoff.Details("ESP32_REV0")}\n  {sensor}\n  {bus}");
        return nanoff;
    }

    private static NativeAssembly[] NeedsOfTheApplication()
    {
        using var cog = new Cog();
        Cog.Run("new", cog["Radio"]).Succeeded();
        cog.Save("Radio/application.json", """{ "packages": { "A.Sensor": "1.2" } }""");
        string Unpack(NanoPackage package)
        {
            (string version, uint checksum, string dependency) = package.Id switch
            {
                "A.Sensor" => ("100.0.5.0", 0x11223344u, """<dependency id="A.Bus" version="1.0" />"""),
                "A.Bus" => ("100.0.1.0", 0x55667788u, ""),
                _ => ("", 0u, ""),
            };
            string source = $"""[assembly: System.Reflection.AssemblyNativeVersion("{version}")]""";
            string library = $"{package.Id}/lib/{package.Id}";
            Directory.CreateDirectory(cog[$"{package.Id}/lib"]);
            cog.Save($"{package.Id}/a.nuspec", $"<dependencies>{dependency}</dependencies>");
            cog.Save(library + ".dll", NanoCompiler.Compile(package.Id, [source], LanguageVersion.CSharp12));
            cog.Save(library + ".pe", [.. new byte[0x14], .. BitConverter.GetBytes(checksum)]);
            return cog[package.Id];
        }

        NanoAssembly[] assemblies = new ApplicationFiles(new ApplicationFolder(cog["Radio"])).Assemblies("Esp32", choice: "");
        NanoPackage[] named = ImageBuilder.PackagesOf(assemblies);
        var packages = new PackageSet(named, wanted => wanted.ToDictionary(package => package, Unpack));
        using var folder = new BuildFolder();
        return new ImageLibraries(named, packages, folder).Needs();
    }
}
