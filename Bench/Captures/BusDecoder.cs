namespace CogFirmware.Bench.Captures;

/// <summary>What SPI and I2C share: edges, RES, the speed of the clock, and doubts about the sampling.</summary>
internal abstract class BusDecoder(ChannelMap map, double? sampleSeconds, IBusTraffic traffic)
{
    private readonly Tally _shortPulses = new(
        "the sample rate is too low: a clock pulse is only one sample long",
        "Bits may be lost. Sample at four times the clock or more.");

    private readonly Tally _lateData = new(
        "the data changed in the same sample as the clock rose",
        "Bits may be wrong. The sample rate may be too low, or the data may be meant for the falling edge.");

    private readonly Tally _unknownBits = new("a bit was taken while the data was x or z", "Its last known level was used.");

    private readonly double _shortPulseSeconds = 1.5 * (sampleSeconds ?? 0);
    private bool _started;
    private Wires _levels;
    private double _lastChange;
    private double _lastClockEdge = double.NegativeInfinity;
    private double _shortestStep = double.PositiveInfinity;

    public bool FoundBytes { get; protected set; }

    /// <summary>Set by a reader while the data wire has no known level.</summary>
    public bool IsDataUnknown { get; set; }

    protected IBusTraffic Traffic => traffic;

    protected bool ClockRose { get; private set; }

    protected Tally PartialBytes { get; } = new("a byte had fewer than 8 bits", "Those bits were left out.");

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

        double step = seconds - _lastChange;
        if (step > 0 && step < _shortestStep)
        {
            _shortestStep = step;
        }

        _lastChange = seconds;
        _levels = levels;
        if ((changed & Wires.Reset) != 0)
        {
            BeforeReset();
            traffic.Reset(seconds, (levels & Wires.Reset) != 0);
        }

        if ((changed & Wires.Clock) != 0)
        {
            NoteClockEdge(seconds, levels);
        }

        Change(seconds, levels, changed);
    }

    /// <summary>Delivers what is still held at the end of the capture.</summary>
    public abstract void End();

    public abstract string WhyNoBytes();

    public virtual IEnumerable<string> Doubts() =>
        new[] { _shortPulses, _lateData, _unknownBits, PartialBytes }.Select(tally => tally.Warning).OfType<string>();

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
    protected double LeastClockHz(double firstEdge, double eighthEdge)
    {
        // Changes are seen only at samples, so a sample is never longer than the shortest time between two changes.
        double uncertainty = sampleSeconds ?? _shortestStep;
        return 7 / (eighthEdge - firstEdge + uncertainty);
    }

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

    private void NoteClockEdge(double seconds, Wires levels)
    {
        bool isSelected = (levels & Wires.Select) == 0;
        if (isSelected && seconds - _lastClockEdge < _shortPulseSeconds)
        {
            _shortPulses.Add(seconds);
        }

        _lastClockEdge = seconds;
        ClockRose |= (levels & Wires.Clock) != 0;
    }
}
