namespace CogFirmware.Bench.Camera;

/// <summary>A number for each dot of the glass, or for each cell of a frame. The operators work place by place.</summary>
internal sealed class Map(int width, int height)
{
    public int Width { get; } = width;

    public int Height { get; } = height;

    /// <summary>Row by row.</summary>
    public float[] Values { get; } = new float[width * height];

    public float this[int x, int y]
    {
        get => Values[(y * Width) + x];
        set => Values[(y * Width) + x] = value;
    }

    public static Map operator +(Map left, Map right) => left.With(right, (a, b) => a + b);

    public static Map operator -(Map left, Map right) => left.With(right, (a, b) => a - b);

    public static Map operator *(Map left, Map right) => left.With(right, (a, b) => a * b);

    public static Map operator /(Map left, Map right) => left.With(right, (a, b) => a / b);

    public static Map operator *(Map map, float factor) => map.Select(value => value * factor);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Map Of(int width, int height, Func<int, int, float> valueAt)
    {
        var map = new Map(width, height);
        for (int y = 0, at = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                map.Values[at++] = valueAt(x, y);
            }
        }

        return map;
    }

    /// <summary>1 for a dot that is on, and -1 for one that is off.</summary>
    public static Map Signs(Picture picture) => Of(picture.Width, picture.Height, (x, y) => picture[x, y] ? 1 : -1);

    public float OrZero(int x, int y) => (uint)x < Width && (uint)y < Height ? this[x, y] : 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Map Select(Func<float, float> change)
    {
        var map = new Map(Width, Height);
        for (int i = 0; i < Values.Length; i++)
        {
            map.Values[i] = change(Values[i]);
        }

        return map;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Map With(Map other, Func<float, float, float> combine)
    {
        var map = new Map(Width, Height);
        for (int i = 0; i < Values.Length; i++)
        {
            map.Values[i] = combine(Values[i], other.Values[i]);
        }

        return map;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Map Transposed()
    {
        var map = new Map(Height, Width);
        for (int y = 0; y < Height; y++)
        {
            for (int x = 0; x < Width; x++)
            {
                map[y, x] = this[x, y];
            }
        }

        return map;
    }

    public float[] Row(int y) => Values[(y * Width)..((y + 1) * Width)];

    public float Share(Func<float, bool> isCounted) => (float)Values.Count(isCounted) / Values.Length;

    /// <summary>The mean of the square that reaches <paramref name="reach"/> places each way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Map LocalMean(int reach)
    {
        // A summed-area table: each entry is the sum of the values above it and to its left. Four give the sum of any square.
        int stride = Width + 1;
        var sums = new double[stride * (Height + 1)];
        for (int y = 0; y < Height; y++)
        {
            double row = 0;
            for (int x = 0, at = ((y + 1) * stride) + 1; x < Width; x++, at++)
            {
                row += this[x, y];
                sums[at] = sums[at - stride] + row;
            }
        }

        var map = new Map(Width, Height);
        for (int y = 0; y < Height; y++)
        {
            (int top, int bottom) = (Math.Max(0, y - reach), Math.Min(Height, y + reach + 1));
            for (int x = 0; x < Width; x++)
            {
                (int left, int right) = (Math.Max(0, x - reach), Math.Min(Width, x + reach + 1));
                double sum = sums[(bottom * stride) + right] - sums[(bottom * stride) + left]
                    - sums[(top * stride) + right] + sums[(top * stride) + left];
                map[x, y] = (float)sum / ((right - left) * (bottom - top));
            }
        }

        return map;
    }

    /// <summary>The median along rows, and then along columns. It ignores odd dots and odd lines.</summary>
    public Map LocalMedian(int reach) => MedianAlongRows(reach).Transposed().MedianAlongRows(reach).Transposed();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Map MedianAlongRows(int reach)
    {
        var map = new Map(Width, Height);
        var window = new float[Math.Min(Width, (2 * reach) + 1)];
        for (int y = 0; y < Height; y++)
        {
            Array.Copy(Values, y * Width, window, 0, window.Length);
            Array.Sort(window);
            for (int x = 0; x < Width; x++)
            {
                // Near the ends of the row, the window stands still.
                if (x > reach && x + reach < Width)
                {
                    ReplaceInSorted(window, this[x - reach - 1, y], this[x + reach, y]);
                }

                map[x, y] = window[window.Length / 2];
            }
        }

        return map;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ReplaceInSorted(float[] sorted, float leaving, float entering)
    {
        int at = 0;
        while (at < sorted.Length - 1 && sorted[at] < leaving)
        {
            at++;
        }

        for (; at > 0 && sorted[at - 1] > entering; at--)
        {
            sorted[at] = sorted[at - 1];
        }

        for (; at < sorted.Length - 1 && sorted[at + 1] < entering; at++)
        {
            sorted[at] = sorted[at + 1];
        }

        sorted[at] = entering;
    }
}
