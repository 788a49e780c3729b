using System;
using CogFirmware.Boards;
using CogFirmware.Display;
using CogFirmware.Station;
#if NANOFRAMEWORK_1_0
using nanoFramework.TestFramework;
#endif

namespace CogFirmware.WiredTests;

/// <summary>Drives the panel that is wired to the board. Each test opens the bus, and leaves the panel powered down.</summary>
[TestClass]
public class WiredPanelTests
{
    private const int PictureMs = 1000;
    private const int Frames = 5;

    // The letter B of the ROM's Arial set, as the module's manual prints it.
    private const int ArialBAddress = 0x3C744;
    private const string ArialB = "000C00F8F81818181818F8F0000000000000007F7F6363636363673E1C0000000000";

    private delegate void PanelTest(Fixture fixture, MountedPanel mounted);

    [TestMethod]
    public void ThePanelAnswersOnItsBus() => WithPanel((fixture, mounted) =>
    {
        if (Pinout.IsParallel(fixture.Bus))
        {
            var unit = new UnitResult(hasRom: false);
            ReadBack.Run(fixture, mounted, unit);
            Assert.AreEqual("read-back", unit.Link.Name(), unit.Why ?? "");
        }

        // Over I2C, a transfer that is not acknowledged throws.
        ShowBorder(mounted);
        fixture.Clock.Sleep(PictureMs);
        if (fixture.Bus == BusKind.Spi)
        {
            throw Skip("A panel cannot answer over SPI. The glass should have shown a border and its name for a second.");
        }
    });

    [TestMethod]
    public void TheKeyIsUpWhileThePanelIsDriven() => WithPanel((fixture, mounted) =>
    {
        ShowBorder(mounted);
        Assert.IsFalse(fixture.KeyIsDown, "The key reads as pressed. Its pin is shorted to ground, or lacks a pull-up.");
    });

    [TestMethod]
    public void TheRomHoldsThePublishedGlyphs() => WithPanel((fixture, mounted) =>
    {
        FontRom rom = AnsweringRom(fixture, mounted);
        if (rom.Identify() == RomIdentity.Unfamiliar)
        {
            throw Skip("The ROM's 8x16 A is not the published one. Revisions differ, so that is no fault.");
        }

        var glyph = new byte[ArialB.Length / 2];
        rom.Read(ArialBAddress, glyph);
        string digits = "";
        foreach (byte column in glyph)
        {
            digits += column.ToString("X2");
        }

        Assert.AreEqual(ArialB, digits, "The ROM's Arial B");
    });

    [TestMethod]
    public void FramesLeaveTheRomReadable() => WithPanel((fixture, mounted) =>
    {
        FontRom rom = AnsweringRom(fixture, mounted);
        int checksum = rom.Checksum();
        CogDisplay display = ShowBorder(mounted);
        for (int frame = 1; frame <= Frames; frame++)
        {
            display.Refresh();
            Assert.AreEqual(checksum, rom.Checksum(), "The ROM's checksum after frame " + frame);
        }
    });

    // The time is printed, not judged.
    [TestMethod]
    public void ThePanelPowersUpAgainAfterItsBusWasClosed() => WithPanel((fixture, mounted) =>
    {
        CogDisplay first = ShowBorder(mounted);
        mounted.Close();
        Assert.IsFalse(first.IsPowered, "The panel is still powered.");

        CogDisplay second = ShowBorder(mounted);
        long start = fixture.Milliseconds;
        second.Refresh();
        WiredBoard.Print("Figure: a frame with its registers takes " + (fixture.Milliseconds - start) + " ms");
    });

    private static void WithPanel(PanelTest test)
    {
        var mounted = new MountedPanel(WiredBoard.Fixture, WiredBoard.Panel);
        try
        {
            test(WiredBoard.Fixture, mounted);
        }
        finally
        {
            mounted.Close();
        }
    }

    private static CogDisplay ShowBorder(MountedPanel mounted)
    {
        CogDisplay display = mounted.PowerUp();
        Canvas canvas = display.Canvas;
        canvas.Clear();
        canvas.DrawRectangle(0, 0, canvas.Width, canvas.Height);
        canvas.DrawText(mounted.Panel.Name, Fonts.Ascii5x7, x: 4, y: 4);
        display.Flush();
        return display;
    }

    private static FontRom AnsweringRom(Fixture fixture, MountedPanel mounted)
    {
        if (!mounted.Panel.HasFontRom)
        {
            throw Skip("This module has no font ROM.");
        }

        mounted.PowerUp();
        FontRom rom = fixture.Rom ?? throw Skip("This wiring has no chip select for the font ROM.");
        Assert.IsTrue(rom.Identify() != RomIdentity.Absent, "The font ROM does not answer. Check its CS#, SCLK, SI and SO.");
        return rom;
    }

#if NANOFRAMEWORK_1_0
    private static Exception Skip(string reason) => new SkipTestException(reason);
#else
    private static AssertInconclusiveException Skip(string reason) => new(reason);
#endif
}
