namespace CogFirmware.Simulator;

/// <summary>A controller's state apart from its RAM. A new one is the state after a pin reset.</summary>
public sealed class Registers
{
    public bool DisplayOn;
    public bool AllOn;
    public bool Inverse;
    public bool ColumnsReversed;
    public bool RowsReversed;
    public int Bias;

    /// <summary>Booster, regulator and follower, as in the power control command.</summary>
    public int Power;
    public int Booster;
    public int Ratio;
    public int Volume;
    public int StartLine;
    public int Page;
    public int Column;

    /// <summary>The column at which read-modify-write began, or -1.</summary>
    public int ModifyColumn;

    /// <summary>The first byte of a two-byte command whose second is awaited, or 0.</summary>
    public int Pending;
    public bool TestMode;
    public bool ExtensionSet;
    public bool LineInversion;
    public bool Oscillator;
    public bool Standby;

    /// <summary>The ST7567A's display setting mode, in which a command can overrule the duty straps.</summary>
    public bool SettingMode;

    /// <summary>The rows that the duty command has selected for the scan, or 0 while the straps decide.</summary>
    public int CommandedRows;

    /// <summary>The UC1701's wrap-around switches: after the last column comes column 0, and then also the next page.</summary>
    public bool WrapColumn;
    public bool WrapPage;

    public Registers(Chip chip)
    {
        Oscillator = chip.OscillatorRunsAfterReset;
        SoftReset(chip);
    }

    /// <summary>What 0xE2 resets. It leaves the supplies, the display and the SEG direction as they are.</summary>
    public void SoftReset(Chip chip)
    {
        StartLine = 0;
        Page = 0;
        Column = 0;
        RowsReversed = false;
        Ratio = chip.RatioCodeAfterReset;
        Volume = 32;
        ModifyColumn = -1;
        TestMode = false;
        WrapColumn = false;
        WrapPage = false;
    }
}
