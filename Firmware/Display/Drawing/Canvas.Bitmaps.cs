using System;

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
        if ((x | y | (int)blend) == 0 && bitmap.Columns == _width && bitmap.Rows == _height)
        {
            Array.Copy(bitmap.Bytes, 0, Bytes, 0, Bytes.Length);
            Array.Clear(_margins, 0, _margins.Length);
            return;
        }

        Blit(bitmap.Bytes, 0, bitmap.Columns, bitmap.Columns, bitmap.Rows, x, y, blend);
    }

    private void Blit(byte[] source, int from, int stride, int width, int height, int x, int y, Blend blend)
    {
        if (x >= _width || y >= _height || x <= -width || y <= -height || width == 0)
        {
            return;
        }

        if (x < 0)
        {
            from -= x;
            width += x;
            x = 0;
        }

        width = width > _width - x ? _width - x : width;
        int pages = _height >> 3;
        int page = y >> 3;
        int shift = y & 7;
        int lastPage = (y + height - 1) >> 3;
        Mark(page < 0 ? 0 : page, lastPage >= pages ? pages - 1 : lastPage, x, x + width);

        // Each source page lands on one canvas page, or straddles two.
        for (int at = (page * _width) + x; height > 0 && page < pages; height -= 8, page++, from += stride, at += _width)
        {
            int mask = (height >= 8 ? 0xFF : (1 << height) - 1) << shift;
            bool upper = page >= 0;
            bool lower = mask > 0xFF && page >= -1 && page + 1 < pages;
            if (blend == Blend.Opaque && upper && height >= 8)
            {
                if (shift == 0)
                {
                    Array.Copy(source, from, Bytes, at, width);
                    continue;
                }

                if (lower)
                {
                    CopyStraddling(source, from, from + width, Bytes, at, at + _width, shift);
                    continue;
                }
            }

            if (upper)
            {
                Merge(source, from, from + width, Bytes, at, shift, 0, mask & 0xFF, blend);
            }

            if (lower)
            {
                Merge(source, from, from + width, Bytes, at + _width, 0, 8 - shift, mask >> 8, blend);
            }
        }
    }

    // The inner loop of text that is off the page boundaries: both pages in one pass.
    private static void CopyStraddling(byte[] source, int from, int end, byte[] bytes, int upper, int lower, int shift)
    {
        int factor = 1 << shift;
        int keepUpper = factor - 1;
        int keepLower = ~keepUpper;
        while (from < end)
        {
            int dots = source[from++] * factor;
            bytes[upper] = (byte)((bytes[upper++] & keepUpper) | dots);
            bytes[lower] = (byte)((bytes[lower++] & keepLower) | (dots >> 8));
        }
    }

    private static void Merge(byte[] source, int from, int end, byte[] bytes, int at, int down, int up, int mask, Blend blend)
    {
        // Every blend is: clear some dots of the cell, flip some, then apply the source's dots.
        int keep = blend == Blend.Opaque || blend == Blend.Inverted ? ~mask : 0xFF;
        int flip = blend == Blend.Inverted ? mask : 0;
        int force = blend == Blend.Transparent || blend == Blend.Erase ? 0xFF : 0;
        int toggle = blend == Blend.Transparent ? 0 : 0xFF;
        for (; from < end; from++, at++)
        {
            int dots = ((source[from] << down) >> up) & mask;
            bytes[at] = (byte)((((bytes[at] & keep) ^ flip) | (dots & force)) ^ (dots & toggle));
        }
    }
}
