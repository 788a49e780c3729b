using System;

namespace CogFirmware.Display;

/// <summary>A fixed-width font of the 95 printable ASCII characters, 8 or 16 dots high.</summary>
internal sealed class AsciiFont(int width, int height, byte[] glyphs) : Font(height)
{
    internal override int MarkWidth => width;

    internal override int WidthOf(int code) => code >= ' ' && code <= '~' ? width : -1;

    internal override bool Load(int code, Glyph glyph)
    {
        if (code < ' ' || code > '~')
        {
            return false;
        }

        glyph.Point(glyphs, (code - ' ') * width * (Rows >> 3), width, width, Rows);
        return true;
    }

    internal override int CopyRun(char[] text, int index, byte[] target, ref int at, int end, int stride)
    {
        byte[] bytes = glyphs;
        int columns = width;
        int size = columns * (Rows >> 3);
        int to = at;
        int stop = index + ((end - to) / columns);
        stop = stop > text.Length ? text.Length : stop;
        for (; index < stop; index++)
        {
            int cell = text[index] - ' ';
            if ((uint)cell > '~' - ' ')
            {
                break;
            }

            Array.Copy(bytes, cell * size, target, to, columns);
            if (size != columns)
            {
                Array.Copy(bytes, (cell * size) + columns, target, to + stride, columns);
            }

            to += columns;
        }

        at = to;
        return index;
    }
}
