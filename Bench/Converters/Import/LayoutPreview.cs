using System.Drawing;
using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Converters;

/// <summary>The ways that an array could be read, drawn for the user to choose from.</summary>
internal static partial class LayoutPreview
{
    private const int MostPictures = 4;
    private const int MostGlyphReadings = 8;
    private const int WidestGlyph = 32;
    private const int MostBytes = 8192;
    private const int MostTableBytes = 1 << 17;
    private const int WidestDrawn = 400;
    private const int GlyphsJudged = 12;
    private const int GlyphsDrawn = 4;

    /// <summary>Shows an array whose size is not known.</summary>
    public static void ShowSizes(SourceArray array, Layout? layout, Terminal terminal)
    {
        if (array.ValueCount <= MostTableBytes)
        {
            Show(
                from order in layout is null ? Layout.ByName.Values : [layout]
                let one = order with { Bits = array.Bits }
                from bytes in GlyphLengths(array).Distinct()
                where bytes is > 0 and <= MostBytes
                from size in Sizes(bytes, one).Concat(SizesInName(array.Name)).Distinct()
                where one.Length(size) == bytes && Math.Max(size.Width, size.Height) <= Picture.MaxSide
                select new GlyphTable(array, size, one),
                terminal,
                [.. SizesInName(array.Name)]);
        }
    }

    /// <param name="likelySizes">Sizes to show before the others.</param>
    public static void Show(IEnumerable<GlyphTable> readings, Terminal terminal, Size[]? likelySizes = null)
    {
        // The likeliest reading comes first. A real picture has few edges between dark and light; a wrong reading has many.
        (Layout Layout, Picture[] Glyphs)[] all =
        [
            .. from table in readings
               where table.Problem is null && table.Glyphs[0].Values.Count <= MostBytes
               let samples = Samples(table.Glyphs)
               let pictures = samples.Select(glyph => glyph.Decode()).ToArray()
               let isLikelySize = likelySizes?.Contains(samples[0].Size!.Value)
               orderby isLikelySize descending, samples.Any(HasInkInPadding), pictures.Average(Edges)
               select (samples[0].Layout!, pictures),
        ];

        // The two usual layouts are always shown, because a small glyph can have fewer edges when it is read wrongly.
        var usual = all.Where(one => one.Layout.Name is "pages" or "rows").DistinctBy(one => one.Layout.Name);
        bool areGlyphs = Array.TrueForAll(all, one => one.Glyphs.Length > 1);
        foreach ((Layout order, Picture[] glyphs) in usual.Union(all).Take(areGlyphs ? MostGlyphReadings : MostPictures))
        {
            Picture picture = GlyphSheet.Arrange([.. glyphs.Take(glyphs[0].Width > WidestGlyph ? 1 : GlyphsDrawn)]);
            string drawing = TerminalPicture.Framed(picture, WidestDrawn, picture.Width <= 64 ? 18 : 1);
            terminal.Error.WriteLine($"--size {glyphs[0].Width}x{glyphs[0].Height} --layout {order.Name}\n{drawing}");
        }
    }

    // A right reading shows every bit that is set. A wrong one often has some in the bits that fill up a row or a column.
    private static bool HasInkInPadding(ArrayEntry glyph)
    {
        Size ink = glyph.InkExtent();
        return ink.Width > glyph.Size!.Value.Width || ink.Height > glyph.Size.Value.Height;
    }

    // Glyphs of the full width that have ink. They come from the middle, where an ASCII table has its letters.
    private static ArrayEntry[] Samples(List<ArrayEntry> glyphs)
    {
        int widest = glyphs.Max(glyph => glyph.Size!.Value.Width);
        List<ArrayEntry> inked = glyphs.FindAll(glyph => glyph.HasInk && glyph.Size!.Value.Width == widest);
        int skipped = inked.Count > 2 * GlyphsJudged ? inked.Count * 2 / 5 : 0;
        return inked.Count == 0 ? [glyphs[0]] : [.. inked.Skip(skipped).Take(GlyphsJudged)];
    }

    // How many bytes a glyph may have, from the way that the array is written.
    private static IEnumerable<int> GlyphLengths(SourceArray array)
    {
        static int Commonest(IEnumerable<int> numbers) =>
            numbers.CountBy(number => number).DefaultIfEmpty().MaxBy(pair => pair.Value).Key;
        int whole = Commonest(array.Entries.Select(entry => entry.Values.Count));
        ArrayEntry first = array.Entries[0];
        if (array.Entries.Count > 1 || first.Name is not null)
        {
            return [whole];
        }

        int labelled = Commonest(first.Labels.Zip(first.Labels.Skip(1), (one, next) => next.Offset - one.Offset));
        if (labelled > 0 && first.Labels.Count * labelled * 2 > whole)
        {
            return [labelled];
        }

        // A struct may start with two bytes of character code.
        int row = first.Rows.Count > 0 ? Commonest(first.Rows) : array.RowLength;
        bool hasCodes = row > 2 && first.Values is [>= 0xA1, >= 0xA1, ..] && row % 4 == 2;
        int asciiGlyph = whole % 95 == 0 ? whole / 95 : 0;
        return hasCodes ? [row - 2, row] : [row, asciiGlyph, whole];
    }

    // Names such as F8X16, ascii_1608 (16 high and 8 wide) and Hzk16 hint at a size.
    private static IEnumerable<Size> SizesInName(string name)
    {
        foreach (Match match in SizeInName().Matches(name).Take(2))
        {
            int one = int.Parse(match.Groups["one"].ValueSpan, provider: null);
            int other = match.Groups["other"].Success ? int.Parse(match.Groups["other"].ValueSpan, provider: null) : one;
            if (one > 0 && other > 0)
            {
                bool isHeightFirst = match.Value.All(char.IsAsciiDigit) && one > other;
                yield return isHeightFirst ? new Size(other, one) : new Size(one, other);
            }
        }
    }

    [GeneratedRegex("(?<one>[0-9]{1,3})[xX_](?<other>[0-9]{1,3})(?![0-9])|(?<one>[0-9]{2})(?<other>[0-9]{2})?")]
    private static partial Regex SizeInName();

    // The sizes that use up the bytes exactly, and whose long side is at most eight times the short side.
    private static IEnumerable<Size> Sizes(int bytes, Layout layout) =>
        from dots in Enumerable.Range(1, Math.Min(bytes, 512))
        where bytes % dots == 0
        let packed = layout.Bits * bytes / dots
        where packed <= 8 * dots && dots <= 8 * packed
        select layout.Upright ? new Size(dots, packed) : new Size(packed, dots);

    // The share of neighbouring dots that differ. A plain count would favour thin shapes, which have fewer neighbours.
    private static double Edges(Picture picture)
    {
        int edges = 0;
        for (int y = 0; y < picture.Height; y++)
        {
            for (int x = 0; x < picture.Width; x++)
            {
                bool differsFromLeft = x > 0 && picture[x, y] != picture[x - 1, y];
                bool differsFromAbove = y > 0 && picture[x, y] != picture[x, y - 1];
                edges += differsFromLeft ? 1 : 0;
                edges += differsFromAbove ? 1 : 0;
            }
        }

        return edges / Math.Max(1.0, (2 * picture.Width * picture.Height) - picture.Width - picture.Height);
    }
}
