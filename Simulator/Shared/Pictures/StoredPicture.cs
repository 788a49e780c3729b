using System.Text;
using StbImageSharp;

namespace CogFirmware.Simulator.Pictures;

/// <summary>A glass in a user's .png or .pbm file.</summary>
public static class StoredPicture
{
    private const int LargestFileMiB = 4;

    /// <exception cref="ArgumentException">The path names neither a PNG nor a PBM.</exception>
    public static bool IsPng(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".png" => true,
            ".pbm" => false,
            _ => throw new ArgumentException($"The name of a picture must end in .png or .pbm, and '{path}' does not."),
        };
    }

    public static void Write(string path, Picture picture)
    {
        byte[] contents = IsPng(path) ? LcdPainter.Paint(picture).ToPng() : Pbm.Write(picture);
        new FileInfo(path).Directory?.Create();
        File.WriteAllBytes(path, contents);
    }

    /// <exception cref="InvalidDataException">The file is damaged, or is another kind of picture.</exception>
    public static Picture Read(string path)
    {
        if (new FileInfo(path).Length > LargestFileMiB << 20)
        {
            throw new InvalidDataException($"It may have at most {LargestFileMiB} MiB.");
        }

        byte[] file = File.ReadAllBytes(path);
        if (IsPng(path))
        {
            return ReadPng(file);
        }

        if (file.AsSpan().StartsWith("P4"u8))
        {
            return Pbm.ReadBinary(file);
        }

        // The reader follows a byte order mark, which an editor may have added.
        using var reader = new StreamReader(new MemoryStream(file), Encoding.UTF8);
        string text = reader.ReadToEnd().TrimStart();
        return text.StartsWith("P1", StringComparison.OrdinalIgnoreCase)
            ? Pbm.ReadText(text)
            : throw new InvalidDataException("It is not a PBM, which starts with P1 or P4.");
    }

    private static Picture ReadPng(byte[] file)
    {
        ImageResult image;
        try
        {
            ImageInfo size = ImageInfo.FromStream(new MemoryStream(file)) ?? throw new InvalidDataException("It is not a PNG.");
            Picture.CheckSize(size.Width, size.Height);
            image = ImageResult.FromMemory(file, ColorComponents.Grey);
        }
        catch (Exception problem) when (problem is not InvalidDataException)
        {
            throw new InvalidDataException("The PNG is damaged, or of an unusual kind.", problem);
        }

        return LcdPainter.ReadBack(image.Width, image.Height, (x, y) => image.Data[(y * image.Width) + x]);
    }
}
