using System.Drawing;
using System.Text;

namespace CogFirmware.Bench.Converters;

/// <summary>An array, split into glyphs at one size, layout and form. A picture is a table of one glyph.</summary>
internal sealed class GlyphTable
{
    public const int MostGlyphs = 65536;
    public const int MostDots = 2 * Picture.MaxSide * Picture.MaxSide;

    private const int MostWarnings = 5;

    private readonly SourceArray _array;
    private readonly List<string> _misfits = [];
    private readonly List<string> _halfWide = [];
    private readonly List<string> _doubts = [];

    /// <param name="givenSize">The user's size. It may be null only if the array states one.</param>
    public GlyphTable(SourceArray array, Size? givenSize, Layout layout, TableForm? form = null)
    {
        _array = array;
        Form = form ?? new TableForm();
        Size = givenSize ?? array.StatedSize!.Value;
        layout = layout with { Bits = array.Bits };
        foreach (ArrayEntry entry in array.Entries.Skip(1).Prepend(array.Entries[0].Skip(Form.Header)))
        {
            bool isOneGlyph = entry.Name is not null || entry.Padded is not null || entry.Layout is not null;
            Size? padded = givenSize is null || givenSize == entry.Size ? entry.Padded : null;
            Add(entry with { Size = givenSize ?? entry.Size ?? Size, Padded = padded, Layout = layout }, isOneGlyph);
        }

        NamedCount = Glyphs.Count(glyph => glyph.Name is not null);
        if (Form.Known?.First is int first)
        {
            NumberFrom(first);
        }

        // Glyphs of half the width alone would show that the size is wrong.
        int whole = Glyphs.Count(glyph => givenSize is null || glyph.Size == givenSize || glyph.Advance is not null);
        if (whole == 0 || _misfits.Count > whole)
        {
            int bytes = array.Entries[0].Values.Count;
            Problem = _misfits.FirstOrDefault() ?? Misfit(array.Subject, bytes, givenSize!.Value, layout);
        }
        else if (Glyphs.Count > MostGlyphs || Glyphs.Sum(glyph => Area(glyph.Size!.Value)) > MostDots)
        {
            Problem = $"{array.Subject} is too large: a table may have {MostGlyphs} glyphs and {MostDots} dots.";
        }
    }

    /// <summary>Each has its size and layout, and the values that they need.</summary>
    public List<ArrayEntry> Glyphs { get; } = [];

    public TableForm Form { get; }

    /// <summary>The size of a glyph. Single glyphs can differ from it.</summary>
    public Size Size { get; }

    /// <summary>How many glyphs a comment or a code beside them names. Each of those confirms where a glyph ends.</summary>
    public int NamedCount { get; }

    public bool HasNames => NamedCount > 0;

    /// <summary>Why the array cannot be read in this way, or null.</summary>
    public string? Problem { get; }

    public IEnumerable<string> Warnings()
    {
        foreach (string doubt in _doubts)
        {
            yield return doubt;
        }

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

    // A struct can start with the two bytes of its character in GB2312, and then perhaps the zero that ends a string.
    private static string? CodeName(List<uint> bytes, int at, int codeLength)
    {
        bool isCode = bytes[at] is >= 0xA1 and <= 0xF7 && bytes[at + 1] is >= 0xA1 and <= 0xFE;
        try
        {
            byte[] code = [(byte)bytes[at], (byte)bytes[at + 1]];
            return isCode && (codeLength == 2 || bytes[at + 2] == 0) ? InputFile.Gbk.GetString(code) : null;
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }

    private string Misfit(string what, int count, Size size, Layout layout) =>
        $"{what} has {count} {_array.Unit}{(Form.Header > 0 ? " after its header" : "")}, "
        + $"and {size.Width}x{size.Height} needs {layout.Length(size)} as {layout.Name}.";

    private void NumberFrom(int first)
    {
        string NameAt(ArrayEntry glyph) => ((char)(first + glyph.Place)).ToString();
        if (Glyphs.Count(glyph => glyph.Name is not null && glyph.Name != NameAt(glyph)) * 2 > Glyphs.Count)
        {
            _doubts.Add("the comments name other characters than the header does, and the header is used.");
        }

        for (int i = 0; i < Glyphs.Count; i++)
        {
            Glyphs[i] = Glyphs[i] with { Code = first + Glyphs[i].Place, Name = NameAt(Glyphs[i]) };
        }
    }

    private void AddCut(ArrayEntry table)
    {
        List<ArrayEntry>? glyphs = GlyphCutter.Cut(table, Form);
        if (glyphs is null)
        {
            _misfits.Add($"{_array.Subject} has {table.Values.Count + Form.Header} {_array.Unit}, which do not make whole glyphs "
                + $"of {Size.Width}x{Size.Height} as {table.Layout!.Name} with {Form.Options}.");
        }

        glyphs?.ForEach(glyph => Glyphs.Add(glyph with { Place = Glyphs.Count + _misfits.Count }));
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

        if (!Form.HasOnlyDots)
        {
            AddCut(entry);
            return;
        }

        int length = (int)Math.Min(entry.Layout!.Length(stored), int.MaxValue / 2);
        int spare = entry.Values.Count % length;
        if (Form.MayHaveSpareEnd && spare > 0 && entry.Values.Count > length && entry.Rows.Count == 0)
        {
            _doubts.Add($"the last {spare} {_array.Unit} make no whole glyph, and are left out. Check the size and the header.");
            entry = entry with { Values = entry.Values[..^spare] };
        }

        bool isTable = !isOneGlyph && entry.Values.Count != length;
        if (isTable && TrySplit(entry, length))
        {
            return;
        }

        AddGlyph(entry, length, mayBeHalf: _array.Entries.Count > 1);
    }

    private bool TrySplit(ArrayEntry table, int length)
    {
        int total = table.Values.Count;
        bool hasRows = table.Rows.Count > 1 && table.Rows.Sum() == total;
        List<int> lengths;
        if (hasRows && !table.Rows.TrueForAll(row => row == table.Rows[0] && length % row == 0))
        {
            lengths = table.Rows;
        }
        else
        {
            int step = length + CodeLength(table.Values, length);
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
            List<uint> bytes = table.Values.GetRange(start, lengths[i]);
            start += lengths[i];
            if (_array.RowLength == length && bytes.Count < length && bytes.Count * 2 != length)
            {
                // C fills a short row with zeros, as in "{0}" for a space.
                bytes.AddRange(new uint[length - bytes.Count]);
            }

            AddGlyph(table with { Values = bytes, Name = names[i] }, length, mayBeHalf: true);
        }

        return true;
    }

    // How many bytes of character code stand before every glyph: 0, 2 or 3.
    private static int CodeLength(List<uint> bytes, int length)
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
        int count = glyph.Values.Count;
        int code = count - length;
        glyph = glyph with { Place = Glyphs.Count + _misfits.Count };
        string at = InputException.Quote(glyph.Name ?? $"glyph {glyph.Place + 1}");
        if (layout.Fitted(stored, count) is Layout fitted)
        {
            Glyphs.Add(glyph with { Layout = fitted });
        }
        else if (code is 2 or 3 && CodeName(glyph.Values, 0, code) is string name)
        {
            Glyphs.Add(glyph with { Values = glyph.Values[code..], Name = name });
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
