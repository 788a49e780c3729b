using System.Diagnostics;

namespace CogFirmware.Bench;

/// <summary>The window of a real terminal: its size, its keys and the time. Tests stand in for it.</summary>
public class ConsoleWindow
{
    private const int IdleMs = 10;

    private readonly Stopwatch _clock = Stopwatch.StartNew();

    public virtual int Columns => Console.WindowWidth > 0 ? Console.WindowWidth : 80;

    public virtual int Rows => Console.WindowHeight > 0 ? Console.WindowHeight : 24;

    public virtual TimeSpan Now => _clock.Elapsed;

    /// <returns>The next key, which is not echoed; or null after a short wait.</returns>
    public virtual char? ReadKey()
    {
        if (Console.KeyAvailable)
        {
            return Console.ReadKey(intercept: true).KeyChar;
        }

        Thread.Sleep(IdleMs);
        return null;
    }
}
