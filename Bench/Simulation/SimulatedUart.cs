using CogFirmware.Station;

namespace CogFirmware.Bench;

/// <summary>The board's end of the console, in memory.</summary>
internal sealed class SimulatedUart : SerialLink
{
    private readonly Queue<byte> _toBoard = [];
    private readonly List<byte> _fromBoard = [];

    public void Deliver(byte[] bytes) => Array.ForEach(bytes, _toBoard.Enqueue);

    public byte[] Collect()
    {
        byte[] bytes = [.. _fromBoard];
        _fromBoard.Clear();
        return bytes;
    }

    public override int Read(byte[] buffer)
    {
        int count = 0;
        while (count < buffer.Length && _toBoard.TryDequeue(out byte code))
        {
            buffer[count++] = code;
        }

        return count;
    }

    public override void Write(byte[] bytes) => _fromBoard.AddRange(bytes);
}
