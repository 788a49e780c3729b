namespace CogFirmware.Tests;

/// <summary>
/// Each fast path against the same drawing done one dot at a time. Half of the cases have a clip window from SetClip.
/// Three in seven are drawn inside scopes, which move the origin and narrow the window.
/// </summary>
[TestClass]
public class PropertyTests
{
    private const int Width = 27;
    private const int Height = 24;

    private delegate void Drawing(Dice dice, Canvas canvas, Dots expected);

    [TestMethod]
    public void Rectangles() => Holds(60, (dice, canvas, expected) =>
    {
        int left = dice.Next(-10, Width), top = dice.Next(-10, Height), width = dice.Next(-1, 40), height = dice.Next(-1, 40);
        var ink = (Ink)dice.Next(0, 2);
        DotRule inside = (x, y) => x >= left && x < left + width && y >= top && y < top + height;
        switch (dice.Next(0, 7))
        {
            case 0:
                canvas.Fill(ink);
                expected.Paint((x, y) => true, ink);
                break;
            case 1:
                canvas.Clear();
                expected.Paint((x, y) => true, Ink.Clear);
                break;
            case 2 or 3:
                canvas.DrawRectangle(left, top, width, height, ink);
                expected.Paint(Outline(inside), ink);
                break;
            default:
                canvas.FillRectangle(left, top, width, height, ink);
                expected.Paint(inside, ink);
                break;
        }
    });

    [TestMethod]
    public void Circles() => Holds(80, (dice, canvas, expected) =>
    {
        int cx = dice.Next(-5, Width + 5), cy = dice.Next(-5, Height + 5), radius = dice.Next(0, 18);
        if (dice.Next(0, 1) == 0)
        {
            // Wholly on the canvas.
            cx = dice.Next(10, 16);
            cy = 10;
            radius = dice.Next(0, 10);
        }

        var ink = (Ink)dice.Next(0, 2);
        DotRule inside = (x, y) => ((x - cx) * (x - cx)) + ((y - cy) * (y - cy)) <= (radius * radius) + radius;
        canvas.DrawCircle(cx, cy, radius, ink);
        canvas.FillCircle(cx, cy, radius, Ink.Invert);
        expected.Paint(Outline(inside), ink).Paint(inside, Ink.Invert);
    });

    [TestMethod]
    public void RoundedRectangles() => Holds(120, (dice, canvas, expected) =>
    {
        int left = dice.Next(-4, 12), top = dice.Next(-4, 10), radius = dice.Next(0, 7);
        int across = AnyStraightSide(dice), down = AnyStraightSide(dice);

        // Where the corners meet, a larger radius is reduced to this one.
        int asked = across < 2 || down < 2 ? radius + dice.Next(0, 9) : radius;
        DotRule inside = (x, y) =>
        {
            int dx = Beyond(x - left - radius, across), dy = Beyond(y - top - radius, down);
            return (dx * dx) + (dy * dy) <= (radius * radius) + radius;
        };
        var ink = (Ink)dice.Next(0, 2);
        canvas.DrawRoundedRectangle(left, top, (2 * radius) + 1 + across, (2 * radius) + 1 + down, asked, ink);
        canvas.FillRoundedRectangle(left, top, (2 * radius) + 1 + across, (2 * radius) + 1 + down, asked, Ink.Invert);
        expected.Paint(Outline(inside), ink).Paint(inside, Ink.Invert);
    });

    [TestMethod]
    public void ACircleAroundAnEmptyWindowDrawsNothing()
    {
        var canvas = new Canvas(Width, Height);
        canvas.MarkAllSent();
        canvas.MoveOrigin(3, -5);
        canvas.SetClip(0, 0, 0, 0);
        canvas.FillCircle(0, 0, 9);
        Check.Same(new byte[Width * 3], canvas.Bytes, Width, "an empty window");
    }

    [TestMethod]
    public void SingleDots() => Holds(30, (dice, canvas, expected) =>
    {
        for (int count = 0; count < 12; count++)
        {
            int x = dice.Next(-2, Width + 1), y = dice.Next(-2, Height + 1);
            var ink = (Ink)dice.Next(0, 2);
            Assert.AreEqual(expected.Get(x, y), canvas.GetPixel(x, y));
            canvas.DrawPixel(x, y, ink);
            expected.Put(x, y, ink == Ink.Set || (ink == Ink.Invert && !expected.Get(x, y)));
        }
    });

    [TestMethod]
    public void Lines() => Holds(150, (dice, canvas, expected) =>
    {
        int[] ends = AnyPoints(dice, 2);
        var ink = (Ink)dice.Next(0, 2);
        canvas.DrawLine(ends[0], ends[1], ends[2], ends[3], ink);
        expected.Paint(Joined(ends, expected).Get, ink);
    });

    [TestMethod]
    public void Polylines() => Holds(80, (dice, canvas, expected) =>
    {
        int[] points = AnyPoints(dice, dice.Next(0, 6));
        var ink = (Ink)dice.Next(0, 2);
        canvas.DrawPolyline(points, ink);
        expected.Paint(Joined(points, expected).Get, ink);
    });

    [TestMethod]
    public void Polygons() => Holds(60, (dice, canvas, expected) =>
    {
        int[] points = AnyPoints(dice, dice.Next(1, 6));
        var ink = (Ink)dice.Next(0, 2);
        Dots edges = Joined(points, expected);
        edges.PutLine(points[points.Length - 2], points[points.Length - 1], points[0], points[1]);
        canvas.FillPolygon(points, ink);
        expected.Paint((x, y) => edges.Get(x, y) || IsInside(points, x, y), ink);
    });

    [TestMethod]
    public void Canvases() => Holds(50, (dice, canvas, expected) =>
    {
        var source = new Canvas(dice.Next(1, 35), dice.Next(1, 30));
        Noise.Draw(source, 3);
        var before = new Dots(source.Width, source.Height).Paint(source.GetPixel);
        source.SetClip(1, 1, 1, 1);
        source.MoveOrigin(2, 3);
        int left = dice.Next(-12, 12), top = AnyRow(dice);
        Blend blend = AnyBlend(dice);
        canvas.DrawCanvas(source, left, top, blend);
        expected.Stamp(left, top, source.Width, source.Height, before.Get, blend);
    });

    [TestMethod]
    public void ACanvasOnItself() => Holds(150, (dice, canvas, expected) =>
    {
        int across = dice.Next(-9, 9), down = dice.Next(0, 1) == 0 ? 8 * dice.Next(-1, 1) : dice.Next(-12, 12);
        Blend blend = AnyBlend(dice);
        canvas.DrawCanvas(canvas, across, down, blend);
        Dots before = expected.Copy();
        for (int y = -expected.OriginY; y < Height - expected.OriginY; y++)
        {
            for (int x = -expected.OriginX; x < Width - expected.OriginX; x++)
            {
                if (expected.CanChange(x, y))
                {
                    bool dark = before.Get(x, y);
                    expected.Stamp(x + across, y + down, 1, 1, (column, row) => dark, blend);
                }
            }
        }
    });

    [TestMethod]
    public void Scrolling() => Holds(100, (dice, canvas, expected) =>
    {
        int far = dice.Next(0, 4) == 0 ? 40 : 9;
        int across = dice.Next(-far, far), down = dice.Next(0, 2) == 0 ? 0 : dice.Next(-far, far);
        canvas.Scroll(across, down);
        Dots before = expected.Copy();
        expected.Paint((x, y) => true, Ink.Clear);
        expected.Paint((x, y) => expected.CanChange(x - across, y - down) && before.Get(x - across, y - down));
    });

    [TestMethod]
    public void EnlargedBitmaps() => Holds(50, (dice, canvas, expected) =>
    {
        int width = dice.Next(1, 6), height = dice.Next(1, 11), times = dice.Next(1, 9);
        int left = dice.Next(-12, 12), top = dice.Next(-height * times / 2, 8);
        byte[] pages = dice.Bytes(width * ((height + 7) / 8));
        Blend blend = AnyBlend(dice);
        canvas.DrawBitmap(new MonoBitmap(width, height, pages).Enlarged(times), left, top, blend);
        DotRule large = (x, y) => Dots.Bit(pages, 0, width, x / times, y / times);
        expected.Stamp(left, top, width * times, height * times, large, blend);
    });

    [TestMethod]
    public void Bitmaps() => Holds(120, (dice, canvas, expected) =>
    {
        int width = dice.Next(1, 35), height = dice.Next(1, 30), left = dice.Next(-20, Width), top = AnyRow(dice);
        var bitmap = new MonoBitmap(width, height, dice.Bytes(width * ((height + 7) / 8)));
        Blend blend = AnyBlend(dice);
        canvas.DrawBitmap(bitmap, left, top, blend);
        expected.Stamp(bitmap, left, top, blend);
    });

    // One copy draws a bitmap that covers the canvas exactly. Each of the other cases misses that in one way.
    [TestMethod]
    public void BitmapsOfNearlyTheWholeCanvas()
    {
        for (int miss = 0; miss <= 5; miss++)
        {
            var canvas = new Canvas(Width, Height);
            var expected = new Dots(Width, Height);
            Array.Copy(Noise.Draw(canvas, 1), expected.Pages, expected.Pages.Length);
            int width = miss == 1 ? Width + 1 : Width, height = miss == 2 ? Height - 1 : Height;
            int left = miss == 3 ? 1 : 0, top = miss == 4 ? 1 : 0;
            Blend blend = miss == 5 ? Blend.Xor : Blend.Opaque;
            var bitmap = new MonoBitmap(width, height, new Dice(9).Bytes(width * 3));
            canvas.DrawBitmap(bitmap, left, top, blend);
            expected.Stamp(bitmap, left, top, blend);
            Check.Same(expected.Pages, canvas.Bytes, Width, "case " + miss);
        }
    }

    // On a plain background, the first eight columns are worked out, and the others are copies of them.
    [TestMethod]
    public void LongLevelLinesOnABlankCanvas()
    {
        for (int length = 15; length < 60; length += 11)
        {
            var canvas = new Canvas(64, 8);
            canvas.DrawLine(2 + length, 3, 2, 3);
            Dots expected = new Dots(64, 8).Paint((x, y) => y == 3 && x >= 2 && x <= 2 + length);
            Check.Same(expected.Pages, canvas.Bytes, 64, "length " + length);
        }
    }

    // Whole pages of a glyph may be copied onto a blank place, but not the rows that lie below its cell.
    [TestMethod]
    public void TextInOwnFontsOfAnyHeight() => Holds(150, (dice, canvas, expected) =>
    {
        string[] characters = ["A", "B", "温", "度", "é", "😀", "湿", "Ж"];
        int width = dice.Next(3, 10), height = dice.Next(0, 1) == 0 ? 8 * dice.Next(1, 3) : dice.Next(3, 20);
        int pages = (height + 7) / 8;
        byte[] cells = dice.Bytes(characters.Length * width * pages);
        int lastRows = dice.Next(0, 1) == 0 ? 0xFF : 0xFF >> ((8 * pages) - height);
        for (int at = 0; at < cells.Length; at++)
        {
            cells[at] &= (byte)(at / width % pages == pages - 1 ? lastRows : 0xFF);
        }

        int left = dice.Next(-3, 6), top = dice.Next(0, 1) == 0 ? -expected.OriginY : AnyRow(dice), pen = left;
        Blend blend = AnyBlend(dice);
        string text = "";
        for (int count = dice.Next(1, 6); count > 0; count--, pen += width)
        {
            int cell = dice.Next(0, characters.Length - 1);
            text += characters[cell];
            expected.Stamp(pen, top, width, height, (x, y) => Dots.Bit(cells, cell * width * pages, width, x, y), blend);
        }

        var font = new BitmapFont(width, height, string.Concat(characters), cells);
        Assert.AreEqual(pen, canvas.DrawText(text, font, left, top, blend));
    });

    [TestMethod]
    public void Text()
    {
        FontRom rom = new TestFixture(Modules.Hj).Rom;
        byte[] own = new Dice(4).Bytes(95 * 24);
        var ascii = new char[95];
        for (int i = 0; i < ascii.Length; i++)
        {
            ascii[i] = (char)(' ' + i);
        }

        Font[] fonts =
        [
            Fonts.Ascii5x7, Fonts.Ascii8x8, Fonts.Ascii8x16, new BitmapFont(12, 12, new string(ascii), own),
            rom.Font16, rom.Font7x8,
        ];
        byte[][] cells = [BuiltInGlyphs.Cells6x8(), BuiltInGlyphs.Cells8x8(), BuiltInGlyphs.Cells8x16(), own];
        int[] widths = [6, 8, 8, 12, 8, 8];
        Holds(200, (dice, canvas, expected) =>
        {
            int pick = dice.Next(0, fonts.Length - 1), left = dice.Next(-14, Width);
            int top = AnyRow(dice) + (dice.Next(-1, 1) * expected.OriginY);
            int times = dice.Next(0, 3) == 0 ? dice.Next(2, 3) : 1;
            Font font = fonts[pick].Enlarged(times);
            int rows = fonts[pick].Height, pen = left;
            Blend blend = AnyBlend(dice);
            string text = "";
            for (int count = dice.Next(0, 5); count > 0; count--)
            {
                bool hanzi = pick == 4 && dice.Next(0, 1) == 0;
                int cell = dice.Next(0, 94), width = hanzi ? 16 : widths[pick], size = width * ((rows + 7) / 8);
                int asciiStart = pick == 4 ? 0x3B7C0 : 0x066C0;
                int address = hanzi ? NumberedRom.AddressOf(0xB0A1) : asciiStart + (cell * size);
                text += hanzi ? '啊' : ascii[cell];
                DotRule glyph = (x, y) =>
                    pick < 4 ? Dots.Bit(cells[pick], cell * size, width, x, y) : NumberedRom.Dot(address, width, x, y);
                expected.Stamp(pen, top, width * times, rows * times, (x, y) => glyph(x / times, y / times), blend);
                pen += width * times;
            }

            var align = (Align)dice.Next(0, 2);
            int[] anchors = [left, left + ((pen - left) / 2), pen];
            Assert.AreEqual(pen, canvas.DrawText(text, font, anchors[(int)align], top, blend, align));
            Assert.AreEqual(pen - left, font.Measure(text));
        });
    }

    // Half of the cases take the fast paths: opaque, and on a page boundary.
    private static Blend AnyBlend(Dice dice) => dice.Next(0, 1) == 0 ? Blend.Opaque : (Blend)dice.Next(1, 4);

    private static int AnyStraightSide(Dice dice) => dice.Next(0, 5) switch
    {
        0 => int.MaxValue - 20,
        1 or 2 => dice.Next(0, 1),
        _ => dice.Next(2, 12),
    };

    private static int AnyRow(Dice dice) => dice.Next(0, 1) == 0 ? 8 * dice.Next(-1, 3) : dice.Next(-18, Height);

    // Half of the sets lie wholly on the canvas. One point in four is level with the one before it, or under it.
    private static int[] AnyPoints(Dice dice, int count)
    {
        int beyond = dice.Next(0, 1) * 15;
        var points = new int[2 * count];
        for (int i = 0; i < points.Length; i++)
        {
            bool repeats = i >= 2 && dice.Next(0, 7) == 0;
            points[i] = repeats ? points[i - 2] : dice.Next(-beyond, (i % 2 == 0 ? Width - 1 : 20) + beyond);
        }

        return points;
    }

    private static Dots Joined(int[] points, Dots picture)
    {
        var lines = new Dots(Width, Height) { OriginX = picture.OriginX, OriginY = picture.OriginY };
        for (int i = 0; i < points.Length; i += 2)
        {
            int before = i == 0 ? 0 : i - 2;
            lines.PutLine(points[before], points[before + 1], points[i], points[i + 1]);
        }

        return lines;
    }

    // Counts the edges to the right of a dot. The driver counts those above it.
    private static bool IsInside(int[] points, int x, int y)
    {
        bool inside = false;
        for (int a = points.Length - 2, b = 0; b < points.Length; a = b, b += 2)
        {
            if ((points[a + 1] > y) != (points[b + 1] > y))
            {
                double part = (double)(y - points[a + 1]) / (points[b + 1] - points[a + 1]);
                inside ^= x < points[a] + (part * (points[b] - points[a]));
            }
        }

        return inside;
    }

    private static int Beyond(int at, int length) => at < 0 ? -at : at - (at < length ? at : length);

    private static DotRule Outline(DotRule inside) =>
        (x, y) => inside(x, y) && !(inside(x - 1, y) && inside(x + 1, y) && inside(x, y - 1) && inside(x, y + 1));

    // Opens one to three scopes, and leaves them open.
    private static void OpenScopes(Dice dice, Canvas canvas, Dots expected)
    {
        for (int count = dice.Next(1, 3); count > 0; count--)
        {
            int across = dice.Next(-5, 5), down = dice.Next(0, 3) == 0 ? 8 * dice.Next(-1, 1) : dice.Next(-5, 5);
            DotRule outer = expected.Window;
            if (count == 1 || dice.Next(0, 2) == 0)
            {
                canvas.MoveOrigin(across, down);
                expected.OriginX += across;
                expected.OriginY += down;
                expected.Window = (x, y) => outer == null || outer(x + across, y + down);
            }
            else
            {
                int width = dice.Next(12, 30), height = dice.Next(12, 30);
                canvas.ClipTo(across, down, width, height);
                expected.Window = (x, y) =>
                    (outer == null || outer(x, y)) && x >= across && x < across + width && y >= down && y < down + height;
            }
        }
    }

    // Drawing has shortcuts for blank and for plain places. So three cases in eleven are that, but for one byte.
    private static byte[] Background(Canvas canvas, uint seed)
    {
        byte[] pages = Noise.Draw(canvas, seed);
        if (seed % 11 < 3)
        {
            for (int at = 0; at < pages.Length; at++)
            {
                int plain = seed % 11 == 0 ? 0x15 : 0;
                canvas.Bytes[at] = pages[at] = at == seed % pages.Length ? pages[at] : (byte)plain;
            }
        }

        return pages;
    }

    private static void Holds(int cases, Drawing drawing)
    {
        for (uint seed = 1; seed <= cases; seed++)
        {
            var dice = new Dice(seed * 7919);
            var canvas = new Canvas(Width, seed % 3 == 0 ? Height - 3 : Height);
            var expected = new Dots(Width, canvas.Height);
            byte[] before = Background(canvas, seed);
            Array.Copy(before, expected.Pages, before.Length);
            if (seed % 5 != 0)
            {
                canvas.MarkAllSent();
            }

            if (seed % 2 == 0)
            {
                int left = dice.Next(-3, 9), top = dice.Next(-3, 9), width = dice.Next(-1, 30), height = dice.Next(-1, 26);
                canvas.SetClip(left, top, width, height);
                expected.Window = (x, y) => x >= left && x < left + width && y >= top && y < top + height;
            }

            if (seed % 7 < 3)
            {
                OpenScopes(dice, canvas, expected);
            }

            drawing(dice, canvas, expected);
            Check.Same(expected.Pages, canvas.Bytes, Width, "seed " + seed);
            for (int page = 0; page < canvas.Pages; page++)
            {
                Assert.IsTrue(canvas.DirtyFrom(page) >= 0 && canvas.DirtyTo(page) <= Width, "A mark is off the canvas");
            }

            for (int at = 0; at < before.Length; at++)
            {
                bool isMarked = at % Width >= canvas.DirtyFrom(at / Width) && at % Width < canvas.DirtyTo(at / Width);
                if (!isMarked && before[at] != canvas.Bytes[at])
                {
                    Assert.IsTrue(isMarked, "Byte " + at + " changed and would not be sent; seed " + seed);
                }
            }
        }
    }
}
