namespace CogFirmware.Simulator;

/// <summary>Sitronix ST7567S, from version 1.4 of its datasheet. It lists no extension set and no N-line inversion.</summary>
public sealed class St7567S : St7567Family
{
    private const int ReadStatus = 0xFC;
    private const int ReadData = 0xFD;

    public override bool HasI2c => true;

    // The absolute maximum. The operating range ends at 13 V.
    public override double MaxVolts => 14;

    public override bool StartsTestMode(int code) => false;

    public override bool Execute(Registers registers, int code)
    {
        switch (code)
        {
            case Opcode.Booster:
                registers.Pending = code;
                return true;
            case ReadStatus:
            case ReadData:
                // The chip takes these, but they change nothing that the model shows.
                return true;
            default:
                return false;
        }
    }
}
