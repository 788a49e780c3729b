using System;
using CogFirmware.Boards;
using CogFirmware.Display;

namespace CogFirmware.Station;

/// <summary>The panel in the fixture: which module it is, its power, and keeping it refreshed.</summary>
internal sealed class MountedPanel(Fixture fixture, Panel panel)
{
    private const int RefreshMs = 1000;

    // On a slow bus the pause grows, so that refreshing takes no more than a tenth of the time.
    private const int PausePerBusyMs = 9;

    private readonly Alarm _refresh = new(fixture);
    private CogDisplay? _display;

    // When the work on the present picture began, until the pause after it has been set.
    private long _busySince;
    private bool _wasBusy;

    public Panel Panel { get; private set; } = panel;

    public bool Rotated { get; set; }

    /// <summary>The display, powered up if it was not.</summary>
    public CogDisplay PowerUp()
    {
        CogDisplay display = _display ??= Open();
        if (!display.IsPowered)
        {
            display.Rotated = Rotated;
            display.PowerUp();
            fixture.SetBacklight(true);
        }

        BeginWork();
        return display;
    }

    /// <summary>Refreshes a panel that has been left alone for a while.</summary>
    public void KeepFresh()
    {
        if (!_wasBusy && _display != null && _display.IsPowered && _refresh.IsDue)
        {
            BeginWork();
            _display.Refresh();
        }

        if (_wasBusy)
        {
            _wasBusy = false;
            long pause = PausePerBusyMs * (fixture.Milliseconds - _busySince);
            _refresh.Set(pause > RefreshMs ? pause : RefreshMs);
        }
    }

    /// <summary>Powers down safely and lets go of the bus, so that the next power-up starts from nothing.</summary>
    public void Close()
    {
        CogDisplay? display = _display;
        _display = null;
        try
        {
            display?.Dispose();
        }
        catch (Exception problem)
        {
            // The driver has still done what it can to stop the panel, and waited for it to drain.
            fixture.Report("While powering down: " + Problem.Describe(problem));
        }

        fixture.SetBacklight(false);
    }

    public void ChangeTo(Panel other)
    {
        Close();
        Panel = other;
    }

    private void BeginWork()
    {
        _busySince = fixture.Milliseconds;
        _wasBusy = true;
    }

    private CogDisplay Open()
    {
        DisplayBus bus = fixture.OpenBus();
        try
        {
            return new CogDisplay(Panel, bus, fixture.Clock) { ComparesFrames = false };
        }
        catch
        {
            bus.Dispose();
            throw;
        }
    }
}
