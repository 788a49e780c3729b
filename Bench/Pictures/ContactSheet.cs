using System.Drawing;
using CogFirmware.Display;

namespace CogFirmware.Bench;

internal static class ContactSheet
{
    private const int Gap = 16;
    private const int CaptionHeight = 24;

    /// <summary>Lays out photos of one size in two columns, each under its caption.</summary>
    public static Photo Compose(IReadOnlyList<(string Caption, Photo Photo)> screens)
    {
        int cellWidth = screens[0].Photo.Width + Gap;
        int cellHeight = screens[0].Photo.Height + CaptionHeight + Gap;
        var sheet = new Photo(Gap + (2 * cellWidth), Gap + ((screens.Count + 1) / 2 * cellHeight), Color.White);
        for (int i = 0; i < screens.Count; i++)
        {
            int left = Gap + (i % 2 * cellWidth);
            int top = Gap + (i / 2 * cellHeight);
            var caption = new Canvas(Math.Min(256, screens[i].Photo.Width / 2), 8);
            caption.DrawText(screens[i].Caption, Fonts.Ascii5x7, 0, 0);
            sheet.DrawDots(Picture.Of(caption), left, top + 2, 2, 2, Color.Black, Color.White);
            sheet.Paste(screens[i].Photo, left, top + CaptionHeight);
        }

        return sheet;
    }
}
