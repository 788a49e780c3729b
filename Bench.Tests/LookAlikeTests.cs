using CogFirmware.Display;

namespace CogFirmware.Bench.Tests;

/// <summary>The simulated glass that a panel file describes.</summary>
[TestClass]
public sealed class LookAlikeTests : IDisposable
{
    private readonly Cog _cog = new();

    public static IEnumerable<object[]> OtherModules =>
        from line in File.ReadLines(Checkout.PathOf("docs/other-modules.md"))
        where line.Contains("`{", StringComparison.Ordinal)
        select new object[] { line.Split('`')[1] };

    public void Dispose() => _cog.Dispose();

    [TestMethod]
    [DynamicData(nameof(OtherModules))]
    public void EachFileInTheListOfOtherModulesIsRightBothWaysUp(string json)
    {
        Assert.IsTrue(ShowsItsCanvas(json, rotated: false));
        Assert.IsTrue(ShowsItsCanvas(json, rotated: true));
    }

    [TestMethod]
    [DataRow(8, 0, "8 18 24 40")]
    [DataRow(12, 0, "12 22 28 44")]
    [DataRow(32, 0, "0 32 42 48")]
    [DataRow(32, 32, "0")]
    [DataRow(48, 0, "0 48 58")]
    [DataRow(55, 0, "55")]
    [DataRow(64, 1, "63")]
    [DataRow(65, 0, "0")]
    public void OnlyAStartLineThatFitsADutyOfTheChipTurnsThePicture(int height, int startLine, string right)
    {
        foreach (string mirror in new[] { "true", "false" })
        {
            string Json(int rotatedLine) => $$"""
                { "base": "COG12832TM550", "width": 24, "height": {{height}}, "mirror-rows": {{mirror}},
                  "start-line": {{startLine}}, "rotated-start-line": {{rotatedLine}} }
                """;
            Assert.IsTrue(ShowsItsCanvas(Json(5), rotated: false));
            IEnumerable<int> turning = Enumerable.Range(0, 64).Where(line => ShowsItsCanvas(Json(line), rotated: true));
            Assert.AreEqual(right, string.Join(' ', turning));
        }
    }

    // 32 and 0 are u8g2's start lines for its ST7567 122x32. Glass in the middle of a scan keeps its start line.
    [TestMethod]
    [DataRow(32, 32, 0)]
    [DataRow(32, 0, 0)]
    [DataRow(32, 48, 48)]
    [DataRow(12, 0, 44)]
    [DataRow(64, 1, 63)]
    [DataRow(65, 0, 0)]
    public void ARotatedStartLineThatIsLeftOutIsWorkedOut(int height, int startLine, int rotatedLine)
    {
        string json = $$"""{ "base": "COG12832TM550", "height": {{height}}, "start-line": {{startLine}} }""";
        Assert.IsTrue(ShowsItsCanvas(json, rotated: true));
        Assert.AreEqual(rotatedLine, new Panel(Panel.Cog12832Tm550) { Height = height, StartLine = startLine }.RotatedStartLine);
    }

    [TestMethod]
    [DataRow("""{ "base": "COG12864C378", "controller": "uc1701", "reset": false }""")]
    [DataRow("""{ "base": "COG12864C378", "reset": false }""")]
    [DataRow("""{ "base": "COG12832TM550", "height": 64, "reset": false }""")]
    [DataRow("""{ "base": "COG19264-32", "height": 48, "rotated-start-line": 48 }""")]
    public void OtherChipsAndModulesWithNoResetPinBreakNoRule(string json)
    {
        Assert.IsTrue(ShowsItsCanvas(json, rotated: true));
        Cog.Run("demo", "--panel", _cog.Save("mine.json", json), "--out", _cog["screens"]).Succeeded();
    }

    private bool ShowsItsCanvas(string json, bool rotated)
    {
        ModuleChoice choice = PanelFile.Read(_cog.Save("panel.json", json));
        var wires = new SimulatedWires(choice.Spec, BusKind.Spi);
        using var display = new CogDisplay(choice.Panel, wires.OpenBus(), wires.Clock) { Rotated = rotated };
        display.PowerUp();
        Canvas canvas = display.Canvas;
        canvas.DrawRectangle(0, 0, canvas.Width, canvas.Height);
        canvas.DrawLine(0, 0, canvas.Width / 2, canvas.Height - 1);
        display.Flush();
        Assert.AreEqual("", wires.Module.Rules.ToString());

        Picture glass = Picture.Of(wires.Module);
        bool Seen(int x, int y) => rotated ? glass[canvas.Width - 1 - x, canvas.Height - 1 - y] : glass[x, y];
        return Enumerable.Range(0, canvas.Height)
            .All(y => Enumerable.Range(0, canvas.Width).All(x => Seen(x, y) == canvas.GetPixel(x, y)));
    }
}
