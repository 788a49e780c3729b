namespace CogFirmware.Benchmarks;

/// <summary>The dots of each shape, set in a 128x64 frame by a plain loop, with no clipping, ink or dirty marks.</summary>
internal static class BareLoops
{
    public static void Dots(byte[] frame)
    {
        for (int x = 0; x < 128; x++)
        {
            int y = (x * 7) & 63;
            frame[((y >> 3) * 128) + x] |= (byte)(1 << (y & 7));
        }
    }

    /// <summary>The least that any method for one dot must do: a call, and a test of the bounds.</summary>
    public static void DotsByCall(byte[] frame)
    {
        for (int x = 0; x < 128; x++)
        {
            Dot(frame, x, (x * 7) & 63);
        }
    }

    public static void Dot(byte[] frame, int x, int y)
    {
        if ((uint)x < 128 && (uint)y < 64)
        {
            frame[((y >> 3) * 128) + x] |= (byte)(1 << (y & 7));
        }
    }

    /// <summary>Bresenham's line, from left to right.</summary>
    public static void Line(byte[] frame, int x0, int y0, int x1, int y1)
    {
        int across = x1 - x0;
        int down = y1 > y0 ? y1 - y0 : y0 - y1;
        int step = y1 > y0 ? 1 : -1;
        if (across >= down)
        {
            for (int error = across >> 1; x0 <= x1; x0++)
            {
                frame[((y0 >> 3) * 128) + x0] |= (byte)(1 << (y0 & 7));
                if ((error += down) >= across)
                {
                    error -= across;
                    y0 += step;
                }
            }

            return;
        }

        y1 += step;
        for (int error = (step > 0 ? down : down - 1) >> 1; y0 != y1; y0 += step)
        {
            frame[((y0 >> 3) * 128) + x0] |= (byte)(1 << (y0 & 7));
            if ((error += across) >= down)
            {
                error -= down;
                x0++;
            }
        }
    }

    public static void Graph(byte[] frame, int[] points)
    {
        for (int i = 2; i < points.Length; i += 2)
        {
            Line(frame, points[i - 2], points[i - 1], points[i], points[i + 1]);
        }
    }

    /// <summary>Walks a quarter of the outline, and sets each dot with its three mirror images.</summary>
    public static void Circle(byte[] frame, int x, int y, int radius)
    {
        int limit = (radius * radius) + radius;
        for (int dx = radius, dy = 0; dx >= 0;)
        {
            int upper = (((y - dy) >> 3) * 128) + x;
            int lower = (((y + dy) >> 3) * 128) + x;
            byte upperBit = (byte)(1 << ((y - dy) & 7));
            byte lowerBit = (byte)(1 << ((y + dy) & 7));
            frame[upper - dx] |= upperBit;
            frame[upper + dx] |= upperBit;
            frame[lower - dx] |= lowerBit;
            frame[lower + dx] |= lowerBit;
            dy++;
            if ((dx * dx) + (dy * dy) > limit)
            {
                dx--;
                if ((dx * dx) + (dy * dy) > limit)
                {
                    dy--;
                }
            }
        }
    }
}
