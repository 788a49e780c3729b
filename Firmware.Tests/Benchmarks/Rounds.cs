using System;

namespace CogFirmware.Benchmarks;

/// <summary>Times a piece of work, and prints "name,nanoseconds".</summary>
internal static class Rounds
{
    private const int Count = 7;
    private const long LeastTicks = 200 * TimeSpan.TicksPerMillisecond;

    // The best of several rounds, each long enough that a board's 1 ms clock does not matter.
    public static void Time(string name, Action work)
    {
        int repeats = 1;
        while (Ticks(work, repeats) < LeastTicks)
        {
            repeats *= 2;
        }

        long best = long.MaxValue;
        for (int round = 0; round < Count; round++)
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
}
