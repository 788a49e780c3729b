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

    private void Rounded(long x, long y, int width, int height, int radius, Ink ink, bool filled)
    {
        // Tested here first, because on the nanoCLR each use of a string literal makes an object.
        if ((uint)radius > MaxRadius)
        {
            Require.InRange("The radius", radius, 0, MaxRadius);
        }

        if (width <= 0 || height <= 0 || _left == _right
            || x >= _right || y >= _bottom || x + width <= _left || y + height <= _top)
        {
            return;
        }

        int fits = ((width < height ? width : height) - 1) >> 1;
        radius = radius > fits ? fits : radius;

        // A side that is far outside the window is moved nearer, so that no sum overflows. Its corners stay out of sight.
        int margin = (2 * radius) + 2;
        int left = x < _left - margin ? _left - margin : (int)x;
        int top = y < _top - margin ? _top - margin : (int)y;
        int right = x + width > _right + margin ? _right + margin : (int)(x + width) - 1;
        int bottom = y + height > _bottom + margin ? _bottom + margin : (int)(y + height) - 1;

        // The corners begin in these two rows. Between them, the sides are straight.
        int upperRow = top + radius;
        int lowerRow = bottom - radius;
        int straight = lowerRow - upperRow - 1;
        if (straight > 0)
        {
            FillRectangle(left, upperRow + 1, filled ? right - left + 1 : 1, straight, ink);
            FillRectangle(right, upperRow + 1, filled || right == left ? 0 : 1, straight, ink);
        }

        DrawCorners(left - _left, right - _left, upperRow + _originY, lowerRow + _originY, radius, ink, filled);
    }

    // The midpoint circle algorithm. It walks one corner from its side to its top, and inks each dot with its mirror images
    // in the other three corners.
    // A filled shape is the same walk: a new column gets all of the page's rows so far, and a page that is left gets the rest.
    // Columns count from the left of the clip window. Rows count from the top of the canvas, as pages do.
    private void DrawCorners(int left, int right, int upperRow, int lowerRow, int radius, Ink ink, bool filled)
    {
        byte[] bytes = Bytes;
        uint columns = (uint)(_right - _left);

        // A byte becomes (byte | set) ^ flip. These say in which rows the ink sets dots, and in which it then flips them.
        int sets = ink == Ink.Invert ? 0 : 0xFF;
        int flips = ink == Ink.Set ? 0 : 0xFF;

        // Each half has a pen, and in the pen's page, the rows that are its own and in the window. A shared row is the upper's.
        // As masks, 2 × bit - 1 is a row with those above it, and -bit is a row with those below it.
        int upperPage = upperRow >> 3;
        int lowerPage = lowerRow >> 3;
        int upperBit = 1 << (upperRow & 7);
        int lowerBit = 1 << (lowerRow & 7);
        int upperRows = EnterPage(upperPage, left, right, out int upperAt) & ((2 * upperBit) - 1);
        int lowerRows = EnterPage(lowerPage, left, right, out int lowerAt) & (lowerRow == upperRow ? -2 * lowerBit : -lowerBit);
        int upperDots = upperBit & upperRows;
        int lowerDots = lowerBit & lowerRows;

        // `room` is r² + r - dx² - (dy + 1)². While it is not negative, the next dot towards the top is inside the shape.
        // The two steps are what dx² loses and (dy + 1)² gains at the next move.
        int room = radius - 1;
        int acrossStep = (2 * radius) - 1;
        int upStep = 3;
        while (acrossStep > 0)
        {
            if ((uint)left < columns)
            {
                bytes[upperAt + left] = (byte)((bytes[upperAt + left] | (upperDots & sets)) ^ (upperDots & flips));
                bytes[lowerAt + left] = (byte)((bytes[lowerAt + left] | (lowerDots & sets)) ^ (lowerDots & flips));
            }

            if ((uint)right < columns)
            {
                bytes[upperAt + right] = (byte)((bytes[upperAt + right] | (upperDots & sets)) ^ (upperDots & flips));
                bytes[lowerAt + right] = (byte)((bytes[lowerAt + right] | (lowerDots & sets)) ^ (lowerDots & flips));
            }

            bool movesIn = room < 0;
            if (movesIn)
            {
                room += acrossStep;
                acrossStep -= 2;
            }

            if (room >= 0)
            {
                room -= upStep;
                upStep += 2;
                upperBit >>= 1;
                if (upperBit == 0)
                {
                    if (filled)
                    {
                        InkColumns(upperAt, left + 1, right - 1, upperRows, ink);
                    }

                    upperRows = EnterPage(--upperPage, left, right, out upperAt);
                    upperBit = 0x80;
                }

                lowerBit <<= 1;
                if (lowerBit > 0x80)
                {
                    if (filled)
                    {
                        InkColumns(lowerAt, left + 1, right - 1, lowerRows, ink);
                    }

                    lowerRows = EnterPage(++lowerPage, left, right, out lowerAt);
                    lowerBit = 1;
                }
            }

            upperDots = upperBit & upperRows;
            lowerDots = lowerBit & lowerRows;
            if (movesIn)
            {
                left++;
                right--;
                if (filled)
                {
                    upperDots = -upperBit & upperRows;
                    lowerDots = ((2 * lowerBit) - 1) & lowerRows;
                }
            }
        }

        // The corners end here, and the rest is straight.
        InkColumns(upperAt, left, right, upperDots, ink);
        InkColumns(lowerAt, left, right, lowerDots, ink);
    }

    // Marks some columns of a page, and returns a bit for each of its rows that is in the clip window.
    // `start` is the place of the window's first byte in the page. For a page outside the window, it is any safe place.
    private int EnterPage(int page, int left, int right, out int start)
    {
        int above = _top + _originY - (page * 8);
        int end = above + _bottom - _top;
        if (above >= 8 || end <= 0)
        {
            start = 0;
            return 0;
        }

        int first = _left + _originX;
        start = (page * _width) + first;
        if (_keepsMarks && right >= 0 && left < _right - _left)
        {
            Mark(page, page, left > 0 ? first + left : first, right < _right - _left ? first + right : _right + _originX - 1);
        }

        return (above > 0 ? 0xFF << above : 0xFF) & (end < 8 ? (1 << end) - 1 : 0xFF);
    }

    private void InkColumns(int start, int left, int right, int rows, Ink ink)
    {
        left = left > 0 ? left : 0;
        int count = (right < _right - _left ? right + 1 : _right - _left) - left;
        if (rows != 0 && count > 0)
        {
            InkSpan(start + left, count, rows, ink);
        }
    }
}
