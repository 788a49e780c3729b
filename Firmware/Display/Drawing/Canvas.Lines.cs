using System;

namespace CogFirmware.Display;

// A line has one dot at each step along its longer axis: the nearest one. At a tie it has the dot that is nearer to the end
// with the larger coordinate on that axis, so its dots do not depend on which end comes first.
public sealed partial class Canvas
{
    // From this length on, a level line is faster to draw as a rectangle. An upright one always is.
    private const int LongLine = 16;

    /// <summary>Draws a line, both ends included. It has the same dots whichever end comes first.</summary>
    /// <param name="x0">The column of one end.</param>
    /// <param name="y0">Its row.</param>
    /// <param name="x1">The column of the other end.</param>
    /// <param name="y1">Its row.</param>
    /// <param name="ink">What to do to its dots.</param>
    public void DrawLine(int x0, int y0, int x1, int y1, Ink ink = Ink.Set)
    {
        if (x1 < x0)
        {
            DrawLine(x1, y1, x0, y0, ink);
        }
        else if (x0 < _left || x1 >= _right || (y1 < y0 ? y1 < _top || y0 >= _bottom : y0 < _top || y1 >= _bottom))
        {
            DrawCutLine(x0, y0, x1, y1, ink);
        }
        else if (x0 == x1 || (y0 == y1 && x1 - x0 >= LongLine))
        {
            FillRectangle(x0, y0 < y1 ? y0 : y1, x1 - x0 + 1, (y0 < y1 ? y1 - y0 : y0 - y1) + 1, ink);
        }
        else
        {
            if (_isMoved)
            {
                x0 += _originX;
                y0 += _originY;
                x1 += _originX;
                y1 += _originY;
            }

            if (!_allDirty)
            {
                MarkLine(x0, y0, x1, y1);
            }

            Stroke(Bytes, ((y0 >> 3) * _width) + x0, 1 << (y0 & 7), _width, x1 - x0, y1 - y0, ink);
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
            Trace(points, ink);
        }
    }

    // Draws a polyline. It is DrawLine for each pair of points, with the fields read only once.
    // It adds no origin. So under a moved origin it takes the window as empty, which leaves every line to DrawLine.
    private void Trace(int[] points, Ink ink)
    {
        byte[] bytes = Bytes;
        int stride = _width;
        int left = _left;
        int right = _isMoved ? left : _right;
        int top = _top;
        int bottom = _bottom;
        bool marks = !_allDirty;
        int x0 = points[0];
        int y0 = points[1];
        bool startsInside = x0 >= left && x0 < right && y0 >= top && y0 < bottom;
        for (int i = 2, end = points.Length; i < end; i += 2)
        {
            int x1 = points[i];
            int y1 = points[i + 1];
            if (startsInside && x1 >= x0 && x1 < right && y1 >= top && y1 < bottom)
            {
                if (marks)
                {
                    MarkLine(x0, y0, x1, y1);
                }

                Stroke(bytes, ((y0 >> 3) * stride) + x0, 1 << (y0 & 7), stride, x1 - x0, y1 - y0, ink);
            }
            else
            {
                DrawLine(x0, y0, x1, y1, ink);
                startsInside = x1 >= left && x1 < right && y1 >= top && y1 < bottom;
            }

            x0 = x1;
            y0 = y1;
        }
    }

    // Bresenham's steps, from left to right, for a line that is wholly inside the clip window.
    // The pen is one bit of one byte, so no dot needs its place worked out from x and y.
    private static void Stroke(byte[] bytes, int at, int bit, int stride, int across, int down, Ink ink)
    {
        // A step down or up multiplies the bit by 2 or by 1/2. This factor is twice that.
        int factor = 4;
        if (down < 0)
        {
            down = -down;
            stride = -stride;
            factor = 1;
        }

        int steps = across;
        int error = across >> 1;
        if (across < down)
        {
            steps = down;
            error = (factor == 1 ? down - 1 : down) >> 1;
        }

        while (true)
        {
            if (ink == Ink.Set)
            {
                bytes[at] = (byte)(bytes[at] | bit);
            }
            else
            {
                bytes[at] = (byte)(ink == Ink.Clear ? bytes[at] & ~bit : bytes[at] ^ bit);
            }

            if (steps-- == 0)
            {
                return;
            }

            if (across < down)
            {
                if ((error += across) >= down)
                {
                    error -= down;
                    at++;
                }
            }
            else
            {
                at++;
                if ((error += down) < across)
                {
                    continue;
                }

                error -= across;
            }

            if ((bit = ((bit * factor) >> 1) & 0xFF) == 0)
            {
                bit = factor == 1 ? 0x80 : 1;
                at += stride;
            }
        }
    }

    // Marks the columns that a line from left to right has in each page. A column more at a page's edge does no harm.
    private void MarkLine(int x0, int y0, int x1, int y1)
    {
        int page = y0 >> 3;
        int from = x0;
        while (page != y1 >> 3)
        {
            // Where the line leaves the page, it is between two rows. These numbers count half rows.
            int edge = y1 > y0 ? (16 * page) + 15 : (16 * page) - 1;
            int x = x0 + ((edge - (2 * y0)) * (x1 - x0) / (2 * (y1 - y0)));
            Mark(page, page, from, x < x1 ? x + 2 : x + 1);
            from = x;
            page += y1 > y0 ? 1 : -1;
        }

        Mark(page, page, from, x1 + 1);
    }

    // A line that may have an end outside the clip window, however far away.
    private void DrawCutLine(int x0, int y0, int x1, int y1, Ink ink)
    {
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
