namespace CogFirmware.Simulator;

/// <summary>What the datasheets of the Sitronix ST7567, ST7567A and ST7567S have in common.</summary>
public abstract class St7567Family : Chip
{
    public override int RamColumns => 132;

    // Page 23 of the plain ST7567's datasheet says both that the column stops and that it wraps.
    // Wrapping spoils more of the picture, so that is assumed.
    public override bool ColumnWraps => true;

    public override int[] StrapRows => [32, 48, 54, 64];

    public override bool HasPowerOnReset => false;

    public override int ResetLowMicroseconds => 1;

    public override int ResetRecoveryMicroseconds => 1;

    public override bool StatusBitMeansOn => false;

    public override int RatioCodeAfterReset => 4;

    public override bool OscillatorRunsAfterReset => true;

    public override int MaxSpiHz => 20_000_000;

    public override double FullVolts(int ratio) => (3.0 + (0.5 * ratio)) * 2.1;
}
