using CogFirmware.Display;

namespace CogFirmware.Simulator;

/// <summary>Makes the firmware's delays pass on a virtual clock.</summary>
public sealed class VirtualSleep(VirtualClock time) : Clock
{
    private const int TickMicroseconds = 10_000;

    private long _emptySleepAt = -1;

    public override void Sleep(int milliseconds)
    {
        long before = time.Microseconds;
        time.Sleep(milliseconds);
        if (time.Microseconds != before)
        {
            return;
        }

        // A short sleep ends at the next tick. That can be at once, but not twice in a row.
        if (_emptySleepAt == before)
        {
            time.Advance(TickMicroseconds);
        }

        _emptySleepAt = before;
    }
}
