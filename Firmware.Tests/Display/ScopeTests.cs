namespace CogFirmware.Tests;

/// <summary>How scopes begin and end. <see cref="PropertyTests"/> draws inside them.</summary>
[TestClass]
public class ScopeTests
{
    [TestMethod]
    public void ScopesNestAndAreRestored()
    {
        var canvas = new Canvas(8, 8);
        canvas.SetClip(1, 0, 6, 4);
        using (canvas.MoveOrigin(2, 1))
        {
            Assert.AreEqual("origin 2,1 clip -1,-1 6x4", State(canvas));
            using (canvas.ClipTo(0, 0, 99, 2))
            using (canvas.MoveOrigin(1, 1))
            {
                Assert.AreEqual("origin 3,2 clip -1,-1 5x2", State(canvas));
                canvas.Fill();
                canvas.DrawPixel(0, 0, Ink.Clear);
            }

            canvas.DrawPixel(-1, -1);
        }

        Assert.AreEqual("origin 0,0 clip 1,0 6x4", State(canvas));
        Check.Picture(canvas,
            ".#......",
            "..#####.",
            "..#.###.");
    }

    [TestMethod]
    public void SetClipAndResetClipStayInsideTheirScope()
    {
        var canvas = new Canvas(20, 20);
        using (canvas.ClipTo(4, 4, 8, 8))
        using (canvas.MoveOrigin(4, 4))
        {
            canvas.SetClip(0, 0, 1, 1);
            canvas.SetClip(2, -9, 99, 12);
            Assert.AreEqual("origin 4,4 clip 2,0 6x3", State(canvas));
            canvas.ResetClip();
            Assert.AreEqual("origin 4,4 clip 0,0 8x8", State(canvas));
            canvas.SetClip(30, 0, 5, 5);
            Assert.AreEqual("origin 4,4 clip 0,0 0x0", State(canvas));
        }

        Assert.AreEqual("origin 0,0 clip 0,0 20x20", State(canvas));
    }

    [TestMethod]
    public void AScopeEndsThoseInsideItAndEndsOnlyOnce()
    {
        var canvas = new Canvas(20, 20);
        canvas.MoveOrigin(1, 1);
        IDisposable outer = canvas.MoveOrigin(2, 2);
        IDisposable inner = canvas.ClipTo(0, 0, 3, 3);
        outer.Dispose();
        inner.Dispose();
        outer.Dispose();
        Assert.AreEqual("origin 1,1 clip -1,-1 20x20", State(canvas));
    }

    [TestMethod]
    public void TurningToPortraitEndsEveryScope()
    {
        CogDisplay display = new TestFixture(Modules.Hj).PoweredDisplay();
        using (display.Canvas.ClipTo(100, 0, 20, 20))
        using (display.Canvas.MoveOrigin(100, 0))
        {
            display.Portrait = true;
        }

        Assert.AreEqual("origin 0,0 clip 0,0 64x128", State(display.Canvas));
    }

    [TestMethod]
    public void ForgottenScopesAndAFarOriginAreRefused()
    {
        var canvas = new Canvas(8, 8);
        Check.Refused("The origin must stay within", () => canvas.MoveOrigin(1, int.MinValue));
        for (int depth = 0; depth < 32; depth++)
        {
            canvas.MoveOrigin(1, 0);
        }

        Check.Refused("using statement", () => canvas.MoveOrigin(1, 0));
        Assert.AreEqual(32, canvas.OriginX);
    }

    [TestMethod]
    [DataRow(3)]
    [DataRow(-3)]
    [DataRow(1_000_000_000)]
    [DataRow(-1_000_000_000)]
    public void TheLargestNumbersDoNotWrapRoundUnderAnOrigin(int origin)
    {
        var canvas = new Canvas(4, 4);
        using (canvas.MoveOrigin(origin, origin))
        {
            canvas.DrawLine(int.MinValue, -origin, int.MaxValue, -origin);
            canvas.FillRectangle(-origin - 5, 2 - origin, int.MaxValue, 1);
            canvas.FillRectangle(int.MaxValue, int.MaxValue, int.MaxValue, int.MaxValue);
            canvas.FillRectangle(int.MinValue, int.MinValue, 9, 9);
            canvas.DrawRectangle(2 - origin, 3 - origin, int.MaxValue, int.MaxValue);
            canvas.DrawCanvas(canvas, int.MinValue, 0);
            canvas.DrawCanvas(canvas, 0, int.MaxValue);
            Assert.IsFalse(canvas.GetPixel(int.MaxValue, int.MinValue));
        }

        Check.Picture(canvas, "####", "....", "####", "..##");
    }

    private static string State(Canvas canvas) => "origin " + canvas.OriginX + "," + canvas.OriginY
        + " clip " + canvas.ClipX + "," + canvas.ClipY + " " + canvas.ClipWidth + "x" + canvas.ClipHeight;
}
