namespace CogFirmware.Simulator;

/// <summary>Simulated time. It counts the least time that can have passed, so a transfer takes no time.</summary>
public sealed class VirtualClock
{
    private const int Esp32TickMs = 10;

    public long Microseconds { get; private set; }

    public void Advance(long microseconds) => Microseconds += microseconds;

    /// <summary>Sleeps one tick less than asked, as an ESP32 does in the worst case.</summary>
    public void Sleep(int milliseconds) => Advance(milliseconds > Esp32TickMs ? (milliseconds - Esp32TickMs) * 1000L : 0);
}
