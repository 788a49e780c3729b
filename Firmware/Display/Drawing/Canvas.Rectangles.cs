using System;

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
        if (!_allDirty)
        {
            Mark(page, lastPage, x, x + width);
        }

        int at = (page * stride) + x;
        int last = (lastPage * stride) + x;
        for (int mask = (0xFF << (y & 7)) & 0xFF; at <= last; at += stride, mask = 0xFF)
        {
            if (at == last)
            {
                mask &= 0xFF >> (7 - (bottom & 7));
            }

            if (mask != 0xFF || ink == Ink.Invert)
            {
                InkSpan(Bytes, at, at + width, mask, ink);
            }
            else if (ink == Ink.Set)
            {
                Array.Copy(_solid, 0, Bytes, at, width);
            }
            else
            {
                Array.Clear(Bytes, at, width);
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

    internal static void InkSpan(byte[] bytes, int at, int end, int mask, Ink ink)
    {
        if (ink == Ink.Set)
        {
            for (byte dots = (byte)mask; at < end; at++)
            {
                bytes[at] |= dots;
            }

            return;
        }

        int keep = ink == Ink.Clear ? ~mask : 0xFF;
        int flip = ink == Ink.Clear ? 0 : mask;
        for (; at < end; at++)
        {
            bytes[at] = (byte)((bytes[at] & keep) ^ flip);
        }
    }
}
