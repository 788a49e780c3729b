namespace CogFirmware.Tests;

internal delegate bool DotRule(int x, int y);

/// <summary>The reference picture: one dot at a time, with no fast path.</summary>
internal sealed class Dots(int width, int height)
{
    public int Width => width;

    public int Height => height;

    public byte[] Pages { get; } = new byte[width * ((height + 7) / 8)];

    /// <summary>The dots that may change, or null for all of them.</summary>
    public DotRule Window { get; set; }

    /// <summary>The column from which x counts.</summary>
    public int OriginX { get; set; }

    public int OriginY { get; set; }

    public static bool Bit(byte[] pages, int offset, int stride, int x, int y) =>
        ((pages[offset + (y / 8 * stride) + x] >> (y % 8)) & 1) != 0;

    public bool Get(int x, int y) => Inside(x, y) && Bit(Pages, 0, width, x + OriginX, y + OriginY);

    public bool CanChange(int x, int y) => Inside(x, y) && (Window == null || Window(x, y));

    public Dots Copy() => new Dots(width, height) { OriginX = OriginX, OriginY = OriginY }.Paint(Get);

    public void Put(int x, int y, bool dark)
    {
        if (CanChange(x, y))
        {
            x += OriginX;
            y += OriginY;
            int at = (y / 8 * width) + x;
            Pages[at] = (byte)((Pages[at] & ~(1 << (y % 8))) | (dark ? 1 << (y % 8) : 0));
        }
    }

    /// <summary>Inks every dot for which the rule holds.</summary>
    public Dots Paint(DotRule rule, Ink ink = Ink.Set)
    {
        for (int y = -OriginY; y < height - OriginY; y++)
        {
            for (int x = -OriginX; x < width - OriginX; x++)
            {
                if (rule(x, y))
                {
                    Put(x, y, ink == Ink.Set || (ink == Ink.Invert && !Get(x, y)));
                }
            }
        }

        return this;
    }

    /// <summary>Combines a cell with the picture; the rule is asked in the cell's own coordinates.</summary>
    public void Stamp(int left, int top, int columns, int rows, DotRule rule, Blend blend = Blend.Opaque)
    {
        for (int y = 0; y < rows; y++)
        {
            for (int x = 0; x < columns; x++)
            {
                bool ink = rule(x, y);
                bool under = Get(left + x, top + y);
                Put(left + x, top + y, blend switch
                {
                    Blend.Opaque => ink,
                    Blend.Inverted => !ink,
                    Blend.Transparent => under || ink,
                    Blend.Erase => under && !ink,
                    _ => under != ink,
                });
            }
        }
    }

    public void Stamp(MonoBitmap bitmap, int left, int top, Blend blend = Blend.Opaque) =>
        Stamp(left, top, bitmap.Width, bitmap.Height, (x, y) => Bit(bitmap.Bytes, 0, bitmap.Width, x, y), blend);

    // Along its longer axis a line has one dot at each step: the nearest, and at a tie the one nearer the end that has the
    // larger coordinate on that axis.
    public void PutLine(int x0, int y0, int x1, int y1)
    {
        int across = x1 - x0, down = y1 - y0;
        bool steep = down * down > across * across;
        int length = steep ? down : across;
        if (length < 0)
        {
            PutLine(x1, y1, x0, y0);
            return;
        }

        Put(x0, y0, true);
        for (int step = 1; step <= length; step++)
        {
            double exact = (double)(step * (steep ? across : down)) / length;
            int aside = (int)(exact + (exact < 0 ? -0.5 : 0.5));
            Put(x0 + (steep ? aside : step), y0 + (steep ? step : aside), true);
        }
    }

    private bool Inside(int x, int y) => x >= -OriginX && x < width - OriginX && y >= -OriginY && y < height - OriginY;
}
