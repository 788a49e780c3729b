namespace CogFirmware.Tests;

[TestClass]
public class FontRomTests
{
    internal const string PublishedArialB =
        "00 0C 00 F8 F8 18 18 18 18 18 F8 F0 00 00 00 00 00 00 00 7F 7F 63 63 63 63 63 67 3E 1C 00 00 00 00 00";
    private const string PublishedLetterA = "00 E0 9C 82 9C E0 00 00 0F 00 00 00 00 00 0F 00";

    // The first and last cell of each range in the manual's address table.
    [TestMethod]
    [DataRow("\u3000", "00 00 00 +32")]
    [DataRow("\uFFE3", "00 23 20 +32")]
    [DataRow("\u2500", "00 23 A0 +32")]
    [DataRow("\u254B", "00 2D 00 +32")]
    [DataRow("啊", "00 69 C0 +32")]
    [DataRow("座", "02 3F 00 +32")]
    [DataRow("亍", "02 3F C0 +32")]
    [DataRow("齄", "03 B7 A0 +32")]
    [DataRow(" ", "03 B7 C0 +16")]
    [DataRow("A", "03 B9 D0 +16")]
    [DataRow("~", "03 BD A0 +16")]
    [DataRow("ā", "03 BD C0 +16")]
    [DataRow("ɡ", "03 BF B0 +16")]
    [DataRow("\u00B7", "00 00 60 +32")]
    [DataRow("\u30FB", "00 00 60 +32")]
    [DataRow("\u2014", "00 01 20 +32")]
    [DataRow("\u2015", "00 01 20 +32")]
    public void Font16ReadsEachCharacterFromItsAddress(string character, string request)
    {
        var fixture = new TestFixture(Modules.Hj);
        Assert.AreEqual("ROM 03 " + request, Reads(fixture, fixture.Rom.Font16, character));
    }

    [TestMethod]
    public void EachAsciiSetStartsAndEndsWhereTheManualSays()
    {
        var fixture = new TestFixture(Modules.Hj);
        FontRom rom = fixture.Rom;
        Assert.AreEqual("ROM 03 00 66 C0 +8 ROM 03 00 69 B0 +8", Reads(fixture, rom.Font7x8, " ~"));
        Assert.AreEqual("ROM 03 03 BF C0 +5 ROM 03 03 C2 B0 +5", Reads(fixture, rom.Font5x7, " ~"));
        Assert.AreEqual("ROM 03 03 C2 C0 +34 ROM 03 03 CF 3C +34", Reads(fixture, rom.Arial, " ~"));
        Assert.AreEqual("ROM 03 03 CF 80 +16 ROM 03 03 D5 60 +16", Reads(fixture, rom.Font16Bold, " ~"));
        Assert.AreEqual("ROM 03 03 D5 80 +34 ROM 03 03 E1 FC +34", Reads(fixture, rom.Times, " ~"));
    }

    [TestMethod]
    public void WhatTheChipLacksIsNeverRead()
    {
        var fixture = new TestFixture(Modules.Hj);
        const string Lacking = "\u007FΩあЯ麼\u4DFF\u9FA1\U0001F600";
        Assert.AreEqual(Lacking, fixture.Rom.Font16.Missing("啊" + Lacking + "A" + Lacking));
        Assert.AreEqual("", Reads(fixture, fixture.Rom.Font16, Lacking));
    }

    [TestMethod]
    public void FastReadSendsADummyByteAndGetsTheSameGlyph()
    {
        var fixture = new TestFixture(Modules.Hj);
        Recorder sent = fixture.Record();
        var canvas = new Canvas(16, 16);
        canvas.DrawText("啊", fixture.Wires.NewRom(fastRead: true).Font16, 0, 0);
        var expected = new Dots(16, 16);
        NumberedRom.Line(expected, 0, 0, "B0A1");
        Assert.AreEqual("ROM 0B 00 69 C0 00 +32", sent.Text);
        Check.Same(expected.Pages, canvas.Bytes, 16, "啊");
    }

    [TestMethod]
    public void RawReadsReachTheLastByteAndNoFurther()
    {
        FontRom rom = new TestFixture(Modules.Hj).Rom;
        var bytes = new byte[70];
        rom.Read(0x40000 - 70, bytes);
        for (int i = 0; i < bytes.Length; i++)
        {
            Assert.AreEqual(NumberedRom.At(0x40000 - 70 + i), bytes[i]);
        }

        Check.Refused("ROM address", () => rom.Read(0x40000 - 69, bytes));
        Check.Refused("ROM address", () => rom.Read(-1, bytes));
    }

    [TestMethod]
    public void TheManualsArialBIsTwelveColumnsWide()
    {
        var fixture = new TestFixture(Modules.Hj);
        byte[] glyph = Hex.Bytes(PublishedArialB);
        fixture.Module.Rom.Contents = address => glyph[address - 0x3C744];
        var canvas = new Canvas(12, 16);
        Assert.AreEqual(12, canvas.DrawText("B", fixture.Rom.Arial, 0, 0));
        Assert.AreEqual(24, fixture.Rom.Arial.Measure("BB"));
        Assert.AreEqual("00 F8 F8 18 18 18 18 18 F8 F0 00 00 00 7F 7F 63 63 63 63 63 67 3E 1C 00", Hex.Of(canvas.Bytes, 0, 24));
    }

    [TestMethod]
    public void IdentifyTellsKnownFromUnfamiliarFromAbsent()
    {
        var fixture = new TestFixture(Modules.Hj);
        RomModel chip = fixture.Module.Rom;
        Assert.IsTrue(fixture.Rom.Identify() == RomIdentity.Unfamiliar);

        byte[] letter = Hex.Bytes(PublishedLetterA);
        chip.Contents = address => address >= 0x3B9D0 ? letter[address - 0x3B9D0] : NumberedRom.At(address);
        Assert.IsTrue(fixture.Rom.Identify() == RomIdentity.Known);

        var floating = new Dice(1);
        chip.Contents = address => (byte)floating.Next(0, 255);
        Assert.IsTrue(fixture.Rom.Identify() == RomIdentity.Absent);


        // A line that floats may be quiet for one glyph and noisy for the other, or may echo each request in the same way.
        chip.Contents = address => address >= 0x3B9D0 ? (byte)0 : (byte)floating.Next(0, 255);
        Assert.IsTrue(fixture.Rom.Identify() == RomIdentity.Absent);
        Assert.IsTrue(new FontRom(new EchoingPort(), fastRead: false).Identify() == RomIdentity.Absent);
        chip.Contents = null;
        Assert.IsTrue(fixture.Rom.Identify() == RomIdentity.Absent);
        chip.IdleLevel = 0x00;
        Assert.IsTrue(fixture.Rom.Identify() == RomIdentity.Absent);
    }

    [TestMethod]
    public void TheChecksumNoticesOneBitInTheLastHanzi()
    {
        var fixture = new TestFixture(Modules.Hj);
        int before = fixture.Rom.Checksum();
        Assert.AreEqual(before, fixture.Wires.NewRom(fastRead: true).Checksum());
        fixture.Module.Rom.Contents = address => (byte)(NumberedRom.At(address) ^ (address == 0x3B7BF ? 1 : 0));
        Assert.AreNotEqual(before, fixture.Rom.Checksum());
    }

    private static string Reads(TestFixture fixture, Font font, string text)
    {
        Recorder sent = fixture.Record();
        new Canvas(128, 16).DrawText(text, font, 0, 0);
        return sent.Text;
    }

    private sealed class EchoingPort : SpiPort
    {
        public override int ClockHz => 4_000_000;

        public override void Exchange(byte[] send, int offset, byte[] receive, int count) => Array.Copy(send, 0, receive, 4, 4);
    }
}
