namespace CogFirmware.Display;

public sealed partial class Canvas
{
    /// <summary>Reads a dot, inside the clip window or not.</summary>
    /// <param name="x">Its column.</param>
    /// <param name="y">Its row.</param>
    /// <returns>Whether it is dark; false outside the canvas.</returns>
    public bool GetPixel(int x, int y)
    {
        x += _originX;
        y += _originY;
        return (uint)x < (uint)_width && (uint)y < (uint)_height && (Bytes[((y >> 3) * _width) + x] & (1 << (y & 7))) != 0;
    }

    /// <summary>Draws a dot.</summary>
    /// <param name="x">Its column.</param>
    /// <param name="y">Its row.</param>
    /// <param name="ink">What to do to it.</param>
    public void DrawPixel(int x, int y, Ink ink = Ink.Set)
    {
        int stride = _unclippedWidth;
        if ((uint)x >= (uint)stride || (uint)y >= (uint)_height)
        {
            if (x < _left || x >= _right || y < _top || y >= _bottom)
            {
                return;
            }

            x += _originX;
            y += _originY;
            stride = _width;
        }

        if (!_keepsMarks)
        {
            switch (ink)
            {
                case Ink.Clear:
                    Bytes[((y >> 3) * stride) + x] &= (byte)~(1 << (y & 7));
                    return;
                case Ink.Invert:
                    Bytes[((y >> 3) * stride) + x] ^= (byte)(1 << (y & 7));
                    return;
                case Ink.Set:
                    Bytes[((y >> 3) * stride) + x] |= (byte)(1 << (y & 7));
                    return;
            }

            return;
        }

        // While marks are kept, a dot that stays as it is need not be sent.
        int page = y >> 3;
        int bit = 1 << (y & 7);
        ref byte dots = ref Bytes[(page * stride) + x];
        if ((dots & bit) == 0)
        {
            if (ink == Ink.Clear)
            {
                return;
            }
        }
        else if (ink == Ink.Set)
        {
            return;
        }

        dots = (byte)(dots ^ bit);
        ref int lastDirty = ref _lastDirty[page];
        if (x > lastDirty)
        {
            if (lastDirty < 0)
            {
                _firstDirty[page] = x;
            }

            lastDirty = x;
        }
        else if (x < _firstDirty[page])
        {
            _firstDirty[page] = x;
        }
    }
}
