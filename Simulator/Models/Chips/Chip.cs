namespace CogFirmware.Simulator;

/// <summary>
/// The facts in which controllers differ. They come from the datasheets, not from the driver.
/// None has a default, so a new chip does not compile until it states them all.
/// </summary>
public abstract class Chip
{
    public abstract int RamColumns { get; }

    /// <summary>Whether the column address goes back to 0 after the last column. Otherwise it stays there.</summary>
    public abstract bool ColumnWraps { get; }

    /// <summary>How many rows the duty straps can select for the scan, without the icon row. The fewest come first.</summary>
    public abstract int[] StrapRows { get; }

    /// <summary>Whether the chip resets itself when power is applied, so that it needs no pulse on RES.</summary>
    public abstract bool HasPowerOnReset { get; }

    public abstract int ResetLowMicroseconds { get; }

    public abstract int ResetRecoveryMicroseconds { get; }

    /// <summary>Whether bit 5 of the status is 1 with the display on. Otherwise it is 1 with the display off.</summary>
    public abstract bool StatusBitMeansOn { get; }

    public abstract int RatioCodeAfterReset { get; }

    public abstract bool OscillatorRunsAfterReset { get; }

    public abstract bool HasI2c { get; }

    public abstract int MaxSpiHz { get; }

    public abstract double MaxVolts { get; }

    public static Chip Named(string name) => name switch
    {
        "ST7565R" => new St7565R(),
        "ST7567" => new St7567(),
        "ST7567A" => new St7567A(),
        "ST7567S" => new St7567S(),
        "IST3020" => new Ist3020(),
        "UC1701" => new Uc1701(),
        _ => throw new System.ArgumentException("The simulator has no model of the " + name + "."),
    };

    /// <summary>V0 at the highest volume, for a ratio code.</summary>
    public abstract double FullVolts(int ratio);

    /// <summary>V0, by the formula that all the datasheets give.</summary>
    public double Volts(int ratio, int volume) => FullVolts(ratio) * (1 - ((63 - volume) / 162.0));

    /// <summary>Whether a byte that <see cref="Execute"/> does not take starts the maker's test mode.</summary>
    public abstract bool StartsTestMode(int code);

    /// <summary>Carries out a command that not every chip has.</summary>
    /// <returns>Whether the byte is a command of this chip.</returns>
    public abstract bool Execute(Registers registers, int code);
}
