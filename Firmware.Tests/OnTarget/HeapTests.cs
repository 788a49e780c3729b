namespace CogFirmware.Tests;

[TestClass]
public class HeapTests
{
    // The smallest object has 12 bytes. Less than half of that is the error of the measurement.
    private const int LeastGarbageBytes = 6;

    [TestMethod]
    public void TheDriverWithTheRomFontsNeedsAtMost6KB()
    {
        var fixture = new IdleFixture();
        int before = Target.FreeHeap();
        var display = new CogDisplay(Panel.Hj12864Cog7, fixture.OpenBus(), fixture.Clock);
        display.PowerUp();
        FontRom rom = fixture.Rom;
        display.Canvas.DrawText("温度 23.5℃", rom.Font16, 0, 3);
        display.Canvas.DrawText("23.5", rom.Arial, 0, 20);
        int used = before - Target.FreeHeap();
        display.Flush();
        Console.WriteLine("Figure: the driver holds " + used + " bytes of heap");
        Assert.IsTrue(used > 1024 && used <= 6 * 1024, used + " bytes");
    }

    [TestMethod]
    public void OneSmallObjectCountsAsGarbage()
    {
        var kept = new object[1];
        int bytes = Target.GarbageOf(() => kept[0] = new object());
        Assert.IsTrue(bytes >= LeastGarbageBytes, bytes + " bytes");
    }

    [TestMethod]
    public void ScopesAndScrollingInAWindowMakeNoGarbage()
    {
        var canvas = new Canvas(24, 24);
        MakesNoGarbage(() =>
        {
            using (canvas.ClipTo(2, 3, 12, 18))
            using (canvas.MoveOrigin(2, 3))
            {
                canvas.DrawPixel(canvas.ClipX + canvas.ClipWidth - 1, canvas.OriginY);
                canvas.Scroll(1, -3);
                canvas.DrawCanvas(canvas, -1, 0);
            }
        });
    }

    [TestMethod]
    public void ShapesMakeNoGarbage()
    {
        var canvas = new Canvas(24, 24);
        int[] points = [1, 1, 5, 9, 20, 3];
        MakesNoGarbage(() =>
        {
            canvas.DrawCircle(3, 3, 5, Ink.Invert);
            canvas.DrawPolyline(points);
        });
    }

    [TestMethod]
    public void TheCollectorMayTakeTheInvertedGlyphs()
    {
        var canvas = new Canvas(16, 16);
        Font font = Fonts.Ascii8x16;
        canvas.DrawText("7", font, 0, 0);
        int before = Target.FreeHeap();
        canvas.DrawText("7", font, 8, 0, Blend.Inverted);
        int held = before - Target.FreeHeap();
        Assert.IsTrue(held < 200, held + " bytes");

        // They are made again when they are needed.
        canvas.DrawText("7", font, 8, 0, Blend.Inverted);
        for (int dot = 0; dot < 8 * 16; dot++)
        {
            Assert.AreEqual(!canvas.GetPixel(dot % 8, dot / 8), canvas.GetPixel(8 + (dot % 8), dot / 8));
        }
    }

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void ScrollingByTheDriverMakesNoGarbage(bool portrait)
    {
        // The chip cannot scroll 12 rows. A small glass keeps the test quick, and passes offset 0 many times.
        var fixture = new IdleFixture();
        var panel = new Panel(Panel.Cog12864C378) { Width = 16, Height = 12 };
        var display = new CogDisplay(panel, fixture.OpenBus(), fixture.Clock) { Portrait = portrait };
        display.PowerUp();
        MakesNoGarbage(() => display.ScrollOffset += 4);
    }

    [TestMethod]
    public void InspectingUnitsNeedsAtMost16KBAndDoesNotGrowTheHeap()
    {
        var fixture = new IdleFixture();
        int allButTheLast = StepTable.Count(hasRom: true) - 1;
        int before = Target.FreeHeap();
        var station = new StationLoop(fixture, Panel.Cog19264);
        fixture.Type(station, "set font-rom=yes");
        int first = 0;
        int last = 0;
        for (int unit = 0; unit < 60; unit++)
        {
            fixture.Type(station, "start");
            for (int step = 0; step < allButTheLast; step++)
            {
                fixture.Type(station, "pass");
            }

            // From the tenth unit on, the numbers in the result line keep their length.
            last = before - Target.FreeHeap();
            first = unit == 10 ? last : first;
            fixture.Type(station, "pass");
        }

        Console.WriteLine("Figure: the station holds " + last + " bytes of heap in an inspection");
        Assert.IsTrue(last <= 16 * 1024, last + " bytes");
        Assert.AreEqual(first, last);
    }

    [TestMethod]
    public void TenThousandScreenChangesDoNotGrowTheHeap()
    {
        int growth = 0;
        foreach (string module in Modules.All)
        {
            var fixture = new IdleFixture();
            var station = new StationLoop(fixture, Panel.Find(module));

            // Whole rounds of every demo, after a first one in which the fonts load.
            int screens = station.Player.Demo.Count;
            int changes = 2100 / screens * screens;
            int before = 0;
            for (int change = -screens; change < changes; change++)
            {
                before = change == 0 ? Target.FreeHeap() : before;
                fixture.Tap(station);
                Assert.AreEqual((change + 1 + changes) % screens, station.Player.Screen);
            }

            int grown = before - Target.FreeHeap();
            growth += grown > 0 ? grown : 0;
            Assert.AreEqual(0, fixture.Reports);
        }

        Assert.AreEqual(0, growth);
    }

    private static void MakesNoGarbage(Action work)
    {
        int bytes = Target.GarbageOf(work);
        Assert.IsTrue(bytes < LeastGarbageBytes, bytes + " bytes of garbage each time");
    }
}
