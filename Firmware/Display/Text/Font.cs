namespace CogFirmware.Display;

/// <summary>
/// A font: one of <see cref="Fonts"/>, of a <see cref="FontRom"/>, or a <see cref="BitmapFont"/> of your own.
/// For glyphs that are kept elsewhere, derive a class and override <see cref="ReadGlyph"/>.
/// </summary>
public abstract partial class Font
{
    // Fields, because a property costs a call on the interpreter.
    internal readonly int Rows;

    /// <summary>Whether <see cref="CopyRun"/> may be called.</summary>
    internal readonly bool CopiesRuns;

    // Whether the glyphs come from ReadGlyph.
    private readonly bool _isUsers;

    private readonly int _baseline = -1;

    /// <summary>Starts a font of your own.</summary>
    /// <param name="height">The height of a line in dots, 1 to 255.</param>
    protected Font(int height)
        : this(height, copiesRuns: height <= 16)
    {
        Require.InRange("The height", height, 1, 255);
        _isUsers = true;
    }

    internal Font(int height, bool copiesRuns)
    {
        Rows = height;
        CopiesRuns = copiesRuns;
    }

    /// <summary>The height of a line in dots.</summary>
    public int Height => Rows;

    /// <summary>
    /// The rows from the top of a line to the line on which its letters stand. To stand text on row y, draw it at y - Baseline.
    /// Unless you set it for your own font, it is found from "H" or "0", or else it is the height.
    /// </summary>
    public int Baseline
    {
        get => _baseline >= 0 ? _baseline : FindBaseline();
        init
        {
            Require.InRange("The baseline", value, 0, Rows);
            _baseline = value;
        }
    }

    /// <summary>The side of the square that one dot of the design has become.</summary>
    internal virtual int DotSize => 1;

    /// <summary>Whether its ° is that of a built-in font. Such a sign gives way to one that a fallback font brings.</summary>
    internal virtual bool HasBuiltInDegree => false;

    /// <summary>The width of the box that stands for a character which the font lacks.</summary>
    internal virtual int MarkWidth => Rows switch
    {
        < 8 => 4,
        < 12 => 6,
        _ => Rows >> 1,
    };

    /// <summary>
    /// Makes a font that takes from another whatever this one lacks. Its line is that of the taller font. The shorter
    /// one stands on the same <see cref="Baseline"/>, or as near to it as that line allows.
    /// </summary>
    /// <param name="fallback">The font to try second.</param>
    /// <returns>The two together.</returns>
    public Font WithFallback(Font fallback)
    {
        Require.NotNull(nameof(fallback), fallback);
        return new FallbackFont(this, fallback);
    }

    /// <summary>
    /// Makes a larger font, in which each dot is a square. Keep it rather than making it for each frame: it remembers the
    /// last 16 glyphs that it drew, and keeps up to 2 KB of them ready enlarged.
    /// </summary>
    /// <param name="times">The side of the square, 1 to 16.</param>
    /// <returns>The larger font.</returns>
    public Font Enlarged(int times)
    {
        Require.InRange("The enlargement", times, 1, Enlargement.MostTimes);
        Require.InRange("The enlarged height", Rows * times, 1, MonoBitmap.MaxSide);
        return times == 1 ? this : new EnlargedFont(this, times);
    }

    /// <summary>Measures text.</summary>
    /// <param name="text">One line or several.</param>
    /// <returns>The width of its widest line in dots.</returns>
    public int Measure(string text)
    {
        Require.NotNull(nameof(text), text);
        char[] chars = text.ToCharArray();
        int widest = 0;
        for (int index = 0; index < chars.Length; index++)
        {
            int width = MeasureLine(chars, ref index);
            widest = width > widest ? width : widest;
        }

        return widest;
    }

    /// <summary>Finds the characters that would be drawn as a box.</summary>
    /// <param name="text">The text to check.</param>
    /// <returns>Each of them once, in order; empty if the font has them all.</returns>
    public string Missing(string text)
    {
        Require.NotNull(nameof(text), text);
        char[] chars = text.ToCharArray();
        var missing = new char[chars.Length];
        int count = 0;
        for (int index = 0; index < chars.Length;)
        {
            int start = index;
            int code = CodePoints.Next(chars, ref index);
            bool isNew = code != CodePoints.Invisible && code != '\n'
                && WidthOf(code) < 0 && WidthOf(LookAlikes.Of(code)) < 0;
            for (int seen = 0; isNew && seen < count;)
            {
                isNew = CodePoints.Next(missing, ref seen) != code;
            }

            while (isNew && start < index)
            {
                missing[count++] = chars[start++];
            }
        }

        return new string(missing, 0, count);
    }

    /// <summary>Breaks text into lines: at spaces, between hanzi, and inside a word only where it is wider than a line.</summary>
    /// <param name="text">The text; line breaks in it are kept.</param>
    /// <param name="width">The width of a line in dots.</param>
    /// <returns>The text with line breaks added, ready to draw.</returns>
    public string Wrap(string text, int width) => LineBreaker.Wrap(this, text, width);

    internal int Advance(int code)
    {
        if (code == CodePoints.Invisible)
        {
            return 0;
        }

        int width = WidthOf(code);
        if (width < 0)
        {
            width = WidthOf(LookAlikes.Of(code));
        }

        return width < 0 ? MarkWidth : width;
    }

    internal virtual int FindBaseline()
    {
        var glyph = new Glyph();
        if (Load('H', glyph) || Load('0', glyph))
        {
            for (int row = glyph.Height - 1; row >= 0; row--)
            {
                if (glyph.HasInkInRow(row))
                {
                    return row + 1;
                }
            }
        }

        return Rows;
    }

    /// <summary>Measures up to the next line break, and leaves <paramref name="index"/> on it.</summary>
    internal virtual int MeasureLine(char[] text, ref int index)
    {
        int width = 0;
        while (index < text.Length && text[index] != '\n')
        {
            // Reading a hanzi here saves four calls, which cost nearly as much as the reading.
            if (_isUsers && (uint)(text[index] - Gb2312Tables.FirstHanzi) < Gb2312Tables.HanziRange
                && ReadGlyph(text[index]) is { } cell)
            {
                width += cell.Length / ((Rows + 7) >> 3);
                index++;
            }
            else
            {
                width += Advance(CodePoints.Next(text, ref index));
            }
        }

        return width;
    }
}
