using CogFirmware.Display;

namespace CogFirmware.Bench.Tests;

[TestClass]
public sealed class SimulatedPanelTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [TestMethod]
    public void EveryModuleAndControllerShowsADrawingOnEachOfItsBuses()
    {
        var fourPins = new Panel(Panel.Cog12832Tm550) { Name = "Four pins", HasResetPin = false };
        IEnumerable<Panel> otherChips =
            RecipeTests.Controllers.Select(chip => new Panel(Panel.Cog12864C378) { Controller = chip, Buses = BusKind.Spi });
        foreach (Panel panel in Panel.All().Append(fourPins).Concat(otherChips))
        {
            foreach (BusKind bus in Enum.GetValues<BusKind>().Where(kind => panel.Buses.HasFlag(kind)))
            {
                SimulatedPanel module = Showing(canvas => canvas.DrawRectangle(11, 7, 4, 3), panel, bus);
                module.AssertRows(10, 7, ".####.", ".#..#.", ".####.");
                Assert.IsTrue(module.GetPixel(11, 8));
                Assert.IsFalse(module.GetPixel(12, 8));
                Assert.IsEmpty(module.BrokenRules);
            }
        }
    }

    [TestMethod]
    public void AUsersOwnGlassOfAnyHeightIsShownAndStoredWhole()
    {
        for (int height = 8; height <= 65; height++)
        {
            var panel = new Panel(Panel.Cog12864C378) { Name = "Mine", Width = 20, Height = height };
            SimulatedPanel module = Showing(canvas => canvas.DrawRectangle(0, 0, 20, canvas.Height), panel);
            string edge = new('#', 20);
            string[] rows = [edge, .. Enumerable.Repeat("#..................#", height - 2), edge];
            module.AssertRows(0, 0, rows);
            module.Save(PathOf("own.pbm"));
            string dots = string.Join('\n', rows).Replace('#', '1').Replace('.', '0');
            Assert.AreEqual($"P1\n20 {height}\n{dots}\n", File.ReadAllText(PathOf("own.pbm")));
            module.Save(PathOf("own.png"));
            module.AssertPicture(PathOf("own.png"));
            Assert.HasCount(((height + 1) / 2) + 2, module.ToString().Split('\n'));
        }
    }

    [TestMethod]
    [DataRow(false, true)]
    [DataRow(true, false)]
    [DataRow(true, true)]
    public void AModuleThatIsTurnedLikeTheDisplayShowsThePictureUpright(bool portrait, bool rotated)
    {
        foreach (Panel panel in Panel.All())
        {
            var module = new SimulatedPanel(panel) { Portrait = portrait, Rotated = rotated };
            var display = new CogDisplay(panel, module.Bus, module.Clock) { Portrait = portrait, Rotated = rotated };
            display.PowerUp();
            display.Canvas.DrawPolyline([1, 0, 1, 2, 2, 2]);
            display.Flush();

            module.AssertRows(0, 0, ".#..", ".#..", ".##.", "....");
            Assert.IsTrue(module.GetPixel(2, 2));
            Assert.StartsWith("│ █  ", module.ToString().Split('\n')[1]);
            module.Save(PathOf("turned.png"));
            Picture saved = StoredPicture.Read(PathOf("turned.png"));
            Assert.AreEqual(portrait ? panel.Height : panel.Width, saved.Width);
            Assert.IsEmpty(saved.Differences(Picture.Of(display.Canvas)));
            module.AssertPicture(PathOf("turned.png"));
        }
    }

    [TestMethod]
    public void ALivePictureThatIsTooTallKeepsItsTopAndSaysSo()
    {
        var tall = new Picture(64, 128, (x, y) => false);
        string[] Lines(int rows) => LiveView.Frame("above", tall, "below", columns: 80, rows).Split('\n');
        Assert.HasCount(24, Lines(24));
        Assert.AreEqual("above", Lines(24)[0]);
        Assert.AreEqual("Make the window 36 rows high to see it all.", Lines(24)[^2]);
        Assert.StartsWith("└", Lines(36)[^2]);
    }

    [TestMethod]
    public void ADifferenceIsCountedPlacedAndMarked()
    {
        SimulatedPanel module = Showing(canvas => canvas.DrawLine(20, 9, 22, 9));
        const string Expected = """
            The glass does not show the rows. 2 dots differ, from (20, 9) to (22, 10).
            + should be light, and - should be dark. The rows start at x = 19.
              9 .##+
             10 .-..
            """;
        Assert.AreEqual(Expected, FailureOf(() => module.AssertRows(19, 9, ".##.\r\n.#..")));
    }

    [TestMethod]
    [DataRow(0, "")]
    [DataRow(0, "..\n.")]
    [DataRow(0, ".o")]
    [DataRow(-1, "..")]
    [DataRow(127, "..")]
    [DataRow(int.MaxValue, "..")]
    public void BadRowsAreRefused(int x, string rows) =>
        Assert.ThrowsExactly<ArgumentException>(() => new SimulatedPanel(Panel.Hj12864Cog7).AssertRows(x, 0, rows));

    [TestMethod]
    [DataRow(".png")]
    [DataRow(".pbm")]
    public void AMissingPictureFailsUntilTheUserAcceptsIt(string extension)
    {
        (string path, string actual) = (PathOf("new/a" + extension), PathOf("new/a.actual" + extension));
        SimulatedPanel module = Showing(canvas => canvas.DrawPixel(5, 6));
        Assert.Contains($"rename it to a{extension}", FailureOf(() => module.AssertPicture(path)));
        File.Move(actual, path);
        module.AssertPicture(path);

        Assert.Contains("1 dot differs, at (5, 6).", FailureOf(() => Showing(canvas => canvas.Clear()).AssertPicture(path)));
        Assert.Contains("the glass has 192x64", FailureOf(() => new SimulatedPanel(Panel.Cog19264).AssertPicture(path)));
        module.AssertPicture(path);

        File.WriteAllBytes(path, File.ReadAllBytes(path)[..60]);
        Assert.StartsWith("Cannot read", FailureOf(() => module.AssertPicture(path)));
    }

    [TestMethod]
    public void ABrokenRuleIsNamed()
    {
        SimulatedPanel module = Showing(canvas => canvas.Clear());
        module.AssertNoBrokenRules();
        module.Bus.WriteCommands([0xFF], 0, 1);
        Assert.Contains("test-command", FailureOf(module.AssertNoBrokenRules));
    }

    [TestMethod]
    public void WhatAModuleLacksIsRefused()
    {
        Assert.ThrowsExactly<ArgumentException>(() => new SimulatedPanel(Panel.Hj12864Cog7, BusKind.I2c));
        Assert.ThrowsExactly<InvalidOperationException>(() => new SimulatedPanel(Panel.Cog12864C378).Rom);
        var withRom = new SimulatedPanel(new Panel(Panel.Cog12864C378) { HasFontRom = true });
        Assert.AreNotEqual(RomIdentity.Absent, withRom.Rom.Identify());
    }

    private static SimulatedPanel Showing(Action<Canvas> draw, Panel panel = null, BusKind bus = BusKind.Spi)
    {
        panel ??= Panel.Hj12864Cog7;
        var module = new SimulatedPanel(panel, bus);
        var display = new CogDisplay(panel, module.Bus, module.Clock);
        display.PowerUp();
        draw(display.Canvas);
        display.Flush();
        return module;
    }

    private static string FailureOf(Action assertion) => Assert.ThrowsExactly<SimulatedPanelException>(assertion).Message;

    private string PathOf(string name) => Path.Combine(_folder.FullName, name);
}
