namespace CogFirmware.Tests;

/// <summary>Makes transfers of any bus throw, after they have sent half of their bytes.</summary>
internal sealed class FailingBus(DisplayBus bus) : DisplayBus
{
    /// <summary>How many transfers fail, one after the other.</summary>
    public int Failures { get; set; }

    /// <summary>How many succeed before those.</summary>
    public int TransfersUntilFailure { get; set; }

    public int Releases { get; private set; }

    public override BusKind Kind => bus.Kind;

    public override void SetReset(bool high) => bus.SetReset(high);

    public override void WriteCommands(byte[] buffer, int offset, int count) => Write(false, buffer, offset, count);

    public override void WriteData(byte[] buffer, int offset, int count) => Write(true, buffer, offset, count);

    protected override void Release() => Releases++;

    private void Write(bool isData, byte[] buffer, int offset, int count)
    {
        bool fails = Failures > 0 && TransfersUntilFailure-- <= 0;
        int sent = fails ? (count + 1) / 2 : count;
        if (isData)
        {
            bus.WriteData(buffer, offset, sent);
        }
        else
        {
            bus.WriteCommands(buffer, offset, sent);
        }

        if (fails)
        {
            Failures--;
            throw new System.IO.IOException("The transfer failed.");
        }
    }
}
