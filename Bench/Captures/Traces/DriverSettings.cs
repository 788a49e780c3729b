using CogFirmware.Simulator;

namespace CogFirmware.Bench.Captures;

/// <summary>What a driver had set in the controller at one moment.</summary>
internal readonly record struct DriverSettings
{
    public DriverSettings(Registers registers, bool hasRatio)
    {
        HasRatio = hasRatio;
        Ratio = registers.Ratio;
        Volume = registers.Volume;
        Bias = registers.Bias;
        ColumnsReversed = registers.ColumnsReversed;
        RowsReversed = registers.RowsReversed;
        StartLine = registers.StartLine;
        Power = registers.Power;
        Booster = registers.Booster;
        CommandedRows = registers.CommandedRows;
        DisplayOn = registers.DisplayOn;
        Inverse = registers.Inverse;
    }

    /// <summary>Whether the driver sent the ratio. Otherwise it is the one that this chip's reset selects.</summary>
    public bool HasRatio { get; }

    public int Ratio { get; }

    public int Volume { get; }

    public int Bias { get; }

    public bool ColumnsReversed { get; }

    public bool RowsReversed { get; }

    public int StartLine { get; }

    public int Power { get; }

    public int Booster { get; }

    public int CommandedRows { get; }

    public bool DisplayOn { get; }

    public bool Inverse { get; }
}
