using System.Drawing;

namespace CogFirmware.Bench.Converters;

/// <summary>What the first values of an array would say, if they were a header. Dots can look like one.</summary>
/// <param name="First">The code of the first glyph. Null for a picture.</param>
/// <param name="Count">The number of glyphs, if the header gives it.</param>
internal sealed record TableHeader(int Length, Size Size, int? First = null, int? Count = 1)
{
    private const int SmallestSide = 3;
    private const int Longest = 6;
    private const int Codes = 256;

    // Authors often count one glyph too few or too many. In a short table, that slack would let dots pass for a header.
    private const int FewestWithSlack = 32;

    public WidthsAt Widths { get; init; }

    public int Sheet { get; init; }

    /// <summary>Whether it needs no other evidence. Dots easily pass for a header that has no count to check.</summary>
    public bool IsConvincing => Count is not null || First is ' ' or '0' or 'A';

    /// <summary>Every known kind of header that these values could start with.</summary>
    public static IEnumerable<TableHeader> Candidates(List<uint> values)
    {
        if (values.Count <= 4 || values.Take(4).Any(value => value > byte.MaxValue))
        {
            return [];
        }

        int[] v = [.. values.Take(Longest).Select(value => (int)Math.Min(value, Codes)), 0];
        TableHeader?[] kinds =
        [
            // A picture's sides, in one byte each, or in two bytes of either order.
            new(2, new Size(v[0], v[1])),
            new(4, new Size(v[0] | (v[1] << 8), v[2] | (v[3] << 8))),
            new(4, new Size((v[0] << 8) | v[1], (v[2] << 8) | v[3])),

            // UTFT: width, height, first, count.
            new(4, new Size(v[0], v[1]), v[2], v[3]),

            // SparkFun: the same, then the sheet's width in hundreds and ones. A sheet of one page is a plain table.
            new(6, new Size(v[0], v[1]), v[2], v[3]) { Sheet = v[1] > 8 ? (100 * v[4]) + v[5] : 0 },

            // GLCD: two bytes of length, then as UTFT. A length of 0 or 1 marks a font that has no table of widths.
            new(6, new Size(v[2], v[3]), v[4], v[5]) { Widths = v is [0, 0 or 1, ..] ? WidthsAt.None : WidthsAt.Table },

            // ssd1306: 0, width, height, first.
            v[0] == 0 ? new(4, new Size(v[1], v[2]), v[3], Count: null) : null,

            // u8x8: first, last, then the width and height in tiles of 8 dots.
            new(4, new Size(8 * v[2], 8 * v[3]), v[0], v[1] - v[0] + 1),
        ];
        return kinds.OfType<TableHeader>().Where(header => header.Length < values.Count && header.Count is null or > 0
            && header.Size.Height >= SmallestSide && header.Size.Width >= (header.Widths == WidthsAt.Table ? 1 : SmallestSide)
            && Math.Max(header.Size.Width, header.Size.Height) <= Picture.MaxSide);
    }

    /// <summary>Whether it agrees with the number of glyphs that follow it.</summary>
    public bool Explains(int glyphs) => Count is int count
        ? Math.Abs(glyphs - count) <= (count >= FewestWithSlack ? 1 : 0)
        : glyphs > 1 && First + glyphs <= Codes;

    /// <summary>Whether glyphs of another size are stored as its own are, as 5x8 and 5x7 are in pages.</summary>
    public bool Allows(Size size, Layout layout) =>
        layout.WithPadding(Widths == WidthsAt.Table ? size with { Width = Size.Width } : size) == layout.WithPadding(Size);
}
