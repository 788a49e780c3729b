using StbImageSharp;

namespace CogFirmware.Bench.Lots;

/// <summary>
/// Makes a photograph of a unit fit for a lot file and a report: small, upright, and without its metadata, which can tell
/// a supplier where it was taken and by whom.
/// </summary>
internal static class PhotoFile
{
    public const int LargestFile = 32 * InputFile.MiB;

    private const int MostMegapixels = 65;
    private const int LargestKeptFile = 300 * 1024;
    private const int LongestSide = 1280;
    private const string Jpeg = "image/jpeg";
    private const string Png = "image/png";

    public static (string MediaType, byte[] Bytes) Read(string path)
    {
        byte[] file = InputFile.ReadBytes(path, "a photograph", LargestFile);
        try
        {
            return Prepare(file);
        }
        catch (Exception problem) when (problem is InputException or InvalidDataException)
        {
            throw new InputException($"Cannot read '{path}' as a photograph. {Failure.Why(problem)}");
        }
    }

    /// <summary>For a photograph from a lot file, where an earlier cog kept small ones as they came.</summary>
    /// <returns>Null if it is so damaged that the picture cannot be told from its metadata.</returns>
    public static (string MediaType, byte[] Bytes)? Clean(byte[] stored)
    {
        try
        {
            (string mediaType, byte[] bare, int orientation) = TakeApart(stored);
            return orientation == Exif.Upright ? (mediaType, bare) : Redraw(Decode(mediaType, bare), orientation);
        }
        catch (Exception problem) when (problem is InputException or InvalidDataException)
        {
            return null;
        }
    }

    public static (string MediaType, byte[] Bytes) Prepare(byte[] file)
    {
        (string mediaType, byte[] bare, int orientation) = TakeApart(file);

        // A small file is decoded too, to find damage.
        ImageResult image = Decode(mediaType, bare);
        return orientation == Exif.Upright && bare.Length <= LargestKeptFile ? (mediaType, bare) : Redraw(image, orientation);
    }

    private static (string MediaType, byte[] Bare, int Orientation) TakeApart(byte[] file) => file switch
    {
        [0xFF, 0xD8, 0xFF, ..] => (Jpeg, JpegFile.WithoutMetadata(file), JpegFile.CheckAndReadOrientation(file)),
        [0x89, (byte)'P', (byte)'N', (byte)'G', _, _, _, _, ..] =>
            (Png, PngFile.WithoutMetadata(file), PngFile.ReadOrientation(file)),
        _ => throw new InputException("It is not a JPEG or a PNG. Save it as one of them."),
    };

    private static (string MediaType, byte[] Bytes) Redraw(ImageResult image, int orientation) =>
        (Jpeg, Photograph.Shrink(image, LongestSide).TurnUpright(orientation).ToJpeg());

    private static ImageResult Decode(string mediaType, byte[] file)
    {
        if (mediaType == Png)
        {
            PictureFileChecks.Png(file);
        }

        try
        {
            ImageInfo size = ImageInfo.FromStream(new MemoryStream(file)) ?? throw new InvalidDataException("bad header");
            if ((long)size.Width * size.Height > MostMegapixels * 1_000_000L)
            {
                throw new InputException($"It is {size.Width}x{size.Height}, and may have at most {MostMegapixels} megapixels.");
            }

            return ImageResult.FromMemory(file, ColorComponents.RedGreenBlueAlpha);
        }
        catch (Exception problem) when (problem is not InputException)
        {
            throw new InputException("It is damaged, or of an unusual kind. Save it again as a JPEG.");
        }
    }
}
