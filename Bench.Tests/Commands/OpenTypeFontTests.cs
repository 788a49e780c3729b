using static CogFirmware.Bench.Tests.SampleFonts;

namespace CogFirmware.Bench.Tests;

/// <summary>Curves, bitmaps and damage in OpenType fonts. The fonts are written by hand from the specification.</summary>
[TestClass]
public class OpenTypeFontTests
{
    // "L" has the rows 100, 100 and 111, and "M" has 101, 111 and 101. Both stand a dot from the left, and advance by 5.
    private static readonly byte[] Small = [3, 3, 1, 3, 5];
    private static readonly byte[] Big = [.. Small, 0, 0, 0];
    private static readonly byte[][] Packed = [[0b100_100_11, 0b1_0000000], [0b101_111_10, 0b1_0000000]];
    private static readonly byte[][] Padded = [[0x80, 0x80, 0xE0], [0xA0, 0xE0, 0xA0]];

    [TestMethod]
    [DataRow(1, 1)]
    [DataRow(1, 2)]
    [DataRow(2, 5)]
    [DataRow(3, 6)]
    [DataRow(4, 7)]
    [DataRow(5, 5)]
    public void EachFormatOfBitmapsGivesItsDots(int indexFormat, int imageFormat)
    {
        using var cog = new Cog();
        Outcome run = Convert(cog, Bitmaps(indexFormat, imageFormat), height: 6).Succeeded();
        Assert.Contains("2 characters in 5x6 cells", run.Out);
        Cog.Run("text", "LM", "--font", cog["A.bdf"], "--out", cog["text.pbm"]).Succeeded();
        string[] expected = ["0000000000", "0100001010", "0100001110", "0111001010", "0000000000"];
        CollectionAssert.AreEqual(expected, Cog.Rows(cog["text.pbm"]).Take(5).Select(row => row[..10]).ToArray());
    }

    [TestMethod]
    public void ACurveEnclosesItsArea()
    {
        // Four control points at the corners of a square make parabolas that enclose 5/6 of it. This one is 60 dots wide.
        byte[] round = [.. Words(1, 0, 0, 600, 600, 3, 0), 0, 0, 0, 0, .. Words(0, 0, 600, 0), .. Words(0, 600, 0, -600)];
        using var cog = new Cog();
        Convert(cog, TrueType(1, ("glyf", round), ("loca", Words(0, 0, 17, 17))), height: 80).Succeeded();
        BdfGlyph glyph = BdfReader.Read(File.ReadAllText(cog["A.bdf"]), Assert.Fail).Glyphs['L'];
        Assert.AreEqual(3000, glyph.Rows.SelectMany(row => row).Sum(dots => (int)byte.PopCount(dots)), delta: 60);
    }

    [TestMethod]
    public void TheFontsNameChoosesItAndIsCopied()
    {
        using var cog = new Cog();
        string[] command = ["font", cog.Save("f.ttf", TrueType()), "--height", "8", "--chars", "L", "--out", cog["A.cs"]];
        Cog.Run([.. command, "--name", "Edge"]).Refused("It has: Corner.");
        Cog.Run([.. command, "--name", "corner"]).Succeeded();
        Assert.Contains("// Corner", File.ReadAllText(cog["A.cs"]));
    }

    [TestMethod]
    public void WhatCannotBeReadIsRefusedWithTheCause()
    {
        using var cog = new Cog();
        Convert(cog, Bitmaps(1, 1), height: 8).Refused("only bitmaps", "--height: 6.");
        Convert(cog, Bitmaps(1, 8), height: 6).Refused("bitmaps of format 8");
        Convert(cog, TrueType(1, ("glyf", [])), height: 8).Refused("no outlines");
        Convert(cog, TrueType()[..^10], height: 8).Refused("cut short");
        foreach (string table in new[] { "cmap", "head", "hhea" })
        {
            Convert(cog, TrueType(1, (table, new byte[60])), height: 8).Refused("damaged", table);
        }
    }

    [TestMethod]
    public void DamagedBitmapsAreReadOrRefused() => FuzzTests.Fuzz(Bitmaps(4, 7), "out.bdf", "font", "{}", "--height", "6");

    private static Outcome Convert(Cog cog, byte[] font, int height) =>
        Cog.Run("font", cog.Save("f.otb", font), "--height", $"{height}", "--chars", "LM", "--out", cog["A.bdf"]);

    /// <summary>A font with no outlines, and bitmaps for a line of 6 dots, of which 4 are above the baseline.</summary>
    private static byte[] Bitmaps(int indexFormat, int imageFormat)
    {
        byte[] metrics = imageFormat switch { 1 or 2 => Small, 5 => [], _ => Big };
        byte[] data = [.. (imageFormat is 1 or 6 ? Padded : Packed).SelectMany(dots => metrics.Concat(dots))];
        int each = data.Length / 2;
        byte[] range = indexFormat switch
        {
            1 => Words(0, 0, 0, each, 0, 2 * each),
            2 => [.. Words(0, each), .. Big],
            3 => Words(0, each, 2 * each),
            4 => Words(0, 2, 1, 0, 2, each, 0, 2 * each),
            _ => [.. Words(0, each), .. Big, .. Words(0, 2, 1, 2)],
        };
        byte[] size = [.. Words(0, 56, 0, 16 + range.Length, 0, 1, 0, 0), 4, 0xFE, .. new byte[22], .. Words(1, 2), 6, 6, 1, 1];
        byte[] index = [.. Words(2, 0, 0, 1), .. size, .. Words(1, 2, 0, 8), .. Words(indexFormat, imageFormat, 0, 4), .. range];
        return TrueType(1, ("glyf", []), ("EBLC", index), ("EBDT", [.. Words(2, 0), .. data]));
    }
}
