using CogFirmware.Display;

namespace CogFirmware.Bench.Tests;

/// <summary>Each kind of font file that "cog font" reads or writes.</summary>
[TestClass]
public class FontKindTests
{
    private static readonly string[] Box = ["11111111", .. Enumerable.Repeat("10000001", 6), "11111111"];

    [TestMethod]
    [DataRow("bdf-no-endfont.bdf")]
    [DataRow("bdf-iso-dash.bdf")]
    [DataRow("bdf-quoted-box.bdf")]
    [DataRow("bdf-odd-row.bdf")]
    [DataRow("bdf-other-charset.bdf")]
    public void SlipsInABdfFontDoNotHideItsGlyphs(string file)
    {
        using var cog = new Cog();
        Assert.AreEqual("", Cog.Run("font", Case(file), "--chars", "A", "--out", cog["A.bdf"]).Succeeded().Error);
        CollectionAssert.AreEqual(Box, Drawn(cog, "A", cog["A.bdf"], 8, 8));
    }

    [TestMethod]
    public void AFontThatEndsEarlyIsReadWithAWarning()
    {
        using var cog = new Cog();
        string font = cog.Save("f.bdf", File.ReadAllText(Case("bdf-no-endfont.bdf")).Replace("CHARS 1", "CHARS 9"));
        Assert.Contains("1 of its 9", Cog.Run("font", font, "--out", cog["A.png"]).Succeeded().Error);
    }

    [TestMethod]
    public void CharactersWithNoHeaderAreRead()
    {
        using var cog = new Cog();
        string whole = File.ReadAllText(Case("bdf-no-endfont.bdf"));
        string font = cog.Save("f.bdf", whole[whole.IndexOf("STARTCHAR", StringComparison.Ordinal)..]);
        CollectionAssert.AreEqual(Box, Drawn(cog, "A", font, 8, 8));
    }

    [TestMethod]
    public void BlankRowsDoNotMakeACellHigher()
    {
        using var cog = new Cog();
        Outcome run = Cog.Run("font", Case("bdf-blank-row.bdf"), "--chars", "A ", "--out", cog["A.cs"]).Succeeded();
        Assert.Contains("2 characters in 8x8 cells", run.Out);
    }

    [TestMethod]
    public void OnlyInkWidensACharacterAndItIsNamed()
    {
        using var cog = new Cog();
        string[] options = ["--chars", "01", "--out", cog["A.cs"]];
        Assert.EndsWith("advance: 0 (U+0030)", Cog.Run(["font", Case("bdf-overhang.bdf"), .. options]).Succeeded().Error.Trim());

        string blankEdge = cog.Save("f.bdf", File.ReadAllText(Case("bdf-overhang.bdf")).Replace("78", "70"));
        Outcome run = Cog.Run(["font", blankEdge, .. options]).Succeeded();
        Assert.Contains("4x8 cells", run.Out);
        Assert.AreEqual("", run.Error);
    }

    [TestMethod]
    [DataRow("CP1251", 0xC6, "Ж")]
    [DataRow("windows-1251", 0xC6, "Ж")]
    [DataRow("koi8-r", 0xF6, "Ж")]
    [DataRow("ISO8859-5", 0xB6, "Ж")]
    [DataRow("cp437", 0xF8, "°")]
    [DataRow("latin1", 0xB0, "°")]
    [DataRow("tis620-0", 0xA1, "ก")]
    [DataRow("Big5", 0xA440, "一")]
    [DataRow("JISX0208.1983-0", 0x2422, "あ")]
    [DataRow("KSC5601.1987-0", 0x3021, "가")]
    public void AnUnknownCharsetIsAskedFor(string charset, int code, string character)
    {
        using var cog = new Cog();
        string font = cog.Save("f.bdf", File.ReadAllText(Case("bdf-other-charset.bdf")).Replace("G 198", $"G {code}"));
        Cog.Run("font", font, "--chars", character, "--out", cog["A.bdf"]).Refused("RAWIN-R", "--charset");
        Cog.Run("font", font, "--charset", charset, "--out", cog["A.bdf"]).Succeeded();
        CollectionAssert.AreEqual(Box, Drawn(cog, character, cog["A.bdf"], 8, 8));
    }

    [TestMethod]
    public void AGfxFontKeepsItsDotsAdvancesAndLine()
    {
        using var cog = new Cog();
        string[] expected = ["1110000111", "1000000100", "1100000110", "1000010100", "0000010000", "0000010000"];
        string font = cog.Save("f.h", SampleFonts.Gfx);
        CollectionAssert.AreEqual(expected, Drawn(cog, "ABA", font, 10, 6));

        Cog.Run("font", font, "--out", cog["Tiny.cs"]).Succeeded();
        BitmapFont made = GeneratedAsset.Create<BitmapFont>(cog["Tiny.cs"], "Tiny");
        Assert.AreEqual((7, 4, 7), (made.Height, made.Baseline, made.Measure("AB")));
        Assert.Contains("// Copyright Nobody", File.ReadAllText(cog["Tiny.cs"]));
    }

    [TestMethod]
    [DataRow("'B', 7", "'C', 7", "has 2 glyphs")]
    [DataRow("{ 2, 1", "{ 3, 1", "past the array's end")]
    [DataRow("0xF3", "SOME", "'SOME' on line 3")]
    public void ABadGfxFontIsRefused(string good, string bad, string cause)
    {
        using var cog = new Cog();
        Cog.Run("font", cog.Save("f.h", SampleFonts.Gfx.Replace(good, bad)), "--out", cog["A.cs"]).Refused(cause);
    }

    [TestMethod]
    public void ATrueTypeFontIsDrawnAtTheHeightGiven()
    {
        using var cog = new Cog();
        string font = cog.Save("f.ttf", SampleFonts.TrueType());
        Cog.Run("font", font, "--chars", "L", "--out", cog["A.bdf"]).Refused("--height");
        Outcome run = Cog.Run("font", font, "--height", "8", "--chars", "LMΩ", "--out", cog["A.bdf"]).Succeeded();
        Assert.Contains("2 characters in 5x8 cells", run.Out);
        Assert.Contains("Ω (U+03A9)", run.Error);
        string[] expected = ["0000000000", .. Enumerable.Repeat("1000010000", 4), "1111011110", "0000000000"];
        CollectionAssert.AreEqual(expected, Drawn(cog, "LM", cog["A.bdf"], 10, 7));
    }

    [TestMethod]
    public void ALetterWithNoOutlineIsNamedAndLeftOut()
    {
        using var cog = new Cog();
        string font = cog.Save("f.ttf", SampleFonts.TrueType(partOfM: 0));
        Outcome run = Cog.Run("font", font, "--height", "8", "--chars", "LM", "--out", cog["A.bdf"]).Succeeded();
        Assert.Contains("left out: M (U+004D)", run.Error);
    }

    [TestMethod]
    public void AGlyphThatIsMadeOfItselfIsRefused()
    {
        using var cog = new Cog();
        string font = cog.Save("f.ttf", SampleFonts.TrueType(partOfM: 2));
        Cog.Run("font", font, "--height", "8", "--out", cog["A.bdf"]).Refused("damaged", "glyph 2");
    }

    [TestMethod]
    public void ATableKeepsItsCellsAndGivesAllItsGlyphs()
    {
        using var cog = new Cog();
        string table = cog.Save("f.h", "char f[][4] = { {0x07,0x01,0x00,0x00}, {0x07,0x04,0x00,0x00} };");
        Outcome run = Cog.Run("font", table, "--size", "4x8", "--layout", "pages", "--first", "a", "--out", cog["A.bdf"]);
        Assert.Contains("2 characters in 4x8 cells", run.Succeeded().Out);
        string[] expected = ["11001000", "10001000", "10001100", "00000000"];
        CollectionAssert.AreEqual(expected, Drawn(cog, "ab", cog["A.bdf"], 8, 4));
        Cog.Run("font", table, "--height", "8", "--out", cog["A.bdf"]).Refused("--height", "a table of glyphs");
    }

    [TestMethod]
    public void DamagedFontsAreReadOrRefused()
    {
        FuzzTests.Fuzz(System.Text.Encoding.UTF8.GetBytes(SampleFonts.Gfx), "out.bdf", "font", "{}");
        FuzzTests.Fuzz(File.ReadAllBytes(Case("bdf-other-charset.bdf")), "out.png", "font", "{}");
        FuzzTests.Fuzz(SampleFonts.TrueType(), "out.bdf", "font", "{}", "--height", "12", "--chars", "LM");
    }

    private static string Case(string name) => Cog.Data("fonts/" + name);

    private static string[] Drawn(Cog cog, string text, string font, int width, int height)
    {
        Cog.Run("text", text, "--font", font, "--out", cog["text.pbm"]).Succeeded();
        return [.. Cog.Rows(cog["text.pbm"]).Take(height).Select(row => row[..width])];
    }
}
