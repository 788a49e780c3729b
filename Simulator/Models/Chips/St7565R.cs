namespace CogFirmware.Simulator;

/// <summary>Sitronix ST7565R.</summary>
public sealed class St7565R : Chip
{
    private const int IndicatorOff = 0xAC;
    private const int IndicatorOn = 0xAD;

    public override int RamColumns => 132;

    public override bool ColumnWraps => false;

    public override int[] StrapRows => [32, 48, 52, 54, 64];

    public override bool HasPowerOnReset => false;

    public override int ResetLowMicroseconds => 1;

    public override int ResetRecoveryMicroseconds => 1;

    public override bool StatusBitMeansOn => false;

    public override int RatioCodeAfterReset => 0;

    public override bool OscillatorRunsAfterReset => true;

    public override bool HasI2c => false;

    public override int MaxSpiHz => 20_000_000;

    public override double MaxVolts => 13.5;

    public override double FullVolts(int ratio) => (3.0 + (0.5 * ratio)) * 2.1;

    public override bool StartsTestMode(int code) => code >= Opcode.FirstTest;

    public override bool Execute(Registers registers, int code)
    {
        switch (code)
        {
            case IndicatorOn:
            case Opcode.Booster:
                registers.Pending = code;
                return true;
            case IndicatorOff:
                return true;
            default:
                return false;
        }
    }
}
