namespace CogFirmware.Simulator;

/// <summary>Time that is sure to have passed. Transfers take none.</summary>
internal sealed class VirtualClock
{
    private const int Esp32TickMs = 10;

    public long Microseconds { get; private set; }

    public void Advance(long microseconds) => Microseconds += microseconds;

    /// <summary>An ESP32's sleep at its worst: a whole tick short.</summary>
    public void Sleep(int milliseconds) => Advance(milliseconds > Esp32TickMs ? (milliseconds - Esp32TickMs) * 1000L : 0);
}
