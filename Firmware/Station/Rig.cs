using CogFirmware.Display;

namespace CogFirmware.Station;

/// <summary>The panel in the fixture: which module it is, and its power.</summary>
internal sealed class Rig(Fixture fixture, Panel panel)
{
    private CogDisplay? _display;

    public Panel Panel => panel;

    public bool Rotated { get; set; }

    public bool IsPowered => _display != null && _display.IsPowered;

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

        return display;
    }

    /// <summary>Powers down safely and lets go of the bus, so that the next power-up starts from nothing.</summary>
    public void Close()
    {
        CogDisplay? display = _display;
        _display = null;
        fixture.SetBacklight(false);
        display?.Dispose();
    }

    private CogDisplay Open()
    {
        DisplayBus bus = fixture.OpenBus();
        try
        {
            return new CogDisplay(panel, bus, fixture.Clock);
        }
        catch
        {
            bus.Dispose();
            throw;
        }
    }
}
