namespace CogFirmware.Tests;

/// <summary>Notes bus traffic as text: "RES0 1ms RES1 6ms E2 B0 10 00 [132]", with data as its length.</summary>
internal sealed class Recorder(VirtualClock clock) : BusListener
{
    private long _noted = clock.Microseconds;
    private string _text = "";

    public int ByteCount { get; private set; }

    public int Transfers { get; private set; }

    public string Text => _text.Trim();

    public override void Reset(bool high) => Note(high ? "RES1" : "RES0");

    public override void Bytes(bool isData, byte[] bytes, int offset, int count)
    {
        ByteCount += count;
        Note(isData ? "[" + count + "]" : Hex.Of(bytes, offset, count));
    }

    public override void EndTransfer() => Transfers++;

    public override void RomRead(byte[] request, int offset, int requestLength, int bytesRead) =>
        Note("ROM " + Hex.Of(request, offset, requestLength) + " +" + bytesRead);

    public void Note(string what)
    {
        _text += (clock.Microseconds > _noted ? " " + ((clock.Microseconds - _noted) / 1000) + "ms " : " ") + what;
        _noted = clock.Microseconds;
    }
}
