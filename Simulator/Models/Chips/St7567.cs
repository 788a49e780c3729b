namespace CogFirmware.Simulator;

/// <summary>Sitronix ST7567, with no letter after the number, from version 1.0a of its datasheet.</summary>
public sealed class St7567 : St7567Family
{
    // Bit 0 does not matter, so 0xFF is the same command.
    private const int Test = 0xFE;

    public override bool HasI2c => false;

    // The absolute maximum. Sitronix recommends at most 9.5 V.
    public override double MaxVolts => 16;

    public override bool StartsTestMode(int code) => code >= Test;

    public override bool Execute(Registers registers, int code)
    {
        switch (code)
        {
            case Opcode.Booster:
                registers.Pending = code;
                return true;
            default:
                return false;
        }
    }
}
