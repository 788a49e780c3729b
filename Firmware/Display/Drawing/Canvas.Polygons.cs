using System;

namespace CogFirmware.Display;

public sealed partial class Canvas
{
    /// <summary>
    /// Draws a filled triangle or other polygon, with its edges as <see cref="DrawLine"/> draws them. Where the edges cross
    /// each other, a dot is inside if an odd number of edges pass above it.
    /// </summary>
    /// <param name="points">The corners: x, y, x, y and so on. The last is joined to the first.</param>
    /// <param name="ink">What to do to its dots. Each is inked once.</param>
    /// <exception cref="ArgumentException">The last point has no y.</exception>
    public void FillPolygon(int[] points, Ink ink = Ink.Set)
    {
        RequirePairs(points);
        if (ink == Ink.Invert)
        {
            Canvas stencil = NewStencil();
            stencil.FillPolygon(points);
            InvertThrough(stencil);
        }
        else if (points.Length > 0)
        {
            FillInside(points, ink);
            DrawPolyline(points, ink);
            DrawLine(points[points.Length - 2], points[points.Length - 1], points[0], points[1], ink);
        }
    }

    private static void RequirePairs(int[] points)
    {
        if (points == null)
        {
            throw Require.IsNull(nameof(points));
        }

        if ((points.Length & 1) != 0)
        {
            throw new ArgumentException("Points are pairs of x and y, but there are " + points.Length + " numbers.");
        }
    }

    // The first row that is on or below an edge, in column x. The edge runs from left to right.
    private static long RowUnderEdge(int x0, int y0, int x1, int y1, int x)
    {
        // These products need all 64 bits, so the sign is kept apart.
        ulong run = (ulong)((long)x1 - x0);
        ulong along = (ulong)((long)x - x0);
        return y1 >= y0
            ? y0 + (long)(((along * (ulong)((long)y1 - y0)) + run - 1) / run)
            : y0 - (long)(along * (ulong)((long)y0 - y1) / run);
    }

    private void FillInside(int[] points, Ink ink)
    {
        int left = int.MaxValue;
        int right = int.MinValue;
        bool reachesDown = false;
        bool reachesUp = false;
        for (int i = 0; i < points.Length; i += 2)
        {
            left = points[i] < left ? points[i] : left;
            right = points[i] > right ? points[i] : right;
            reachesDown |= points[i + 1] >= _top;
            reachesUp |= points[i + 1] < _bottom;
        }

        if (!reachesDown || !reachesUp)
        {
            return;
        }

        var rows = new int[points.Length >> 1];
        for (int x = left < _left ? _left : left; x < right && x < _right; x++)
        {
            int count = FindCrossings(points, x, rows);
            for (int i = 0; i < count; i += 2)
            {
                FillRectangle(x, rows[i], 1, rows[i + 1] - rows[i], ink);
            }
        }
    }

    // Lists the rows at which edges cross a column, from the top down, and returns how many there are.
    private int FindCrossings(int[] points, int x, int[] rows)
    {
        int count = 0;
        for (int from = points.Length - 2, to = 0; to < points.Length; from = to, to += 2)
        {
            if ((points[from] <= x) == (points[to] <= x))
            {
                continue;
            }

            int left = points[from] <= x ? from : to;
            int right = from + to - left;
            int row = Clamp(RowUnderEdge(points[left], points[left + 1], points[right], points[right + 1], x), _top, _bottom);
            int at = count++;
            for (; at > 0 && rows[at - 1] > row; at--)
            {
                rows[at] = rows[at - 1];
            }

            rows[at] = row;
        }

        return count;
    }

    // The parts of a polyline or a polygon overlap, and a dot that is inverted twice would not change.
    // So such a shape is first drawn dark on a blank canvas, the stencil.
    private Canvas NewStencil()
    {
        var stencil = new Canvas(_width, _height);
        stencil._originX = _originX;
        stencil._originY = _originY;
        stencil.SetWindow(_left, _top, _right, _bottom);
        stencil.MarkAllSent();
        return stencil;
    }

    private void InvertThrough(Canvas stencil) => DrawChangesOf(stencil, 0, Blend.Xor);
}
