using CogFirmware.Display;

namespace CogFirmware.Station;

/// <summary>A picture that a PC asks for in place of a step, for its camera. docs/console.md defines the dots.</summary>
internal sealed class CameraPicture
{
    public const int HighestSeed = 65535;

    /// <summary>The step whose picture this is; or null, where the seed and the two bytes make it.</summary>
    public Step? Step { get; init; }

    /// <summary>0 for a plain fill.</summary>
    public int Seed { get; init; }

    public int EvenColumns { get; init; }

    public int OddColumns { get; init; }

    public int Volume { get; init; }

    public GlassLine? MissingLine { get; init; }

    /// <summary>The column of a dot that is left clear, or -1.</summary>
    public int MissingX { get; init; }

    public int MissingY { get; init; }

    public void Draw(Canvas canvas, FontRom? rom)
    {
        if (Step != null)
        {
            Step.Draw(canvas, rom, Volume);
        }
        else if (Seed == 0)
        {
            Patterns.Fill(canvas, (byte)EvenColumns, (byte)OddColumns);
        }
        else
        {
            DrawRandom(canvas);
        }

        canvas.FillRectangle(MissingX, MissingY, 1, 1, Ink.Clear);
        if (MissingLine == null)
        {
            return;
        }

        if (MissingLine.IsColumn)
        {
            canvas.FillRectangle(MissingLine.Number, 0, 1, canvas.Height, Ink.Clear);
        }
        else
        {
            canvas.FillRectangle(0, MissingLine.Number, canvas.Width, 1, Ink.Clear);
        }
    }

    // One page at a time, because the heap has no room for a second picture.
    private void DrawRandom(Canvas canvas)
    {
        var page = new byte[canvas.Width];
        int even = EvenColumns;
        int odd = OddColumns;
        int state = Seed;
        for (int y = 0; y < canvas.Height; y += 8)
        {
            for (int x = 0; x < page.Length; x++)
            {
                state = ((state * 75) + 74) % 65537;
                page[x] = (byte)(state ^ ((x & 1) == 0 ? even : odd));
            }

            canvas.DrawBitmap(new MonoBitmap(page.Length, 8, page), 0, y);
        }
    }
}
