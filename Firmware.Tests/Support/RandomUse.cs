namespace CogFirmware.Tests;

internal delegate void GlassCheck(byte[] expectedPages);

/// <summary>Draws, turns, scrolls and flushes at random, and says what the glass must then show.</summary>
internal static class RandomUse
{
    public static void KeepsTheGlassRight(CogDisplay display, Dice dice, GlassCheck check, int steps = 80)
    {
        for (int step = 1; step <= steps; step++)
        {
            Act(display, dice);
            if (step % 10 == 0)
            {
                display.Flush();
                check(Expected(display));
            }
        }
    }

    private static void Act(CogDisplay display, Dice dice)
    {
        Canvas canvas = display.Canvas;
        int x = dice.Next(-10, canvas.Width), y = dice.Next(-10, canvas.Height);
        switch (dice.Next(0, 17))
        {
            case 0:
                display.Portrait = !display.Portrait;
                break;
            case 1 or 2:
                display.Rotated = !display.Rotated;
                break;
            case 3 or 4:
                display.ScrollOffset = dice.Next(0, 2) == 0 ? 0 : y;
                break;
            case 5 or 6 or 7:
                display.Flush();
                break;
            case 8 or 9 or 10:
                canvas.DrawLine(x, y, dice.Next(0, canvas.Width), dice.Next(0, canvas.Height), Ink.Invert);
                break;
            case 11 or 12:
                canvas.FillCircle(x, y, dice.Next(0, 20), Ink.Invert);
                break;
            default:
                canvas.DrawText("Lot 7", Fonts.Ascii8x16, x, y, (Blend)dice.Next(0, 4));
                break;
        }
    }

    public static byte[] Expected(CogDisplay display)
    {
        Canvas canvas = display.Canvas;
        int width = display.Panel.Width, height = display.Panel.Height, scroll = display.ScrollOffset, rows = canvas.Height;
        bool rotated = display.Rotated, portrait = display.Portrait;
        return new Dots(width, height).Paint((x, y) =>
        {
            int column = rotated ? width - 1 - x : x;
            int row = rotated ? height - 1 - y : y;
            return portrait
                ? canvas.GetPixel(row, (width - 1 - column + scroll) % rows)
                : canvas.GetPixel(column, (row + scroll) % rows);
        }).Pages;
    }
}
