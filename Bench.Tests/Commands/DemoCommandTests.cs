namespace CogFirmware.Bench.Tests;

[TestClass]
public class DemoCommandTests
{
    [TestMethod]
    [DataRow("cog12864c378", 5, 128, 64)]
    [DataRow("ZX12864G-99", 5, 128, 64)]
    [DataRow("Hj12864-Cog-7", 10, 128, 64)]
    [DataRow("COG12832TM550", 6, 128, 32)]
    [DataRow("COG19264-32", 7, 192, 64)]
    public void OutWritesEveryScreenAndATraceThatReplaysToTheLast(string panel, int screens, int width, int height)
    {
        using var cog = new Cog();
        Assert.AreEqual("", Cog.Run("demo", "--panel", panel, "--out", cog["out"]).Succeeded().Error);

        IEnumerable<string> pictures = Enumerable.Range(1, screens).SelectMany(n => new[] { $"{n:00}.pbm", $"{n:00}.png" });
        string[] expected = [.. pictures, "sheet.png", "trace.txt"];
        CollectionAssert.AreEquivalent(expected, Directory.GetFiles(cog["out"]).Select(Path.GetFileName).ToArray());
        Assert.StartsWith($"P1\n{width} {height}\n", File.ReadAllText(cog["out/01.pbm"]));

        string trace = File.ReadAllText(cog["out/trace.txt"]);
        Assert.EndsWith($"mark screen {screens}\n", trace);
        var replay = new Replay(ModuleChoice.Read(panel).Spec);
        new TracePlayer(replay).Play(trace);
        Assert.IsEmpty(replay.Findings);
        CollectionAssert.AreEqual(File.ReadAllBytes(cog[$"out/{screens:00}.pbm"]), Pbm.Write(Picture.Of(replay.Module)));
    }

    [TestMethod]
    [DataRow("COG12832TM550", "I2C")]
    [DataRow("COG12832TM550", "6800")]
    [DataRow("HJ12864-COG-7", "8080")]
    [DataRow("COG19264-32", "6800")]
    public void EveryBusGivesSpisPicturesAndTurnedOnesAreExactlyTurned(string panel, string bus)
    {
        using var cog = new Cog();
        Cog.Run("demo", "--panel", panel, "--out", cog["spi"]).Succeeded();
        Cog.Run("demo", "--panel", panel, "--bus", bus, "--rotate", "180", "--out", cog["turned"]).Succeeded();
        foreach (string name in Directory.GetFiles(cog["spi"], "*.pbm").Select(Path.GetFileName))
        {
            string upright = string.Concat(Cog.Rows(cog["spi/" + name]));
            string turned = string.Concat(Cog.Rows(cog["turned/" + name]));
            Assert.AreEqual(upright, string.Concat(turned.Reverse()), name);
        }
    }

    [TestMethod]
    public void TheTm550PicturesAreTheVendors()
    {
        using var cog = new Cog();
        Cog.Run("demo", "--panel", "COG12832TM550", "--out", cog["out"]).Succeeded();
        CollectionAssert.AreEqual(Cog.Rows(Checkout.PathOf("Resources/pictures/tm550-title.pbm")), Cog.Rows(cog["out/01.pbm"]));
        string[] expected = Cog.Rows(Checkout.PathOf("Resources/pictures/tm550-date.pbm"));
        CollectionAssert.AreEqual(expected, Cog.Rows(cog["out/03.pbm"])[16..]);
    }

    [TestMethod]
    public void WithNoTerminalItPrintsEachScreenOnceAndExits()
    {
        string output = Cog.Run("demo").Succeeded().Out;
        string frameTop = $"┌{new string('─', 128)}┐";
        string firstRows = $"│{new string('▀', 128)}│";
        Assert.Contains($"HJ12864-COG-7  screen 1 of 10: Alternate rows\n{frameTop}\n{firstRows}\n", output);
        Assert.AreEqual(10, output.Count(c => c == '┌'));
    }

    [TestMethod]
    public void ANarrowWindowGetsBrailleAndATooNarrowOneIsToldSo()
    {
        var picture = new Picture(8, 4, (x, y) => x == 0 || y == 3);
        Assert.AreEqual("┌────────┐\n│█       │\n│█▄▄▄▄▄▄▄│\n└────────┘", TerminalPicture.Framed(picture, 10, 24));
        Assert.AreEqual("┌────┐\n│⣇⣀⣀⣀│\n└────┘", TerminalPicture.Framed(picture, 9, 24));
        Assert.Contains("Widen the window to 6 columns", TerminalPicture.Framed(picture, 5, 24));
    }

    [TestMethod]
    public void BadInputIsRefusedWithWhatIsAccepted()
    {
        using var cog = new Cog();
        Cog.Run("demo", "--panel", "ST7920").Refused("ST7920", "COG12864C378", "COG19264-32");
        Cog.Run("demo", "--rom", cog["none.bin"]).Refused("no such file", "256 KiB");
        Cog.Run("demo", "--rom", cog.Save("short.bin", new byte[262143])).Refused("262143 bytes", "256 KiB");
        Cog.Run("demo", "--rom", cog[""]).Refused("folder");
        Cog.Run("demo", "--panel", "ZX12864G-99", "--bus", "i2c").Refused("has no i2c bus", "spi");
        Cog.Run("demo", "--rotate", "90").Refused("0, 180");
        Cog.Run("demo", "--out", cog["short.bin"]).Refused("Cannot write");
        Cog.Run("demo", "--colour").Refused("--colour", "--help");
    }

    [TestMethod]
    public void ARomWithUnfamiliarGlyphsIsUsedAsItIs()
    {
        using var cog = new Cog();
        string rom = cog.Save("rom.bin", [.. Enumerable.Repeat((byte)0x01, 0x80000)]);
        Cog.Run("demo", "--rom", rom, "--out", cog["out"]).Succeeded();
        string[] everyEighthRowDark = [.. Enumerable.Range(0, 64).Select(y => new string(y % 8 == 0 ? '1' : '0', 128))];
        CollectionAssert.AreEqual(everyEighthRowDark, Cog.Rows(cog["out/10.pbm"]));
    }

    [TestMethod]
    public void PanelsListsEveryModuleUnderAHeading()
    {
        string[] lines = Cog.Run("panels").Succeeded().Out.TrimEnd().Split('\n');
        Assert.HasCount(1 + Display.Panel.All().Length, lines);
        Assert.MatchesRegex(@"^ZX12864G-99 +128x64 +ST7565R +8\.40 V +no +5 +spi$", lines[2]);
    }
}
