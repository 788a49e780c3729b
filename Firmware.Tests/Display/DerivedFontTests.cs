namespace CogFirmware.Tests;

/// <summary>Fonts that are made from other fonts, or derived by a user.</summary>
[TestClass]
public class DerivedFontTests
{
    private const string Letters = "ABCDEFGHIJKLMNOPQRST";

    [TestMethod]
    [DataRow(5)]
    [DataRow(8)]
    [DataRow(12)]
    [DataRow(16)]
    [DataRow(20)]
    public void AUsersFontDrawsAsABitmapFontOfTheSameDots(int height)
    {
        const string Text = "A中\t?\r\nB\u200B中𠮷A中A中A中A";
        var own = new NoiseFont(height, 4);
        Font twin = own.AsBitmapFont(" AB中𠮷", count: 5);
        Assert.AreEqual(twin.Measure(Text), own.Measure(Text));
        Assert.AreEqual("?", own.Missing(Text));
        for (int place = 0; place < 10; place++)
        {
            var expected = new Canvas(24, 48);
            var canvas = new Canvas(24, 48);
            var blend = (Blend)(place / 2);
            int end = expected.DrawText(Text, twin, 2 - place, 3 * (place % 2), blend);
            Assert.AreEqual(end, canvas.DrawText(Text, own, 2 - place, 3 * (place % 2), blend));
            Check.Same(expected.Bytes, canvas.Bytes, 24, "place " + place);
        }
    }

    [TestMethod]
    public void AUsersMistakesAreNamed()
    {
        Check.Refused("height must be 1 to 255", () => _ = new NoiseFont(0, 1));
        Check.Refused("3 bytes for U+0041", () => new Canvas(16, 16).DrawText("A", new OddFont(), 0, 0));
    }

    [TestMethod]
    [DataRow(2, 16)]
    [DataRow(4, 10)]
    [DataRow(4, 16)]
    [DataRow(16, 3)]
    public void AnEnlargedFontReadsEachOfItsLastGlyphsOnce(int times, int count)
    {
        var basis = new NoiseFont(16, 4);
        Font large = basis.Enlarged(times);
        for (int frame = 0; frame < 3; frame++)
        {
            LoadEach(large, Letters.Substring(0, count));
        }

        Assert.AreEqual(count, basis.Reads);
    }

    [TestMethod]
    public void AnEnlargedFontForgetsOnlyTheGlyphThatItDrewLongestAgo()
    {
        var basis = new NoiseFont(8, 4);
        Font large = basis.Enlarged(2);
        LoadEach(large, "ABCDEFGHIJKLMNOP" + "AQ" + "ACDEFGHIJKLMNOPQ");
        Assert.AreEqual(17, basis.Reads);
        LoadEach(large, "B");
        Assert.AreEqual(18, basis.Reads);
    }

    // Each enlarged glyph has 256 bytes, so 8 fit. A glyph that was kept enlarged comes back in the same array.
    [TestMethod]
    public void AnEnlargedFontKeepsAsManyReadyAsFitAndFollowsTheText()
    {
        Font large = new NoiseFont(16, 8).Enlarged(4);
        Assert.AreEqual(8, CountReady(large, "ABCDEFGHIJ"));
        LoadEach(large, "KLMNOP");
        Assert.AreEqual(6, CountReady(large, "KLMNOP"));
        Assert.AreEqual(8, CountReady(large, "ABCDEFGHIJKLMNOP"));
    }

    [TestMethod]
    [DataRow(12, 8, 5)]
    [DataRow(40, 30, 2)]
    public void AGlyphThatIsEnlargedAgainIsRight(int height, int width, int times)
    {
        var basis = new NoiseFont(height, width);
        Font large = basis.Enlarged(times);
        foreach (char letter in "ABCDEFGHABCDEFGHHG".ToCharArray())
        {
            var small = new Canvas(width, height);
            var canvas = new Canvas(width * times, height * times);
            small.DrawText(letter.ToString(), new NoiseFont(height, width), 0, 0);
            canvas.DrawText(letter.ToString(), large, 0, 0);
            Dots expected = new Dots(canvas.Width, canvas.Height).Paint((x, y) => small.GetPixel(x / times, y / times));
            Check.Same(expected.Pages, canvas.Bytes, canvas.Width, letter.ToString());
        }
    }

    [TestMethod]
    public void AShorterFontStandsOnTheBaselineOrAsNearAsTheLineAllows()
    {
        Font tall = new BitmapFont(1, 6, "|", [0x3F]) { Baseline = 4 };
        Font level = new BitmapFont(1, 2, "a", [3]) { Baseline = 2 };
        Font tooHigh = new BitmapFont(1, 5, "b", [0x1F]) { Baseline = 5 };
        Font tooLow = new BitmapFont(1, 3, "c", [7]) { Baseline = 0 };
        var canvas = new Canvas(8, 8);
        canvas.FillRectangle(0, 0, 4, 6);
        canvas.DrawText("|abc", level.WithFallback(tall).WithFallback(tooHigh).WithFallback(tooLow), 0, 0);
        Check.Picture(canvas,
            "#.#.",
            "#.#.",
            "###.",
            "####",
            "#.##",
            "#..#");
        Assert.AreEqual(4, level.WithFallback(tall).Baseline);
    }

    [TestMethod]
    [DataRow(1)]
    [DataRow(2)]
    public void AFallbackIsDrawnWhereItWouldStandAlone(int times)
    {
        Font digits = Fonts.Ascii8x16.Enlarged(2);
        Font rom = new TestFixture(Modules.Hj).Rom.Font16;
        Font signs = new BitmapFont(1, 16, "≈", [0x81, 0x81]) { Baseline = 11 };
        Font all = digits.WithFallback(signs).WithFallback(rom).Enlarged(times);
        var expected = new Canvas(128, 64);
        int x = expected.DrawText("2", digits.Enlarged(times), 0, 0);
        x = expected.DrawText("≈", signs.Enlarged(times), x, (24 - 11) * times);
        expected.DrawText("℃", rom.Enlarged(times), x, (24 - rom.Baseline) * times);
        var canvas = new Canvas(128, 64);
        canvas.DrawText("2≈℃", all, 0, 0);
        Check.Same(expected.Bytes, canvas.Bytes, 128, "2≈℃");
        Assert.AreEqual(32 * times, all.Height);
    }

    private static byte[][] LoadEach(Font font, string text)
    {
        var glyph = new Glyph();
        var arrays = new byte[text.Length][];
        for (int i = 0; i < arrays.Length; i++)
        {
            Assert.IsTrue(font.Load(text[i], glyph));
            arrays[i] = glyph.Bytes;
        }

        return arrays;
    }

    private static int CountReady(Font font, string text)
    {
        byte[][] before = LoadEach(font, text);
        var glyph = new Glyph();
        int count = 0;
        for (int i = 0; i < before.Length; i++)
        {
            font.Load(text[i], glyph);
            count += glyph.Bytes == before[i] ? 1 : 0;
        }

        return count;
    }

    // It has every character but "?", and gives them all in one array.
    private sealed class NoiseFont(int height, int width) : Font(height)
    {
        private readonly byte[] _cell = new byte[width * ((height + 7) / 8)];

        public int Reads { get; private set; }

        public BitmapFont AsBitmapFont(string characters, int count)
        {
            char[] text = characters.ToCharArray();
            var cells = new byte[count * _cell.Length];
            for (int index = 0, at = 0; index < text.Length; at += _cell.Length)
            {
                Array.Copy(ReadGlyph(CodePoints.Read(text, ref index)), 0, cells, at, _cell.Length);
            }

            return new BitmapFont(width, Height, characters, cells);
        }

        protected override byte[] ReadGlyph(int codePoint)
        {
            Reads++;
            for (int i = 0; i < _cell.Length; i++)
            {
                _cell[i] = NumberedRom.At((codePoint * 256) + i);
            }

            return codePoint == '?' ? null : _cell;
        }
    }

    private sealed class OddFont() : Font(16)
    {
        protected override byte[] ReadGlyph(int codePoint) => new byte[3];
    }
}
