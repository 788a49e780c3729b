using CogFirmware.Display;

namespace CogFirmware.Simulator;

/// <summary>The contents of the simulated font ROM: free fonts, at the real chip's addresses.</summary>
public static class StandInRomImage
{
    public static byte[] Load()
    {
        var image = new byte[FontRom.Size];
        using Stream resource = typeof(StandInRomImage).Assembly.GetManifestResourceStream("stand-in-rom.bin")!;
        resource.ReadExactly(image);
        return image;
    }
}
