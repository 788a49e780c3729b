using System;

namespace CogFirmware.Display;

/// <summary>Carries commands and display data to a controller. Derive from it for a connection of your own.</summary>
public abstract class DisplayBus : IDisposable
{
    // The slowest module asks for a 3 µs pulse and 6 ms to recover.
    private const int ResetLowMs = 1;
    private const int ResetRecoveryMs = 6;

    /// <summary>Which of the module's interfaces this is.</summary>
    public abstract BusKind Kind { get; }

    /// <summary>The clock in hertz, or 0 where the driver need not check it.</summary>
    public virtual int ClockHz => 0;

    /// <summary>Drives the RES pin.</summary>
    /// <param name="high">False holds the controller in reset.</param>
    public abstract void SetReset(bool high);

    /// <summary>Sends bytes with A0 low.</summary>
    /// <param name="buffer">Holds the bytes, and must not be changed.</param>
    /// <param name="offset">The index of the first.</param>
    /// <param name="count">How many: 1 to 256.</param>
    public abstract void WriteCommands(byte[] buffer, int offset, int count);

    /// <summary>Sends bytes with A0 high.</summary>
    /// <param name="buffer">Holds the bytes, and must not be changed.</param>
    /// <param name="offset">The index of the first.</param>
    /// <param name="count">How many: 1 to 256.</param>
    public abstract void WriteData(byte[] buffer, int offset, int count);

    /// <summary>Releases the bus's device and pins.</summary>
    public void Dispose()
    {
        Release();
        GC.SuppressFinalize(this);
    }

    internal void PulseReset(Clock clock)
    {
        SetReset(false);
        clock.WaitAtLeast(ResetLowMs);
        SetReset(true);
        clock.WaitAtLeast(ResetRecoveryMs);
    }

    /// <summary>Releases what the bus holds. It may be called more than once.</summary>
    protected virtual void Release()
    {
    }
}
