using System.Numerics;
using ImageResult = StbImageSharp.ImageResult;
using StbImageWriteSharp;

namespace CogFirmware.Bench.Lots;

/// <summary>A photograph, as it is scaled down and turned.</summary>
internal sealed class Photograph
{
    private const int JpegQuality = 85;
    private static readonly Vector3 White = new(255);

    private readonly int _width;
    private readonly int _height;
    private readonly Func<int, int, Vector3> _colourAt;

    private Photograph(int width, int height, Func<int, int, Vector3> colourAt)
    {
        _width = width;
        _height = height;
        _colourAt = colourAt;
    }

    /// <summary>Each new pixel is the mean of those that it covers, so that a thin line fades but is never skipped.</summary>
    /// <param name="image">Red, green, blue and alpha.</param>
    public static Photograph Shrink(ImageResult image, int longestSide)
    {
        double scale = Math.Min(1, (double)longestSide / Math.Max(image.Width, image.Height));
        int width = Math.Max(1, (int)Math.Round(image.Width * scale));
        int height = Math.Max(1, (int)Math.Round(image.Height * scale));
        return new Photograph(width, height, (x, y) => Mean(
            image,
            left: x * image.Width / width,
            top: y * image.Height / height,
            right: (x + 1) * image.Width / width,
            bottom: (y + 1) * image.Height / height));
    }

    /// <param name="orientation">As EXIF numbers it. From 5 to 8, the camera was held on its side.</param>
    public Photograph TurnUpright(int orientation)
    {
        int lastX = _width - 1;
        int lastY = _height - 1;
        return orientation switch
        {
            2 => new(_width, _height, (x, y) => _colourAt(lastX - x, y)),
            3 => new(_width, _height, (x, y) => _colourAt(lastX - x, lastY - y)),
            4 => new(_width, _height, (x, y) => _colourAt(x, lastY - y)),
            5 => new(_height, _width, (x, y) => _colourAt(y, x)),
            6 => new(_height, _width, (x, y) => _colourAt(y, lastY - x)),
            7 => new(_height, _width, (x, y) => _colourAt(lastX - y, lastY - x)),
            8 => new(_height, _width, (x, y) => _colourAt(lastX - y, x)),
            _ => this,
        };
    }

    public byte[] ToJpeg()
    {
        var rgb = new List<byte>(_width * _height * 3);
        for (int y = 0; y < _height; y++)
        {
            for (int x = 0; x < _width; x++)
            {
                Vector3 colour = Vector3.Min(Vector3.Round(_colourAt(x, y)), White);
                rgb.AddRange((byte)colour.X, (byte)colour.Y, (byte)colour.Z);
            }
        }

        var jpeg = new MemoryStream();
        new ImageWriter().WriteJpg(rgb.ToArray(), _width, _height, ColorComponents.RedGreenBlue, jpeg, JpegQuality);
        return jpeg.ToArray();
    }

    // A JPEG cannot be transparent, so the picture is laid on white.
    private static Vector3 Mean(ImageResult image, int left, int top, int right, int bottom)
    {
        Vector3 sum = Vector3.Zero;
        for (int y = top; y < bottom; y++)
        {
            for (int x = left; x < right; x++)
            {
                ReadOnlySpan<byte> pixel = image.Data.AsSpan(4 * ((y * image.Width) + x), 4);
                sum += Vector3.Lerp(White, new Vector3(pixel[0], pixel[1], pixel[2]), pixel[3] / 255f);
            }
        }

        return sum / ((right - left) * (bottom - top));
    }
}
