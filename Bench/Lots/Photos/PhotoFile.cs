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
        catch (InputException problem)
        {
            throw new InputException($"Cannot read '{path}' as a photograph. {Failure.Why(problem)}");
        }
    }

    /// <summary>For a photograph from a lot file, where an earlier cog kept small ones as they came.</summary>
    /// <returns>Null if it is so damaged that the picture cannot be told from its metadata.</returns>
    public static (string MediaType, byte[] Bytes)? Clean(byte[] stored)
    {
        if (UnlessDamaged(() => TakeApart(stored)) is not var (mediaType, bare, orientation))
        {
            return null;
        }

        if (orientation == Exif.Upright)
        {
            return (mediaType, bare);
        }

        // A missing library must not pass for damage, or a report would silently lose the photograph.
        PictureDecoder.RequireLibrary();
        return UnlessDamaged(() => Redraw(Decode(bare, orientation)));
    }

    public static (string MediaType, byte[] Bytes) Prepare(byte[] file)
    {
        (string mediaType, byte[] bare, int orientation) = TakeApart(file);

        // A small file is decoded too, to find damage.
        DecodedPicture image = Decode(bare, orientation);
        return orientation == Exif.Upright && bare.Length <= LargestKeptFile ? (mediaType, bare) : Redraw(image);
    }

    private static T? UnlessDamaged<T>(Func<T> read)
        where T : struct
    {
        try
        {
            return read();
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static (string MediaType, byte[] Bare, int Orientation) TakeApart(byte[] file) => file switch
    {
        _ when JpegFile.Recognises(file) => (Jpeg, JpegFile.WithoutMetadata(file), JpegFile.CheckAndReadOrientation(file)),
        _ when PngFile.Recognises(file) => (Png, PngFile.WithoutMetadata(file), PngFile.ReadOrientation(file)),
        _ => throw new InputException("It is not a JPEG or a PNG. Save it as one of them."),
    };

    private static (string MediaType, byte[] Bytes) Redraw(DecodedPicture image) => (Jpeg, Photograph.ToJpeg(image, LongestSide));

    private static DecodedPicture Decode(byte[] bare, int orientation) =>
        PictureDecoder.Read(bare, CheckSize) with { Orientation = orientation };

    private static void CheckSize(long width, long height)
    {
        if ((double)width * height > MostMegapixels * 1e6)
        {
            throw new InputException($"It is {width}x{height}, and may have at most {MostMegapixels} megapixels.");
        }
    }
}
