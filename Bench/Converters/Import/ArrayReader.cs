using System.Drawing;

namespace CogFirmware.Bench.Converters;

/// <summary>Reads the glyphs or the picture of an array, from what its file states and what the user adds.</summary>
internal sealed record ArrayReader(Size? Size, Layout? Layout, string? Name, IReadOnlyDictionary<string, string> Macros)
{
    private const int LargestFileMiB = 4;

    public int? Bits { get; init; }

    public StatedForm Form { get; init; } = StatedForm.Nothing;

    /// <summary>The name of another array of the file, which holds a width for each glyph.</summary>
    public string? WidthsArray { get; init; }

    /// <summary>Reads C or C#.</summary>
    /// <returns>One glyph or more. Each can be decoded.</returns>
    public List<ArrayEntry> Read(string path, string text, Terminal terminal)
    {
        if (text.Length > LargestFileMiB * InputFile.MiB)
        {
            string advice = text.Contains("U8G2_FONT_SECTION", StringComparison.Ordinal) ? " " + CArrays.PackedFontAdvice : "";
            throw new InputException($"{path} is too large: C source may have at most {LargestFileMiB} MiB.{advice}");
        }

        return Read(CArrays.Find(text, Macros), terminal);
    }

    /// <summary>Reads a file that holds the bytes themselves.</summary>
    public List<ArrayEntry> ReadRaw(string path, byte[] bytes, Terminal terminal)
    {
        if (bytes.Length > LargestFileMiB * InputFile.MiB)
        {
            throw new InputException($"{path} is too large: a file of raw glyphs may have at most {LargestFileMiB} MiB.");
        }

        var all = new ArrayEntry { Values = [.. bytes.Select(value => (uint)value)] };
        return Bits is null or 8
            ? Read([new SourceArray("", [all], Flaw: null)], terminal)
            : throw new InputException("--bits does not apply to a file of raw glyphs, which is read byte by byte.");
    }

    private List<ArrayEntry> Read(List<SourceArray> arrays, Terminal terminal)
    {
        SourceArray[] widths = [.. arrays.Where(array => array.Name == WidthsArray).Take(1)];
        if (WidthsArray is not null && widths.Length == 0)
        {
            throw new InputException("--widths takes none, before, table, or the name of an array in the file; "
                + $"not {InputException.Quote(WidthsArray)}.");
        }

        List<SourceArray> others = [.. arrays.Except(widths).Select(array => ValueSize.Apply(array, Bits))];
        SourceArray chosen = new ArrayChoice(others, Size, Layout, Form, terminal).Choose(Name);
        if ((chosen.Flaw ?? widths.FirstOrDefault()?.Flaw) is string flaw)
        {
            throw new InputException(flaw);
        }

        foreach (string warning in chosen.Warnings.Distinct())
        {
            terminal.Warn(warning);
        }

        var notes = new ReadingNotes(chosen, this, terminal);
        notes.WarnOfOverruledFile();
        GlyphTable table = OnlyReading(chosen, notes, terminal);
        CheckValues(chosen, table);
        notes.TellGuesses(table);
        notes.WarnOfDoubts(table);
        return widths is [SourceArray list] ? WithWidths(table.Glyphs, list, chosen.IsPickedGlyph) : table.Glyphs;
    }

    private static List<ArrayEntry> WithWidths(List<ArrayEntry> glyphs, SourceArray list, bool isPickedGlyph)
    {
        uint[] widths = [.. list.Entries.SelectMany(entry => entry.Values)];
        if (isPickedGlyph || widths.Length != glyphs[^1].Place + 1 || widths.Max() > byte.MaxValue)
        {
            throw new InputException($"{list.Subject} must hold one width of at most 255 for each glyph. "
                + $"It has {widths.Length} values, and there are {glyphs.Count} glyphs.");
        }

        return glyphs.ConvertAll(glyph => glyph with { Advance = (int)widths[glyph.Place] });
    }

    private GlyphTable OnlyReading(SourceArray array, ReadingNotes notes, Terminal terminal)
    {
        var readings = new TableReadings(array, Size, array.IsPickedGlyph ? StatedForm.Nothing : Form);
        Layout? layout = Layout ?? array.Entries[0].Layout;
        List<GlyphTable> tables = layout is null ? [] : readings.Fitting(layout);
        notes.WarnOfUnusedHeader(tables);
        if (tables.Count > 1)
        {
            IEnumerable<string> choices = tables.Select(table =>
                $"\n  {TableReadings.Options(table)}   ({table.Glyphs.Count} glyphs)");
            throw new InputException($"{array.Subject} can be read in {tables.Count} ways. Add the options of the right one, "
                + $"and look at a .png of the result:{string.Concat(choices)}");
        }

        return tables.Count == 1 ? tables[0] : throw Refusal(array, readings, layout, terminal);
    }

    private InputException Refusal(SourceArray array, TableReadings readings, Layout? layout, Terminal terminal)
    {
        bool hasSize = (Size ?? array.StatedSize) is not null;
        GlyphTable[] inAnyLayout = layout is not null && hasSize ? [] : [.. Layout.ByName.Values.SelectMany(readings.Fitting)];
        if (inAnyLayout.Length > 0)
        {
            LayoutPreview.Show(inAnyLayout, terminal);
            string names = string.Join(", ", inAnyLayout.Select(table => table.Glyphs[0].Layout!.Name).Distinct());
            return new InputException(layout is null
                ? $"The file does not say how the dots are packed. Add --layout with one of: {Layout.Names}."
                : $"The size in the header does not fit --layout {layout.Name}. It fits: {names}.");
        }

        if (hasSize)
        {
            return new InputException(readings.Problem(layout ?? Layout.ByName["pages"]));
        }

        LayoutPreview.ShowSizes(array, layout, terminal);
        string perGlyph = array.Entries.Count > 1 ? " a glyph" : "";
        string layoutAdvice = layout is null ? $", and --layout with one of: {Layout.Names}" : "";
        return new InputException($"{array.Subject} has {array.Entries[0].Values.Count} {array.Unit}{perGlyph}, "
            + $"and the file does not say its size. Add --size WxH{layoutAdvice}.");
    }

    private void CheckValues(SourceArray array, GlyphTable table)
    {
        if (Bits is null && array.Bits > 8 && array.ValueCount == table.Size.Width * table.Size.Height && !table.HasNames)
        {
            throw new InputException($"{array.Subject} has one value for each dot, so it seems to be in colour. Export it "
                + $"again as monochrome. If it is a table with {array.Bits} dots in each value, add --bits {array.Bits}.");
        }

        ulong largest = table.Glyphs.SelectMany(glyph => glyph.Values).Max();
        if (largest >> array.Bits > 0)
        {
            throw new InputException($"{array.Subject} holds 0x{largest:X}, which has more bits than --bits {array.Bits}.");
        }
    }
}
