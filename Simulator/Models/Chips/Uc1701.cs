namespace CogFirmware.Simulator;

/// <summary>UltraChip UC1701x, from revision 1.0 of its datasheet.</summary>
public sealed class Uc1701 : Chip
{
    private const int IndicatorOff = 0xAC;
    private const int IndicatorOn = 0xAD;
    private const int FirstMakersCommand = 0xFB;
    private const double ReferenceVolts = 1.68;

    private readonly double[] _resistorRatios = [3.769, 4.396, 5.020, 5.643, 6.266, 6.891, 7.517, 8.143];

    public override int RamColumns => 132;

    public override bool ColumnWraps => false;

    public override int[] StrapRows => [32, 48, 54, 64];

    public override bool HasPowerOnReset => true;

    public override int ResetLowMicroseconds => 3;

    public override int ResetRecoveryMicroseconds => 6000;

    public override bool StatusBitMeansOn => true;

    public override int RatioCodeAfterReset => 4;

    public override bool OscillatorRunsAfterReset => true;

    public override bool HasI2c => false;

    // A write cycle of 30 ns.
    public override int MaxSpiHz => 33_333_333;

    // The most that the charge pump is specified for. The absolute maximum is 13.2 V.
    public override double MaxVolts => 11.5;

    public override double FullVolts(int ratio) => _resistorRatios[ratio] * ReferenceVolts;

    public override bool StartsTestMode(int code) => code >= FirstMakersCommand;

    public override bool Execute(Registers registers, int code)
    {
        switch (code)
        {
            case IndicatorOn:
            case Opcode.Booster:
            case Opcode.AdvancedControl:
                registers.Pending = code;
                return true;
            case IndicatorOff:
                return true;
            case >= FirstMakersCommand:
                // These are not for users, but the chip still takes the next byte as their operand.
                registers.Pending = code;
                return false;
            default:
                return false;
        }
    }
}
