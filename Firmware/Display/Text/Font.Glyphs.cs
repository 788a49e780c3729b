using System;

namespace CogFirmware.Display;

// How drawing gets glyphs from a font. A user's font gives only ReadGlyph. The driver's own fonts override the other three
// methods instead, and so make no array for a glyph.
public abstract partial class Font
{
    /// <summary>Gives the dots of one character, for a font of your own. It is called to measure text, and to draw it.</summary>
    /// <param name="codePoint">The character's number in Unicode.</param>
    /// <returns>
    /// Null if the font lacks the character. Otherwise its cell, laid out as a <see cref="MonoBitmap"/> of the font's
    /// <see cref="Height"/>. The array's length sets the cell's width. You may fill the same array again at the next call.
    /// </returns>
    protected virtual byte[]? ReadGlyph(int codePoint) => null;

    /// <summary>The columns that a character takes, or -1 if the font lacks it.</summary>
    internal virtual int WidthOf(int code) => ReadGlyph(code) is { } cell ? WidthOfCell(cell, code) : -1;

    /// <summary>
    /// Points <paramref name="glyph"/> at a character's bytes, which hold until the next call. False if the font lacks it.
    /// </summary>
    internal virtual bool Load(int code, Glyph glyph)
    {
        if (ReadGlyph(code) is not { } cell)
        {
            return false;
        }

        int width = WidthOfCell(cell, code);
        glyph.Point(cell, 0, width, width, Rows);
        return true;
    }

    /// <summary>
    /// The fast path: copies whole glyphs side by side into pages that are <paramref name="stride"/> apart, moving
    /// <paramref name="at"/> on, and returns the index of the first character not copied. It may stop at any character.
    /// </summary>
    internal virtual int CopyRun(char[] text, int index, byte[] target, ref int at, int end, int stride)
    {
        int pages = (Rows + 7) >> 3;
        int to = at;
        for (int length = text.Length; index < length; index++)
        {
            // Hanzi are tested for here, because a call for each would cost a tenth of their time.
            char unit = text[index];
            bool isHanzi = (uint)(unit - Gb2312Tables.FirstHanzi) < Gb2312Tables.HanziRange;
            if (!(isHanzi || CodePoints.IsPlain(unit)) || ReadGlyph(unit) is not { } cell)
            {
                break;
            }

            int width = cell.Length / pages;
            if (to + width > end || width * pages != cell.Length)
            {
                break;
            }

            Array.Copy(cell, 0, target, to, width);
            if (pages == 2)
            {
                Array.Copy(cell, width, target, to + stride, width);
            }

            to += width;
        }

        at = to;
        return index;
    }

    /// <summary>
    /// A font whose <see cref="CopyRun"/> gives the text from <paramref name="index"/> on as light on dark, or null.
    /// Only the built-in fonts have one: the bytes of any other may change, and a kept copy would then be wrong.
    /// </summary>
    internal virtual Font? InverseFor(char[] text, int index) => null;

    private int WidthOfCell(byte[] cell, int code)
    {
        int pages = (Rows + 7) >> 3;
        if (cell.Length % pages != 0)
        {
            throw new InvalidOperationException(
                "ReadGlyph gave " + cell.Length + " bytes for U+" + code.ToString("X4") + ", not " + pages + " for each column.");
        }

        return cell.Length / pages;
    }
}
