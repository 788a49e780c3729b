namespace CogFirmware.Bench;

/// <summary>Finds the whole packets in what a board sends.</summary>
/// <remarks>
/// The firmware's two threads send with no lock, so one packet can start inside another. A packet that has lost bytes runs into
/// the next in the same way. Either is known by a marker where none should be.
/// </remarks>
/// <param name="take">Gets each whole packet.</param>
/// <param name="discard">Gets all other bytes: damaged packets, noise, and an ESP32's plain text.</param>
internal sealed class PacketReader(Action<Packet> take, Action<byte[]> discard)
{
    // No reply that cog asks for is longer.
    private const int LargestPayload = 1024;

    private byte[] _waiting = [];

    public void Add(byte[] bytes)
    {
        _waiting = [.. _waiting, .. bytes];
        do
        {
            Discard(NextStart(from: 0));
        }
        while (_waiting.Length >= Packet.HeaderBytes && TryTakePacket());
    }

    /// <summary>Gives up a packet whose end has not come.</summary>
    public void DiscardWaiting() => Discard(_waiting.Length);

    /// <returns>False if more bytes are needed.</returns>
    private bool TryTakePacket()
    {
        uint size = Packet.PayloadSize(_waiting);
        int nextMarker = _waiting.AsSpan(1).IndexOf(Packet.Marker) + 1;
        if (size > LargestPayload || (nextMarker > 0 && nextMarker < Packet.HeaderBytes + size))
        {
            Discard(NextStart(from: 1));
            return true;
        }

        int length = Packet.HeaderBytes + (int)size;
        if (_waiting.Length < length)
        {
            return false;
        }

        if (Packet.Parse(_waiting[..length]) is { } packet)
        {
            _waiting = _waiting[length..];
            take(packet);
        }
        else
        {
            Discard(NextStart(from: 1));
        }

        return true;
    }

    /// <summary>Where a marker starts, or the first part of one, at the end of what has come.</summary>
    private int NextStart(int from)
    {
        int at = from;
        while (!Packet.Marker.StartsWith(_waiting.AsSpan(at, Math.Min(Packet.Marker.Length, _waiting.Length - at))))
        {
            at++;
        }

        return at;
    }

    private void Discard(int count)
    {
        if (count > 0)
        {
            byte[] stray = _waiting[..count];
            _waiting = _waiting[count..];
            discard(stray);
        }
    }
}
