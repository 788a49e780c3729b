using System.Drawing;
using CogFirmware.Display;

namespace CogFirmware.Bench.LotTerminal;

internal static class ContactSheet
{
    private const int Gap = 16;
    private const int CaptionHeight = 24;

    /// <summary>Lays out images of one size in two columns, each under its caption.</summary>
    public static ColourImage Compose(IReadOnlyList<(string Caption, ColourImage ColourImage)> screens)
    {
        int cellWidth = screens[0].ColourImage.Width + Gap;
        int cellHeight = screens[0].ColourImage.Height + CaptionHeight + Gap;
        var sheet = new ColourImage(Gap + (2 * cellWidth), Gap + ((screens.Count + 1) / 2 * cellHeight), Color.White);
        for (int i = 0; i < screens.Count; i++)
        {
            int left = Gap + (i % 2 * cellWidth);
            int top = Gap + (i / 2 * cellHeight);
            var caption = new Canvas(Math.Min(256, screens[i].ColourImage.Width / 2), 8);
            caption.DrawText(screens[i].Caption, Fonts.Ascii5x7, 0, 0);
            sheet.DrawDots(Picture.Of(caption), left, top + 2, 2, 2, Color.Black, Color.White);
            sheet.Paste(screens[i].ColourImage, left, top + CaptionHeight);
        }

        return sheet;
    }
}
