namespace CogFirmware.Bench;

/// <summary>Requests and replies of nanoFramework's wire protocol, on a board's own USB port.</summary>
/// <remarks>
/// Most firmware checks no checksum. If a request loses a byte, the board fills the gap from the next request, and carries
/// the result out, perhaps at a wrong address. But it drops a request whose end has not come for five seconds.
/// So after a request that gets no sign of a reply, nothing is sent for longer than that. Only a ping does no harm.
/// </remarks>
public sealed class WireClient
{
    private const int Tries = 4;

    // An ESP32 sleeps for up to 10 ms after each reply, and in that time keeps only 256 bytes.
    private const int ShortPayloadBytes = 128;
    private const int PauseBeforeLongPayloadMs = 15;

    private static readonly TimeSpan BoardDropsRequest = TimeSpan.FromSeconds(5.5);

    // An ESP32 reads for up to 250 ms before it sees that noise is no packet.
    private static readonly TimeSpan PingLimit = TimeSpan.FromMilliseconds(350);
    private static readonly TimeSpan LongestGapInPacket = TimeSpan.FromMilliseconds(300);
    private static readonly TimeSpan WaitAfterDamage = TimeSpan.FromMilliseconds(50);

    // It says that it comes from a PC, and asks for nothing more.
    private static readonly byte[] PingPayload = NanoBytes.Words(0x1_0002, 0);

    private readonly PacketReader _reader;
    private int _sequence = Random.Shared.Next(ushort.MaxValue);
    private int _restarts;
    private bool _portIsGone;

    // What has come since the last request.
    private Packet? _reply;
    private long? _damageAt;
    private long _lastByteAt;

    public WireClient(BytePort port)
    {
        Port = port;
        _reader = new PacketReader(Take, stray =>
        {
            _damageAt ??= Now;
            Strayed?.Invoke(stray);
        });
    }

    /// <summary>A piece of the board's debug output, in UTF-8.</summary>
    public event Action<byte[]>? Printed;

    /// <summary>Bytes that are in no whole packet.</summary>
    public event Action<byte[]>? Strayed;

    /// <summary>
    /// The board has said that it is starting, or its port has gone, as that of an ESP32-S3 or C3 can at a reset.
    /// </summary>
    public event Action? Restarted;

    public BytePort Port { get; }

    public long Now => Port.Time.GetTimestamp();

    public TimeSpan Since(long timestamp) => Port.Time.GetElapsedTime(timestamp);

    /// <summary>
    /// Takes what the board has sent, or waits for a moment. A port that has gone is opened again when it is back.
    /// </summary>
    public void Listen()
    {
        if (_portIsGone)
        {
            _portIsGone = !Port.TryReopen();
            return;
        }

        byte[] bytes = [];
        UsePort(() => bytes = Port.Read());
        if (bytes.Length > 0)
        {
            _lastByteAt = Now;
            _reader.Add(bytes);
        }
    }

    public void ListenFor(TimeSpan time)
    {
        for (long start = Now; Since(start) < time;)
        {
            Listen();
        }
    }

    /// <summary>A ping also makes the board send its debug output, until its next reset.</summary>
    /// <returns>The reply's payload, or null if there is none.</returns>
    public byte[]? Ping() => Exchange(WireCommand.Ping, PingPayload, PingLimit) is { IsRefusal: false, Payload.Length: 8 } reply
        ? reply.Payload
        : null;

    /// <summary>Sends a request, and asks for no reply.</summary>
    public void Tell(WireCommand command, byte[] payload) => Send(command, Packet.NeedsNoReply, payload);

    /// <summary>Sends a request, and takes a damaged reply as proof enough that it arrived.</summary>
    public void Deliver(WireCommand command, byte[] payload)
    {
        Packet? reply = Exchange(command, payload, BoardDropsRequest);
        if (reply?.IsRefusal ?? _damageAt is null)
        {
            throw reply is null ? Silence() : Refusal(command);
        }
    }

    /// <summary>Sends a request until a whole reply comes. It must be one that is safe to repeat.</summary>
    /// <param name="command">The command.</param>
    /// <param name="payload">Its arguments.</param>
    /// <param name="leastBytes">How long a reply must be.</param>
    /// <param name="work">How long the board may need for it, if that is not short.</param>
    public byte[] Ask(WireCommand command, byte[] payload, int leastBytes, TimeSpan work = default) =>
        AskUnlessRefused(command, payload, leastBytes, work) ?? throw Refusal(command);

    /// <summary>Asks until two replies in a row agree, because nothing else shows that a reply is undamaged.</summary>
    public byte[] AskTwice(WireCommand command, byte[] payload, int leastBytes)
    {
        byte[] earlier = Ask(command, payload, leastBytes);
        for (int attempt = 0; attempt < Tries; attempt++)
        {
            byte[] later = Ask(command, payload, leastBytes);
            if (later.AsSpan(0, leastBytes).SequenceEqual(earlier.AsSpan(0, leastBytes)))
            {
                return later;
            }

            earlier = later;
        }

        throw Garbled();
    }

    /// <inheritdoc cref="Ask"/>
    /// <returns>Null if the board refuses.</returns>
    public byte[]? AskUnlessRefused(WireCommand command, byte[] payload, int leastBytes, TimeSpan work = default)
    {
        for (int attempt = 1; ; attempt++)
        {
            Packet? reply = Exchange(command, payload, work + BoardDropsRequest);
            if (reply is not null && (reply.IsRefusal || reply.Payload.Length >= leastBytes))
            {
                return reply.IsRefusal ? null : reply.Payload;
            }

            if (attempt == Tries)
            {
                throw _damageAt is null && reply is null ? Silence() : Garbled();
            }
        }
    }

    private Packet? Exchange(WireCommand command, byte[] payload, TimeSpan limit)
    {
        int restarts = _restarts;
        Send(command, flags: 0, payload);
        long sentAt = Now;
        while (_reply is null && Since(sentAt) < limit && !(_damageAt is { } at && Since(at) >= WaitAfterDamage))
        {
            Listen();
            if (command != WireCommand.Ping && _reply is null && (_restarts != restarts || _portIsGone))
            {
                throw new WireException($"The board on {Port.Name} was reset or unplugged.");
            }

            if (Since(_lastByteAt) > LongestGapInPacket)
            {
                _reader.DiscardWaiting();
            }
        }

        return _reply?.Command == command ? _reply : null;
    }

    private void Send(WireCommand command, uint flags, byte[] payload)
    {
        if (payload.Length > ShortPayloadBytes)
        {
            Port.Pause(PauseBeforeLongPayloadMs);
        }

        _sequence = (_sequence + 1) & ushort.MaxValue;
        (_reply, _damageAt) = (null, null);
        UsePort(() => Port.Write(new Packet(command, _sequence, RepliesTo: 0, flags, payload).ToBytes()));
    }

    private void Take(Packet packet)
    {
        if (packet.IsReply)
        {
            _reply = packet.RepliesTo == _sequence ? packet : _reply;
        }
        else if (packet.Command == WireCommand.Message)
        {
            Printed?.Invoke(packet.Payload);
        }
        else if (packet is { Command: WireCommand.Ping, IsRefusal: false })
        {
            NoteRestart();
        }
    }

    private void UsePort(Action use)
    {
        try
        {
            if (!_portIsGone)
            {
                use();
            }
        }
        catch (LinkException)
        {
            _portIsGone = true;
            NoteRestart();
        }
    }

    private void NoteRestart()
    {
        _restarts++;
        Restarted?.Invoke();
    }

    private WireException Silence() => new($"The board on {Port.Name} has stopped answering.");

    private WireException Garbled() => new($"The answers of the board on {Port.Name} arrive damaged.");

    private WireException Refusal(WireCommand command) => new($"The board on {Port.Name} refused the request {command}.");
}
