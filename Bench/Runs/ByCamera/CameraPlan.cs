using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.Runs;

/// <summary>
/// All that the camera needs to know of a module. So a recording can be judged without the module's panel file.
/// </summary>
internal sealed record CameraPlan(string Module, int Columns, int Rows, int LowestVolume, int HighestVolume, bool HasFontRom)
{
    public static CameraPlan For(Panel panel)
    {
        var sweep = new ContrastSweep(panel);
        return new(panel.Name, panel.Width, panel.Height, sweep.Lowest, sweep.Highest, panel.HasFontRom);
    }

    /// <param name="pages">As from <see cref="Picture.ToPages"/>.</param>
    public Picture PictureOf(byte[] pages) => new(Columns, Rows, (x, y) => ((pages[(y / 8 * Columns) + x] >> (y % 8)) & 1) != 0);

    public bool Fits(byte[]? pages) => pages is null || pages.Length == Columns * ((Rows + 7) / 8);
}
