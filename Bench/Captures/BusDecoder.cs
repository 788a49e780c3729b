namespace CogFirmware.Bench.Captures;

/// <summary>What SPI and I2C share: edges, RES, the speed of the clock, and doubts about the sampling.</summary>
internal abstract class BusDecoder(ChannelMap map, Timebase timebase, IBusTraffic traffic)
{
    private readonly ShortPulses _shortPulses = new(timebase.SamplePeriod);

    private readonly Tally _lateData = new(
        "the data changed in the same sample as the clock rose",
        "Bits may be wrong. The sample rate may be too low, or the data may be meant for the falling edge.");

    private readonly Tally _unknownBits = new("a bit was taken while the data was x or z", "Its last known level was used.");

    private bool _started;
    private Wires _levels;
    private double _lastChange;

    public bool FoundBytes { get; protected set; }

    /// <summary>Whether the capture is too slow, and the bytes show damage from that.</summary>
    public bool LostBits => IsDamaged && _shortPulses.ShowASlowCapture(bitsAreDamaged: true);

    /// <summary>Set by a reader while the data wire has no known level.</summary>
    public bool IsDataUnknown { get; set; }

    protected IBusTraffic Traffic => traffic;

    protected bool ClockRose { get; private set; }

    protected Tally PartialBytes { get; } = new("a byte had fewer than 8 bits", "Those bits were left out.");

    /// <summary>What lost or late samples can cause.</summary>
    protected virtual Tally[] SignsOfDamage => [_lateData, PartialBytes];

    private bool IsDamaged => SignsOfDamage.Any(sign => sign.Happened);

    /// <summary>Takes the levels of all wires, from this time on.</summary>
    public void Sample(double seconds, Wires levels)
    {
        if (!_started)
        {
            Start(seconds, levels);
            return;
        }

        Wires changed = levels ^ _levels;
        if (changed == Wires.None)
        {
            return;
        }

        _shortPulses.AddStep(seconds - _lastChange);
        _lastChange = seconds;
        _levels = levels;
        if ((changed & Wires.Reset) != 0)
        {
            BeforeReset();
            traffic.Reset(seconds, (levels & Wires.Reset) != 0);
        }

        if ((changed & Wires.Clock) != 0)
        {
            _shortPulses.AddClockEdge(seconds, isSelected: (levels & Wires.Select) == 0);
            ClockRose |= (levels & Wires.Clock) != 0;
        }

        Change(seconds, levels, changed);
    }

    /// <summary>Delivers what is still held at the end of the capture.</summary>
    public abstract void End();

    public abstract string WhyNoBytes();

    /// <summary>The warnings. A slow capture comes first, because it explains the others.</summary>
    public IEnumerable<string> Doubts()
    {
        Tally[] slow = _shortPulses.ShowASlowCapture(IsDamaged) ? [_shortPulses.Tally] : [];
        Tally[] all = [.. slow, .. SignsOfDamage, _unknownBits];
        return all.Where(tally => tally.Happened).Select(tally => tally.Warning(timebase));
    }

    protected abstract void Change(double seconds, Wires levels, Wires changed);

    /// <summary>Delivers what is still held, so that it comes before a change of RES.</summary>
    protected abstract void BeforeReset();

    /// <summary>Notes any doubt about a bit that is taken at this change.</summary>
    protected void CheckBit(double seconds, Wires changed)
    {
        if ((changed & Wires.Data) != 0)
        {
            _lateData.Add(seconds);
        }

        if (IsDataUnknown)
        {
            _unknownBits.Add(seconds);
        }
    }

    /// <summary>The slowest clock that can give these times for the first and the eighth rising edge of a byte.</summary>
    protected double LeastClockHz(double firstEdge, double eighthEdge) =>
        7 / (eighthEdge - firstEdge + _shortPulses.SamplePeriod);

    private void Start(double seconds, Wires levels)
    {
        _started = true;
        _levels = levels;
        _lastChange = seconds;
        if (map.Has(Wires.Reset))
        {
            traffic.Reset(seconds, (levels & Wires.Reset) != 0);
        }
    }
}
