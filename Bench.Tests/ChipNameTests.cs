using System.Text;
using System.Text.Json;
using CogFirmware.Display;
using CogFirmware.Shared;
using CogFirmware.Station;

namespace CogFirmware.Bench.Tests;

/// <summary>The names that a panel file's controller takes.</summary>
[TestClass]
public sealed class ChipNameTests : IDisposable
{
    private readonly Cog _cog = new();

    public void Dispose() => _cog.Dispose();

    [TestMethod]
    [DataRow("ST7567", "ST7567", null)]
    [DataRow("st 7567-a", "ST7567A", null)]
    [DataRow("st7567s", "ST7567A", "below 13 V")]
    [DataRow("ST7567A-G4", "ST7567A", "assumed")]
    [DataRow("ST7565", "ST7565R", "assumed")]
    [DataRow("St7565p", "ST7565R", "assumed")]
    [DataRow("UC1701x", "UC1701", "UC1701x datasheet")]
    [DataRow("nt7534", "ST7565R", "may differ")]
    [DataRow("SPLC501", "ST7565R", "may differ")]
    [DataRow("SPLC501C", "ST7565R", "may differ")]
    public void ANameSaysWhichChipServesAndWhatIsAssumed(string name, string serves, string? assumption)
    {
        ModuleChoice module = Module($""" "controller": "{name}" """);
        Assert.AreEqual(serves, module.Panel.Controller.Name);
        Assert.AreEqual(serves, PanelFile.Read(PanelFile.Write(module), "").Panel.Controller.Name);
        Assert.HasCount(assumption is null ? 0 : 1, module.Warnings);
        if (assumption is not null)
        {
            Assert.Contains($"is driven as the {serves}.", module.Warnings[0]);
            Assert.Contains(assumption, module.Warnings[0]);
        }
    }

    [TestMethod]
    [DataRow("ST7920")]
    [DataRow("ST75671")]
    [DataRow("ST756")]
    [DataRow("ST7565 or SSD1306")]
    [DataRow("")]
    public void AnotherChipIsRefused(string name) =>
        Cog.Run("demo", "--panel", File($""" "controller": "{name}" """)).Refused("Unknown controller", "ST7567S", "NT7534");

    [TestMethod]
    public void AnSt7567WithAnI2cAddressIsNotThePlainChip()
    {
        ModuleChoice module = Module(""" "controller": "ST7567", "address": "0x3F" """);
        Assert.AreEqual(Controller.St7567A, module.Panel.Controller);
        Assert.Contains("I2C address", module.Warnings.Single());
        Cog.Run("demo", "--panel", File(""" "controller": "ST7567" """), "--bus", "i2c").Refused("must be ST7567A");
    }

    [TestMethod]
    [DataRow("ST7567", 1, "test-command: 0xFE")]
    [DataRow("ST7567S", 1, "undefined-command: 0xFE")]
    [DataRow("ST7567A", 0, "No datasheet rule was broken")]
    public void AReplayIsJudgedByTheChipThatIsNamed(string name, int exit, string finding)
    {
        string trace = _cog.Save("trace.txt", "reset 0\nwait 1 ms\nreset 1\nwait 1 ms\ncmd e3 fe 84\n");
        Outcome run = Cog.Run("replay", trace, "--panel", File($""" "controller": "{name}" """));
        Assert.AreEqual(exit, run.Exit);
        Assert.Contains(finding, run.Out);
    }

    // 50 rows are on a scan of 54 on the ST7567, but would be on a scan of 52 on the ST7565R.
    [TestMethod]
    [DataRow(32)]
    [DataRow(50)]
    public void TheStandInForOlderFirmwareSendsTheSameBytes(int height)
    {
        ModuleChoice module = Module($""" "controller": "ST7567", "height": {height} """);
        ModuleChoice standIn = PanelFile.Read(PanelFile.Write(FirstFirmware.StandInFor(module)), "");
        Assert.Contains("controller=ST7565R", standIn.Settings);
        Assert.AreEqual(Traffic(module), Traffic(standIn));
        Assert.IsNull(FirstFirmware.StandInFor(Module(""" "controller": "UC1701" """)));
    }

    [TestMethod]
    public void EachCommandPrintsTheWarningsOfAPanelFile()
    {
        string[][] commands =
        [
            ["demo"],
            ["text", "F", "--font", "8x8", "--out", _cog["text.pbm"]],
            ["replay", _cog.Save("trace.txt", "cmd e3\n")],
            ["flash", "--board", "esp32"],
            ["lot", "new", _cog["lot.jsonl"], "--size", "2"],
        ];
        foreach (string[] command in commands)
        {
            string error = Cog.Run([.. command, "--panel", File(""" "controller": "NT7534", "height": 64 """)]).Error;
            Assert.Contains("the NT7534 is driven as the ST7565R", error, command[0]);
            Assert.Contains("the height is 64", error, command[0]);
        }
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    [DataRow("ST7567", "ST7567")]
    [DataRow("ST0000", "ST7565R")]
    public void ALotOfSt7567RunsOnFirmwareThatLacksThatChip(string nameOnArrival, string driven)
    {
        // The board refuses a spoiled name just as older firmware refuses the right one.
        string Spoil(string line) => LineChecksum.Remove(line) is { } request
            ? LineChecksum.Append(request.Replace("ST7567", nameOnArrival, StringComparison.Ordinal))
            : line;
        using var lot = new TestLot(2, File(""" "controller": "ST7567" """));
        using var bench = new BoardOnPty();
        bench.HideAbilities();
        bench.Inbound = bytes =>
            Encoding.ASCII.GetBytes(string.Join('\n', Encoding.ASCII.GetString(bytes).Split('\n').Select(Spoil)));
        Cog.Typing("q\n", "lot", "run", lot.Path, "--port", bench.Port).Succeeded();
        Assert.AreEqual(driven, bench.Board.Station.MountedPanel.Panel.Controller.Name);
    }

    private static string Traffic(ModuleChoice module)
    {
        var wires = new SimulatedWires(module.Spec, BusKind.Spi);
        var text = new StringWriter();
        wires.Module.Listener = new TraceWriter(text, wires.Time);
        using var display = new CogDisplay(module.Panel, wires.OpenBus(), wires.Clock);
        display.PowerUp();
        display.Rotated = true;
        display.Refresh();
        display.PowerDown();
        return text.ToString();
    }

    private static ModuleChoice Module(string keys)
    {
        using var json = JsonDocument.Parse(Json(keys));
        return PanelFile.Read(json.RootElement, "mine");
    }

    private static string Json(string keys) => $$"""{ "base": "COG12832TM550", {{keys}} }""";

    private string File(string keys) => _cog.Save("mine.json", Json(keys));
}
