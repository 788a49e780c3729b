using System.Threading;

namespace CogFirmware.Display;

/// <summary>The driver's source of delays. Override <see cref="Sleep"/> to run it on simulated time.</summary>
public class Clock
{
    // ESP32 counts sleeps in 10 ms ticks from the start of the current tick.
    private const int EarlyReturnMs = 10;

    /// <summary>Sleeps as <c>Thread.Sleep</c> does, which may return up to 10 ms early.</summary>
    /// <param name="milliseconds">The time asked for.</param>
    public virtual void Sleep(int milliseconds) => Thread.Sleep(milliseconds);

    internal void WaitAtLeast(int milliseconds) => Sleep(milliseconds + EarlyReturnMs);
}
