using CogFirmware.Bench.Converters;

namespace CogFirmware.Tools;

/// <summary>An image with the GT20L16S1Y's address map, as the HJ12864-COG-7 manual gives it, and free glyphs.</summary>
internal static class StandInRom
{
    public static byte[] Build()
    {
        BdfFont song = SourceFonts.Load("guob16");
        byte[] FullWidth(int code) =>
            Gb2312Cells.Character(code) is null ? new byte[32] : song.Glyphs[code & 0x7F7F].InCell(16, 16, 14).ToPages();

        var image = new byte[0x40000];
        void Put(int address, IEnumerable<byte> bytes) => bytes.ToArray().CopyTo(image, address);
        Put(0x00000, Gb2312Cells.Symbols.SelectMany(FullWidth));
        Put(0x066C0, SourceFonts.Cells8x8("clR7x8"));
        Put(0x069C0, Gb2312Cells.Hanzi.SelectMany(FullWidth));
        Put(0x3B7C0, SourceFonts.Cells8x16("ter-u16n"));
        Put(0x3BDC0, Enumerable.Range(0x2B21, 32).SelectMany(code => song.Glyphs[code].InCell(8, 16, 13).ToPages()));
        Put(0x3BFC0, SourceFonts.Cells5x7(cellWidth: 8));
        Put(0x3C2C0, Proportional("helvB14"));
        Put(0x3CF80, SourceFonts.Cells8x16("ter-u16b"));
        Put(0x3D580, Proportional("timR14"));
        return image;
    }

    private static IEnumerable<byte> Proportional(string name) => SourceFonts.Ascii(name).SelectMany(WidthAndDots);

    private static byte[] WidthAndDots(BdfGlyph glyph) =>
        [0, (byte)glyph.CellWidth, .. glyph.InCell(16, 16, 13, glyph.Overhang).ToPages()];
}
