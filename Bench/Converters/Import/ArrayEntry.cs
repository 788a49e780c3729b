using System.Drawing;

namespace CogFirmware.Bench.Converters;

/// <summary>One picture or glyph of an array, with what its file states about it. It can also be an unsplit table.</summary>
internal sealed record ArrayEntry
{
    public List<uint> Values { get; init; } = [];

    /// <summary>The number of values in each of the inner braces that hold them.</summary>
    public List<int> Rows { get; init; } = [];

    /// <summary>The characters that hand-written comments name.</summary>
    public List<GlyphLabel> Labels { get; init; } = [];

    public string? Name { get; set; }

    /// <summary>The code that the table's header gives it. No header says in which charset.</summary>
    public int? Code { get; init; }

    /// <summary>The columns that it takes in a line of text, if the table gives a width for each glyph.</summary>
    public int? Advance { get; init; }

    /// <summary>Its place in its table, from 0. Glyphs that were left out count too.</summary>
    public int Place { get; init; }

    public Size? Size { get; set; }

    /// <summary>The size that the values cover, where the converter rounded it up.</summary>
    public Size? Padded { get; set; }

    public Layout? Layout { get; set; }

    public bool OneIsLight { get; set; }

    public bool RightToLeft { get; init; }

    public bool BottomUp { get; init; }

    public bool HasInk => Values.Exists(one => one != 0);

    /// <summary>The entry without its first values.</summary>
    public ArrayEntry Skip(int count) => count == 0 ? this : this with
    {
        Values = [.. Values.Skip(count)],
        Labels = [.. Labels.Select(label => label with { Offset = label.Offset - count })],
    };

    /// <summary>The smallest size that shows every bit that is set, even in the padding.</summary>
    public Size InkExtent()
    {
        Size stored = Padded ?? Size!.Value;
        Size all = Layout!.WithPadding(stored);
        var extent = new Size(0, 0);
        for (int y = 0; y < all.Height; y++)
        {
            for (int x = 0; x < all.Width; x++)
            {
                extent = Layout.IsSet(Values, stored, x, y) ? new Size(Math.Max(extent.Width, x + 1), y + 1) : extent;
            }
        }

        return extent;
    }

    /// <summary>Draws the entry. Its size and layout must be known, and must suit its length.</summary>
    public Picture Decode()
    {
        Size size = Size!.Value;
        Size stored = Padded ?? size;
        return new Picture(size.Width, size.Height, IsDark);

        bool IsDark(int x, int y)
        {
            int storedX = RightToLeft ? size.Width - 1 - x : x;
            int storedY = BottomUp ? size.Height - 1 - y : y;
            return Layout!.IsSet(Values, stored, storedX, storedY) != OneIsLight;
        }
    }
}

/// <summary>A comment that names a character, such as <c>// F</c>.</summary>
/// <param name="Offset">How many values come before it.</param>
/// <param name="FollowsGlyph">Whether it ends a line of values. Otherwise it stands before its glyph.</param>
internal sealed record GlyphLabel(string Character, int Offset, bool FollowsGlyph);

/// <param name="Flaw">Why its values cannot be used, or null. It matters only if this array is the one asked for.</param>
internal sealed record SourceArray(string Name, List<ArrayEntry> Entries, string? Flaw)
{
    public int Line { get; init; }

    /// <summary>The last dimension of an array such as <c>font[][16]</c>, or 0.</summary>
    public int RowLength { get; init; }

    /// <summary>The dots in one value.</summary>
    public int Bits { get; init; } = 8;

    /// <summary>Whether its type is one such as <c>char</c> or <c>uint8_t</c>.</summary>
    public bool IsDeclaredAsBytes { get; init; }

    /// <summary>The first value above 255, if there is one.</summary>
    public Token? FirstWideValue { get; init; }

    /// <summary>Whether it is written as a string, to which C adds a zero.</summary>
    public bool IsString { get; init; }

    /// <summary>Whether it is one glyph that --name took out of its table.</summary>
    public bool IsPickedGlyph { get; init; }

    /// <summary>Whether an <c>#if</c> certainly keeps it from the compiler.</summary>
    public bool IsSwitchedOff { get; init; }

    /// <summary>What to tell the user if this array is the one asked for.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public int ValueCount => Entries.Sum(entry => entry.Values.Count);

    /// <summary>The first size that the file states for it.</summary>
    public Size? StatedSize => Entries.Select(entry => entry.Size).FirstOrDefault(size => size is not null);

    /// <summary>What messages call its values.</summary>
    public string Unit => Bits == 8 ? "bytes" : "values";

    public string Subject => Name == "" ? "The array" : $"The array {InputException.Quote(Name)}";
}
