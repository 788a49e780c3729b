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

        int top = y < _top ? _top : y;
        int drawnRows = (height > _bottom - y ? _bottom - y : height) - (top - y);
        width = width > _right - x ? _right - x : width;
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

        if (_keepsMarks)
        {
            Mark(top >> 3, (top + drawnRows - 1) >> 3, x, x + width - 1);
        }

        // `rows` has a bit for each row of a canvas page that is drawn. `rowsLeft` counts from the top of that page.
        int shift = y & 7;
        int rows = (0xFF << (top & 7)) & 0xFF;
        int at = ((top >> 3) * _width) + x;
        from += ((top >> 3) - (y >> 3)) * stride;
        for (int rowsLeft = drawnRows + (top & 7); rowsLeft > 0; rowsLeft -= 8, from += stride, at += _width, rows = 0xFF)
        {
            if (rowsLeft < 8)
            {
                rows &= (1 << rowsLeft) - 1;
            }

            if (shift == 0 && ((rows == 0xFF && blend == Blend.Opaque) || IsCopy(source, from, at, width, rows, blend)))
            {
                Array.Copy(source, from, Bytes, at, width);
            }
            else
            {
                Merge(source, from, from - stride, width, Bytes, at, shift, rows, blend);
            }
        }
    }

    // On a blank place, three of the blends only copy the source, if it has no dots outside the rows that are drawn.
    // To look is several times as fast as to merge.
    private bool IsCopy(byte[] source, int from, int at, int count, int rows, Blend blend) =>
        blend != Blend.Inverted && blend != Blend.Erase && count >= 8
        && IsBlank(Bytes, at, count, 0xFF) && (rows == 0xFF || IsBlank(source, from, count, rows ^ 0xFF));

    // Draws the given rows of one canvas page. The source is `shift` rows lower, so the top rows come from the page above.
    // It takes 8 columns at a time as one long. A shift also moves dots into the next column; the masks remove those.
    private static void Merge(
        byte[] source, int from, int above, int count, byte[] bytes, int at, int shift, int rows, Blend blend)
    {
        long mask = unchecked(rows * EachByte);
        long aboveMask = unchecked((rows & ((1 << shift) - 1)) * EachByte);
        long ownMask = mask ^ aboveMask;
        bool hasOwn = ownMask != 0;
        bool hasAbove = aboveMask != 0;
        long shiftFactor = 1 << shift;

        // The first two blends cover the whole cell. So in a whole page, they need not read what is under it.
        bool coversCell = blend <= Blend.Inverted;
        bool readsUnder = !coversCell || rows != 0xFF;
        bool flipsDots = coversCell || blend == Blend.Xor;
        long keep = coversCell ? ~mask : -1;
        long flip = blend == Blend.Inverted ? mask : 0;
        int aboveShift = 8 - shift;
        int end = at + count;
        int ownOffset = from - at;
        int aboveOffset = above - at;
        for (int lastGroup = end - 8; at <= lastGroup; at += 8)
        {
            long dots = hasOwn ? unchecked(BitConverter.ToInt64(source, ownOffset + at) * shiftFactor) & ownMask : 0;
            if (hasAbove)
            {
                dots |= (BitConverter.ToInt64(source, aboveOffset + at) >> aboveShift) & aboveMask;
            }

            if (readsUnder)
            {
                long under = BitConverter.ToInt64(bytes, at);
                dots = flipsDots ? (under & keep) ^ flip ^ dots : blend == Blend.Transparent ? under | dots : under & ~dots;
                if (dots == under)
                {
                    continue;
                }
            }
            else
            {
                dots ^= flip;
            }

            // This is EightColumns.Write, without the cost of a call.
            bytes[at] = (byte)dots;
            bytes[at + 1] = (byte)(dots >> 8);
            bytes[at + 2] = (byte)(dots >> 16);
            bytes[at + 3] = (byte)(dots >> 24);
            bytes[at + 4] = (byte)(dots >> 32);
            bytes[at + 5] = (byte)(dots >> 40);
            bytes[at + 6] = (byte)(dots >> 48);
            bytes[at + 7] = (byte)(dots >> 56);
        }

        // The same for the last few columns, one by one.
        for (; at < end; at++)
        {
            long dots = hasOwn ? (source[ownOffset + at] * shiftFactor) & ownMask : 0;
            dots |= hasAbove ? (source[aboveOffset + at] >> aboveShift) & aboveMask : 0;
            long under = bytes[at];
            dots = flipsDots ? (under & keep) ^ flip ^ dots : blend == Blend.Transparent ? under | dots : under & ~dots;
            bytes[at] = (byte)dots;
        }
    }
}
