using System.Numerics;
using System.Runtime.InteropServices;

namespace CogFirmware.Bench.Captures;

/// <summary>Finds the changes in sigrok's raw samples, a block at a time.</summary>
internal sealed class SampleScanner
{
    private const int SamplesInBlock = 1 << 16;

    private readonly BusDecoder _decoder;
    private readonly int _unitSize;
    private readonly double _rateHz;
    private readonly byte[] _block;

    /// <summary>As long as the block, with the bits of the chosen channels set.</summary>
    private readonly byte[] _mask;

    /// <summary>As long as the block, with the bits that were ever high, and ever low, at that place in it.</summary>
    private readonly byte[] _wasHigh;
    private readonly byte[] _wasLow;

    /// <summary>The bytes of a sample that hold chosen channels, each with the high wires for all its 256 values.</summary>
    private readonly (int Offset, Wires[] Levels)[] _tables;

    private int _filled;
    private long _firstSample;

    public SampleScanner(SigrokMetadata metadata, ChannelMap map, BusDecoder decoder)
    {
        _decoder = decoder;
        _unitSize = metadata.UnitSize;
        _rateHz = metadata.SampleRateHz;
        _block = new byte[SamplesInBlock * _unitSize];
        _mask = new byte[_block.Length];
        _wasHigh = new byte[_block.Length];
        _wasLow = new byte[_block.Length];
        Dictionary<int, Wires[]> tables = [];
        foreach ((Wires wire, Channel channel) in map.Chosen)
        {
            int offset = channel.Place / 8;
            byte bit = (byte)(1 << (channel.Place % 8));
            for (int i = offset; i < _mask.Length; i += _unitSize)
            {
                _mask[i] |= bit;
            }

            tables.TryAdd(offset, new Wires[256]);
            foreach (int value in Enumerable.Range(0, 256).Where(value => (value & bit) != 0))
            {
                tables[offset][value] |= wire;
            }
        }

        _tables = [.. tables.Select(table => (table.Key, table.Value))];
    }

    /// <summary>Where the next bytes go.</summary>
    public Span<byte> Room(long mostBytes) => _block.AsSpan(_filled, (int)Math.Min(mostBytes, _block.Length - _filled));

    /// <summary>Scans the bytes that were put in <see cref="Room"/>. They need not end with a whole sample.</summary>
    public void Scan(int count)
    {
        _filled += count;
        int end = _filled - (_filled % _unitSize);
        NoteAndClearOtherChannels(end);
        for (int at = 0; at < end;)
        {
            Wires levels = Wires.None;
            foreach ((int offset, Wires[] table) in _tables)
            {
                levels |= table[_block[at + offset]];
            }

            _decoder.Sample((_firstSample + (at / _unitSize)) / _rateHz, levels);

            // The block is compared with itself one sample later. That skips equal samples at the speed of vectors.
            int next = at + _unitSize;
            int equalBytes = new ReadOnlySpan<byte>(_block, next, end - next)
                .CommonPrefixLength(new ReadOnlySpan<byte>(_block, at, end - next));
            at = next + equalBytes - (equalBytes % _unitSize);
        }

        _firstSample += end / _unitSize;
        _filled -= end;
        Array.Copy(_block, end, _block, 0, _filled);
    }

    /// <summary>The places of the channels that were both high and low.</summary>
    public IReadOnlySet<int> Moved()
    {
        var wasHigh = new byte[_unitSize];
        var wasLow = new byte[_unitSize];
        for (int i = 0; i < _block.Length; i++)
        {
            wasHigh[i % _unitSize] |= _wasHigh[i];
            wasLow[i % _unitSize] |= _wasLow[i];
        }

        bool HasMoved(int place) => (wasHigh[place / 8] & wasLow[place / 8] & (1 << (place % 8))) != 0;
        return Enumerable.Range(0, 8 * _unitSize).Where(HasMoved).ToHashSet();
    }

    /// <summary>Once it is cleared, a busy channel that is not on the bus costs no time.</summary>
    private void NoteAndClearOtherChannels(int end)
    {
        Span<Vector<byte>> samples = MemoryMarshal.Cast<byte, Vector<byte>>(_block.AsSpan(0, end));
        Span<Vector<byte>> mask = MemoryMarshal.Cast<byte, Vector<byte>>(_mask.AsSpan());
        Span<Vector<byte>> wasHigh = MemoryMarshal.Cast<byte, Vector<byte>>(_wasHigh.AsSpan());
        Span<Vector<byte>> wasLow = MemoryMarshal.Cast<byte, Vector<byte>>(_wasLow.AsSpan());
        for (int i = 0; i < samples.Length; i++)
        {
            wasHigh[i] |= samples[i];
            wasLow[i] |= ~samples[i];
            samples[i] &= mask[i];
        }

        for (int i = samples.Length * Vector<byte>.Count; i < end; i++)
        {
            _wasHigh[i] |= _block[i];
            _wasLow[i] |= (byte)~_block[i];
        }
    }
}
