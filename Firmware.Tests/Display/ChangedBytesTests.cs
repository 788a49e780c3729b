namespace CogFirmware.Tests;

/// <summary>On a slow bus, a frame that is cleared and drawn again costs only the bytes that changed.</summary>
[TestClass]
public class ChangedBytesTests
{
    [TestMethod]
    [DataRow((int)BusKind.I2c)]
    [DataRow((int)BusKind.Parallel8080)]
    public void OnlyTheChangedColumnsOfARedrawnFrameAreSent(int bus)
    {
        var fixture = new TestFixture(bus == (int)BusKind.I2c ? Modules.Tm : Modules.Wide, (BusKind)bus);
        CogDisplay display = fixture.PoweredDisplay();
        Frame(display, 10);
        Recorder same = fixture.Record();
        Frame(display, 10);
        Assert.AreEqual(0, same.ByteCount);

        // The bar leaves three columns and takes three others, far away: two addresses and six bytes.
        Recorder moved = fixture.Record();
        Frame(display, 90);
        Assert.AreEqual((2 * 3) + 6, moved.ByteCount);
        fixture.Shows(display.Canvas.Bytes);
    }

    [TestMethod]
    public void WhatWasWrittenPastTheCanvasIsDrawnOverAsOnSpi()
    {
        var fixture = new TestFixture(Modules.Tm, BusKind.I2c);
        CogDisplay display = fixture.PoweredDisplay();
        Frame(display, 10);
        display.WriteRam(2, 40, [1, 2, 3]);
        Frame(display, 10);
        fixture.Shows(display.Canvas.Bytes);
    }

    [TestMethod]
    public void AFrameThatWasSentInPartIsNotTakenForTheOneBeforeIt()
    {
        var fixture = new TestFixture(Modules.Tm, BusKind.I2c);
        var bus = new FailingBus(fixture.OpenBus());
        var display = new CogDisplay(fixture.Panel, bus, fixture.Clock);
        display.PowerUp();
        Frame(display, 10);

        // The transfer that erases the bar stops half way. Then the bar is drawn where it was.
        bus.Failures = 1;
        bus.TransfersUntilFailure = 1;
        Check.Refused("The transfer failed.", () => Frame(display, 90));
        Frame(display, 10);
        fixture.Shows(display.Canvas.Bytes);
        Assert.AreEqual("", Traffic.Of(fixture, () => Frame(display, 10)));
    }

    // Each row gives the columns of the second page that change, of those from 3 to 116 that are drawn again.
    // An address costs 3 bytes.
    [TestMethod]
    [DataRow("03", 3 + 1)]
    [DataRow("74", 3 + 1)]
    [DataRow("0A 0B", 3 + 2)]
    [DataRow("20 22", 3 + 3)]
    [DataRow("20 23 26 29", 3 + 10)]
    [DataRow("20 30", 3 + 1 + 3 + 1)]
    [DataRow("70 72", 3 + 3)]
    public void ChangesThatAreCloseShareOneAddress(string columns, int bytes)
    {
        var fixture = new TestFixture(Modules.Hj, BusKind.Parallel8080);
        CogDisplay display = fixture.PoweredDisplay();
        display.Canvas.FillRectangle(3, 8, 114, 8, Ink.Clear);
        foreach (byte column in Hex.Bytes(columns))
        {
            display.Canvas.DrawPixel(column, 9);
        }

        Recorder sent = fixture.Record();
        display.Flush();
        Assert.AreEqual(bytes, sent.ByteCount);
        fixture.Shows(display.Canvas.Bytes);

        // The page is still known after only a part of it was sent.
        display.Canvas.FillRectangle(0, 15, 128, 1, Ink.Clear);
        Assert.AreEqual("", Traffic.Of(fixture, display.Flush));
    }

    [TestMethod]
    public void RefreshSendsWhatHasNotChangedAndThenFramesAreComparedAgain()
    {
        var fixture = new TestFixture(Modules.Tm, BusKind.I2c);
        CogDisplay display = fixture.PoweredDisplay();
        Frame(display, 10);
        fixture.Module.Write(false, Hex.Bytes("B2 10 00"), 0, 3);
        fixture.Module.Write(true, [0x55], 0, 1);
        display.Refresh();
        fixture.Shows(display.Canvas.Bytes);
        Assert.AreEqual("", Traffic.Of(fixture, () => Frame(display, 10)));
    }

    [TestMethod]
    public void OnSpiAllThatWasDrawnIsSent()
    {
        var fixture = new TestFixture(Modules.Hj);
        CogDisplay display = fixture.PoweredDisplay();
        display.Canvas.FillRectangle(3, 8, 20, 8, Ink.Clear);
        Assert.AreEqual("B1 10 03 [20]", Traffic.Of(fixture, display.Flush));
    }

    [TestMethod]
    public void TheGlassStaysRightThroughAnyMixOfDrawingTurningAndScrolling()
    {
        for (uint seed = 1; seed <= 3; seed++)
        {
            var fixture = new TestFixture(Modules.Tm, BusKind.I2c);
            RandomUse.KeepsTheGlassRight(fixture.PoweredDisplay(), new Dice(seed), pages => fixture.Shows(pages));
        }
    }

    private static void Frame(CogDisplay display, int barColumn)
    {
        display.Canvas.Clear();
        display.Canvas.DrawText("23.5", Fonts.Ascii8x8, 0, 0);
        display.Canvas.FillRectangle(barColumn, 8, 3, 8);
        display.Flush();
    }
}
