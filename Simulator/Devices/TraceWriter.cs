using System.IO;

namespace CogFirmware.Simulator;

/// <summary>Writes bus traffic in the trace format of docs/files.md.</summary>
public sealed class TraceWriter(TextWriter output, VirtualClock clock) : BusListener
{
    private long _writtenUpTo;
    private string? _openLine;

    public override void Reset(bool high)
    {
        Begin(high ? "reset 1" : "reset 0");
        EndTransfer();
    }

    public override void Bytes(bool isData, byte[] bytes, int offset, int count)
    {
        string word = isData ? "data" : "cmd";
        if (_openLine != word || clock.Microseconds != _writtenUpTo)
        {
            Begin(word);
        }

        WriteHex(bytes, offset, count);
    }

    public override void EndTransfer()
    {
        if (_openLine is not null)
        {
            output.Write('\n');
        }

        _openLine = null;
    }

    public override void RomRead(byte[] request, int offset, int requestLength, int bytesRead)
    {
        Begin("rom");
        WriteHex(request, offset, requestLength);
        output.Write($" +{bytesRead}");
        EndTransfer();
    }

    public void Mark(string note)
    {
        Begin("mark " + note);
        EndTransfer();
    }

    private void Begin(string word)
    {
        EndTransfer();
        long passed = clock.Microseconds - _writtenUpTo;
        if (passed > 0)
        {
            output.Write(passed % 1000 == 0 ? $"wait {passed / 1000} ms\n" : $"wait {passed} us\n");
        }

        _writtenUpTo = clock.Microseconds;
        _openLine = word;
        output.Write(word);
    }

    private void WriteHex(byte[] bytes, int offset, int count)
    {
        for (int i = offset; i < offset + count; i++)
        {
            output.Write($" {bytes[i]:x2}");
        }
    }
}
