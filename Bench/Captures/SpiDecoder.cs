namespace CogFirmware.Bench.Captures;

/// <summary>Four-wire SPI. Modes 0 and 3 both take a bit as the clock rises, with the highest bit first.</summary>
internal sealed class SpiDecoder(ChannelMap map, Timebase timebase, IBusTraffic traffic)
    : BusDecoder(map, timebase, traffic)
{
    private readonly SpiBit[] _bits = new SpiBit[1 << 16];
    private int _count;
    private bool _tookBits;

    /// <summary>Once CS has moved, it alone shows where bytes start. Until then the pauses must show it.</summary>
    private bool _selectMoved;

    /// <summary>Whether the first bit that is held may be from the middle of a byte, because the capture starts there.</summary>
    private bool _isAtStart = true;

    public override void End() => Deliver(isComplete: true, endsWithByte: false);

    public override string WhyNoBytes() => (ClockRose, _tookBits) switch
    {
        (false, _) => "the clock never rises",
        (true, false) => "CS is high whenever the clock rises",
        _ => "the clock never rises 8 times in one transfer",
    };

    protected override void BeforeReset() => End();

    protected override void Change(double seconds, Wires levels, Wires changed)
    {
        bool isSelected = (levels & Wires.Select) == 0;
        bool selectChanged = (changed & Wires.Select) != 0;

        // With coarse sampling, CS can rise in the same sample as the last clock edge of a byte.
        if ((changed & levels & Wires.Clock) != 0 && (isSelected || (selectChanged && _count % 8 == 7)))
        {
            CheckBit(seconds, changed);
            _tookBits = true;

            // A0 counts at the eighth edge. If it changes in that very sample, the change is for the next byte.
            Wires lateA0 = _count % 8 == 7 ? changed & Wires.A0 : Wires.None;
            _bits[_count++] = new SpiBit(seconds, levels ^ lateA0);
            if (_count == _bits.Length)
            {
                Deliver(isComplete: false, endsWithByte: false);
            }
        }

        if (selectChanged)
        {
            if (!isSelected)
            {
                Deliver(isComplete: true, endsWithByte: true);
            }

            _selectMoved = true;
            _isAtStart = false;
        }
    }

    /// <param name="isComplete">False if the transfer goes on, so that bits which are left over are kept.</param>
    /// <param name="endsWithByte">Whether the last bit is known to end a transfer.</param>
    private void Deliver(bool isComplete, bool endsWithByte)
    {
        int first = 0;
        if (!_selectMoved)
        {
            foreach (int next in Pauses.ByteStarts(_bits.AsSpan(0, _count), isComplete))
            {
                DeliverRun(first, next, endsWithByte: true);
                first = next;
            }
        }

        int kept = isComplete ? 0 : (_count - first) % 8;
        DeliverRun(first, _count - kept, endsWithByte);
        Array.Copy(_bits, _count - kept, _bits, 0, kept);
        _count = kept;
    }

    private void DeliverRun(int first, int end, bool endsWithByte)
    {
        int stray = (end - first) % 8;
        bool strayComeFirst = _isAtStart && endsWithByte;
        _isAtStart = false;
        if (stray > 0)
        {
            PartialBytes.Add(_bits[strayComeFirst ? first : end - stray].Seconds);
        }

        for (int start = strayComeFirst ? first + stray : first; start + 8 <= end; start += 8)
        {
            int value = 0;
            for (int i = start; i < start + 8; i++)
            {
                value = (value << 1) | ((_bits[i].Levels & Wires.Data) != 0 ? 1 : 0);
            }

            SpiBit last = _bits[start + 7];
            bool isData = (last.Levels & Wires.A0) != 0;
            FoundBytes = true;
            Traffic.SpiByte(last.Seconds, isData, (byte)value, LeastClockHz(_bits[start].Seconds, last.Seconds));
        }
    }
}
