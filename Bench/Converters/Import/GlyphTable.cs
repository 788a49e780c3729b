using System.Drawing;
using System.Text;

namespace CogFirmware.Bench.Converters;

/// <summary>An array, split into glyphs at one size and layout. A picture is a table of one glyph.</summary>
internal sealed class GlyphTable
{
    private const int MostGlyphs = 65536;
    private const int MostDots = 2 * Picture.MaxSide * Picture.MaxSide;
    private const int MostWarnings = 5;

    private readonly SourceArray _array;
    private readonly List<string> _misfits = [];
    private readonly List<string> _halfWide = [];

    /// <param name="givenSize">The user's size. It may be null only if the array states one.</param>
    public GlyphTable(SourceArray array, Size? givenSize, Layout layout)
    {
        _array = array;
        Size? stated = array.Entries.Select(entry => entry.Size).FirstOrDefault(size => size is not null);
        foreach (ArrayEntry entry in array.Entries)
        {
            bool isOneGlyph = entry.Name is not null || entry.Padded is not null || entry.Layout is not null;
            Size? padded = givenSize is null || givenSize == entry.Size ? entry.Padded : null;
            Add(entry with { Size = givenSize ?? entry.Size ?? stated, Padded = padded, Layout = layout }, isOneGlyph);
        }

        // Glyphs of half the width alone would show that the size is wrong.
        int whole = Glyphs.Count(glyph => givenSize is null || glyph.Size == givenSize);
        if (whole == 0 || _misfits.Count > whole)
        {
            int bytes = array.Entries[0].Bytes.Count;
            Problem = _misfits.FirstOrDefault() ?? Misfit(array.Subject, bytes, givenSize!.Value, layout);
        }
        else if (Glyphs.Count > MostGlyphs || Glyphs.Sum(glyph => Area(glyph.Size!.Value)) > MostDots)
        {
            Problem = $"{array.Subject} is too large: a table may have {MostGlyphs} glyphs and {MostDots} dots.";
        }
    }

    /// <summary>Each has its size and layout, and the bytes that they need.</summary>
    public List<ArrayEntry> Glyphs { get; } = [];

    /// <summary>Why the array cannot be read in this way, or null.</summary>
    public string? Problem { get; }

    public IEnumerable<string> Warnings()
    {
        foreach (string misfit in _misfits.Take(MostWarnings))
        {
            yield return $"{misfit} It is left out.";
        }

        if (_misfits.Count > MostWarnings)
        {
            yield return $"{_misfits.Count - MostWarnings} more glyphs are left out.";
        }

        if (_halfWide.Count > 0)
        {
            string list = string.Join(", ", _halfWide.Take(MostWarnings)) + (_halfWide.Count > MostWarnings ? ", ..." : "");
            yield return $"these glyphs have half the bytes, and are read at half the width: {list}.";
        }
    }

    private static long Area(Size size) => (long)size.Width * size.Height;

    private static string Misfit(string what, int bytes, Size size, Layout layout) =>
        $"{what} has {bytes} bytes, and {size.Width}x{size.Height} needs {layout.Length(size)} as {layout.Name}.";

    // A struct can start with the two bytes of its character in GB2312, and then perhaps the zero that ends a string.
    private static string? CodeName(List<byte> bytes, int at, int codeLength)
    {
        bool isCode = bytes[at] is >= 0xA1 and <= 0xF7 && bytes[at + 1] is >= 0xA1 and <= 0xFE;
        try
        {
            return isCode && (codeLength == 2 || bytes[at + 2] == 0) ? InputFile.Gbk.GetString([bytes[at], bytes[at + 1]]) : null;
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }

    private void Add(ArrayEntry entry, bool isOneGlyph)
    {
        Size size = entry.Size!.Value;
        Size stored = entry.Padded ?? size;
        Picture.CheckSize(size.Width, size.Height);
        if (stored.Width < size.Width || stored.Height < size.Height)
        {
            _misfits.Add($"{_array.Subject} is given two sizes, {size.Width}x{size.Height} and {stored.Width}x{stored.Height}. "
                + "Add --size.");
            return;
        }

        int length = (int)Math.Min(entry.Layout!.Length(stored), int.MaxValue / 2);
        bool isTable = !isOneGlyph && entry.Bytes.Count != length;
        if (isTable && TrySplit(entry, length))
        {
            return;
        }

        AddGlyph(entry, length, mayBeHalf: _array.Entries.Count > 1);
    }

    private bool TrySplit(ArrayEntry table, int length)
    {
        int total = table.Bytes.Count;
        bool hasRows = table.Rows.Count > 1 && table.Rows.Sum() == total;
        List<int> lengths;
        if (hasRows && !table.Rows.TrueForAll(row => row == table.Rows[0] && length % row == 0))
        {
            lengths = table.Rows;
        }
        else
        {
            int step = length + CodeLength(table.Bytes, length);
            if (total == 0 || total % step != 0)
            {
                return false;
            }

            lengths = [.. Enumerable.Repeat(step, total / step)];
        }

        string?[] names = GlyphNames.FromLabels(table.Labels, lengths);
        int start = 0;
        for (int i = 0; i < lengths.Count; i++)
        {
            List<byte> bytes = table.Bytes.GetRange(start, lengths[i]);
            start += lengths[i];
            if (_array.RowLength == length && bytes.Count < length && bytes.Count * 2 != length)
            {
                // C fills a short row with zeros, as in "{0}" for a space.
                bytes.AddRange(new byte[length - bytes.Count]);
            }

            AddGlyph(table with { Bytes = bytes, Name = names[i] }, length, mayBeHalf: true);
        }

        return true;
    }

    // How many bytes of character code stand before every glyph: 0, 2 or 3.
    private static int CodeLength(List<byte> bytes, int length)
    {
        for (int code = 2; code <= 3; code++)
        {
            int step = length + code;
            if (bytes.Count > 0 && bytes.Count % step == 0
                && Enumerable.Range(0, bytes.Count / step).All(i => CodeName(bytes, i * step, code) is not null))
            {
                return code;
            }
        }

        return 0;
    }

    private void AddGlyph(ArrayEntry glyph, int length, bool mayBeHalf)
    {
        Size size = glyph.Size!.Value;
        Size stored = glyph.Padded ?? size;
        var half = new Size(size.Width / 2, size.Height);
        Layout layout = glyph.Layout!;
        int count = glyph.Bytes.Count;
        int code = count - length;
        glyph = glyph with { Place = Glyphs.Count + _misfits.Count };
        string at = InputException.Quote(glyph.Name ?? $"glyph {glyph.Place + 1}");
        if (layout.Fitted(stored, count) is Layout fitted)
        {
            Glyphs.Add(glyph with { Layout = fitted });
        }
        else if (code is 2 or 3 && CodeName(glyph.Bytes, 0, code) is string name)
        {
            Glyphs.Add(glyph with { Bytes = glyph.Bytes[code..], Name = name });
        }
        else if (mayBeHalf && half.Width > 0 && layout.Length(half) == count)
        {
            Glyphs.Add(glyph with { Size = half, Padded = null });
            _halfWide.Add(at);
        }
        else
        {
            _misfits.Add(Misfit(mayBeHalf ? $"{_array.Subject}, at {at}," : _array.Subject, count, stored, layout));
        }
    }
}
