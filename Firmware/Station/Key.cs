using System;

namespace CogFirmware.Station;

[Flags]
internal enum Presses
{
    None = 0,

    /// <summary>The key has gone down. A tap or a hold follows.</summary>
    Down = 1,

    /// <summary>It was let go within a second.</summary>
    Tap = 2,

    /// <summary>It has been down for a second.</summary>
    Hold = 4,
}

/// <summary>Debounces a polled key, and tells a tap from a hold.</summary>
internal sealed class Key
{
    private const int SettleMs = 20;
    private const int HoldMs = 1000;

    // A longer gap between samples, as when a slow bus is busy, may hide a release; it is not all counted as held.
    private const int LongestGapMs = 200;

    private bool _contact;
    private long _contactSince;
    private long _sampledAt;
    private long _heldMs;
    private bool _undecided;
    private Presses _presses;

    public bool IsDown { get; private set; }

    public void Sample(bool contact, long now)
    {
        long gap = now - _sampledAt;
        _sampledAt = now;

        // The board's only clock is the wall clock, which a debugger can set back.
        if (contact != _contact || gap < 0)
        {
            _contact = contact;
            _contactSince = now;
        }
        else if (contact != IsDown && now - _contactSince >= SettleMs)
        {
            _presses |= contact ? Presses.Down : _undecided ? Presses.Tap : Presses.None;
            IsDown = contact;
            _undecided = contact;
            _heldMs = SettleMs;
        }
        else if (contact && _undecided)
        {
            _heldMs += gap > LongestGapMs ? LongestGapMs : gap;
            _undecided = _heldMs < HoldMs;
            _presses |= _undecided ? Presses.None : Presses.Hold;
        }
    }

    /// <summary>What has happened since the last call.</summary>
    public Presses Take()
    {
        Presses presses = _presses;
        _presses = Presses.None;
        return presses;
    }

    /// <summary>Ignores the press that is under way, which was not an answer to what the glass now shows.</summary>
    public void Disarm()
    {
        _undecided = false;
        _presses = Presses.None;
    }
}
