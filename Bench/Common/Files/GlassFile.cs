using CogFirmware.Simulator;

namespace CogFirmware.Bench;

public static class GlassFile
{
    /// <summary>Writes what a module shows: as a PBM with one pixel a dot, or as a PNG that looks like the LCD.</summary>
    public static void Write(string path, SimulatedModule module)
    {
        bool isPbm = OutputFile.Format(path, ".pbm", ".png") == ".pbm";
        byte[] contents = isPbm ? Pbm.Write(Picture.Of(module)) : LcdPainter.Paint(module).ToPng();
        OutputFile.Write(path, contents);
    }
}
