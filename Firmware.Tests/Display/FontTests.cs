namespace CogFirmware.Tests;

[TestClass]
public class FontTests
{
    [TestMethod]
    public void TheBuiltInFontsHaveADegreeSign()
    {
        var canvas = new Canvas(16, 8);
        Assert.AreEqual(12, canvas.DrawText("°.", Fonts.Ascii5x7, 0, 0));
        canvas.FillRectangle(6, 0, 6, 8, Ink.Clear);
        Check.Picture(canvas, ".##.", "#..#", "#..#", ".##.");
        Assert.AreEqual("", Fonts.Ascii8x8.Missing("°") + Fonts.Ascii8x16.Missing("°"));
    }

    [TestMethod]
    public void ADegreeSignFromAFallbackFontComesBeforeTheBuiltInOne()
    {
        Font own = new BitmapFont(3, 8, "°", [1, 1, 1]);
        Assert.AreEqual(3, new Canvas(16, 8).DrawText("°", Fonts.Ascii8x8.WithFallback(own), 0, 0));
        Assert.AreEqual(3, Fonts.Ascii8x8.WithFallback(Fonts.Ascii5x7).WithFallback(own).Measure("°"));
        Assert.AreEqual(8, Fonts.Ascii8x8.WithFallback(Fonts.Ascii5x7).Measure("°"));
    }

    [TestMethod]
    public void AnEnlargedFontForgetsWhatAnAbsentRomGave()
    {
        var fixture = new TestFixture(Modules.Hj);
        Font large = fixture.Rom.Font16.Enlarged(2);
        var expected = new Canvas(16, 32);
        expected.DrawText("1", fixture.Rom.Font16.Enlarged(2), 0, 0);
        var canvas = new Canvas(16, 32);
        fixture.Module.Rom.Contents = null;
        canvas.DrawText("1", large, 0, 0);
        fixture.Module.Rom.Contents = NumberedRom.At;
        canvas.DrawText("1", large, 0, 0);
        Check.Same(expected.Bytes, canvas.Bytes, 16, "1");
    }

    [TestMethod]
    public void AnEnlargedFontStillKeepsGlyphsAfterItsStoreWasFull()
    {
        var fixture = new TestFixture(Modules.Hj);
        Font large = fixture.Rom.Font16.Enlarged(4);
        var canvas = new Canvas(128, 64);
        foreach (char letter in "ABCDEFGHIJKLMNOPQRST".ToCharArray())
        {
            canvas.DrawText(letter.ToString(), large, 0, 0);
        }

        Check.Has("ROM", Traffic.Of(fixture, () => canvas.DrawText("123", large, 0, 0)));
        canvas.DrawText("123", large, 0, 0);
        Assert.AreEqual("", Traffic.Of(fixture, () => canvas.DrawText("123", large, 0, 0)));
    }

    [TestMethod]
    public void LettersStandOnTheBaseline()
    {
        Font[] fonts =
        [
            Fonts.Ascii5x7, Fonts.Ascii8x8, Fonts.Ascii8x16, Fonts.Ascii8x16.Enlarged(2),
            Fonts.Ascii5x7.WithFallback(Fonts.Ascii8x16),
        ];
        int[] baselines = [7, 7, 12, 24, 12];
        for (int i = 0; i < fonts.Length; i++)
        {
            Assert.AreEqual(baselines[i], fonts[i].Baseline);
        }

        Assert.AreEqual(12, new BitmapFont(1, 12, "中", [1, 0]).Baseline);
        Assert.AreEqual(30, new BitmapFont(1, 12, "中", [1, 0]) { Baseline = 10 }.Enlarged(3).Baseline);
    }

    [TestMethod]
    public void AnEnlargedFontIsRightWhenItHasMoreGlyphsThanItKeeps()
    {
        Font large = Fonts.Ascii5x7.Enlarged(2);
        foreach (char letter in "abaABCDEFGHIJKLMNOPQRSabRS中".ToCharArray())
        {
            var small = new Canvas(6, 8);
            var canvas = new Canvas(12, 16);
            small.DrawText(letter.ToString(), Fonts.Ascii5x7, 0, 0);
            canvas.DrawText(letter.ToString(), large, 0, 0);
            Check.Same(new Dots(12, 16).Paint((x, y) => small.GetPixel(x / 2, y / 2)).Pages, canvas.Bytes, 12, letter.ToString());
        }
    }

    [TestMethod]
    public void ACharacterThatTheFontLacksIsDrawnAsItsTwin()
    {
        Font font = new TestFixture(Modules.Hj).Rom.Font16;
        const string Typed = "\u00A5\u301C\u2013\u00A0\u00A3\u2212\u2022\u30FB\u2015";
        var typed = new Canvas(128, 16);
        var twins = new Canvas(128, 16);
        typed.DrawText(Typed, font, 0, 0);
        int width = twins.DrawText("\uFFE5\uFF5E- \uFFE1-\u00B7\u00B7\u2014", font, 0, 0);
        Check.Same(twins.Bytes, typed.Bytes, 128, "twins");
        Assert.AreEqual(width, font.Measure(Typed));
        Assert.AreEqual("", font.Missing(Typed));

        // A font's own glyph comes before a twin.
        Assert.AreEqual(3, font.WithFallback(new BitmapFont(3, 1, "\u00A5", [1, 1, 1])).Measure("\u00A5"));
    }

    [TestMethod]
    public void AUnitOrACurrencySignStaysWithItsNumber()
    {
        Font font = new TestFixture(Modules.Hj).Rom.Font16;
        Assert.AreEqual("湿度\n50％啊", font.Wrap("湿度50％啊", 48));
        Assert.AreEqual("温度\n23℃", font.Wrap("温度23℃", 48));
        Assert.AreEqual("价格\n￥50", font.Wrap("价格￥50", 48));
        Assert.AreEqual("a\n10\u00A0V", font.Wrap("a 10\u00A0V", 40));
    }

    [TestMethod]
    public void OnlyGlyphsThatCanBeSeenAreReadFromTheRom()
    {
        var port = new CountingPort();
        var rom = new FontRom(port, fastRead: false);
        var canvas = new Canvas(128, 64);
        for (int line = 0; line < 50; line++)
        {
            Assert.AreEqual(128, canvas.DrawText("啊阿埃挨哎唉哀皑", rom.Font16, 0, -400 + (16 * line)));
        }

        Assert.AreEqual(32, port.Reads);
        canvas.SetClip(32, 16, 32, 16);
        canvas.DrawText("啊阿埃挨哎唉\n啊阿埃挨哎唉\n啊阿埃挨哎唉", rom.Font16, 0, 0);
        Assert.AreEqual(32 + 2, port.Reads);

        // A proportional font must know each width once, for the column that DrawText returns.
        for (int line = 0; line < 10; line++)
        {
            canvas.DrawText("abab", rom.Arial, 0, 100);
        }

        Assert.AreEqual(32 + 2 + 2, port.Reads);
    }

    [TestMethod]
    public void ANullArgumentIsNamed()
    {
        var canvas = new Canvas(8, 8);
        Check.Refused("'text'", () => canvas.DrawText(null, Fonts.Ascii5x7, 0, 0));
        Check.Refused("'font'", () => canvas.DrawText("a", null, 0, 0));
        Check.Refused("'bitmap'", () => canvas.DrawBitmap(null, 0, 0));
        Check.Refused("'canvas'", () => canvas.DrawCanvas(null, 0, 0));
        Check.Refused("'points'", () => canvas.FillPolygon(null));
        Check.Refused("'text'", () => Fonts.Ascii5x7.Measure(null));
        Check.Refused("'text'", () => Fonts.Ascii5x7.Missing(null));
        Check.Refused("'text'", () => Fonts.Ascii5x7.Wrap(null, 8));
        Check.Refused("'fallback'", () => Fonts.Ascii5x7.WithFallback(null));
        Check.Refused("'glyphs'", () => _ = new BitmapFont(1, 1, "a", null));
        Check.Refused("'pages'", () => _ = new MonoBitmap(1, 1, null));
        Check.Refused("pairs", () => canvas.DrawPolyline([1, 2, 3]));
    }

    [TestMethod]
    public void ARomIsNotReadAfterItIsDisposed()
    {
        var rom = new FontRom(new CountingPort(), fastRead: false);
        rom.Dispose();
        Check.Refused("disposed", () => new Canvas(16, 16).DrawText("啊", rom.Font16, 0, 0));
    }

    // Answers every read with a width of 9.
    private sealed class CountingPort : SpiPort
    {
        public int Reads { get; private set; }

        public override int ClockHz => 4_000_000;

        public override void Exchange(byte[] send, int offset, byte[] receive, int count)
        {
            Reads++;
            receive[5] = 9;
        }
    }
}
