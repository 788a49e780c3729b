using System.Drawing;

namespace CogFirmware.Bench.Converters;

/// <summary>Cuts out the glyphs of a table that has widths, a prefix before each glyph, or a sheet.</summary>
internal sealed class GlyphCutter
{
    private const int WidestGlyph = 255;

    private readonly ArrayEntry _table;
    private readonly TableForm _form;
    private readonly List<uint> _values;
    private readonly Size _cell;
    private readonly Layout _layout;

    private GlyphCutter(ArrayEntry table, TableForm form)
    {
        _table = table;
        _form = form;
        _values = table.Values;
        _cell = table.Size!.Value;
        _layout = table.Layout!;
    }

    /// <param name="table">The values after the header, with their size and layout.</param>
    /// <returns>Glyphs that hold only dots, each in a whole cell. Null if the values do not have this form.</returns>
    public static List<ArrayEntry>? Cut(ArrayEntry table, TableForm form)
    {
        var cutter = new GlyphCutter(table with { Padded = null }, form);
        if (form.Sheet > 0)
        {
            return cutter.FromSheet();
        }

        // The usual way is tried first: a table of widths exists to save the blank columns.
        bool usuallyFills = form.Widths != WidthsAt.Table;
        return cutter.FromList(usuallyFills) ?? cutter.FromList(!usuallyFills);
    }

    private bool AreTooMany(long glyphs, int width) =>
        glyphs > GlyphTable.MostGlyphs || glyphs * width * _cell.Height > GlyphTable.MostDots;

    private List<ArrayEntry>? FromSheet()
    {
        Size line = _cell with { Width = _form.Sheet };
        int inLine = line.Width / _cell.Width;
        (long lines, long rest) = Math.DivRem(_values.Count, _layout.Length(line));
        if (rest != 0 || lines * inLine == 0 || AreTooMany(lines * inLine, _cell.Width))
        {
            return null;
        }

        // The last line of the sheet need not be full.
        int places = (int)lines * inLine;
        int count = _form.Known?.Count is int stated && stated <= places && stated > places - inLine ? stated : places;
        return [.. _values.Chunk((int)_layout.Length(line)).SelectMany(values => GlyphsOf([.. values])).Take(count)];

        IEnumerable<ArrayEntry> GlyphsOf(List<uint> values) =>
            from place in Enumerable.Range(0, inLine)
            let left = place * _cell.Width
            select _table with
            {
                Values = _layout.Pack(_cell, (x, y) => x < _cell.Width && _layout.IsSet(values, line, left + x, y)),
            };
    }

    /// <param name="fillCells">Whether every glyph is stored as wide as the cell, or only as wide as it is.</param>
    private List<ArrayEntry>? FromList(bool fillCells)
    {
        Size Stored(int width) => fillCells ? _cell : _cell with { Width = width };
        int LengthOf(int width) => _form.Lead + (int)_layout.Length(Stored(width));
        if (ReadWidths(LengthOf) is not List<int> widths)
        {
            return null;
        }

        int start = _form.Widths == WidthsAt.Table ? widths.Count : 0;
        List<int> lengths = widths.ConvertAll(LengthOf);
        string?[] names = GlyphNames.FromLabels(_table.Skip(start).Labels, lengths);
        var glyphs = new List<ArrayEntry>();
        for (int i = 0; i < widths.Count; start += lengths[i++])
        {
            glyphs.Add(_table with
            {
                Values = _values.GetRange(start + _form.Lead, lengths[i] - _form.Lead),
                Size = Stored(widths[i]),
                Name = widths.Count == 1 ? _table.Name ?? names[i] : names[i],
                Advance = _form.Widths == WidthsAt.None ? null : widths[i],
            });
        }

        if (_form.WidthsAreGuessed && !LookLikeWidths(glyphs))
        {
            return null;
        }

        RaiseLastPages(glyphs);
        return glyphs.ConvertAll(InWholeCell);
    }

    // The widths, if their glyphs use up the values exactly.
    private List<int>? ReadWidths(Func<int, int> lengthOf)
    {
        // A width may count a blank column that is not stored.
        int widest = _form.WidthsAreGuessed ? _cell.Width + 1 : Math.Max(_cell.Width, WidestGlyph);
        var widths = new List<int>();
        int used = 0;
        while (used < _values.Count)
        {
            long width = _form.Widths switch
            {
                WidthsAt.Before => _values[used],
                WidthsAt.Table => _values[widths.Count],
                _ => _cell.Width,
            };
            if (width > widest || AreTooMany(widths.Count + 1, _cell.Width))
            {
                return null;
            }

            widths.Add((int)width);
            used += lengthOf((int)width) + (_form.Widths == WidthsAt.Table ? 1 : 0);
        }

        return used == _values.Count && used > 0 ? widths : null;
    }

    // Most glyphs have a width, and nearly all keep their ink within it.
    private static bool LookLikeWidths(List<ArrayEntry> glyphs) =>
        glyphs.Count > 1
        && glyphs.Count(glyph => glyph.Advance > 0 && glyph.HasInk) * 2 >= glyphs.Count
        && glyphs.Count(glyph => glyph.InkExtent().Width > glyph.Advance) * 10 <= glyphs.Count;

    // GLCD's proportional fonts keep the rows of a last, partly used page in its high bits. Others keep them in the low bits.
    // The reading that loses less ink is right. If neither loses any, the header decides.
    private void RaiseLastPages(List<ArrayEntry> glyphs)
    {
        int unused = (8 - ((_form.Known?.Size ?? _cell).Height % 8)) % 8;
        if (_form.Widths != WidthsAt.Table || _layout != Layout.ByName["pages"] || unused == 0)
        {
            return;
        }

        uint[] lastPages = [.. glyphs.SelectMany(glyph => glyph.Values.TakeLast(glyph.Size!.Value.Width))];
        int lostIfRaised = lastPages.Count(value => value % (1 << unused) != 0);
        int lostIfNot = lastPages.Count(value => value >> (8 - unused) != 0);
        if (lostIfRaised < lostIfNot || (lostIfRaised == lostIfNot && _form.Known?.Widths == WidthsAt.Table))
        {
            foreach (ArrayEntry glyph in glyphs)
            {
                for (int at = glyph.Values.Count - glyph.Size!.Value.Width; at < glyph.Values.Count; at++)
                {
                    glyph.Values[at] >>= unused;
                }
            }
        }
    }

    private ArrayEntry InWholeCell(ArrayEntry glyph)
    {
        Size own = glyph.Size!.Value;
        return own.Width >= _cell.Width ? glyph : glyph with
        {
            Values = _layout.Pack(_cell, (x, y) => x < own.Width && _layout.IsSet(glyph.Values, own, x, y)),
            Size = _cell,
        };
    }
}
