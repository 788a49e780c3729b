using System;
using static CogFirmware.Display.EightColumns;

namespace CogFirmware.Display;

// Copies of only the part of another canvas that is not yet sent.
// They let a turned or scrolled picture keep its partial flushes.
public sealed partial class Canvas
{
    /// <summary>Draws what is not yet sent of a canvas of the same width, some rows lower or higher. No origin counts.</summary>
    internal void DrawChangesOf(Canvas source, int y, Blend blend)
    {
        y -= _originY;
        for (int page = 0, top = 0; top < source._height; page++, top += 8)
        {
            int from = source.DirtyFrom(page);
            int count = source.DirtyTo(page) - from;
            int rows = source._height - top;
            if (count > 0)
            {
                Blit(source.Bytes, (page * _width) + from, _width, count, rows < 8 ? rows : 8, from - _originX, y + top, blend);
            }
        }
    }

    /// <summary>Draws what is not yet sent of a canvas, with x and y exchanged. Its width is the height of this one.</summary>
    internal void TransposeChangesOf(Canvas source)
    {
        byte[] dots = source.Bytes;
        byte[] bytes = Bytes;

        // A page of the source becomes 8 columns here, and each 8 of its columns become a page.
        for (int sourcePage = 0, x = 0; x < _width; sourcePage++, x += 8)
        {
            int from = source.DirtyFrom(sourcePage);
            int to = source.DirtyTo(sourcePage);
            if (from >= to)
            {
                continue;
            }

            int columns = _width - x < 8 ? _width - x : 8;
            Mark(from >> 3, (to - 1) >> 3, x, x + columns - 1);
            int pageStart = sourcePage * _height;
            int pageEnd = pageStart + _height;
            int at = ((from >> 3) * _width) + x;
            for (int read = pageStart + (from & ~7), end = pageStart + to; read < end; read += 8, at += _width)
            {
                long block = read + 8 <= pageEnd ? BitConverter.ToInt64(dots, read) : ReadLast(dots, read, pageEnd);

                // Transpose the 8x8 dots by delta swaps: first inside squares of 2 dots, then of 4, then of 8.
                long moved = (block ^ (block >> 7)) & 0x00AA00AA00AA00AA;
                block ^= moved ^ (moved << 7);
                moved = (block ^ (block >> 14)) & 0x0000CCCC0000CCCC;
                block ^= moved ^ (moved << 14);
                moved = (block ^ (block >> 28)) & 0x00000000F0F0F0F0;
                Write(bytes, at, block ^ moved ^ (moved << 28), columns);
            }
        }
    }
}
