namespace CogFirmware.Simulator;

/// <summary>The IST3020.</summary>
public sealed class Ist3020 : Chip
{
    private const int FirstLineInversion = 0x30;
    private const int LastLineInversion = 0x3F;
    private const int Standby = 0xA8;
    private const int Sleep = 0xA9;
    private const int OscillatorOn = 0xAB;
    private const int IndicatorOff = 0xAC;
    private const int IndicatorOn = 0xAD;
    private const int PowerSaveOff = 0xE1;
    private const int LineInversionOff = 0xE4;

    public override int RamColumns => 256;

    public override bool ColumnWraps => false;

    public override int[] StrapRows => [64];

    public override bool HasPowerOnReset => false;

    public override int ResetLowMicroseconds => 1;

    public override int ResetRecoveryMicroseconds => 1;

    public override bool StatusBitMeansOn => false;

    public override int RatioCodeAfterReset => 0;

    public override bool OscillatorRunsAfterReset => false;

    public override bool HasI2c => false;

    public override int MaxSpiHz => 4_000_000;

    public override double MaxVolts => 13.5;

    public override double FullVolts(int ratio) => (4.5 + (0.5 * ratio)) * 2.1;

    public override bool StartsTestMode(int code) => code >= Opcode.FirstTest;

    public override bool Execute(Registers registers, int code)
    {
        switch (code)
        {
            case OscillatorOn:
                registers.Oscillator = true;
                return true;
            case Standby:
            case Sleep:
                registers.Standby = true;
                return true;
            case PowerSaveOff:
                registers.Standby = false;
                return true;
            case >= FirstLineInversion and <= LastLineInversion:
            case LineInversionOff:
            case IndicatorOff:
            case IndicatorOn:
                // The chip takes these, but they change nothing that the model shows.
                return true;
            default:
                return false;
        }
    }
}
