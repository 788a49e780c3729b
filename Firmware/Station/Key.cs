namespace CogFirmware.Station;

/// <summary>Debounces a polled key.</summary>
internal sealed class Key
{
    private const int SettleMs = 20;

    private bool _contact;
    private long _contactSince;
    private bool _down;
    private bool _pressed;

    public void Sample(bool contact, long now)
    {
        // The board's only clock is the wall clock, which a debugger can set back.
        if (contact != _contact || now < _contactSince)
        {
            _contact = contact;
            _contactSince = now;
        }
        else if (contact != _down && now - _contactSince >= SettleMs)
        {
            _down = contact;
            _pressed |= contact;
        }
    }

    /// <summary>Whether the key has gone down since the last call.</summary>
    public bool TakePress()
    {
        bool pressed = _pressed;
        _pressed = false;
        return pressed;
    }
}
