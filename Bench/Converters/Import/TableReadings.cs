using System.Drawing;

namespace CogFirmware.Bench.Converters;

/// <summary>Finds the forms that an array can have: what comes before its glyphs, and what comes before each one.</summary>
/// <param name="givenSize">The size that the user gave, if any.</param>
internal sealed class TableReadings(SourceArray array, Size? givenSize, StatedForm stated)
{
    private const int LongestGuessedHeader = 32;

    private readonly Size? _size = givenSize ?? array.StatedSize;

    // Converters that name or describe each entry write nothing but dots.
    private ArrayEntry? BareList => array.Entries is [{ Name: null, Padded: null, Layout: null } only] ? only : null;

    /// <summary>The options that state a reading.</summary>
    public static string Options(GlyphTable table) => $"--size {table.Size.Width}x{table.Size.Height} {table.Form.Options}";

    /// <summary>Every reading that explains the whole array, of those that have the best evidence.</summary>
    public List<GlyphTable> Fitting(Layout layout)
    {
        layout = layout with { Bits = array.Bits };
        List<GlyphTable> tables = WithKnownHeader(layout);
        if (tables.Count == 0 && _size is Size size)
        {
            tables = WithoutKnownHeader(size, layout, mayHaveSpareEnd: false);
            List<GlyphTable> others = WithOtherEnd()?.WithoutKnownHeader(size, layout, mayHaveSpareEnd: false) ?? [];
            tables.AddRange(others.Where(table => table.HasNames));
        }

        // A stated header tells where the glyphs start, so what is left over must be at the end.
        if (tables.Count == 0 && stated.Header is not null)
        {
            tables = WithKnownHeader(layout, mayHaveSpareEnd: true);
            tables = tables.Count == 0 && _size is Size cell ? WithoutKnownHeader(cell, layout, mayHaveSpareEnd: true) : tables;
        }

        int mostNames = tables.Select(table => table.NamedCount).DefaultIfEmpty().Max();
        return [.. tables.Where(table => table.NamedCount == mostNames).DistinctBy(Options)];
    }

    /// <summary>The readings in which a header of a known kind explains the length of the array.</summary>
    public List<GlyphTable> WithKnownHeader(Layout layout)
    {
        layout = layout with { Bits = array.Bits };
        List<GlyphTable> tables = WithKnownHeader(layout, mayHaveSpareEnd: false);
        return tables.Count > 0
            ? tables
            : WithOtherEnd()?.WithKnownHeader(layout, mayHaveSpareEnd: false).FindAll(table => table.Glyphs.Count > 1) ?? [];
    }

    /// <summary>Why no reading fits. The size must be known.</summary>
    public string Problem(Layout layout)
    {
        var table = new GlyphTable(array, givenSize, layout, stated.Over(new TableForm()));
        int length = (int)(layout with { Bits = array.Bits }).Length(table.Size);
        if (table.Problem is null)
        {
            return $"{array.Subject} has comments that do not stand {length} {array.Unit} apart, as glyphs of "
                + $"{table.Size.Width}x{table.Size.Height} would. Check --size, --prefix and --widths. "
                + "If the comments mislead, add --header 0.";
        }

        int spare = array.ValueCount % length;
        bool mayHaveHeader = stated == StatedForm.Nothing && BareList is { Rows: [] } && array.ValueCount > length && spare > 0;
        string headers = array.ValueCount > 2 * length ? $"{spare} or {spare + length}" : $"{spare}";
        return !mayHaveHeader ? table.Problem : $"{table.Problem} If that size is right, say what else the array holds: "
            + $"--header N before the glyphs ({headers} would fit), or --prefix N before each one.";
    }

    // Comments that name most glyphs stand a whole glyph apart, or a whole part of one.
    private static bool AgreesWithComments(GlyphTable table, ArrayEntry list)
    {
        int length = table.Glyphs[0].Values.Count;
        int[] places = [.. list.Labels.Select(label => label.Offset).Distinct()];
        int[] gaps = [.. places.Zip(places.Skip(1), (one, next) => next - one)];
        bool namesMost = table.Glyphs.Count > 1 && gaps.Length > 1 && places.Length * 2 > table.Glyphs.Count;
        return table.HasNames || !namesMost || list.Rows.Count > 0
            || gaps.Count(gap => gap % length == 0 || length % gap == 0) * 2 >= gaps.Length;
    }

    // The start of the first glyph that has a comment. Blank glyphs before it are spaces, whose comments are easily missed.
    private static int HeaderByComments(ArrayEntry list, int lead, int length)
    {
        int step = lead + length;
        int start = list.Labels.Select(label => label.FollowsGlyph ? label.Offset - step : label.Offset)
            .FirstOrDefault(at => at >= 0 && (list.Values.Count - at) % step == 0);
        while (start >= step && list.Values.GetRange(start - length, length).TrueForAll(value => value == 0))
        {
            start -= step;
        }

        return start % step != 0 && start <= LongestGuessedHeader ? start : 0;
    }

    private static IEnumerable<TableForm> WithAndWithoutWidths(TableForm form) =>
        [form, form with { Widths = WidthsAt.Before, WidthsAreGuessed = true }];

    // The zero that C adds to a string can be the last byte of a glyph. A zero that ends a list can be spare.
    private TableReadings? WithOtherEnd()
    {
        if (BareList is not { Rows: [], Values: [.., uint last] } list || (last != 0 && !array.IsString))
        {
            return null;
        }

        List<uint> values = array.IsString ? [.. list.Values, 0] : list.Values[..^1];
        return new TableReadings(array with { Entries = [list with { Values = values }] }, givenSize, stated);
    }

    private List<GlyphTable> WithKnownHeader(Layout layout, bool mayHaveSpareEnd)
    {
        bool isStatedPicture = array.StatedSize is Size size && layout.Fitted(size, array.ValueCount) is not null;
        if (BareList is not { Rows: [] } list || isStatedPicture)
        {
            return [];
        }

        IEnumerable<GlyphTable> tables =
            from header in TableHeader.Candidates(list.Values)
            where (stated.Header ?? header.Length) == header.Length && header.Allows(givenSize ?? header.Size, layout)
            let form = new TableForm(header.Length, header.Widths, Sheet: header.Sheet) { Known = header }
            from guess in form.HasOnlyDots && header.First is not null ? WithAndWithoutWidths(form) : [form]
            let table = Read(givenSize ?? header.Size, layout, guess with { MayHaveSpareEnd = mayHaveSpareEnd })
            where table.Problem is null && header.Explains(table.Glyphs.Count)
            where header.IsConvincing || givenSize is not null || stated.Header is not null || table.HasNames
            select table;
        return [.. tables];
    }

    private List<GlyphTable> WithoutKnownHeader(Size size, Layout layout, bool mayHaveSpareEnd)
    {
        var plain = new TableForm { MayHaveSpareEnd = mayHaveSpareEnd };
        if (BareList is not ArrayEntry list || layout.Fitted(size, array.ValueCount) is not null)
        {
            return Read(givenSize, layout, plain) is { Problem: null } only ? [only] : [];
        }

        TableForm[] forms = [.. WithAndWithoutWidths(plain), plain with { Widths = WidthsAt.Table, WidthsAreGuessed = true }];
        IEnumerable<GlyphTable> headless =
            from form in forms.Select(stated.Over).Distinct()
            let table = Read(givenSize, layout, form)
            where table.Problem is null
            where stated != StatedForm.Nothing || !form.HasOnlyDots || AgreesWithComments(table, list)
            select table;
        IEnumerable<GlyphTable> afterHeader =
            from form in WithAndWithoutWidths(plain).Select(stated.Over)
            let header = HeaderByComments(list, form.Lead, (int)layout.Length(size))
            where stated.Header is null && header > 0 && list.Rows.Count == 0
            let table = Read(givenSize, layout, form with { Header = header })
            where table.Problem is null && table.HasNames
            select table;
        return [.. headless, .. afterHeader];
    }

    private GlyphTable Read(Size? size, Layout layout, TableForm guess) => new(array, size, layout, stated.Over(guess));
}
