using System;
using static CogFirmware.Display.EightColumns;

namespace CogFirmware.Display;

public sealed partial class Canvas
{
    /// <summary>Draws a filled rectangle. One with no width or no height draws nothing.</summary>
    /// <param name="x">Its left column.</param>
    /// <param name="y">Its top row.</param>
    /// <param name="width">Dots across.</param>
    /// <param name="height">Dots down.</param>
    /// <param name="ink">What to do to its dots.</param>
    public void FillRectangle(int x, int y, int width, int height, Ink ink = Ink.Set)
    {
        if (width <= 0 || height <= 0 || x >= _right || y >= _bottom)
        {
            return;
        }

        if (x < _left)
        {
            width = (long)x + width > _left ? x + width - _left : 0;
            x = _left;
        }

        if (y < _top)
        {
            height = (long)y + height > _top ? y + height - _top : 0;
            y = _top;
        }

        int stride = _width;
        width = width > _right - x ? _right - x : width;
        height = height > _bottom - y ? _bottom - y : height;
        if (width == 0 || height == 0)
        {
            return;
        }

        if (_isMoved)
        {
            x += _originX;
            y += _originY;
        }

        int page = y >> 3;
        int bottom = y + height - 1;
        int lastPage = bottom >> 3;
        if (_keepsMarks)
        {
            Mark(page, lastPage, x, x + width - 1);
        }

        byte[] bytes = Bytes;
        int at = (page * stride) + x;
        int last = (lastPage * stride) + x;
        for (int mask = (0xFF << (y & 7)) & 0xFF; at <= last; at += stride, mask = 0xFF)
        {
            if (at == last)
            {
                mask &= 0xFF >> (7 - (bottom & 7));
            }

            if (width > 1)
            {
                InkSpan(at, width, mask, ink);
            }
            else
            {
                // An upright line has one byte in each page. A call would cost three times as much as the byte.
                bytes[at] = (byte)((ink == Ink.Invert ? bytes[at] : bytes[at] & ~mask) ^ (ink == Ink.Clear ? 0 : mask));
            }
        }
    }

    /// <summary>Draws a rectangle's one-dot outline, each dot once.</summary>
    /// <param name="x">Its left column.</param>
    /// <param name="y">Its top row.</param>
    /// <param name="width">Dots across.</param>
    /// <param name="height">Dots down.</param>
    /// <param name="ink">What to do to its dots.</param>
    public void DrawRectangle(int x, int y, int width, int height, Ink ink = Ink.Set)
    {
        if (width <= 2 || height <= 2 || x >= _right || y >= _bottom)
        {
            FillRectangle(x, y, width, height, ink);
            return;
        }

        // If the far edge overflows, it becomes a large negative number, which is also off the canvas.
        FillRectangle(x, y, width, 1, ink);
        FillRectangle(x, y + height - 1, width, 1, ink);
        FillRectangle(x, y + 1, 1, height - 2, ink);
        FillRectangle(x + width - 1, y + 1, 1, height - 2, ink);
    }

    // Applies an ink to the given rows of some bytes that lie side by side.
    private void InkSpan(int at, int count, int rows, Ink ink)
    {
        byte[] bytes = Bytes;
        if (rows == 0xFF && ink != Ink.Invert)
        {
            if (ink == Ink.Set)
            {
                Array.Copy(_solid, 0, bytes, at, count);
            }
            else
            {
                Array.Clear(bytes, at, count);
            }

            return;
        }

        int keep = ink == Ink.Invert ? 0xFF : rows ^ 0xFF;
        int flip = ink == Ink.Clear ? 0 : rows;
        int end = at + count;
        for (int lastGroup = end - 8; at <= lastGroup;)
        {
            // On a plain background, many groups of eight columns are alike. Then the first is worked out, and the rest copied.
            long under = BitConverter.ToInt64(bytes, at);
            int first = at;
            do
            {
                at += 8;
            }
            while (at <= lastGroup && BitConverter.ToInt64(bytes, at) == under);

            Write(bytes, first, (under & unchecked(keep * EachByte)) ^ unchecked(flip * EachByte), 8);
            if (at > first + 8)
            {
                Repeat(bytes, first, 8, at - first);
            }
        }

        for (; at < end; at++)
        {
            bytes[at] = (byte)((bytes[at] & keep) ^ flip);
        }
    }

    // Makes the `count` bytes from `first` on of copies of the first `done` of them.
    private static void Repeat(byte[] bytes, int first, int done, int count)
    {
        for (; done < count; done += done)
        {
            Array.Copy(bytes, first, bytes, first + done, done < count - done ? done : count - done);
        }
    }
}
