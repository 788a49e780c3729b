namespace CogFirmware.Display;

public sealed partial class Canvas
{
    private readonly Glyph _glyph = new();

    // Two pages in which a run of glyphs is laid out, to be shifted or blended in one pass. Scrolling uses them too.
    private byte[]? _strip;

    /// <summary>
    /// Draws text. "\n" starts a new line, and a character that the font lacks is drawn as a box.
    /// It is fastest opaque, with y a multiple of 8.
    /// </summary>
    /// <param name="text">Any string.</param>
    /// <param name="font">The font.</param>
    /// <param name="x">The left column of the first cell, unless <paramref name="align"/> says otherwise.</param>
    /// <param name="y">The top row of the first cell.</param>
    /// <param name="blend">How the text is combined with what is under it.</param>
    /// <param name="align">Which part of each line is put at <paramref name="x"/>.</param>
    /// <returns>The column after the last character.</returns>
    public int DrawText(string text, Font font, int x, int y, Blend blend = Blend.Opaque, Align align = Align.Left)
    {
        if (text == null || font == null)
        {
            throw Require.IsNull(text == null ? nameof(text) : nameof(font));
        }

        // Convert once, because on the nanoCLR every text[i] scans the whole string.
        char[] chars = text.ToCharArray();
        for (int index = 0; ; index++)
        {
            int pen = x;
            if (y >= _bottom || y <= _top - font.Rows)
            {
                pen = PassHiddenLine(chars, ref index, font, x, align);
            }
            else
            {
                if (align != Align.Left)
                {
                    int end = index;
                    pen = LineStart(x, font.MeasureLine(chars, ref end), align);
                }

                pen = DrawLineOfText(chars, ref index, font, pen, y, blend);
            }

            if (index == chars.Length)
            {
                return pen;
            }

            y += y < _bottom ? font.Rows : 0;
        }
    }

    private static int LineStart(int anchor, int width, Align align)
    {
        int before = align == Align.Center ? width >> 1 : width;
        return anchor < int.MinValue + before ? int.MinValue : anchor - before;
    }

    private static int After(int x, int width) => x > int.MaxValue - width ? int.MaxValue : x + width;

    // Only the last line is measured, because DrawText returns where that line ends.
    private static int PassHiddenLine(char[] text, ref int index, Font font, int anchor, Align align)
    {
        int end = index;
        while (end < text.Length && text[end] != '\n')
        {
            end++;
        }

        if (end < text.Length || align == Align.Right)
        {
            index = end;
            return anchor;
        }

        int width = font.MeasureLine(text, ref index);
        return After(align == Align.Left ? anchor : LineStart(anchor, width, align), width);
    }

    // Draws up to the next line break, leaves `index` on it, and returns the column after the last character.
    private int DrawLineOfText(char[] text, ref int index, Font font, int x, int y, Blend blend)
    {
        while (x < _right)
        {
            if (x >= _left && font.CopiesRuns)
            {
                bool isOnPages = (((y + _originY) | font.Rows) & 7) == 0 && y >= _top && y <= _bottom - font.Rows;
                bool isCopied = isOnPages && blend <= Blend.Inverted
                    && TryCopyOntoPages(text, ref index, blend == Blend.Opaque ? font : font.InverseFor(text, index), ref x, y);
                if (!isCopied && font.Rows <= 16)
                {
                    int width = 0;
                    _strip ??= new byte[2 * _width];
                    index = font.CopyRun(text, index, _strip, ref width, _right - x, _width);
                    Blit(_strip, 0, _width, width, font.Rows, x, y, blend);
                    x += width;
                }
            }

            if (index == text.Length || text[index] == '\n')
            {
                return x;
            }

            int code = CodePoints.Next(text, ref index);
            bool isHidden = x >= _right || (x < _left && x + font.Advance(code) <= _left);
            x += isHidden || code == CodePoints.Invisible ? font.Advance(code) : DrawCharacter(code, font, x, y, blend);
        }

        return After(x, font.MeasureLine(text, ref index));
    }

    // Copies a run of glyphs straight into whole pages, and moves `index` and `x` past it. It fails only with no font.
    private bool TryCopyOntoPages(char[] text, ref int index, Font? font, ref int x, int y)
    {
        if (font == null)
        {
            return false;
        }

        int page = (y + _originY) >> 3;
        int left = x + _originX;
        int start = (page * _width) + left;
        int at = start;
        try
        {
            index = font.CopyRun(text, index, Bytes, ref at, start - x + _right, _width);
        }
        catch
        {
            // A ROM read failed in mid-run: the glyphs before it must still reach the glass.
            MarkAll();
            throw;
        }

        if (_keepsMarks && at > start)
        {
            Mark(page, page + (font.Rows >> 3) - 1, left, left + at - start - 1);
        }

        x += at - start;
        return true;
    }

    private int DrawCharacter(int code, Font font, int x, int y, Blend blend)
    {
        Glyph glyph = _glyph;
        if (!font.Load(code, glyph) && !font.Load(LookAlikes.Of(code), glyph))
        {
            return DrawMissingMark(font, x, y, blend);
        }

        if (glyph.Height < font.Rows)
        {
            FillCell(x, y, glyph.Width, font.Rows, blend);
        }

        Blit(glyph.Bytes, glyph.Offset, glyph.Stride, glyph.Width, glyph.Height, x, y + glyph.Top, blend);
        return glyph.Width;
    }

    private int DrawMissingMark(Font font, int x, int y, Blend blend)
    {
        int width = font.MarkWidth;
        int dot = font.DotSize;
        int margin = ((font.Rows / dot) >> 3) * dot;
        FillCell(x, y, width, font.Rows, blend);
        Ink ink = blend switch
        {
            Blend.Xor => Ink.Invert,
            Blend.Inverted or Blend.Erase => Ink.Clear,
            _ => Ink.Set,
        };
        for (int inset = 0; inset < dot; inset++)
        {
            DrawRectangle(x + inset, y + margin + inset, width - dot - (2 * inset), font.Rows - (2 * (margin + inset)), ink);
        }

        return width;
    }

    private void FillCell(int x, int y, int width, int height, Blend blend)
    {
        if (blend == Blend.Opaque || blend == Blend.Inverted)
        {
            FillRectangle(x, y, width, height, blend == Blend.Opaque ? Ink.Clear : Ink.Set);
        }
    }
}
