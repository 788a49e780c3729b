using System.Drawing;

namespace CogFirmware.Bench.Converters;

/// <summary>Reads the glyphs or the picture of an array, from what its file states and what the user adds.</summary>
internal sealed record ArrayReader(Size? Size, Layout? Layout, string? Name, IReadOnlyDictionary<string, string> Macros)
{
    /// <returns>One glyph or more. Each can be decoded.</returns>
    public List<ArrayEntry> Read(string path, string text, Terminal terminal)
    {
        if (text.Length > 4 * InputFile.MiB)
        {
            throw new InputException($"{path} is too large: C source may have at most 4 MiB.");
        }

        SourceArray array = new ArrayChoice(CArrays.Find(text, Macros), Size, Layout, terminal).Choose(Name);
        if (array.Flaw is not null)
        {
            throw new InputException(array.Flaw);
        }

        array = TakeSizePrefix(array, terminal);
        Size? stated = array.Entries.Select(entry => entry.Size).FirstOrDefault(size => size is not null);
        Layout? layout = Layout ?? array.Entries[0].Layout;
        foreach (string warning in array.Warnings.Distinct())
        {
            terminal.Warn(warning);
        }

        if (Size is not null && stated is Size other && !array.Entries.Exists(entry => entry.Size == Size))
        {
            terminal.Warn($"the file says {other.Width}x{other.Height}; --size is used instead.");
        }

        if (array.Entries[0].Layout is Layout own && own != layout)
        {
            terminal.Warn($"the file's layout is {own.Name}; --layout is used instead.");
        }

        if (Size is null && stated is null)
        {
            LayoutPreview.ShowSizes(array, layout, terminal);
            string perGlyph = array.Entries.Count > 1 ? " a glyph" : "";
            string layoutAdvice = layout is null ? $", and --layout with one of: {Layout.Names}" : "";
            throw new InputException($"{array.Subject} has {array.Entries[0].Bytes.Count} bytes{perGlyph}, "
                + $"and the file does not say its size. Add --size WxH{layoutAdvice}.");
        }

        GlyphTable table = layout is null ? throw AskForLayout(array, terminal) : new GlyphTable(array, Size, layout);
        if (table.Problem is not null)
        {
            throw new InputException(table.Problem);
        }

        foreach (string warning in table.Warnings())
        {
            terminal.Warn(warning);
        }

        if (table.Glyphs.Exists(glyph => glyph.Layout!.IsUnpadded))
        {
            terminal.Warn("there are too few bytes to start each row with a new one, so the rows are read with no padding.");
        }

        return table.Glyphs;
    }

    private InputException AskForLayout(SourceArray array, Terminal terminal)
    {
        GlyphTable[] tables = [.. Layout.ByName.Values.Select(layout => new GlyphTable(array, Size, layout))];
        if (Array.TrueForAll(tables, table => table.Problem is not null))
        {
            return new InputException(tables[0].Problem!);
        }

        LayoutPreview.Show(tables, terminal);
        return new InputException($"The file does not say how the dots are packed. Add --layout with one of: {Layout.Names}.");
    }

    private SourceArray TakeSizePrefix(SourceArray array, Terminal terminal)
    {
        if (array.Entries is not [ArrayEntry only] || SizePrefix.Take(only) is not { Size: Size size } rest)
        {
            return array;
        }

        string fact = $"the first {only.Bytes.Count - rest.Bytes.Count} bytes";
        if (Size is not null && Size != size)
        {
            terminal.Warn($"{fact} seem to give the size, {size.Width}x{size.Height}. With this --size they are read as dots.");
            return array;
        }

        terminal.Error.WriteLine($"The size, {size.Width}x{size.Height}, is in {fact}.");
        return array with { Entries = [rest] };
    }
}
