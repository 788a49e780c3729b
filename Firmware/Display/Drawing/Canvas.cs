using System;

namespace CogFirmware.Display;

// Each kind of drawing has a file of its own. They stay one class because their inner loops write the frame buffer
// directly, and a call to another object for each span is slow on the interpreter.

/// <summary>
/// A frame buffer. x and y count dots from the top left, from 0, or from the origin of <see cref="MoveOrigin"/>.
/// Everything is clipped at all four edges, or to the clip window, so positions may be negative.
/// </summary>
public sealed partial class Canvas
{
    private const int MaxSide = 256;

    /// <summary>Page after page, as in <see cref="MonoBitmap"/>. Rows of the last page beyond the height stay light.</summary>
    internal byte[] Bytes = [];

    private int _width;
    private int _height;

    // Whether the clip window holds every bit of Bytes, and the origin is not moved. Then the whole array can be written at once.
    private bool _allBitsInWindow;

    // The width while a dot needs no clipping, no origin and no dirty mark, and otherwise 0.
    private int _directWidth;

    // One page of dark dots: Array.Copy is native, and some hundred times faster than a loop.
    private byte[] _solid = [];

    /// <summary>Makes a blank canvas. A <see cref="CogDisplay"/> comes with its own.</summary>
    /// <param name="width">Dots across, 1 to 256.</param>
    /// <param name="height">Dots down, 1 to 256.</param>
    public Canvas(int width, int height)
    {
        Require.InRange("The width", width, 1, MaxSide);
        Require.InRange("The height", height, 1, MaxSide);
        Resize(width, height);
    }

    /// <summary>Dots across.</summary>
    public int Width => _width;

    /// <summary>Dots down.</summary>
    public int Height => _height;

    private int UnclippedWidth => !_isMoved && _right - _left == _width && _bottom - _top == _height ? _width : 0;

    /// <summary>Makes every dot light.</summary>
    public void Clear()
    {
        if (!_allBitsInWindow)
        {
            FillRectangle(_left, _top, _width, _height, Ink.Clear);
            return;
        }

        Array.Clear(Bytes, 0, Bytes.Length);
        MarkAll();
    }

    /// <summary>Applies an ink to every dot.</summary>
    /// <param name="ink">What to do to them.</param>
    public void Fill(Ink ink = Ink.Set)
    {
        if (ink != Ink.Set || !_allBitsInWindow)
        {
            FillRectangle(_left, _top, _width, _height, ink);
            return;
        }

        byte[] bytes = Bytes;
        int done = _width;
        int half = (bytes.Length + 1) >> 1;
        Array.Copy(_solid, 0, bytes, 0, done);
        for (; done < half; done <<= 1)
        {
            Array.Copy(bytes, 0, bytes, done, done);
        }

        Array.Copy(bytes, 0, bytes, done, bytes.Length - done);
        MarkAll();
    }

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
        // The common case comes first and reads few fields, because reading a field is slow on the interpreter.
        int width = _directWidth;
        if ((uint)x < (uint)width && (uint)y < (uint)_height && ink == Ink.Set)
        {
            Bytes[((y >> 3) * width) + x] |= (byte)(1 << (y & 7));
        }
        else if (x >= _left && x < _right && y >= _top && y < _bottom)
        {
            x += _originX;
            y += _originY;

            // A dot that stays as it is need not be sent.
            if (ink == ((Bytes[((y >> 3) * _width) + x] & (1 << (y & 7))) != 0 ? Ink.Set : Ink.Clear))
            {
                return;
            }

            Bytes[((y >> 3) * _width) + x] ^= (byte)(1 << (y & 7));
            if (!_allDirty && (x < _dirtyFrom[y >> 3] || x >= _dirtyTo[y >> 3]))
            {
                Mark(y >> 3, y >> 3, x, x + 1);
            }
        }
    }

    /// <summary>Makes this a blank canvas of another size, with no clip window and no open scope.</summary>
    internal void Resize(int width, int height)
    {
        while (_scope != null)
        {
            _scope.Dispose();
        }

        _width = width;
        _height = height;
        Bytes = new byte[width * Pages];
        _dirtyFrom = new short[Pages];
        _dirtyTo = new short[Pages];
        _allDirty = true;
        _strip = null;
        _solid = new byte[width];
        InkSpan(_solid, 0, width, 0xFF, Ink.Set);
        ResetClip();
    }

    private static int Clamp(long value, int lowest, int highest)
    {
        if (value < lowest)
        {
            return lowest;
        }

        return value > highest ? highest : (int)value;
    }
}
