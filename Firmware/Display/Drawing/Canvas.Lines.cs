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
        // Start at the upper end, so that the pen never moves up.
        if (y1 < y0)
        {
            int swapped = x0;
            x0 = x1;
            x1 = swapped;
            swapped = y0;
            y0 = y1;
            y1 = swapped;
        }

        // This is skipped in the usual case: no clip window, no origin, and both ends on the canvas.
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

        // `left` and `right` are the outer columns of the part of the line that is not yet marked as dirty.
        int left, right, xStep;
        if (x0 <= x1)
        {
            left = x0;
            right = x1;
            xStep = 1;
        }
        else
        {
            left = x1;
            right = x0;
            xStep = -1;
        }

        // Bresenham's algorithm. `major` and `minor` are the distances along the longer axis and the shorter one.
        int major = right - left;
        int minor = y1 - y0;
        bool isSteep;
        int error;
        if (major >= minor)
        {
            isSteep = false;
            error = (xStep > 0 ? major - 1 : major) >> 1;
        }
        else
        {
            isSteep = true;
            minor = major;
            major = y1 - y0;
            error = (major - 1) >> 1;
        }

        if (minor == 0 && major >= LongLine)
        {
            FillRectangle(left - _originX, y0 - _originY, right - left + 1, y1 - y0 + 1, ink);
            return;
        }

        // The pen is one bit of one byte, so no dot's place is worked out from x and y.
        byte[] bytes = Bytes;
        int at = ((y0 >> 3) * stride) + x0;
        int bit = 1 << (y0 & 7);
        int stepsLeft = major;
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

            if (stepsLeft-- == 0)
            {
                break;
            }

            // The step is diagonal if the error runs out. Otherwise it is along the longer axis: only sideways, or only down.
            if ((error -= minor) < 0)
            {
                error += major;
                at += xStep;
            }
            else if (!isSteep)
            {
                at += xStep;
                continue;
            }

            // One row down.
            if ((bit += bit) > 0x80)
            {
                if (_keepsMarks)
                {
                    // The pen leaves its page. To mark its next column there too does no harm.
                    int page = at / stride;
                    int x = at % stride;
                    if (xStep > 0)
                    {
                        Mark(page, page, left, x);
                        left = x;
                    }
                    else
                    {
                        Mark(page, page, x, right);
                        right = x;
                    }
                }

                bit = 1;
                at += stride;
            }
        }

        if (_keepsMarks)
        {
            int page = y1 >> 3;
            if (left < _firstDirty[page])
            {
                _firstDirty[page] = left;
            }

            if (right > _lastDirty[page])
            {
                _lastDirty[page] = right;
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
            int x = points[0];
            int y = points[1];
            for (int i = 2, end = points.Length; i < end; i += 2)
            {
                int previousX = x;
                int previousY = y;
                x = points[i];
                y = points[i + 1];
                DrawLine(previousX, previousY, x, y, ink);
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

        long dx = (long)x1 - x0;
        long dy = y1 > y0 ? (long)y1 - y0 : (long)y0 - y1;
        if (dy <= dx)
        {
            StepAlong(x0, x1, y0, y1 > y0 ? 1 : -1, dx, dy, isSteep: false, ink);
        }
        else if (y1 > y0)
        {
            StepAlong(y0, y1, x0, 1, dy, dx, isSteep: true, ink);
        }
        else
        {
            StepAlong(y1, y0, x1, -1, dy, dx, isSteep: true, ink);
        }
    }

    // Bresenham's steps, over just the part of the longer axis that is in the clip window.
    // `start` and `end` are on that axis, and `side` is on the other.
    private void StepAlong(int start, int end, int sideStart, int sideStep, long major, long minor, bool isSteep, Ink ink)
    {
        int first = isSteep ? _top : _left;
        int from = start < first ? first : start;
        int limit = (isSteep ? _bottom : _right) - 1;
        int to = end > limit ? limit : end;
        if (from > to)
        {
            return;
        }

        if (minor == 0)
        {
            int dots = to - from + 1;
            FillRectangle(isSteep ? sideStart : from, isSteep ? from : sideStart, isSteep ? 1 : dots, isSteep ? dots : 1, ink);
            return;
        }

        ulong errorAtFrom = ((ulong)((long)from - start) * (ulong)minor) + (ulong)(major >> 1);
        int side = (int)(sideStart + (sideStep * (long)(errorAtFrom / (ulong)major)));
        long error = (long)(errorAtFrom % (ulong)major);
        for (int along = from; along <= to; along++)
        {
            DrawPixel(isSteep ? side : along, isSteep ? along : side, ink);
            error += minor;
            if (error >= major)
            {
                error -= major;
                side += sideStep;
            }
        }
    }
}
