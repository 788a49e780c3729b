namespace CogFirmware.Bench.Captures;

/// <summary>I2C writes with 7-bit addresses. Reads change nothing on the glass, and are passed over.</summary>
internal sealed class I2cLevelDecoder(ChannelMap map, Timebase timebase, IBusTraffic traffic)
    : BusDecoder(map, timebase, traffic)
{
    private readonly Tally _refusedBytes = new("a byte after the address was not acknowledged", "It was replayed all the same.");

    /// <summary>The bytes since START, with the address first.</summary>
    private readonly List<byte> _bytes = [];

    private bool _sawStart;
    private bool _isInTransfer;
    private bool _acknowledged;
    private int _bitCount;
    private int _value;
    private double _startSeconds;
    private double _firstEdge;
    private double _leastClockHz;

    protected override Tally[] SignsOfDamage => [.. base.SignsOfDamage, _refusedBytes];

    private bool IsWrite => _bytes.Count > 0 && (_bytes[0] & 1) == 0;

    public override void End()
    {
        // The clock rises once before every STOP or repeated START, and that is not a bit.
        if (_bitCount is > 1 and < 8)
        {
            PartialBytes.Add(_firstEdge);
        }

        if (IsWrite)
        {
            FoundBytes = true;
            Traffic.I2cWrite(_startSeconds, _bytes[0] >> 1, _acknowledged, [.. _bytes[1..]], _leastClockHz);
        }

        _bytes.Clear();
        _isInTransfer = false;
        _acknowledged = false;
        _bitCount = 0;
        _leastClockHz = 0;
    }

    public override string WhyNoBytes() => (ClockRose, _sawStart) switch
    {
        (false, _) => "the clock never rises",
        (true, false) => "there is no I2C START",
        _ => "no I2C START is followed by an address to write to",
    };

    protected override void BeforeReset() => End();

    protected override void Change(double seconds, Wires levels, Wires changed)
    {
        if ((levels & Wires.Clock) == 0)
        {
            return;
        }

        bool isDataHigh = (levels & Wires.Data) != 0;
        if ((changed & Wires.Clock) != 0)
        {
            if (_isInTransfer)
            {
                CheckBit(seconds, changed);
                TakeBit(seconds, isDataHigh);
            }
        }
        else if ((changed & Wires.Data) != 0)
        {
            // While SCL is high, a rise of SDA is STOP and a fall is START.
            End();
            _isInTransfer = !isDataHigh;
            _sawStart |= _isInTransfer;
            _startSeconds = seconds;
        }
    }

    private void TakeBit(double seconds, bool isHigh)
    {
        if (_bitCount == 8)
        {
            TakeAcknowledge(seconds, acknowledged: !isHigh);
            _bitCount = 0;
            return;
        }

        if (_bitCount == 0)
        {
            _firstEdge = seconds;
            _value = 0;
        }

        _value = (_value << 1) | (isHigh ? 1 : 0);
        if (++_bitCount == 8)
        {
            _bytes.Add((byte)_value);
            _leastClockHz = Math.Max(_leastClockHz, LeastClockHz(_firstEdge, seconds));
        }
    }

    private void TakeAcknowledge(double seconds, bool acknowledged)
    {
        if (_bytes.Count == 1)
        {
            _acknowledged = acknowledged;
        }
        else if (!acknowledged && _acknowledged && IsWrite)
        {
            _refusedBytes.Add(seconds);
        }
    }
}
