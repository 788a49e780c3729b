namespace CogFirmware.Display;

// A dot is inside a corner of radius r when dx² + dy² ≤ r² + r. An outline is the inside dots that have
// an outside neighbour. Each dot is inked once, so that Ink.Invert is right.
public sealed partial class Canvas
{
    // r² + r must fit an int.
    private const int MaxRadius = 32767;

    /// <summary>Draws a circle's outline, 2 × radius + 1 dots across.</summary>
    /// <param name="x">The column of its centre.</param>
    /// <param name="y">The row of its centre.</param>
    /// <param name="radius">0 to 32767.</param>
    /// <param name="ink">What to do to its dots.</param>
    public void DrawCircle(int x, int y, int radius, Ink ink = Ink.Set) =>
        Rounded((long)x - radius, (long)y - radius, (2 * radius) + 1, (2 * radius) + 1, radius, ink, filled: false);

    /// <summary>Draws a filled circle, 2 × radius + 1 dots across.</summary>
    /// <param name="x">The column of its centre.</param>
    /// <param name="y">The row of its centre.</param>
    /// <param name="radius">0 to 32767.</param>
    /// <param name="ink">What to do to its dots.</param>
    public void FillCircle(int x, int y, int radius, Ink ink = Ink.Set) =>
        Rounded((long)x - radius, (long)y - radius, (2 * radius) + 1, (2 * radius) + 1, radius, ink, filled: true);

    /// <summary>Draws the outline of a rectangle with round corners.</summary>
    /// <param name="x">Its left column.</param>
    /// <param name="y">Its top row.</param>
    /// <param name="width">Dots across.</param>
    /// <param name="height">Dots down.</param>
    /// <param name="radius">The corners' radius, 0 to 32767; it is reduced to fit.</param>
    /// <param name="ink">What to do to its dots.</param>
    public void DrawRoundedRectangle(int x, int y, int width, int height, int radius, Ink ink = Ink.Set) =>
        Rounded(x, y, width, height, radius, ink, filled: false);

    /// <summary>Draws a filled rectangle with round corners.</summary>
    /// <param name="x">Its left column.</param>
    /// <param name="y">Its top row.</param>
    /// <param name="width">Dots across.</param>
    /// <param name="height">Dots down.</param>
    /// <param name="radius">The corners' radius, 0 to 32767; it is reduced to fit.</param>
    /// <param name="ink">What to do to its dots.</param>
    public void FillRoundedRectangle(int x, int y, int width, int height, int radius, Ink ink = Ink.Set) =>
        Rounded(x, y, width, height, radius, ink, filled: true);

    private void Rounded(long left, long top, int width, int height, int radius, Ink ink, bool filled)
    {
        Require.InRange("The radius", radius, 0, MaxRadius);
        if (width <= 0 || height <= 0 || left >= _right || top >= _bottom || left + width <= _left || top + height <= _top)
        {
            return;
        }

        int fits = ((width < height ? width : height) - 1) >> 1;
        radius = radius > fits ? fits : radius;
        bool isInside = left >= _left && top >= _top && left + width <= _right && top + height <= _bottom;
        if (isInside && !filled && ink == Ink.Set)
        {
            TraceOutline((int)left, (int)top, width, height, radius);
        }
        else if (isInside && filled)
        {
            FillByPages((int)left + _originX, (int)top + _originY, width, height, radius, ink);
        }
        else
        {
            DrawByColumns((int)left, (int)top, width, height, radius, ink, filled);
        }
    }

    // Walks one corner from its side to its top, and sets each dot with its mirror images in the other three corners.
    private void TraceOutline(int left, int top, int width, int height, int radius)
    {
        byte[] bytes = Bytes;
        int stride = _width;
        int right = left + width - 1;
        int upperRow = top + radius;
        int lowerRow = top + height - 1 - radius;
        FillRectangle(left, upperRow + 1, 1, lowerRow - upperRow - 1);
        FillRectangle(right, upperRow + 1, 1, lowerRow - upperRow - 1);
        FillRectangle(left + radius + 1, top, width - (2 * radius) - 2, 1);
        FillRectangle(left + radius + 1, top + height - 1, width - (2 * radius) - 2, 1);
        if (_isMoved)
        {
            left += _originX;
            right += _originX;
            upperRow += _originY;
            lowerRow += _originY;
        }

        if (!_allDirty)
        {
            Mark(upperRow >> 3, lowerRow >> 3, left, right + 1);
        }

        int upper = (upperRow >> 3) * stride;
        int lower = (lowerRow >> 3) * stride;
        int upperBit = 1 << (upperRow & 7);
        int lowerBit = 1 << (lowerRow & 7);

        // `room` is r² + r - dx² - (dy + 1)². While it is not negative, the next dot towards the top is inside the shape.
        // The two steps are what dx² loses and (dy + 1)² gains at the next move.
        int room = radius - 1;
        int acrossStep = (2 * radius) - 1;
        int upStep = 3;
        while (true)
        {
            bytes[upper + left] |= (byte)upperBit;
            bytes[upper + right] |= (byte)upperBit;
            bytes[lower + left] |= (byte)lowerBit;
            bytes[lower + right] |= (byte)lowerBit;
            if (room < 0)
            {
                if (acrossStep < 0)
                {
                    return;
                }

                left++;
                right--;
                room += acrossStep;
                acrossStep -= 2;
                if (room < 0)
                {
                    continue;
                }
            }

            room -= upStep;
            upStep += 2;
            if ((upperBit >>= 1) == 0)
            {
                upperBit = 0x80;
                upper -= stride;
                Mark(upper / stride, upper / stride, left, right + 1);
            }

            if ((lowerBit <<= 1) == 0x100)
            {
                lowerBit = 1;
                lower += stride;
                Mark(lower / stride, lower / stride, left, right + 1);
            }
        }
    }

    // Goes from the outermost pair of columns inwards. A page that a column covers is also covered by all the columns between
    // it and its mirror image, so that page is filled at once. Only the ends of each column are left to draw.
    // Here, and in the two methods below, positions count from the corner of the canvas, as pages do.
    private void FillByPages(int left, int top, int width, int height, int radius, Ink ink)
    {
        int limit = (radius * radius) + radius;
        int middle = (top + (height >> 1)) & ~7;
        int filledTop = middle;
        int filledBottom = middle;
        for (int dx = radius, reach = 0; dx >= 0; dx--, left++, width -= 2)
        {
            while ((reach + 1) * (reach + 1) <= limit - (dx * dx))
            {
                reach++;
            }

            int first = top + radius - reach;
            int end = top + height - radius + reach;
            if (dx == 0 || first > filledTop || end < filledBottom)
            {
                // The straight part between the corners, or columns that are too short to reach the filled pages.
                FillAround(left, dx == 0 ? width : 1, first, end, filledTop, filledBottom, ink);
                FillAround(left + width - 1, dx == 0 ? 0 : 1, first, end, filledTop, filledBottom, ink);
                continue;
            }

            if (filledTop - first >= 8 || end - filledBottom >= 8)
            {
                FillAround(left, width, (first + 7) & ~7, end & ~7, filledTop, filledBottom, ink);
                filledTop = (first + 7) & ~7;
                filledBottom = end & ~7;
            }

            if (first < filledTop)
            {
                InkPair(first >> 3, left, left + width - 1, 0xFF << (first & 7), ink);
            }

            if (end > filledBottom)
            {
                InkPair(end >> 3, left, left + width - 1, 0xFF >> (8 - (end & 7)), ink);
            }
        }
    }

    // Fills the rows from `first` to before `end`, except those from `filledTop` to before `filledBottom`.
    private void FillAround(int x, int width, int first, int end, int filledTop, int filledBottom, Ink ink)
    {
        if (first < filledTop)
        {
            FillRectangle(x - _originX, first - _originY, width, (end < filledTop ? end : filledTop) - first, ink);
        }

        if (end > filledBottom)
        {
            int lowerTop = first > filledBottom ? first : filledBottom;
            FillRectangle(x - _originX, lowerTop - _originY, width, end - lowerTop, ink);
        }
    }

    private void InkPair(int page, int left, int right, int rows, Ink ink)
    {
        if (!_allDirty)
        {
            Mark(page, page, left, right + 1);
        }

        byte[] bytes = Bytes;
        int keep = ink == Ink.Invert ? 0xFF : ~rows;
        int flip = ink == Ink.Clear ? 0 : rows;
        int start = page * _width;
        bytes[start + left] = (byte)((bytes[start + left] & keep) ^ flip);
        bytes[start + right] = (byte)((bytes[start + right] & keep) ^ flip);
    }

    // The way for any ink and any position. It is slower, because each span is clipped.
    private void DrawByColumns(int left, int top, int width, int height, int radius, Ink ink, bool filled)
    {
        int limit = (radius * radius) + radius;

        // From the outermost pair of columns inwards; the last strip is the whole straight part.
        int reach = 0;
        int outerInset = height;
        for (int column = 0; column <= radius; column++)
        {
            int dx = radius - column;
            while (reach < radius && ((reach + 1) * (reach + 1)) <= limit - (dx * dx))
            {
                reach++;
            }

            int inset = radius - reach;
            int outline = outerInset > inset ? outerInset - inset : 1;
            int thickness = filled ? height : outline;
            Strip(left + column, 1, top + inset, height - (2 * inset), thickness, ink);
            if (width - 1 - column > column)
            {
                Strip(left + width - 1 - column, 1, top + inset, height - (2 * inset), thickness, ink);
            }

            outerInset = inset;
        }

        Strip(left + radius + 1, width - (2 * radius) - 2, top, height, filled ? height : 1, ink);
    }

    // The top and bottom `thickness` rows of a rectangle, or all of it where they meet.
    private void Strip(int x, int width, int y, int height, int thickness, Ink ink)
    {
        if (thickness >= height - thickness)
        {
            FillRectangle(x, y, width, height, ink);
            return;
        }

        FillRectangle(x, y, width, thickness, ink);
        FillRectangle(x, y + height - thickness, width, thickness, ink);
    }
}
