namespace CogFirmware.Simulator;

/// <summary>Sitronix ST7567S, from version 1.4 of its datasheet. It lists no extension set and no N-line inversion.</summary>
public sealed class St7567S : Chip
{
    private const int ReadStatus = 0xFC;
    private const int ReadData = 0xFD;

    public override int RamColumns => 132;

    public override bool ColumnWraps => true;

    public override int[] StrapRows => [32, 48, 54, 64];

    public override bool HasPowerOnReset => false;

    public override int ResetLowMicroseconds => 1;

    public override int ResetRecoveryMicroseconds => 1;

    public override bool StatusBitMeansOn => false;

    public override int RatioCodeAfterReset => 4;

    public override bool OscillatorRunsAfterReset => true;

    public override bool HasI2c => true;

    public override int MaxSpiHz => 20_000_000;

    // The absolute maximum. The operating range ends at 13 V.
    public override double MaxVolts => 14;

    public override double FullVolts(int ratio) => (3.0 + (0.5 * ratio)) * 2.1;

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
