using CogFirmware.Display;

namespace CogFirmware.Bench.Tests;

/// <summary>A panel file's V0 must suit its glass, which a simulation of that same file cannot show.</summary>
[TestClass]
public sealed class PanelVoltsTests : IDisposable
{
    private readonly Cog _cog = new();

    private static string FourPinRecipe =>
        File.ReadLines(Checkout.PathOf("docs/wiring.md")).Single(line => line.StartsWith("{ \"base\"", StringComparison.Ordinal));

    public void Dispose() => _cog.Dispose();

    // The glass is not made from the recipe. These are the V0s that two public drivers of this module set.
    [TestMethod]
    [DataRow(8.98)]
    [DataRow(9.34)]
    public void TheRecipeForTheFourPinModuleGivesAReadableGlass(double bestVolts)
    {
        ModuleChoice recipe = Read(FourPinRecipe);
        var spec = new ModuleSpec("Four pins", new St7567S(), bestVolts) { HasResetPin = false };
        var wires = new SimulatedWires(spec, BusKind.I2c);
        wires.Module.I2cAddress = 0x3F;
        using var display = new CogDisplay(recipe.Panel, wires.OpenBus(recipe.Address), wires.Clock);
        display.PowerUp();
        display.Canvas.DrawRectangle(0, 0, 128, 64);
        display.Canvas.DrawText("Four pins", Fonts.Ascii8x16, 4, 40);
        display.Refresh();

        // The dots are read back from the painted glass, on which a wrong V0 fades them or darkens the others.
        ColourImage image = LcdPainter.Paint(wires.Module);
        Picture seen = StoredPicture.Read(_cog.Save("glass.png", image.ToPng()));
        Assert.IsEmpty(seen.Differences(Picture.Of(display.Canvas)));
        Assert.AreEqual(bestVolts, wires.Module.Controller.Volts, delta: 0.06 * bestVolts);
        Assert.AreEqual("", wires.Module.Rules.ToString());
        Assert.IsEmpty(recipe.Warnings);
    }

    [TestMethod]
    [DataRow("""{ "base": "COG12832TM550", "height": 64, "address": "0x3F", "reset": false }""", "6.71 V", "blank")]
    [DataRow("""{ "base": "COG12832TM550", "height": 64, "ratio": 3, "volume": 16 }""", "6.71 V", "blank")]
    [DataRow("""{ "base": "COG12832TM550", "height": 48, "controller": "UC1701" }""", "6.71 V", "blank")]
    [DataRow("""{ "base": "COG12864C378", "height": 32, "controller": "IST3020" }""", "8.91 V", "too dark")]
    public void AnotherHeightWithTheSameVoltsIsWarnedOf(string json, string volts, string look)
    {
        var error = new StringWriter();
        ModuleChoice.Read(_cog.Save("mine.json", json), new Terminal(TextReader.Null, TextWriter.Null, error));
        Assert.Contains("mine.json: the height is", error.ToString());
        Assert.Contains(volts, error.ToString());
        Assert.Contains(look, error.ToString());
    }

    [TestMethod]
    [DataRow("""{ "base": "COG12832TM550", "height": 32, "width": 96 }""")]
    [DataRow("""{ "base": "COG12832TM550", "height": 64, "ratio": 5 }""")]
    [DataRow("""{ "base": "COG12832TM550", "height": 64, "volume": 50 }""")]
    [DataRow("""{ "base": "COG12864C378", "height": 65 }""")]
    [DynamicData(nameof(LookAlikeTests.OtherModules), typeof(LookAlikeTests))]
    public void OtherFilesGetNoWarning(string json) => Assert.IsEmpty(Read(json).Warnings);

    private ModuleChoice Read(string json) => PanelFile.Read(_cog.Save("mine.json", json));
}
