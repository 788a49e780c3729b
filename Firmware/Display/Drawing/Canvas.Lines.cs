using System;

namespace CogFirmware.Display;

// A line has one dot at each step along its longer axis: the nearest one. At a tie it has the dot that is nearer to the end
// with the larger coordinate on that axis, so its dots do not depend on which end comes first.
public sealed partial class Canvas
{
    // From this length on, a level or upright line is faster to draw as a rectangle.
    private const int LongLine = 8;

    /// <summary>Draws a line, both ends included. It has the same dots whichever end comes first.</summary>
    /// <param name="x0">The column of one end.</param>
    /// <param name="y0">Its row.</param>
    /// <param name="x1">The column of the other end.</param>
    /// <param name="y1">Its row.</param>
    /// <param name="ink">What to do to its dots.</param>
    public void DrawLine(int x0, int y0, int x1, int y1, Ink ink = Ink.Set)
    {
        if (y1 < y0)
        {
            int other = x0;
            x0 = x1;
            x1 = other;
            other = y0;
            y0 = y1;
            y1 = other;
        }

        // A short line is mostly this start. So it reads few fields and calls nothing: both are slow on the interpreter.
        int stride = _unclippedWidth;
        if ((uint)x0 >= (uint)stride || (uint)x1 >= (uint)stride || y0 < 0 || y1 >= _height)
        {
            if (y0 < _top || y1 >= _bottom || (x0 < x1 ? x0 < _left || x1 >= _right : x1 < _left || x0 >= _right))
            {
                DrawCutLine(x0, y0, x1, y1, ink);
                return;
            }

            stride = _width;
            x0 += _originX;
            x1 += _originX;
            y0 += _originY;
            y1 += _originY;
        }

        // The line's two sides. The one across is taken for the longer, until the line turns out to be steep.
        int sideways = 1;
        int longer = x1 - x0;
        if (longer < 0)
        {
            sideways = -1;
            longer = -longer;
        }

        int shorter = y1 - y0;
        bool isSteep;
        int error;
        if (longer < shorter)
        {
            isSteep = true;
            shorter = longer;
            longer = y1 - y0;
            error = (longer - 1) >> 1;
        }
        else
        {
            isSteep = false;
            error = (sideways > 0 ? longer - 1 : longer) >> 1;
        }

        if (shorter == 0 && longer >= LongLine)
        {
            FillRectangle((x0 < x1 ? x0 : x1) - _originX, y0 - _originY, isSteep ? 1 : longer + 1, y1 - y0 + 1, ink);
            return;
        }

        // Bresenham's steps, from the upper end. The pen is one bit of one byte, so no dot's place is worked out from x and y.
        byte[] bytes = Bytes;
        int at = ((y0 >> 3) * stride) + x0;
        int bit = 1 << (y0 & 7);
        int steps = longer;
        while (true)
        {
            switch (ink)
            {
                case Ink.Clear:
                    bytes[at] &= (byte)~bit;
                    break;
                case Ink.Invert:
                    bytes[at] ^= (byte)bit;
                    break;
                case Ink.Set:
                    bytes[at] |= (byte)bit;
                    break;
            }

            if (steps-- == 0)
            {
                break;
            }

            if ((error -= shorter) < 0)
            {
                error += longer;
                at += sideways;
            }
            else if (!isSteep)
            {
                at += sideways;
                continue;
            }

            if ((bit += bit) > 0x80)
            {
                if (_keptMarks != null)
                {
                    // The line leaves a page. To mark its next column there too does no harm.
                    int page = at / stride;
                    int x = at % stride;
                    Mark(page, page, x0 < x ? x0 : x, x0 < x ? x : x0);
                    x0 = x;
                }

                bit = 1;
                at += stride;
            }
        }

        if (_keptMarks is { } last)
        {
            y1 >>= 3;
            if (x1 < x0)
            {
                int other = x0;
                x0 = x1;
                x1 = other;
            }

            if (x0 < _firstDirty[y1])
            {
                _firstDirty[y1] = x0;
            }

            if (x1 > last[y1])
            {
                last[y1] = x1;
            }
        }
    }

    /// <summary>Draws lines from each point to the next. Each dot is inked once, also where lines meet.</summary>
    /// <param name="points">x, y, x, y and so on. One point draws a dot.</param>
    /// <param name="ink">What to do to its dots.</param>
    /// <exception cref="ArgumentException">The last point has no y.</exception>
    public void DrawPolyline(int[] points, Ink ink = Ink.Set)
    {
        RequirePairs(points);
        if (ink == Ink.Invert)
        {
            Canvas stencil = NewStencil();
            stencil.DrawPolyline(points);
            InvertThrough(stencil);
        }
        else if (points.Length == 2)
        {
            DrawPixel(points[0], points[1], ink);
        }
        else if (points.Length > 2)
        {
            for (int i = 2, end = points.Length, x = points[0], y = points[1]; i < end; i += 2)
            {
                DrawLine(x, y, x = points[i], y = points[i + 1], ink);
            }
        }
    }

    // A line that may have an end outside the clip window, however far away.
    private void DrawCutLine(int x0, int y0, int x1, int y1, Ink ink)
    {
        if (x1 < x0)
        {
            DrawCutLine(x1, y1, x0, y0, ink);
            return;
        }

        if (x1 < _left || x0 >= _right || (y0 < _top && y1 < _top) || (y0 >= _bottom && y1 >= _bottom))
        {
            return;
        }

        long across = (long)x1 - x0;
        long down = y1 > y0 ? (long)y1 - y0 : (long)y0 - y1;
        if (down <= across)
        {
            StepAlong(x0, x1, y0, y1 > y0 ? 1 : -1, across, down, steep: false, ink);
        }
        else if (y1 > y0)
        {
            StepAlong(y0, y1, x0, 1, down, across, steep: true, ink);
        }
        else
        {
            StepAlong(y1, y0, x1, -1, down, across, steep: true, ink);
        }
    }

    // Bresenham's steps, over just the part of the longer axis that is in the clip window.
    private void StepAlong(int start, int end, int sideStart, int sideStep, long length, long rise, bool steep, Ink ink)
    {
        int first = steep ? _top : _left;
        int from = start < first ? first : start;
        int limit = (steep ? _bottom : _right) - 1;
        int to = end > limit ? limit : end;
        if (from > to)
        {
            return;
        }

        if (rise == 0)
        {
            int dots = to - from + 1;
            FillRectangle(steep ? sideStart : from, steep ? from : sideStart, steep ? 1 : dots, steep ? dots : 1, ink);
            return;
        }

        ulong skipped = ((ulong)((long)from - start) * (ulong)rise) + (ulong)(length >> 1);
        int side = (int)(sideStart + (sideStep * (long)(skipped / (ulong)length)));
        long error = (long)(skipped % (ulong)length);
        for (int along = from; along <= to; along++)
        {
            DrawPixel(steep ? side : along, steep ? along : side, ink);
            error += rise;
            if (error >= length)
            {
                error -= length;
                side += sideStep;
            }
        }
    }
}
