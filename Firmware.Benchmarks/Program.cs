using System;
using CogFirmware.Display;

namespace CogFirmware.Benchmarks;

/// <summary>Times drawing on a 128x64 canvas, and prints "name,nanoseconds" for each row of docs/performance.md.</summary>
internal static class Program
{
    private const string Line = "The quick brown!";
    private const int Rounds = 7;
    private const long LeastTicks = 200 * TimeSpan.TicksPerMillisecond;

    public static void Main()
    {
        var canvas = new Canvas(128, 64);
        Font ascii = Fonts.Ascii8x8;
        Font hanzi = new FontRom(new IdlePort(), fastRead: false).Font16;
        string[] lines = ["啊阿埃挨哎唉哀皑", "主要生产液晶模块", "汇聚焦点精品至上", "鼢鼬鼯鼹鼷鼽鼾齄"];
        var bitmap = new MonoBitmap(128, 64, new byte[1024]);

        Time("text-aligned", () =>
        {
            for (int y = 0; y < 64; y += 8)
            {
                canvas.DrawText(Line, ascii, 0, y);
            }
        });
        Time("text-unaligned", () =>
        {
            for (int y = 3; y < 56; y += 8)
            {
                canvas.DrawText(Line, ascii, 0, y);
            }
        });
        Time("hanzi", () =>
        {
            for (int line = 0; line < 4; line++)
            {
                canvas.DrawText(lines[line], hanzi, 0, 16 * line);
            }
        });
        Time("fill", () => canvas.Fill());
        Time("rect", () => canvas.FillRectangle(3, 5, 100, 40));
        Time("bitmap", () => canvas.DrawBitmap(bitmap, 0, 0));
    }

    // The best of several rounds, each long enough that a board's 1 ms clock does not matter.
    private static void Time(string name, Action work)
    {
        int repeats = 1;
        while (Ticks(work, repeats) < LeastTicks)
        {
            repeats *= 2;
        }

        long best = long.MaxValue;
        for (int round = 0; round < Rounds; round++)
        {
            long ticks = Ticks(work, repeats);
            best = ticks < best ? ticks : best;
        }

        Console.WriteLine(name + "," + (best * 100 / repeats));
    }

    private static long Ticks(Action work, int repeats)
    {
        long start = DateTime.UtcNow.Ticks;
        for (; repeats > 0; repeats--)
        {
            work();
        }

        return DateTime.UtcNow.Ticks - start;
    }

    private sealed class IdlePort : SpiPort
    {
        public override int ClockHz => 4_000_000;

        public override void Exchange(byte[] send, int offset, byte[] receive, int count)
        {
        }
    }
}
