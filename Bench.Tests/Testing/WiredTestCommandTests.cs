using static CogFirmware.Bench.Tests.NanoProjects;

namespace CogFirmware.Bench.Tests;

[TestClass]
public class WiredTestCommandTests
{
    [TestMethod]
    [DataRow("Esp32")]
    [DataRow("Stm32")]
    public void CogBuildsEverySourceOfTheProjectWithOneEntryPoint(string family)
    {
        NanoAssembly tests = WiredTestFiles.Assemblies(family, "the choice")[^1];
        string project = Checkout.PathOf($"Firmware/WiredTests/{family}/WiredTests.{family}.nfproj");
        Assert.IsEmpty(Compiled(project).Select(Path.GetFileName)
            .Except(tests.Sources.Select(source => Path.GetFileName(source.Name))));
        Assert.ContainsSingle(tests.Sources.Where(source => source.Text == "the choice"));
        Assert.ContainsSingle(tests.Sources.Where(source => source.Text.Contains("void Main(")));
    }

    [TestMethod]
    [DataRow("test", "Give --port")]
    [DataRow("test --board esp32 --port A", "There is no port 'A'")]
    [DataRow("test --port no-such-port", "no such port")]
    [DataRow("test --bus 8080 --console A", "give --board and --port")]
    [DataRow("test --console no-such-port", "no such port")]
    [DataRow("test --board esp32 --pin res=34 --out tests.bin", "RES cannot be on GPIO 34")]
    public void BadUsageIsRefusedBeforeAnythingIsBuilt(string command, string words)
    {
        var error = new StringWriter();
        Assert.AreEqual(ExitCode.BadInput, Cli.Run(command.Split(' '), new Terminal(TextReader.Null, TextWriter.Null, error)));
        Assert.Contains(words, error.ToString());
    }
}
