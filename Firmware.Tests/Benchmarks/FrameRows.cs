using CogFirmware.Display;

namespace CogFirmware.Benchmarks;

/// <summary>Whole frames: cleared, drawn and flushed to a bus that does nothing.</summary>
internal static class FrameRows
{
    public static void Run()
    {
        TimeBlankFrame("flush-compared", IdleDevices.Display(BusKind.Parallel8080));
        CogDisplay display = IdleDevices.Display(BusKind.Spi);
        Canvas canvas = display.Canvas;
        TimeBlankFrame("flush", display);

        Font labels = TextRows.FontOfNoise(12, 12, "室内温度");
        Font digits = TextRows.FontOfNoise(24, 32, ".0123456789");
        var icon = new MonoBitmap(16, 16, Variants.Noise(32));
        int[] graph = ShapeRows.Graph();
        void Thermostat(int digitsRow)
        {
            canvas.Clear();
            canvas.DrawRoundedRectangle(0, 0, 128, 64, 5);
            canvas.DrawText("室内温度", labels, 4, 2);
            canvas.DrawBitmap(icon, 108, 3);
            canvas.DrawText("23.5", digits, 4, digitsRow);
            ShapeRows.Lines(canvas, graph, Ink.Set);
            display.Flush();
        }

        Rounds.Time("thermostat", () => Thermostat(digitsRow: 16));
        Rounds.Time("thermostat-unaligned", () => Thermostat(digitsRow: 14));

        display.Portrait = true;
        Font ascii = Fonts.Ascii8x8;
        Rounds.Time("portrait", () =>
        {
            for (int y = 0; y < 128; y += 8)
            {
                canvas.DrawText("Thequick", ascii, 0, y);
            }

            display.Flush();
        });
    }

    private static void TimeBlankFrame(string name, CogDisplay display) => Rounds.Time(name, () =>
    {
        display.Canvas.Clear();
        display.Flush();
    });
}
