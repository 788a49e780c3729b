using System.Text;

namespace CogFirmware.Bench.Tests;

internal static class SampleFonts
{
    /// <summary>"A" is an F of 3x4 dots on the baseline. "B" is a bar of 1x3 dots that hangs 2 rows below it.</summary>
    public const string Gfx = """
        #define MORE 0
        // Copyright Nobody
        const uint8_t TinyBitmaps[] PROGMEM = { 0xF3, 0x40, /* 囧 */ 0xE0 };
        const GFXglyph TinyGlyphs[] PROGMEM = {
            { 0, 3, 4, 4, 0, -4 }, // 'A'
            { 2, 1, 3, 3, 1, -1 },
        #if MORE
            { 9, 1, 3, 3, 1, -1 },
        #endif
        };
        const GFXfont Tiny PROGMEM = { (uint8_t *)TinyBitmaps, (GFXglyph *)TinyGlyphs, 0x41, 'B', 7 };

        """;

    /// <summary>
    /// A TrueType font of 800 units an em, 600 of them above the baseline. Its "L" is 400 by 500 units, with strokes of 100,
    /// and advances by 500. Its "M" is made of one other glyph.
    /// </summary>
    /// <param name="partOfM">That glyph's number: 0 is empty, 1 is "L", and 2 is "M" itself.</param>
    /// <param name="changes">Tables to add, or to take the place of its own.</param>
    public static byte[] TrueType(int partOfM = 1, params (string Tag, byte[] Contents)[] changes)
    {
        byte[] letter =
        [
            .. Words(1, 0, 0, 400, 500, 5, 0), 1, 1, 1, 1, 1, 1,
            .. Words(0, 0, 100, 0, 300, 0),
            .. Words(0, 500, 0, -400, 0, -100),
        ];
        byte[] composite = Words(-1, 0, 0, 400, 500, 3, partOfM, 0, 0);
        byte[] name = Encoding.BigEndianUnicode.GetBytes("Corner");
        (string Tag, byte[] Contents)[] tables =
        [
            ("OS/2", [.. Words(0, 500, 400, 5), .. new byte[60], .. Words(600, -200, 0, 600, 200)]),
            ("cmap", Words(0, 1, 3, 1, 0, 12, 4, 32, 0, 4, 4, 1, 0, 'M', -1, 0, 'L', -1, 1 - 'L', 1, 0, 0)),
            ("glyf", [.. letter, .. composite]),
            ("head", Words(1, 0, 1, 0, 0, 0, 0x5F0F, 0x3CF5, 0, 800, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 400, 500, 0, 8, 2, 0, 0)),
            ("hhea", Words(1, 0, 600, -200, 0, 500, 0, 0, 400, 1, 0, 0, 0, 0, 0, 0, 0, 3)),
            ("hmtx", Words(500, 0, 500, 0, 500, 0)),
            ("loca", Words(0, 0, letter.Length / 2, (letter.Length + composite.Length) / 2)),
            ("maxp", Words(1, 0, 3, 6, 1, 6, 1, 2, 0, 0, 0, 0, 0, 0, 1, 1)),
            ("name", [.. Words(0, 2, 30, 3, 1, 0x409, 1, name.Length, 0, 3, 1, 0x409, 4, name.Length, 0), .. name]),
            ("post", [.. Words(3), .. new byte[30]]),
        ];
        tables = [.. changes.UnionBy(tables, table => table.Tag).OrderBy(table => table.Tag, StringComparer.Ordinal)];
        List<byte> file = [.. Words(1, 0, tables.Length, 0, 0, 0)];
        int offset = 12 + (16 * tables.Length);
        foreach ((string tag, byte[] contents) in tables)
        {
            file.AddRange([.. Encoding.ASCII.GetBytes(tag), .. Words(0, 0, 0, offset, 0, contents.Length)]);
            offset += contents.Length;
        }

        return [.. file, .. tables.SelectMany(table => table.Contents)];
    }

    public static byte[] Words(params int[] values) =>
        [.. values.SelectMany(value => new[] { (byte)(value >> 8), (byte)value })];
}
