namespace CogFirmware.Tests;

/// <summary>What turning and scrolling cost on the bus, and that they serve a glass of any size.</summary>
[TestClass]
public class FrameTests
{
    [TestMethod]
    public void SettingTheSameTurnAgainSendsNothingAndKeepsThePicture()
    {
        var fixture = new TestFixture(Modules.Hj);
        CogDisplay display = fixture.PoweredDisplay();
        display.Canvas.DrawPixel(1, 1);
        Assert.AreEqual("", Traffic.Of(fixture, () => display.Rotated = display.Portrait = false));
        Assert.IsTrue(display.Canvas.GetPixel(1, 1));
    }

    [TestMethod]
    public void ATurnBeforePowerUpWaitsForItAndPortraitEndsScrolling()
    {
        var fixture = new TestFixture(Modules.Hj);
        CogDisplay display = fixture.NewDisplay();
        display.ScrollOffset = 5;
        Assert.AreEqual("", Traffic.Of(fixture, () => display.Rotated = display.Portrait = true));
        Assert.AreEqual(0, display.ScrollOffset);
    }

    // The start line is the command 40 plus the line.
    [TestMethod]
    public void AGlassOf64RowsScrollsByOneCommand()
    {
        var fixture = new TestFixture(Modules.Hj);
        CogDisplay display = fixture.PoweredDisplay();
        display.Canvas.DrawPixel(0, 0);
        Assert.AreEqual("45", Traffic.Of(fixture, () => display.ScrollOffset = 5));
        Assert.AreEqual("7F", Traffic.Of(fixture, () => display.ScrollOffset = -129));
        Assert.AreEqual(63, display.ScrollOffset);
        Assert.AreEqual("B0 10 00 [1]", Traffic.Of(fixture, display.Flush));
    }

    [TestMethod]
    public void AGlassOf32RowsIsSentTwiceOnlyWhileItIsScrolled()
    {
        var fixture = new TestFixture(Modules.Tm);
        CogDisplay display = fixture.PoweredDisplay();
        Assert.AreEqual("40", Traffic.Of(fixture, () => display.ScrollOffset = 32));
        Check.Has("B3 10 00 [128] B7 10 00 [128] 45", Traffic.Of(fixture, () => display.ScrollOffset = 5));
        Assert.AreEqual("46", Traffic.Of(fixture, () => display.ScrollOffset = 6));
        display.Canvas.DrawPixel(0, 0);
        Assert.AreEqual("B0 10 00 [1] B4 10 00 [1]", Traffic.Of(fixture, display.Flush));
        Assert.AreEqual("40", Traffic.Of(fixture, () => display.ScrollOffset = 0));
        display.Canvas.DrawPixel(1, 0);
        Assert.AreEqual("B0 10 01 [1]", Traffic.Of(fixture, display.Flush));
    }

    [TestMethod]
    public void APortraitPictureThatIsScrolledStillSendsOnlyWhatWasDrawn()
    {
        var fixture = new TestFixture(Modules.Hj);
        CogDisplay display = fixture.PoweredDisplay();
        display.Portrait = true;
        display.ScrollOffset = 8;
        Assert.AreEqual("40", Traffic.Of(fixture, () => display.ScrollOffset = 8));
        display.Canvas.FillRectangle(16, 24, 8, 8);

        // Rows 24 to 31 are 16 to 23 after the scroll. Mirrored, the glass starts at column 4 of the chip's 132.
        Assert.AreEqual("B2 11 04 [8]", Traffic.Of(fixture, display.Flush));
    }

    // The chip cannot scroll these heights, the 65th row is the icon's, and 100 columns are not whole blocks of 8.
    // The last glass has 48 of the 64 rows that are scanned, so it needs another start line when it is turned.
    [TestMethod]
    [DataRow(128, 65, 64, 0)]
    [DataRow(100, 52, 52, 0)]
    [DataRow(100, 48, 64, 48)]
    public void AGlassOfAnOddSizeStaysRight(int width, int height, int scannedRows, int rotatedStartLine)
    {
        TestFixture fixture = OddGlass(width, height, scannedRows, rotatedStartLine);
        RandomUse.KeepsTheGlassRight(fixture.PoweredDisplay(), new Dice(7), pages => fixture.Shows(pages));
    }

    [TestMethod]
    public void AChangeInAShortLastPageLeavesTheRowsThatAreScrolledBelowIt()
    {
        TestFixture fixture = OddGlass(100, 52, 52, 0);
        CogDisplay display = fixture.PoweredDisplay();
        display.Canvas.Fill();
        display.ScrollOffset = 10;
        display.Canvas.DrawPixel(5, 51, Ink.Clear);
        display.Flush();
        fixture.Shows(new Dots(100, 52).Paint((x, y) => x != 5 || y != 41).Pages);
    }

    private static TestFixture OddGlass(int width, int height, int scannedRows, int rotatedStartLine)
    {
        var spec = new ModuleSpec("odd", new St7565R(), 8.11)
        {
            Width = width,
            Height = height,
            StrapRows = scannedRows,
            TopCommon = 0,
            CommonStep = 1,
        };
        var panel = new Panel(Panel.Hj12864Cog7)
        {
            Width = width,
            Height = height,
            MirrorRows = false,
            RotatedStartLine = rotatedStartLine,
        };
        return new TestFixture(spec, panel);
    }
}
