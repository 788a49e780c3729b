using System.Drawing;

namespace CogFirmware.Simulator.Pictures;

/// <summary>Paints dots as a yellow-green STN panel shows them.</summary>
public static class LcdPainter
{
    private const int Pitch = 5;
    private const int Margin = 12;
    private static readonly Color Backlight = Color.FromArgb(176, 200, 96);
    private static readonly Color Crystal = Color.FromArgb(16, 28, 24);

    public static ColourImage Paint(SimulatedModule module) =>
        Paint(Picture.Of(module), module.Controller.IsDriving ? module.Controller.Volts - module.BestVolts : 0);

    /// <summary>The dots of an image that was painted at the best contrast.</summary>
    /// <param name="width">The image's width in pixels.</param>
    /// <param name="height">Its height.</param>
    /// <param name="greyAt">The brightness of a pixel, 0 to 255.</param>
    public static Picture ReadBack(int width, int height, Func<int, int, int> greyAt)
    {
        (int columns, int spareWidth) = Math.DivRem(width + 1 - (2 * Margin), Pitch);
        (int rows, int spareHeight) = Math.DivRem(height + 1 - (2 * Margin), Pitch);
        if (columns < 1 || rows < 1 || spareWidth != 0 || spareHeight != 0)
        {
            throw new InvalidDataException($"The simulator paints no glass as {width}x{height} pixels.");
        }

        int halfDark = (Backlight.G + Crystal.G) / 2;
        return new Picture(columns, rows, (x, y) => greyAt(Margin + (x * Pitch), Margin + (y * Pitch)) < halfDark);
    }

    /// <param name="picture">The dots.</param>
    /// <param name="excessVolts">
    /// How far V0 is above the best voltage for the glass. With too little, dark dots fade. With too much, light dots darken.
    /// </param>
    public static ColourImage Paint(Picture picture, double excessVolts = 0)
    {
        int width = (picture.Width * Pitch) + (2 * Margin) - 1;
        int height = (picture.Height * Pitch) + (2 * Margin) - 1;
        var image = new ColourImage(width, height, Backlight);
        image.DrawDots(picture, Margin, Margin, Pitch, Pitch - 1, Shade(excessVolts + 1.2), Shade(excessVolts - 2.0));
        return image;
    }

    /// <summary>One pixel a dot.</summary>
    public static ColourImage Thumbnail(Picture picture)
    {
        var image = new ColourImage(picture.Width, picture.Height, Backlight);
        image.DrawDots(picture, 0, 0, 1, 1, Crystal, Backlight);
        return image;
    }

    // An S-curve that looks like a panel's; it is not measured from one.
    private static Color Shade(double voltsOverThreshold)
    {
        double dark = 1 / (1 + Math.Exp(-voltsOverThreshold * (voltsOverThreshold > 0 ? 2.4 : 1.4)));
        int Mix(byte from, byte to) => (int)Math.Round(from + ((to - from) * dark));
        return Color.FromArgb(Mix(Backlight.R, Crystal.R), Mix(Backlight.G, Crystal.G), Mix(Backlight.B, Crystal.B));
    }
}
