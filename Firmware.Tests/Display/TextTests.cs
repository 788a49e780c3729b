namespace CogFirmware.Tests;

[TestClass]
public class TextTests
{
    // 3x3 cells: an L, a T and a bar.
    private static BitmapFont Tiny => new(3, 3, "LT中", Hex.Bytes("07 04 04 01 07 01 02 02 02"));

    [TestMethod]
    public void TextIsOpaqueUnlessToldOtherwise()
    {
        var canvas = new Canvas(16, 8);
        canvas.FillRectangle(0, 1, 12, 1);
        canvas.DrawText("L", Tiny, 0, 0);
        canvas.DrawText("L", Tiny, 4, 0, Blend.Transparent);
        Assert.AreEqual(11, canvas.DrawText("L", Tiny, 8, 0, Blend.Inverted));
        Check.Picture(canvas,
            "#...#....##.",
            "#..#####.###",
            "###.###.....");
    }

    [TestMethod]
    public void EachLineIsAlignedOnItsOwn()
    {
        var canvas = new Canvas(16, 16);
        canvas.DrawText("T中\r\nL", Tiny, 6, 0, align: Align.Right);
        canvas.DrawText("T", Tiny, 3, 6, align: Align.Center);
        Check.Picture(canvas,
            "###...",
            ".#.###",
            ".#....",
            "...#..",
            "...#..",
            "...###",
            "..###.",
            "...#..",
            "...#..");
    }

    [TestMethod]
    [DataRow("Ω")]
    [DataRow("あ")]
    [DataRow("😀")]
    [DataRow("👩‍🔧")]
    [DataRow("👍🏽")]
    public void ACharacterThatTheFontLacksIsOneBox(string character)
    {
        var canvas = new Canvas(24, 8);
        Assert.AreEqual(6, canvas.DrawText(character, Fonts.Ascii5x7, 0, 0));
        Check.Picture(canvas, ".....", "#####", "#...#", "#...#", "#...#", "#...#", "#####");
    }

    [TestMethod]
    public void MissingNamesEachCharacterOnce() =>
        Assert.AreEqual("Ω😀あ", new TestFixture(Modules.Hj).Rom.Font16.Missing("5Ω 温😀Ω\nあ😀ā"));

    [TestMethod]
    public void AFallbackFillsTheGapsAndSitsOnTheBottom()
    {
        Font both = new BitmapFont(2, 5, "T", Hex.Bytes("1F 00"), widths: [1]).WithFallback(Tiny);
        var canvas = new Canvas(8, 8);
        canvas.DrawText("TLT", both, 0, 0);
        Assert.AreEqual(5, both.Measure("T\nTLT"));
        Check.Picture(canvas,
            "#...#",
            "#...#",
            "##..#",
            "##..#",
            "#####");
    }

    [TestMethod]
    [DataRow("one two three", 56, "one two|three")]
    [DataRow("unbreakable", 32, "unbr|eaka|ble")]
    [DataRow("a\n\nb c", 16, "a||b|c")]
    [DataRow("温度很高", 48, "温度很|高")]
    [DataRow("温度高，请等", 48, "温度|高，请|等")]
    [DataRow("温度", 4, "温|度")]
    [DataRow("ab\n  indented", 64, "ab|indented")]
    [DataRow("ab\n  indented", 48, "ab|indent|ed")]
    [DataRow("ab\r\n  in out", 48, "ab\r|  in|out")]
    [DataRow("\t\tword", 32, "word")]
    [DataRow("\u3000\u3000温度", 48, "\u3000\u3000温|度")]
    [DataRow("\u3000\u3000温度", 32, "温度")]
    [DataRow("a     \n     \nb     ", 24, "a||b")]
    [DataRow("one\ttwo", 40, "one|two")]
    [DataRow("温度23 ℃", 56, "温度|23 ℃")]
    [DataRow("at 23  °C", 72, "at|23  °C")]
    [DataRow("a 50 %", 40, "a|50 %")]
    [DataRow("重5㎏", 24, "重|5㎏")]
    [DataRow("温度高 ，请", 56, "温度|高 ，请")]
    [DataRow("温度（ 高", 56, "温度|（ 高")]
    [DataRow("a is .5", 48, "a is|.5")]
    [DataRow("23.5 °C", 56, "23.5|°C")]
    public void WrapBreaksAtSpacesAndBetweenHanzi(string text, int width, string expected)
    {
        string lines = "";
        foreach (string line in new TestFixture(Modules.Hj).Rom.Font16.Wrap(text, width).Split('\n'))
        {
            lines += "|" + line;
        }

        Assert.AreEqual("|" + expected, lines);
    }

    [TestMethod]
    public void AFontThatDoesNotAddUpIsRefused()
    {
        Check.Refused("2 cells of 12x12 need 48 bytes, not 47", () => _ = new BitmapFont(12, 12, "囧喆", new byte[47]));
        Check.Refused("U+0041 is in the font twice", () => _ = new BitmapFont(1, 8, "ABA", new byte[3]));
    }
}
