using System;

namespace CogFirmware.Display;

// This file powers the panel and refreshes it. The Picture, Settings and Memory files hold the other public members.
// They stay one class because those members are released on it, and all of them share one record of the chip's state.

/// <summary>
/// A chip-on-glass LCD module. Call <see cref="PowerUp"/>, draw on <see cref="Canvas"/>, then <see cref="Flush"/>.
/// Use it from one thread at a time.
/// </summary>
public sealed partial class CogDisplay : IDisposable
{
    private const int PowerStageMs = 50;
    private const int DischargeMs = 250;

    private readonly DisplayBus _bus;
    private readonly Clock _clock;
    private readonly byte[] _address = new byte[3];
    private bool _suppliesMayBeOn;
    private bool _disposed;

    // Counts the calls of PowerUp, PowerDown and Refresh. During a refresh the registers are in doubt, so whatever its callback
    // writes to the chip starts with one of those three. The outer refresh is then out of date, and must send no more.
    private int _freshStarts;

    /// <summary>Sets up the driver; nothing is sent until <see cref="PowerUp"/>.</summary>
    /// <param name="panel">The module.</param>
    /// <param name="bus">Its connection, which the display then owns.</param>
    /// <param name="clock">A source of delays, to replace <c>Thread.Sleep</c>. It must not use this display.</param>
    /// <exception cref="ArgumentException">The profile is unsafe, or the module cannot take this bus or its clock.</exception>
    public CogDisplay(Panel panel, DisplayBus bus, Clock? clock = null)
    {
        if (panel == null)
        {
            throw new ArgumentNullException(nameof(panel), "The panel is null. Panel.Find gives null for an unknown name.");
        }

        Require.NotNull(nameof(bus), bus);
        panel.Validate();
        panel.ValidateBus(bus.Kind, bus.ClockHz);
        Panel = panel;
        _bus = bus;
        _clock = clock ?? new Clock();
        ComparesFrames = bus.Kind != BusKind.Spi;
        _bias = panel.Bias;
        Ratio = panel.Ratio;
        Volume = panel.Volume;
        Canvas = new Canvas(panel.Width, panel.Height);

        // PowerUp clears the RAM, so a blank canvas has nothing to send.
        Canvas.MarkAllSent();
    }

    /// <summary>The module's profile.</summary>
    public Panel Panel { get; }

    /// <summary>The picture, which reaches the glass at the next <see cref="Flush"/>.</summary>
    public Canvas Canvas { get; }

    /// <summary>Whether <see cref="PowerUp"/> has finished, and <see cref="PowerDown"/> has not followed.</summary>
    public bool IsPowered { get; private set; }

    /// <summary>
    /// Resets the controller, starts its supplies, clears its RAM and turns it on, in about 0.2 s.
    /// Settings and the canvas are kept: the glass is blank until the next <see cref="Flush"/>.
    /// </summary>
    public void PowerUp()
    {
        RequireNotDisposed();
        _freshStarts++;
        IsPowered = false;
        _asleep = false;
        if (_suppliesMayBeOn)
        {
            Canvas.MarkAll();
        }

        Reset();
        Write(Panel.Controller.AfterReset);

        // The voltage is set before the supplies start, so that they never run at the voltage that the reset selects.
        Write(RegisterCommands());
        StartSupply(Command.BoosterOn);
        StartSupply(Command.RegulatorOn);
        StartSupply(Command.FollowerOn);

        // Clear all of the RAM, because scrolling and turning bring other parts of it into view.
        var blank = new byte[Panel.Controller.Columns];
        for (int page = 0; page < Controller.RamPages; page++)
        {
            WriteSpan(page, 0, blank, 0, blank.Length);
        }

        _pagesWrittenDirectly = 0;
        _sent = ComparesFrames ? new SentPicture(Panel.Width * ((Panel.Height + 7) >> 3)) : null;
        Write(ModeCommands());
        _registersInDoubt = false;
        IsPowered = true;
    }

    /// <summary>
    /// Sends what was drawn since the last flush: for each page, one span from its first to its last touched column.
    /// On I2C and on a parallel bus, it sends only the parts of that span which differ from the glass.
    /// If a transfer throws, the next flush sends what this one did not.
    /// </summary>
    /// <exception cref="InvalidOperationException">The panel is not powered up.</exception>
    public void Flush()
    {
        RequirePower();
        if (_registersInDoubt)
        {
            Refresh();
            return;
        }

        SendCanvas(null);
    }

    /// <summary>
    /// Sends every register and the whole picture again, which repairs whatever interference has upset.
    /// A healthy panel shows no change. The datasheets advise doing this now and then.
    /// </summary>
    /// <param name="afterEachPage">
    /// Called between transfers, for example to poll a key on a slow bus. It may use the display. If it powers the panel down or
    /// up, the refresh ends there. If it flushes or changes a setting, that call completes the refresh, with no more callbacks.
    /// </param>
    /// <exception cref="InvalidOperationException">The panel is not powered up.</exception>
    public void Refresh(Action? afterEachPage = null)
    {
        RequirePower();
        _freshStarts++;
        _registersInDoubt = true;
        EndSpecialModes();
        Write([Command.ModifyEnd]);
        Write(RegisterCommands());
        Write([Command.FollowerOn]);
        MarkAllUnknown();
        if (!SendCanvas(afterEachPage))
        {
            return;
        }

        ClearDirectWrites();
        Write(ModeCommands());
        _registersInDoubt = false;
    }

    /// <summary>
    /// Enters power save, holds the controller in reset and waits 250 ms for the LCD supply to drain.
    /// With no reset pin, commands stop the supplies instead.
    /// After this the panel may be unplugged; without it, the charge left can polarise the liquid crystal.
    /// </summary>
    public void PowerDown()
    {
        RequireNotDisposed();
        _freshStarts++;
        bool wasPowered = IsPowered;
        IsPowered = false;
        Canvas.MarkAll();
        if (!_bus.CanReset(Panel))
        {
            PowerDownByCommands();
            return;
        }

        try
        {
            if (wasPowered)
            {
                Write([Command.DisplayOff, Command.AllOn]);
            }
        }
        finally
        {
            // Reset alone also stops the supplies, so this covers a failed transfer and a half-done power-up.
            _bus.SetReset(false);
            _clock.WaitAtLeast(DischargeMs);
            _suppliesMayBeOn = false;
        }
    }

    /// <summary>Powers the panel down if it may be up, and disposes the bus. After this, only properties can be read.</summary>
    public void Dispose()
    {
        if (_disposed)
        {
            return;
        }

        try
        {
            if (_suppliesMayBeOn)
            {
                PowerDown();
            }
        }
        finally
        {
            _disposed = true;
            _bus.Dispose();
        }
    }

    private void Reset()
    {
        if (_bus.CanReset(Panel))
        {
            _suppliesMayBeOn = true;
            _bus.PulseReset(_clock);
            Write([Command.Reset]);
            _clock.WaitAtLeast(1);
            return;
        }

        _bus.WaitForPowerOnReset(_clock);
        StopByCommands();
        _suppliesMayBeOn = true;
        _clock.WaitAtLeast(1);

        // This leaves power save, in which the supplies would not start. The display stays off.
        Write([Command.AllOnOff]);
    }

    private void PowerDownByCommands()
    {
        try
        {
            StopByCommands();
            _suppliesMayBeOn = false;
        }
        catch
        {
            // Nothing else can stop the supplies, so one failed transfer must not leave them running.
            StopByCommands();
            _suppliesMayBeOn = false;
            throw;
        }
        finally
        {
            _clock.WaitAtLeast(DischargeMs);
        }
    }

    // The chip may be in any state. The reset command changes V0 but does not stop the supplies, so it comes last.
    private void StopByCommands()
    {
        EndSpecialModes();
        Write([Command.DisplayOff, Command.AllOn, Command.SuppliesOff, Command.Reset]);
    }

    private void EndSpecialModes()
    {
        // The chip may be waiting for the second byte of a command, and would take our first byte for it.
        // So the first byte is zero, which is safe for every such command. A NOP there could select the 6x booster.
        // If the chip is not waiting, the zero only moves the column.
        Write([Command.ColumnLow, Command.Nop]);
        Write(Panel.Controller.AfterUpset);
    }

    private void StartSupply(byte command)
    {
        Write([command]);
        _clock.WaitAtLeast(PowerStageMs);
    }

    private void WriteSpan(int page, int column, byte[] bytes, int offset, int count)
    {
        SetAddress(page, column);
        _bus.WriteData(bytes, offset, count);
    }

    private void SetAddress(int page, int column)
    {
        byte[] address = _address;
        address[0] = (byte)(Command.Page | page);
        address[1] = (byte)(Command.ColumnHigh | (column >> 4));
        address[2] = (byte)(Command.ColumnLow | (column & 0x0F));
        _bus.WriteCommands(address, 0, 3);
    }

    private void Write(byte[] commands)
    {
        if (commands.Length > 0)
        {
            _bus.WriteCommands(commands, 0, commands.Length);
        }
    }

    private void RequirePower()
    {
        if (!IsPowered)
        {
            RequireNotDisposed();
            throw new InvalidOperationException("The panel is not powered: call PowerUp first.");
        }
    }

    private void RequireNotDisposed()
    {
        if (_disposed)
        {
            throw Require.IsDisposed("display");
        }
    }
}
