namespace CogFirmware.Bench.Converters;

/// <summary>The bitmaps of one size in an OpenType font, such as an .otb file. HarfBuzz does not read them.</summary>
/// <remarks>
/// The table EBLC has a record for each size, which leads to ranges of glyphs. A range tells where its glyphs are in the table
/// EBDT. The formats' numbers are those of the OpenType specification.
/// </remarks>
internal sealed class BitmapStrike
{
    private const int FirstRecordAt = 8;
    private const int RecordBytes = 48;

    // Where a size's record keeps its values.
    private const int RangeCountAt = 8;
    private const int AscentAt = 16;
    private const int HeightAt = 45;
    private const int DepthAt = 46;

    // Both kinds of metrics start with the height, the width, the left edge, the top edge and the advance.
    private const int SmallMetricsBytes = 5;
    private const int BigMetricsBytes = 8;

    private readonly FontTable _index;
    private readonly FontTable _data;
    private readonly (int First, int Last, long At)[] _ranges;

    public BitmapStrike(OpenTypeFace face, int height)
    {
        _index = face.Table("EBLC");
        _data = face.Table("EBDT");
        long record = FindRecord(height);
        Ascent = _index.SignedByte(record + AscentAt);
        long list = _index.DoubleWord(record);
        _ranges =
        [
            .. Entries(list, _index.DoubleWord(record + RangeCountAt), 8)
                .Select(entry => (_index.Word(entry), _index.Word(entry + 2), list + _index.DoubleWord(entry + 4))).Order(),
        ];
    }

    public int Ascent { get; }

    /// <returns>Null if this size lacks the glyph.</returns>
    public BdfGlyph? Read(int glyph)
    {
        int found = LastUpTo(glyph, _ranges.Length, i => _ranges[i].First);
        if (found < 0 || glyph > _ranges[found].Last)
        {
            return null;
        }

        // A range starts with its own format, the format of its glyphs, and their position in EBDT.
        (int first, _, long range) = _ranges[found];
        (long start, long end, long? sharedMetrics) = Locate(_index.Word(range), range + 8, glyph, glyph - first);
        if (end <= start)
        {
            return null;
        }

        long at = _index.DoubleWord(range + 4) + start;
        return _index.Word(range + 2) switch
        {
            1 => Draw(_data, at, at + SmallMetricsBytes, padsRows: true),
            2 => Draw(_data, at, at + SmallMetricsBytes, padsRows: false),
            5 when sharedMetrics is { } metrics => Draw(_index, metrics, at, padsRows: false),
            6 => Draw(_data, at, at + BigMetricsBytes, padsRows: true),
            7 => Draw(_data, at, at + BigMetricsBytes, padsRows: false),
            int other => throw Unknown("bitmaps", other),
        };
    }

    private static InputException Unknown(string part, int format) =>
        new($"This font has {part} of format {format}, which cog does not read. Convert it to BDF with a font editor.");

    private static IEnumerable<long> Entries(long start, long count, int bytes) =>
        Enumerable.Range(0, (int)Math.Min(count, ushort.MaxValue)).Select(i => start + (i * bytes));

    /// <summary>In a sorted list, finds the last entry whose glyph is not after this one. Gives -1 if there is none.</summary>
    private static int LastUpTo(int glyph, long count, Func<int, int> glyphAt)
    {
        int low = -1;
        for (int high = (int)Math.Min(count, ushort.MaxValue); high - low > 1;)
        {
            int middle = (low + high) / 2;
            (low, high) = glyphAt(middle) <= glyph ? (middle, high) : (low, middle);
        }

        return low;
    }

    private long FindRecord(int height)
    {
        long count = _index.Length == 0 ? 0 : _index.DoubleWord(4);
        long[] records = [.. Entries(FirstRecordAt, count, RecordBytes).Where(record => _index.Byte(record + DepthAt) == 1)];
        int[] heights = [.. records.Select(record => _index.Byte(record + HeightAt))];
        if (heights.Length == 0)
        {
            throw new InputException("This font has no outlines and no black-and-white bitmaps that cog can read. "
                + "It is damaged, or is a colour font.");
        }

        return heights.Contains(height)
            ? records[Array.IndexOf(heights, height)]
            : throw new InputException("This font has only bitmaps, which cog does not resize. "
                + $"Give one of their sizes as --height: {string.Join(", ", heights.Distinct().Order())}.");
    }

    /// <summary>Where a glyph's data starts and ends, and where its range has metrics for all its glyphs.</summary>
    private (long Start, long End, long? SharedMetrics) Locate(int format, long body, int glyph, int place)
    {
        // Formats 4 and 5 list their glyphs after a count. The others have every glyph from their first.
        long? Listed(long countAt, int entryBytes)
        {
            int GlyphAt(int i) => _index.Word(countAt + 4 + (entryBytes * i));
            int found = LastUpTo(glyph, _index.DoubleWord(countAt), GlyphAt);
            return found >= 0 && GlyphAt(found) == glyph ? found : null;
        }

        (long, long, long?) OfOneSize(long i) => (i * _index.DoubleWord(body), (i + 1) * _index.DoubleWord(body), body + 4);
        return format switch
        {
            1 => (_index.DoubleWord(body + (4 * place)), _index.DoubleWord(body + (4 * place) + 4), null),
            2 => OfOneSize(place),
            3 => (_index.Word(body + (2 * place)), _index.Word(body + (2 * place) + 2), null),
            4 => Listed(body, 4) is { } i ? (_index.Word(body + 6 + (4 * i)), _index.Word(body + 10 + (4 * i)), null) : default,
            5 => Listed(body + 4 + BigMetricsBytes, 2) is { } i ? OfOneSize(i) : default,
            _ => throw Unknown("an index of bitmaps", format),
        };
    }

    private BdfGlyph Draw(FontTable metrics, long metricsAt, long dotsAt, bool padsRows)
    {
        int height = metrics.Byte(metricsAt);
        int width = metrics.Byte(metricsAt + 1);
        int rowBits = padsRows ? (width + 7) / 8 * 8 : width;
        bool IsSet(int bit) => (_data.Byte(dotsAt + (bit / 8)) & (0x80 >> (bit % 8))) != 0;
        return BdfGlyph.Draw(
            advance: metrics.Byte(metricsAt + 4),
            width,
            height,
            left: metrics.SignedByte(metricsAt + 2),
            bottom: metrics.SignedByte(metricsAt + 3) - height,
            (x, y) => IsSet((y * rowBits) + x)).Trimmed();
    }
}
