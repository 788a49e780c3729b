using System;

namespace CogFirmware.Display;

// Each kind of drawing has a file of its own. They stay one class because their inner loops write the frame buffer
// directly, and a call to another object for each span is slow on the interpreter.
// For the same reason, DrawPixel and DrawLine are long methods that read few fields, and keep the dirty marks without a call to
// Mark. One more call would add about 20% to the time of a dot, and 6% to that of a short line.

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

    // The width while there is no clip window and no origin, and otherwise 0. So one field can stand for six.
    private int _unclippedWidth;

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

        Array.Copy(_solid, 0, Bytes, 0, _width);
        Repeat(Bytes, 0, _width, Bytes.Length);
        MarkAll();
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
        _firstDirty = new int[Pages];
        _lastDirty = new int[Pages];
        MarkAll();
        _strip = null;
        _solid = new byte[width];
        _solid[0] = 0xFF;
        Repeat(_solid, 0, 1, width);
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
