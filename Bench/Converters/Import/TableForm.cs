namespace CogFirmware.Bench.Converters;

/// <summary>Where an array keeps the width of each glyph.</summary>
internal enum WidthsAt
{
    None,

    /// <summary>In the value before each glyph.</summary>
    Before,

    /// <summary>All together, between the header and the first glyph.</summary>
    Table,
}

/// <summary>What an array holds besides its dots.</summary>
/// <param name="Header">The number of values that come before the glyphs and their widths.</param>
/// <param name="Prefix">The number of values to pass over before each glyph's dots.</param>
/// <param name="Sheet">The width of the picture in which the glyphs stand side by side. 0 if each is stored whole.</param>
internal sealed record TableForm(int Header = 0, WidthsAt Widths = WidthsAt.None, int Prefix = 0, int Sheet = 0)
{
    /// <summary>What the header says, if it is of a known kind.</summary>
    public TableHeader? Known { get; init; }

    /// <summary>Whether nothing says that there are widths, so that they must look like widths.</summary>
    public bool WidthsAreGuessed { get; init; }

    /// <summary>Whether values at the end that make no whole glyph are left out.</summary>
    public bool MayHaveSpareEnd { get; init; }

    /// <summary>Whether one glyph's dots follow another's, with nothing between them.</summary>
    public bool HasOnlyDots => Widths == WidthsAt.None && Prefix == 0 && Sheet == 0;

    /// <summary>The number of values that stand before each glyph's dots.</summary>
    public int Lead => Prefix + (Widths == WidthsAt.Before ? 1 : 0);

    /// <summary>The options that state this form.</summary>
    public string Options => $"--header {Header} --widths {Widths.ToString().ToLowerInvariant()}"
        + (Prefix > 0 ? $" --prefix {Prefix}" : "") + (Sheet > 0 ? $" --sheet {Sheet}" : "");
}

/// <summary>The parts of a <see cref="TableForm"/> that the user states. The others are null.</summary>
internal sealed record StatedForm(int? Header = null, WidthsAt? Widths = null, int? Prefix = null, int? Sheet = null)
{
    public static StatedForm Nothing { get; } = new();

    /// <summary>A guessed form, with the stated parts in place of its own.</summary>
    public TableForm Over(TableForm guess) => guess with
    {
        Header = Header ?? guess.Header,
        Widths = Widths ?? (Sheet > 0 ? WidthsAt.None : guess.Widths),
        WidthsAreGuessed = Widths is null && guess.WidthsAreGuessed,
        Prefix = Prefix ?? guess.Prefix,
        Sheet = Sheet ?? guess.Sheet,
    };
}
