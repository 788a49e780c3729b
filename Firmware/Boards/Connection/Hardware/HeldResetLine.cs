using CogFirmware.Display;

namespace CogFirmware.Boards;

/// <summary>RES, lent to one bus after another. A closed pin would float, so closing this one only drives it low.</summary>
internal sealed class HeldResetLine(Pin line) : Pin
{
    public override void Write(bool high) => line.Write(high);

    public override bool Read() => line.Read();

    public override void SetOutput(bool output) => line.SetOutput(output);

    public override void Close() => line.Write(false);
}
