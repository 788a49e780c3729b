extern alias flash;

using System.Reflection;
using System.Text.RegularExpressions;
using CogFirmware.Display;
using CogFirmware.Shared;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using flash::CogFirmware.Boards;

namespace CogFirmware.Bench.Tests.Flash;

/// <summary>What goes into an image.</summary>
[TestClass]
public class ImageSourceTests
{
    [TestMethod]
    [DataRow("esp32")]
    [DataRow("stm32")]
    public void WithNoOptionsTheSourcesAreThoseOfTheBoardsProject(string name)
    {
        FlashBoard board = FlashBoard.All[name];
        string choice = ChoiceSource.Write(board, "any", new Setup(board.Profile, Panel.Hj12864Cog7, BusKind.Spi));
        string[] folders = ["Display", "Station", "Shared", "Boards/Connection", "Boards/Shared", "Boards/" + board.Project];
        static string Code(string text) => Regex.Replace(text.ReplaceLineEndings("\n"), "(?m)^//.*\n", "");
        CollectionAssert.AreEquivalent(
            folders.SelectMany(folder => NanoCompiler.Sources("Firmware/" + folder))
                .Select(File.ReadAllText).Select(Code).ToArray(),
            FirmwareFiles.Station(board.Project, choice).SelectMany(assembly => assembly.Sources)
                .Select(file => Code(file.Text)).ToArray());
    }

    [TestMethod]
    public void EveryChoiceReachesTheBoardAndANameStaysText()
    {
        using var cog = new Cog();
        var module = ModuleChoice.Read(cog.Save("mine.json", """
            { "name": "液晶\" */ \u2028#error no", "base": "COG12832TM550", "width": 120, "offset": 8, "rotated-offset": 3,
              "mirror-columns": true, "bias": "high", "volume": 9 }
            """));
        FlashBoard board = FlashBoard.All["esp32-s3"];
        var setup = new Setup(board.Profile, module.Panel, BusKind.I2c) { I2cAddress = 0x3F, SpiClockHz = 500_000 };
        PinOptions.Apply(["res=21", "backlight=none", "tx=none"], setup);

        Setup chosen = Evaluate(ChoiceSource.Write(board, module.Name, setup));
        (Panel panel, Pinout pinout) = (chosen.Panel, chosen.ToPinout());

        Assert.AreEqual("COG12832TM550", panel.Name);
        Assert.AreEqual(
            "width=120 height=32 offset=8 rotated-offset=3 start-line=0 mirror-columns=yes mirror-rows=yes "
                + "bias=high ratio=3 volume=9 font-rom=no",
            PanelSettings.Describe(panel));
        Assert.AreEqual((BusKind.I2c, 0x3F, 500_000), (pinout.Bus, pinout.I2cAddress, pinout.SpiClockHz));
        Assert.AreEqual((21, 8, Pinout.None), (pinout[Signal.Res], pinout[Signal.Sda], pinout[Signal.Backlight]));
        Assert.IsNull(pinout.ConsolePort);
    }

    [TestMethod]
    public void ALibrarysNativeVersionAndChecksumAreRead()
    {
        using var cog = new Cog();
        byte[] published = File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "nano", "mscorlib.dll"));
        string library = cog.Save("mscorlib.dll", published);
        cog.Save("mscorlib.pe", [.. new byte[0x14], 0x56, 0xC8, 0x49, 0x15]);
        Assert.AreEqual(new NativeAssembly("mscorlib", "100.5.0.24", 0x1549C856), NativeAssembly.NeededBy(library));

        cog.Save("mscorlib.pe", new byte[0x18]);
        Assert.IsNull(NativeAssembly.NeededBy(library));
    }

    // The boards' types are internal to Flash, so the choice is compiled under a name that Flash trusts.
    private static Setup Evaluate(string choice)
    {
        IEnumerable<MetadataReference> references = NanoCompiler.DesktopReferences
            .Where(reference => Path.GetFileName(reference.Display) is not ("CogFirmware.Station.dll" or "Tools.dll"));
        var compilation = CSharpCompilation.Create(
            "Tools", [CSharpSyntaxTree.ParseText(choice)], references, new(OutputKind.DynamicallyLinkedLibrary));
        var image = new MemoryStream();
        EmitResult result = compilation.Emit(image);
        Assert.IsTrue(result.Success, string.Join('\n', result.Diagnostics));
        Type type = Assembly.Load(image.ToArray()).GetType("CogFirmware.Boards.Esp32.Choice");
        return (Setup)type.GetProperty("Setup").GetValue(null);
    }
}
