using SkiaSharp;

namespace CogFirmware.Bench;

/// <summary>Reads a PNG, JPEG, GIF or BMP with Skia.</summary>
public static class PictureDecoder
{
    public static bool Recognises(ReadOnlySpan<byte> file) =>
        PngFile.Recognises(file) || JpegFile.Recognises(file) || BmpFile.Recognises(file) || GifFile.Recognises(file);

    /// <exception cref="InputException">No picture can be read on this system.</exception>
    public static void RequireLibrary() => NativeCode.Require("libSkiaSharp", typeof(SKCodec).Assembly, "pictures");

    /// <param name="file">A file that <see cref="Recognises"/> accepts.</param>
    /// <param name="checkSize">Gets the stored width and height before any pixel is read. It throws to refuse them.</param>
    /// <exception cref="InputException">The file is damaged or cut short.</exception>
    public static DecodedPicture Read(byte[] file, Action<long, long> checkSize)
    {
        if (PngFile.Recognises(file))
        {
            PngFile.Check(file, checkSize);

            // Skia would spend seconds to unpack large comments.
            return Decode("PNG", PngFile.WithoutMetadata(file), PngFile.ReadOrientation(file), checkSize);
        }

        if (JpegFile.Recognises(file))
        {
            // The luma is read only to find damage.
            int orientation = JpegFile.CheckAndReadOrientation(file);
            JpegLuma.Read(file, checkSize);
            return Decode("JPEG", file, orientation, checkSize);
        }

        if (BmpFile.Recognises(file))
        {
            var bmp = new BmpFile(file, checkSize);
            DecodedPicture picture = Decode("BMP", bmp.WithTruePaletteSize(), Exif.Upright, checkSize);
            bmp.CorrectOpacity(picture.Rgba);
            return picture;
        }

        int frames = GifFile.CheckAndCountFrames(file);
        return Decode("GIF", file, Exif.Upright, checkSize) with { FrameCount = frames };
    }

    private static DecodedPicture Decode(string format, byte[] file, int orientation, Action<long, long> checkSize)
    {
        InputException Refusal(SKCodecResult result) => new(result == SKCodecResult.IncompleteInput
            ? $"The {format} is cut short or damaged."
            : $"The {format} is damaged, or of an unusual kind. Save it again from a picture editor.");

        RequireLibrary();
        using var stream = new SKMemoryStream(file);
        using SKCodec codec = SKCodec.Create(stream, out SKCodecResult opened) ?? throw Refusal(opened);
        checkSize(codec.Info.Width, codec.Info.Height);

        // With no colour space, the values stay as the file has them, whatever colour profile it names.
        var form = new SKImageInfo(codec.Info.Width, codec.Info.Height, SKColorType.Rgba8888, SKAlphaType.Unpremul);
        SKCodecResult decoded = codec.GetPixels(form, out byte[] rgba);
        return decoded == SKCodecResult.Success
            ? new DecodedPicture(form.Width, form.Height, rgba, orientation, FrameCount: 1)
            : throw Refusal(decoded);
    }
}
