using System;
using CogFirmware.Display;

namespace CogFirmware.Station;

/// <summary>The board and its wiring, as the station sees them.</summary>
internal abstract class Fixture
{
    public virtual Clock Clock { get; } = new();

    public virtual long Milliseconds => DateTime.UtcNow.Ticks / TimeSpan.TicksPerMillisecond;

    /// <summary>The key's contact at this instant, bounce and all.</summary>
    public abstract bool KeyIsDown { get; }

    /// <summary>Null where no font ROM is wired.</summary>
    public abstract FontRom? Rom { get; }

    public abstract BusKind Bus { get; }

    /// <summary>The clock that the bus is asked for, or 0 where it has none. A board may round it.</summary>
    public abstract int ClockHz { get; }

    /// <summary>The address that the next bus is opened at, if it is I2C.</summary>
    public int I2cAddress { get; set; } = 0x3C;

    public virtual UsbLink Usb => new DebuggerMailbox();

    /// <summary>Opens the panel's bus, for a display to own.</summary>
    public abstract DisplayBus OpenBus();

    /// <summary>Null where no console is wired.</summary>
    public SerialLink? OpenConsole() => OpenUart() is SerialLink uart ? new PacedLink(uart, this) : null;

    public virtual void SetBacklight(bool on)
    {
    }

    public virtual void CollectGarbage()
    {
    }

    public virtual void Report(string problem) => Console.WriteLine(problem);

    /// <summary>The console's bare UART, or null.</summary>
    protected virtual SerialLink? OpenUart() => null;
}
