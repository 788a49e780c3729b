using System.Numerics;

namespace CogFirmware.Bench.Camera;

/// <summary>One frame of a camera, in grey levels. The top left corner of the first pixel is at (0, 0).</summary>
public sealed class CameraFrame
{
    public const int LargestFile = 32 * InputFile.MiB;

    /// <summary>The light of grey level 250. A brighter pixel may have been cut off by the camera.</summary>
    internal const float ClippedLight = 0.957f;

    private const int ShortestSide = 32;
    private const int MostPixels = 13_000_000;

    private static readonly float[] LightOfGrey = [.. Enumerable.Range(0, 256).Select(grey => LightOf(grey / 255f))];

    private readonly byte[] _grey;

    /// <param name="grey">One byte a pixel, row by row. The frame keeps this array.</param>
    /// <exception cref="InputException">The size is out of range, or is not that of the array.</exception>
    public CameraFrame(int width, int height, byte[] grey)
    {
        CheckSize(width, height);
        if (grey.Length != width * height)
        {
            throw new InputException($"A frame of {width}x{height} needs {width * height} bytes, and this has {grey.Length}.");
        }

        Width = width;
        Height = height;
        _grey = grey;
    }

    public int Width { get; }

    public int Height { get; }

    /// <summary>The file that it was read from, if any.</summary>
    public byte[]? Source { get; private init; }

    /// <summary>One byte a pixel, row by row.</summary>
    public ReadOnlySpan<byte> Greys => _grey;

    /// <summary>How a viewer turns the file, as EXIF numbers it.</summary>
    private int Orientation { get; init; } = Exif.Upright;

    /// <summary>Reads a JPEG or a PNG, with its pixels as they are stored.</summary>
    /// <exception cref="InputException">The file is damaged, huge or of another kind.</exception>
    public static CameraFrame Decode(byte[] file)
    {
        if (file.Length > LargestFile)
        {
            throw new InputException($"A frame may have at most {LargestFile / InputFile.MiB} MiB.");
        }

        if (JpegFile.Recognises(file))
        {
            int orientation = JpegFile.CheckAndReadOrientation(file);
            (int width, int height, byte[] luma) = JpegLuma.Read(file, CheckSize);
            return new CameraFrame(width, height, luma) { Orientation = orientation, Source = file };
        }

        if (!PngFile.Recognises(file))
        {
            throw new InputException("The frame is not a JPEG or a PNG.");
        }

        // The weights are those of a JPEG's luma, in 256ths.
        DecodedPicture png = PictureDecoder.Read(file, CheckSize);
        byte[] rgba = png.Rgba;
        var grey = new byte[rgba.Length / 4];
        for (int i = 0; i < grey.Length; i++)
        {
            grey[i] = (byte)(((77 * rgba[4 * i]) + (150 * rgba[(4 * i) + 1]) + (29 * rgba[(4 * i) + 2])) >> 8);
        }

        return new CameraFrame(png.StoredWidth, png.StoredHeight, grey) { Orientation = png.Orientation, Source = file };
    }

    public byte[] ToJpeg(int quality = 85)
    {
        var jpeg = new MemoryStream();
        new StbImageWriteSharp.ImageWriter()
            .WriteJpg(_grey, Width, Height, StbImageWriteSharp.ColorComponents.Grey, jpeg, quality);
        return jpeg.ToArray();
    }

    /// <summary>The grey level of a light, both from 0 to 1. Equal steps of grey look about equal to the eye.</summary>
    internal static float GreyOf(float light) => MathF.Pow(light, 1 / 2.2f);

    internal static float LightOf(float grey) => MathF.Pow(grey, 2.2f);

    /// <summary>The light at a point, from 0 to 1. Unlike a grey level, it doubles when the light doubles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal float LightAt(Vector2 point)
    {
        // Written so that a point which is outside the frame, or not a number, reads the frame's edge.
        float x = point.X > 0.5f ? float.MinNative(point.X - 0.5f, Width - 1.01f) : 0;
        float y = point.Y > 0.5f ? float.MinNative(point.Y - 0.5f, Height - 1.01f) : 0;
        int left = float.ConvertToIntegerNative<int>(x);
        int top = float.ConvertToIntegerNative<int>(y);
        int at = (top * Width) + left;
        float[] light = LightOfGrey;
        float upper = float.Lerp(light[_grey[at]], light[_grey[at + 1]], x - left);
        float lower = float.Lerp(light[_grey[at + Width]], light[_grey[at + Width + 1]], x - left);
        return float.Lerp(upper, lower, y - top);
    }

    /// <summary>The mean grey level of each square of <paramref name="side"/> pixels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal Map Shrink(int side)
    {
        var small = new Map(Width / side, Height / side);
        float share = 1f / (side * side);
        for (int y = 0; y < small.Height * side; y++)
        {
            Span<float> row = small.Values.AsSpan(y / side * small.Width, small.Width);
            for (int x = 0, at = y * Width; x < row.Length; x++)
            {
                int sum = 0;
                for (int end = at + side; at < end; at++)
                {
                    sum += _grey[at];
                }

                row[x] += sum * share;
            }
        }

        return small;
    }

    /// <summary>The place in the stored pixels of a place that a person read off in a picture viewer.</summary>
    internal Vector2 FromViewer(Vector2 seen)
    {
        (float x, float y) = Exif.StoredPlace(Orientation, seen.X, seen.Y, Width, Height);
        return new(x, y);
    }

    internal bool Contains(Vector2 point, float border) =>
        point.X >= border && point.Y >= border && point.X <= Width - border && point.Y <= Height - border;

    internal void CheckSameSize(int width, int height, string name = "The frame")
    {
        if (Width != width || Height != height)
        {
            throw new InputException(
                $"{name} is {Width}x{Height}, and the others are {width}x{height}. Take them all with one camera setting.");
        }
    }

    private static void CheckSize(long width, long height)
    {
        if (Math.Min(width, height) < ShortestSide || (double)width * height > MostPixels)
        {
            throw new InputException($"The frame is {width}x{height}. It must have at least {ShortestSide} pixels each way, "
                + $"and at most {MostPixels / 1_000_000} megapixels.");
        }
    }
}
