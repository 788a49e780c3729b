using System.Drawing;

namespace CogFirmware.Bench.Converters;

/// <summary>Tells the user what was guessed about an array, and what is doubtful.</summary>
/// <param name="given">What the user stated.</param>
internal sealed class ReadingNotes(SourceArray array, ArrayReader given, Terminal terminal)
{
    public void TellGuesses(GlyphTable table)
    {
        TableForm form = table.Form;
        string start = $"the first {form.Header} {array.Unit}";
        if (given.Bits is null && array.Bits > 8)
        {
            terminal.Error.WriteLine($"Each value is read as {array.Bits} dots, as the largest needs. --bits changes that.");
        }

        if (form.Known is TableHeader header)
        {
            string first = header.First is int code ? $" So is the first glyph's code, 0x{code:X2}." : "";
            terminal.Error.WriteLine($"The size, {Text(header.Size)}, is in {start}.{first}");
        }
        else if (form.Header > 0 && given.Form.Header is null)
        {
            terminal.Error.WriteLine($"The comments show that {start} are a header. --header changes that.");
        }

        if (form.Widths != WidthsAt.None && given.Form.Widths is null)
        {
            string place = form.Widths == WidthsAt.Before ? "the value before each glyph" : "a table before the glyphs";
            terminal.Error.WriteLine($"The widths are read from {place}. --widths changes that.");
        }

        if (form.Sheet > 0 && given.Form.Sheet is null)
        {
            terminal.Error.WriteLine($"The glyphs are cut from a sheet that is {form.Sheet} dots wide. --sheet changes that.");
        }
    }

    public void WarnOfUnusedHeader(List<GlyphTable> tables)
    {
        if (given.Size is null || given.Form.Header is not null || tables.Exists(table => table.Form.Header > 0))
        {
            return;
        }

        var unsized = new TableReadings(array, givenSize: null, StatedForm.Nothing);
        TableHeader? header = Layout.ByName.Values.SelectMany(unsized.WithKnownHeader).FirstOrDefault()?.Form.Known;
        if (header is not null && header.Size != given.Size && array.StatedSize != given.Size)
        {
            terminal.Warn($"the first {header.Length} {array.Unit} seem to give the size, {Text(header.Size)}. "
                + "With this --size they are read as dots.");
        }
    }

    public void WarnOfOverruledFile()
    {
        if (given.Size is not null && array.StatedSize is Size other && !array.Entries.Exists(entry => entry.Size == given.Size))
        {
            terminal.Warn($"the file says {Text(other)}; --size is used instead.");
        }

        if (array.Entries[0].Layout is Layout own && given.Layout is not null && own != given.Layout)
        {
            terminal.Warn($"the file's layout is {own.Name}; --layout is used instead.");
        }
    }

    public void WarnOfDoubts(GlyphTable table)
    {
        foreach (string warning in table.Warnings())
        {
            terminal.Warn(warning);
        }

        if (table.Glyphs.Exists(glyph => glyph.Layout!.IsUnpadded))
        {
            terminal.Warn("there are too few bytes to start each row with a new one, so the rows are read with no padding.");
        }

        // A converter that states the size of its picture may fill the padding with anything.
        if (table.Glyphs.Count > 1 || (array.StatedSize is null && table.Form.Known is null))
        {
            WarnOfInkOutside(table.Glyphs, table.Size);
        }
    }

    private static string Text(Size size) => $"{size.Width}x{size.Height}";

    private void WarnOfInkOutside(List<ArrayEntry> glyphs, Size cell)
    {
        Size[] outside =
        [
            .. from glyph in glyphs
               let size = glyph.Size!.Value
               where !glyph.OneIsLight && glyph.Layout!.WithPadding(glyph.Padded ?? size) != size
               let ink = glyph.InkExtent()
               where ink.Width > size.Width || ink.Height > size.Height
               select ink,
        ];
        if (outside.Length > 0)
        {
            Size[] all = [cell, .. outside];
            var holding = new Size(all.Max(size => size.Width), all.Max(size => size.Height));
            string where = glyphs.Count == 1 ? "" : $"in {outside.Length} of {glyphs.Count} glyphs, ";
            terminal.Warn($"{where}ink lies outside the {Text(cell)} cell, and is cut off. --size {Text(holding)} holds it.");
        }
    }
}
