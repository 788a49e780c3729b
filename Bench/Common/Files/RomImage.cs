using CogFirmware.Display;
using CogFirmware.Simulator;

namespace CogFirmware.Bench;

public static class RomImage
{
    private const string What = "a font ROM image (a raw file of 256 KiB to 16 MiB)";

    /// <summary>The image in a file, or the stand-in where none is named.</summary>
    public static byte[] Load(string? path)
    {
        if (path is null)
        {
            return StandInRomImage.Load();
        }

        byte[] image = InputFile.ReadBytes(path, What, 16 * InputFile.MiB);
        if (image.Length < FontRom.Size)
        {
            throw new InputException(
                $"{path} has {image.Length} bytes. --rom takes a raw image of at least 256 KiB ({FontRom.Size} bytes).");
        }

        return image;
    }
}
