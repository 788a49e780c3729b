using CogFirmware.Display;

namespace CogFirmware.Simulator.Pictures;

/// <summary>A grid of dots; true is dark.</summary>
public sealed class Picture
{
    public const int MaxSide = 4096;

    private readonly bool[] _dots;

    public Picture(int width, int height, Func<int, int, bool> isDark)
    {
        CheckSize(width, height);
        Width = width;
        Height = height;
        _dots = new bool[width * height];
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                _dots[(y * width) + x] = isDark(x, y);
            }
        }
    }

    public int Width { get; }

    public int Height { get; }

    public bool IsPlain => !_dots.Contains(!_dots[0]);

    /// <summary>A dot; those outside are light.</summary>
    public bool this[int x, int y] => x >= 0 && x < Width && y >= 0 && y < Height && _dots[(y * Width) + x];

    public static void CheckSize(long width, long height)
    {
        if (width is < 1 or > MaxSide || height is < 1 or > MaxSide)
        {
            throw new InvalidDataException(
                $"A picture must be 1 to {MaxSide} dots each way, and this one is {width}x{height}.");
        }
    }

    public static Picture Of(Canvas canvas) => new(canvas.Width, canvas.Height, canvas.GetPixel);

    public static Picture Of(SimulatedModule module)
    {
        byte[] pages = module.Glass.Look();
        int width = module.Spec.Width;
        return new Picture(width, module.Spec.Height, (x, y) => ((pages[(y / 8 * width) + x] >> (y % 8)) & 1) != 0);
    }

    /// <summary>The dots in which another picture of the same size differs.</summary>
    public List<(int X, int Y)> Differences(Picture other)
    {
        if (_dots.AsSpan().SequenceEqual(other._dots))
        {
            return [];
        }

        IEnumerable<int> differing = Enumerable.Range(0, _dots.Length).Where(i => _dots[i] != other._dots[i]);
        return [.. differing.Select(i => (i % Width, i / Width))];
    }

    /// <summary>The bytes in the controllers' order: pages of 8 rows, bit 0 on top.</summary>
    public byte[] ToPages()
    {
        var pages = new byte[Width * ((Height + 7) / 8)];
        for (int i = 0; i < _dots.Length; i++)
        {
            (int y, int x) = Math.DivRem(i, Width);
            pages[(y / 8 * Width) + x] |= (byte)(_dots[i] ? 1 << (y % 8) : 0);
        }

        return pages;
    }
}
