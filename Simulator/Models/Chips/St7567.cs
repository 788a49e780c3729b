namespace CogFirmware.Simulator;

/// <summary>Sitronix ST7567, with no letter after the number, from version 1.0a of its datasheet.</summary>
public sealed class St7567 : Chip
{
    // Bit 0 does not matter, so 0xFF is the same command.
    private const int Test = 0xFE;

    public override int RamColumns => 132;

    // Page 23 says both that the column stops and that it wraps. Wrapping spoils more of the picture, so that is assumed.
    public override bool ColumnWraps => true;

    public override int[] StrapRows => [32, 48, 54, 64];

    public override bool HasPowerOnReset => false;

    public override int ResetLowMicroseconds => 1;

    public override int ResetRecoveryMicroseconds => 1;

    public override bool StatusBitMeansOn => false;

    public override int RatioCodeAfterReset => 4;

    public override bool OscillatorRunsAfterReset => true;

    public override bool HasI2c => false;

    public override int MaxSpiHz => 20_000_000;

    // The absolute maximum. Sitronix recommends at most 9.5 V.
    public override double MaxVolts => 16;

    public override double FullVolts(int ratio) => (3.0 + (0.5 * ratio)) * 2.1;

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
