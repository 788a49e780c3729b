using System;
using static CogFirmware.Display.EightColumns;

namespace CogFirmware.Display;

public sealed partial class Canvas
{
    /// <summary>Draws a bitmap. It is fastest opaque, with y a multiple of 8.</summary>
    /// <param name="bitmap">The picture.</param>
    /// <param name="x">Its left column.</param>
    /// <param name="y">Its top row.</param>
    /// <param name="blend">How it is combined with what is under it.</param>
    public void DrawBitmap(MonoBitmap bitmap, int x, int y, Blend blend = Blend.Opaque)
    {
        if (bitmap == null)
        {
            throw Require.IsNull(nameof(bitmap));
        }

        if ((x | y | (int)blend) == 0 && bitmap.Columns == _width && bitmap.Rows == _height && _allBitsInWindow)
        {
            Array.Copy(bitmap.Bytes, 0, Bytes, 0, Bytes.Length);
            MarkAll();
            return;
        }

        Blit(bitmap.Bytes, 0, bitmap.Columns, bitmap.Columns, bitmap.Rows, x, y, blend);
    }

    /// <summary>
    /// Draws the whole of another canvas onto this one. Drawing a canvas onto itself moves the picture in its clip window by
    /// x and y, as <see cref="Scroll"/> does, but the place that the picture leaves keeps its dots.
    /// </summary>
    /// <param name="canvas">The canvas to draw. The clip window and the origin of another canvas do not count.</param>
    /// <param name="x">Where its left column goes.</param>
    /// <param name="y">Where its top row goes.</param>
    /// <param name="blend">How it is combined with what is under it.</param>
    public void DrawCanvas(Canvas canvas, int x, int y, Blend blend = Blend.Opaque)
    {
        if (canvas == null)
        {
            throw Require.IsNull(nameof(canvas));
        }

        if (canvas == this)
        {
            DrawWindowOnItself(x, y, blend);
        }
        else
        {
            Blit(canvas.Bytes, 0, canvas._width, canvas._width, canvas._height, x, y, blend);
        }
    }

    private void Blit(byte[] source, int from, int stride, int width, int height, int x, int y, Blend blend)
    {
        if (x >= _right || y >= _bottom || y <= _top - height)
        {
            return;
        }

        if (x < _left)
        {
            if (x <= _left - width)
            {
                return;
            }

            from += _left - x;
            width -= _left - x;
            x = _left;
        }

        // From here on, `top` is the first row that is drawn, and `height` is how many rows are drawn.
        int top = y < _top ? _top : y;
        width = width > _right - x ? _right - x : width;
        height = (height > _bottom - y ? _bottom - y : height) - (top - y);
        if (width == 0)
        {
            return;
        }

        if (_isMoved)
        {
            x += _originX;
            y += _originY;
            top += _originY;
        }

        if (!_allDirty)
        {
            Mark(top >> 3, (top + height - 1) >> 3, x, x + width);
        }

        // `rows` has a bit for each row of a canvas page that is drawn. `rowsLeft` counts from the top of that page.
        int shift = y & 7;
        int rows = (0xFF << (top & 7)) & 0xFF;
        int at = ((top >> 3) * _width) + x;
        from += ((top >> 3) - (y >> 3)) * stride;
        for (int rowsLeft = height + (top & 7); rowsLeft > 0; rowsLeft -= 8, from += stride, at += _width, rows = 0xFF)
        {
            if (rowsLeft < 8)
            {
                rows &= (1 << rowsLeft) - 1;
            }

            if (rows == 0xFF && (shift | (int)blend) == 0)
            {
                Array.Copy(source, from, Bytes, at, width);
            }
            else
            {
                Merge(source, from, from - stride, width, Bytes, at, shift, rows, blend);
            }
        }
    }

    // Draws the given rows of one canvas page. The source is `shift` rows lower, so the top rows come from the page above.
    // It takes 8 columns at a time as one long. A shift also moves dots into the next column; the masks remove those.
    private static void Merge(
        byte[] source, int from, int above, int count, byte[] bytes, int at, int shift, int rows, Blend blend)
    {
        long mask = unchecked(rows * EachByte);
        long aboveMask = unchecked((rows & ((1 << shift) - 1)) * EachByte);
        long ownMask = mask ^ aboveMask;
        int last = source.Length - 8;
        for (; count > 0; count -= 8, from += 8, above += 8, at += 8)
        {
            long dots = 0;
            if (ownMask != 0)
            {
                dots = from <= last ? BitConverter.ToInt64(source, from) : ReadLast(source, from, source.Length);
                dots = (dots << shift) & ownMask;
            }

            if (aboveMask != 0)
            {
                long upper = above <= last ? BitConverter.ToInt64(source, above) : ReadLast(source, above, source.Length);
                dots |= (upper >> (8 - shift)) & aboveMask;
            }

            if (rows != 0xFF || blend != Blend.Opaque)
            {
                long under = at + 8 <= bytes.Length ? BitConverter.ToInt64(bytes, at) : ReadLast(bytes, at, bytes.Length);
                dots = blend switch
                {
                    Blend.Opaque => (under & ~mask) | dots,
                    Blend.Inverted => (under | mask) ^ dots,
                    Blend.Transparent => under | dots,
                    Blend.Erase => under & ~dots,
                    _ => under ^ dots,
                };
            }

            Write(bytes, at, dots, count);
        }
    }
}
