using StbImageSharp;

namespace CogFirmware.Bench;

/// <summary>Reads the grey levels of a JPEG with StbImageSharp, which does two things that Skia does not.</summary>
/// <remarks>
/// It gives the luma as the file stores it. Skia gives only red, green and blue, which are cut off at 0 and 255, so beside
/// a dot on a blue backlight they no longer add up to the luma. And it stops at a bad code, where Skia would paint on.
/// </remarks>
public static class JpegLuma
{
    private const string Damaged = "The JPEG is damaged, or of an unusual kind. Save it again from a picture editor.";

    /// <returns>One byte a pixel, as the pixels are stored.</returns>
    public static (int Width, int Height, byte[] Grey) Read(byte[] file, Action<long, long> checkSize)
    {
        ImageInfo size = OrRefuse(() => ImageInfo.FromStream(new MemoryStream(file))) ?? throw new InputException(Damaged);
        checkSize(size.Width, size.Height);
        return (size.Width, size.Height, OrRefuse(() => ImageResult.FromMemory(file, ColorComponents.Grey)).Data);
    }

    // The library reports damage with whatever exception it meets.
    private static T OrRefuse<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception problem) when (problem is not OutOfMemoryException)
        {
            throw new InputException(Damaged);
        }
    }
}
