using System.Drawing;

namespace CogFirmware.Bench.Converters;

/// <summary>One picture or glyph of an array, with what its file states about it. It can also be an unsplit table.</summary>
internal sealed record ArrayEntry
{
    public List<byte> Bytes { get; init; } = [];

    /// <summary>The number of bytes in each of the inner braces that hold them.</summary>
    public List<int> Rows { get; init; } = [];

    /// <summary>The characters that hand-written comments name.</summary>
    public List<GlyphLabel> Labels { get; init; } = [];

    public string? Name { get; set; }

    /// <summary>Its place in its table, from 0. Glyphs that were left out count too.</summary>
    public int Place { get; init; }

    public Size? Size { get; set; }

    /// <summary>The size that the bytes cover, where the converter rounded it up.</summary>
    public Size? Padded { get; set; }

    public Layout? Layout { get; set; }

    public bool OneIsLight { get; set; }

    public bool RightToLeft { get; init; }

    public bool BottomUp { get; init; }

    public bool HasInk => Bytes.Exists(one => one != 0);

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
            return Layout!.IsSet(Bytes, stored, storedX, storedY) != OneIsLight;
        }
    }
}

/// <summary>A comment that names a character, such as <c>// F</c>.</summary>
/// <param name="Offset">How many bytes come before it.</param>
/// <param name="FollowsGlyph">Whether it ends a line of bytes. Otherwise it stands before its glyph.</param>
internal sealed record GlyphLabel(string Character, int Offset, bool FollowsGlyph);

/// <param name="Flaw">Why its bytes cannot be used, or null. It matters only if this array is the one asked for.</param>
internal sealed record SourceArray(string Name, List<ArrayEntry> Entries, string? Flaw)
{
    public int Line { get; init; }

    /// <summary>The last dimension of an array such as <c>font[][16]</c>, or 0.</summary>
    public int RowLength { get; init; }

    /// <summary>Whether an <c>#if</c> certainly keeps it from the compiler.</summary>
    public bool IsSwitchedOff { get; init; }

    /// <summary>What to tell the user if this array is the one asked for.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public int ByteCount => Entries.Sum(entry => entry.Bytes.Count);

    public string Subject => Name == "" ? "The array" : $"The array {InputException.Quote(Name)}";
}
