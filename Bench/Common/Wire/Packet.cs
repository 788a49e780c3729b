namespace CogFirmware.Bench;

/// <summary>One packet of the wire protocol: a header of 32 bytes, and a payload. WireProtocol.h defines it.</summary>
/// <param name="Command">What is asked, or what was asked if this is a reply.</param>
/// <param name="Sequence">The sender's own count.</param>
/// <param name="RepliesTo">In a reply, the sequence number of the request.</param>
/// <param name="Flags">The bits that the constants below name.</param>
/// <param name="Payload">The command's arguments, or its answer.</param>
internal sealed record Packet(WireCommand Command, int Sequence, int RepliesTo, uint Flags, byte[] Payload)
{
    public const int HeaderBytes = 32;

    public const uint NeedsNoReply = 0x0001;
    public const uint Reply = 0x0002;
    public const uint Refused = 0x4000;

    // Offsets in the header, after the marker.
    private const int HeaderCrcAt = 8;
    private const int PayloadCrcAt = 12;
    private const int CommandAt = 16;
    private const int SequenceAt = 20;
    private const int RepliesToAt = 22;
    private const int FlagsAt = 24;
    private const int SizeAt = 28;

    public static ReadOnlySpan<byte> Marker => "NFPKTV1\0"u8;

    public bool IsReply => (Flags & Reply) != 0;

    public bool IsRefusal => (Flags & Refused) != 0;

    public static uint PayloadSize(byte[] header) => header.Word(SizeAt);

    /// <returns>Null if its checksums are wrong. Most firmware is built without them, and sends zeros.</returns>
    public static Packet? Parse(byte[] bytes)
    {
        var command = (WireCommand)bytes.Word(CommandAt);
        var packet = new Packet(
            command, bytes.HalfWord(SequenceAt), bytes.HalfWord(RepliesToAt), bytes.Word(FlagsAt), bytes[HeaderBytes..]);
        bool hasChecksums = bytes.Word(HeaderCrcAt) != 0 || bytes.Word(PayloadCrcAt) != 0;
        return !hasChecksums || packet.ToBytes().SequenceEqual(bytes) ? packet : null;
    }

    /// <summary>It always has checksums. Firmware that is built without them ignores them.</summary>
    public byte[] ToBytes()
    {
        uint sequences = (uint)(Sequence | (RepliesTo << 16));
        byte[] header =
            [.. Marker, .. NanoBytes.Words(0, NanoBytes.Crc(Payload), (uint)Command, sequences, Flags, (uint)Payload.Length)];
        header.SetWord(HeaderCrcAt, NanoBytes.Crc(header));
        return [.. header, .. Payload];
    }
}
