using System;

namespace CogFirmware.Display;

public sealed partial class Canvas
{
    /// <summary>
    /// Moves the picture in the clip window. Dots that leave the window are lost, and the place that they free becomes light.
    /// Nothing outside the window is read or changed, and it makes no garbage. It is fastest with y a multiple of 8.
    /// </summary>
    /// <param name="x">Dots to the right. A negative number moves the picture left.</param>
    /// <param name="y">Dots down. A negative number moves the picture up.</param>
    public void Scroll(int x, int y)
    {
        int width = _right - _left;
        int height = _bottom - _top;
        x = Clamp(x, -width, width);
        y = Clamp(y, -height, height);
        DrawWindowOnItself(x, y, Blend.Opaque);
        FillRectangle(x < 0 ? _right + x : _left, _top, x < 0 ? -x : x, height, Ink.Clear);
        FillRectangle(_left, y < 0 ? _bottom + y : _top, width, y < 0 ? -y : y, Ink.Clear);
    }

    private void DrawWindowOnItself(int across, int down, Blend blend)
    {
        // The part of the window that is drawn on. `left`, `top` and `bottom` count from the corner of the canvas.
        int width = _right - _left + (across < 0 ? across : -across);
        int height = _bottom - _top + (down < 0 ? down : -down);
        if (width <= 0 || height <= 0)
        {
            return;
        }

        int left = _originX + _left + (across > 0 ? across : 0);
        int top = _originY + _top + (down > 0 ? down : 0);
        int bottom = top + height - 1;
        if (_keepsMarks)
        {
            Mark(top >> 3, bottom >> 3, left, left + width - 1);
        }

        // The pages are drawn against the direction of the move, so that each is read before it is drawn on.
        int step = down > 0 ? -1 : 1;
        for (int page = (down > 0 ? bottom : top) >> 3; page >= top >> 3 && page <= bottom >> 3; page += step)
        {
            int rows = (page == top >> 3 ? 0xFF << (top & 7) : 0xFF) & (page == bottom >> 3 ? 0xFF >> (7 - (bottom & 7)) : 0xFF);
            int at = (page * _width) + left;
            MovePage(at - ((down >> 3) * _width) - across, at, width, down & 7, rows, blend);
        }
    }

    // Draws some rows of one page. As in Merge, the source is `shift` rows lower, so the top rows come from the page above it.
    private void MovePage(int from, int at, int width, int shift, int rows, Blend blend)
    {
        byte[] bytes = Bytes;
        if (rows == 0xFF && (shift | (int)blend) == 0)
        {
            Array.Copy(bytes, from, bytes, at, width);
            return;
        }

        // Merge would read dots that it has already changed, so it gets a copy. It uses no page that is off the canvas.
        byte[] strip = _strip ??= new byte[2 * _width];
        if (from >= _width)
        {
            Array.Copy(bytes, from - _width, strip, 0, width);
        }

        if (from < bytes.Length)
        {
            Array.Copy(bytes, from, strip, _width, width);
        }

        Merge(strip, _width, 0, width, bytes, at, shift, rows, blend);
    }
}
