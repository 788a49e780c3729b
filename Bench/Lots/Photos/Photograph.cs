using System.Numerics;
using StbImageWriteSharp;

namespace CogFirmware.Bench.Lots;

/// <summary>Scales a photograph down, and writes it upright.</summary>
internal static class Photograph
{
    private const int JpegQuality = 85;
    private static readonly Vector3 White = new(255);

    /// <summary>Each new pixel is the mean of those that it covers, so that a thin line fades but is never skipped.</summary>
    public static byte[] ToJpeg(DecodedPicture image, int longestSide)
    {
        double scale = Math.Min(1, (double)longestSide / Math.Max(image.Width, image.Height));
        int width = Math.Max(1, (int)Math.Round(image.Width * scale));
        int height = Math.Max(1, (int)Math.Round(image.Height * scale));
        int Column(long x) => (int)(x * image.Width / width);
        int Row(long y) => (int)(y * image.Height / height);
        var rgb = new List<byte>(width * height * 3);
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                Vector3 colour = Vector3.Min(Vector3.Round(Mean(image, Column(x), Row(y), Column(x + 1), Row(y + 1))), White);
                rgb.AddRange((byte)colour.X, (byte)colour.Y, (byte)colour.Z);
            }
        }

        var jpeg = new MemoryStream();
        new ImageWriter().WriteJpg(rgb.ToArray(), width, height, ColorComponents.RedGreenBlue, jpeg, JpegQuality);
        return jpeg.ToArray();
    }

    // A JPEG cannot be transparent, so the picture is laid on white.
    private static Vector3 Mean(DecodedPicture image, int left, int top, int right, int bottom)
    {
        Vector3 sum = Vector3.Zero;
        for (int y = top; y < bottom; y++)
        {
            for (int x = left; x < right; x++)
            {
                ReadOnlySpan<byte> pixel = image[x, y];
                sum += Vector3.Lerp(White, new Vector3(pixel[0], pixel[1], pixel[2]), pixel[3] / 255f);
            }
        }

        return sum / ((right - left) * (bottom - top));
    }
}
