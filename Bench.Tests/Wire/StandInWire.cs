using System.Buffers.Binary;

namespace CogFirmware.Bench.Tests.Wire;

/// <summary>
/// A board's USB port, on a clock that only waiting moves. It frames packets as nanoFramework's firmware was seen to:
/// it checks no checksum, fills a short request from the next one, drops it after five seconds, and sends with no lock.
/// It shares no code with cog's client.
/// </summary>
internal abstract class StandInWire : BytePort
{
    private static readonly byte[] Marker = "NFPKTV1\0"u8.ToArray();

    private readonly Clock _clock = new();
    private readonly List<byte> _incoming = [];
    private readonly List<byte> _outgoing = [];
    private readonly List<(long At, Action Do)> _events = [];
    private long _requestBegan;
    private long _repliedAt;
    private int _rate = UartLine.BaudRate;
    private long _backAt;
    private bool _isStale;

    public override string Name => "P";

    public override TimeProvider Time => _clock;

    public long Now => _clock.Milliseconds;

    public int BaudRate { get; init; } = 921_600;

    /// <summary>Changes the bytes on their way to the board, and those on their way to the PC.</summary>
    public Func<byte[], byte[]> Inbound { get; set; } = bytes => bytes;

    public Func<byte[], byte[]> Outbound { get; set; } = bytes => bytes;

    /// <summary>Until then the board is starting, and hears nothing.</summary>
    protected long DeafUntil { get; set; }

    public static byte[] Words(params uint[] words) => [.. words.SelectMany(BitConverter.GetBytes)];

    public static byte[] Frame(uint command, uint repliesTo, uint flags, byte[] payload) =>
        [.. Marker, .. Words(0, 0, command, repliesTo << 16, flags, (uint)payload.Length), .. payload];

    public void After(int milliseconds, Action action) => _events.Add((Now + milliseconds, action));

    /// <summary>The port goes away, and must be opened again when it is back.</summary>
    public void Unplug(int milliseconds)
    {
        (_backAt, _isStale) = (Now + milliseconds, true);
        _outgoing.Clear();
    }

    public BytePort Open() => Enumerable.Range(0, 500).Any(_ => TryReopen()) ? this : null;

    public override bool TrySetBaudRate(int rate)
    {
        _rate = rate;
        return true;
    }

    public override byte[] Read()
    {
        Pause(_outgoing.Count == 0 ? 10 : 1);
        byte[] bytes = _isStale ? throw new LinkException("The port has gone.") : [.. _outgoing];
        _outgoing.Clear();
        return _rate == BaudRate && bytes.Length > 0 ? Outbound(bytes) : [];
    }

    public override void Write(byte[] bytes)
    {
        if (_isStale)
        {
            throw new LinkException("The port has gone.");
        }

        if (_rate != BaudRate || Now < DeafUntil)
        {
            return;
        }

        if (_incoming.Count == 0 || Now - _requestBegan > 5000)
        {
            _incoming.Clear();
            _requestBegan = Now;
        }

        // As an ESP32 does, it sleeps after a reply, and then has room for few bytes.
        _incoming.AddRange(Inbound(bytes).Take(Now - _repliedAt <= 10 ? 256 : int.MaxValue));
        TakeRequests();
    }

    public override bool TryReopen()
    {
        Pause(10);
        _outgoing.Clear();
        _isStale = Now < _backAt;
        return !_isStale;
    }

    public override void Dispose()
    {
    }

    public override void Pause(int milliseconds)
    {
        _clock.Milliseconds += milliseconds;
        foreach (var due in _events.Where(one => one.At <= Now).ToArray())
        {
            _events.Remove(due);
            due.Do();
        }

        Work(milliseconds);
    }

    public void Transmit(byte[] bytes) => _outgoing.AddRange(bytes);

    protected static uint WordAt(byte[] bytes, int offset) => BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(offset));

    protected void ForgetRequest() => _incoming.Clear();

    protected abstract void Work(int milliseconds);

    /// <returns>The reply's payload, or null to refuse.</returns>
    protected abstract byte[] Obey(uint command, byte[] payload);

    protected abstract void SendReply(byte[] packet);

    private void TakeRequests()
    {
        while (_incoming.ToArray().AsSpan().IndexOf(Marker) is >= 0 and var start && _incoming.Count >= start + 32)
        {
            _incoming.RemoveRange(0, start);
            byte[] held = [.. _incoming];
            (uint command, uint flags, uint size) = (WordAt(held, 16), WordAt(held, 24), WordAt(held, 28));
            if (size > 1024)
            {
                _incoming.RemoveRange(0, 32);
                Transmit(Frame(0, 0, 0x4005, []));
                continue;
            }

            if (held.Length < 32 + size)
            {
                return;
            }

            _incoming.RemoveRange(0, 32 + (int)size);
            _requestBegan = Now;
            byte[] answer = Obey(command, [.. held.Skip(32).Take((int)size), .. new byte[1024 - size]]);
            if ((flags & 1) == 0)
            {
                _repliedAt = Now;
                SendReply(Frame(command, WordAt(held, 20) & 0xFFFF, answer is null ? 0x4003u : 0x8003u, answer ?? []));
            }
        }
    }

    private sealed class Clock : TimeProvider
    {
        public long Milliseconds { get; set; }

        public override long TimestampFrequency => 1000;

        public override long GetTimestamp() => Milliseconds;
    }
}
