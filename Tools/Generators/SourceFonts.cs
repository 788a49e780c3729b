using System.IO.Compression;
using System.Text;
using CogFirmware.Bench.Converters;

namespace CogFirmware.Tools;

/// <summary>The freely licensed fonts in Resources/fonts, cut into cells.</summary>
internal static class SourceFonts
{
    public static BdfFont Load(string name)
    {
        string path = Checkout.PathOf($"Resources/fonts/{name}.bdf.gz");
        using var packed = new GZipStream(File.OpenRead(path), CompressionMode.Decompress);
        using var text = new StreamReader(packed, Encoding.Latin1);
        return BdfReader.Read(text.ReadToEnd());
    }

    /// <summary>The glyphs from the space to the tilde.</summary>
    public static IEnumerable<BdfGlyph> Ascii(string name)
    {
        BdfFont font = Load(name);
        return Enumerable.Range(' ', 95).Select(code => font.Glyphs[code]);
    }

    /// <summary>The letters are in columns 1 to 5 of their source, and go in 0 to 4.</summary>
    public static byte[] Cells5x7(int cellWidth) =>
        [.. Ascii("clR6x8").SelectMany(glyph => glyph.InCell(5, 8, 7, origin: -1).ToPages().Concat(new byte[cellWidth - 5]))];

    public static byte[] Cells8x8(string name) => [.. Ascii(name).SelectMany(glyph => glyph.InCell(8, 8, 7).ToPages())];

    public static byte[] Cells8x16(string name) => [.. Ascii(name).SelectMany(glyph => glyph.InCell(8, 16, 12).ToPages())];
}
