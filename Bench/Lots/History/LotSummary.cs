using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.Lots.History;

/// <summary>What the history keeps of a lot, so that only one lot file at a time is in memory.</summary>
internal sealed record LotSummary(string File, LotHeader Header, string Module, bool IsSimulated)
{
    public Decision Decision { get; init; }

    /// <summary>The decision before any person made one.</summary>
    public Decision DecisionByPlan { get; init; }

    public int Inspected { get; init; }

    public int Passed { get; init; }

    public ContrastSpread? BestContrast { get; init; }

    public bool IsDecidedByPerson => Decision != DecisionByPlan;

    public double? YieldPercent => Inspected == 0 ? null : 100.0 * Passed / Inspected;

    public static LotSummary Of(Lot lot, string file) => new(file, lot.Header, lot.Module.Name, lot.IsSimulated)
    {
        Decision = lot.Assessment.Decision,
        DecisionByPlan = lot.Assessment.DecisionByPlan,
        Inspected = lot.Counted.Count(),
        Passed = lot.Counted.Count(entry => entry.Verdict == Verdict.Pass),
        BestContrast = ContrastSpread.Of(lot),
    };
}

/// <summary>The electronic volumes that were marked best in a lot.</summary>
internal sealed record ContrastSpread(int Median, int Lowest, int Highest, double MedianVolts)
{
    /// <returns>Null if no unit has a best volume.</returns>
    public static ContrastSpread? Of(Lot lot)
    {
        int[] volumes = [.. lot.Counted.Select(entry => entry.Record.BestVolume).OfType<int>().Order()];
        if (volumes.Length == 0)
        {
            return null;
        }

        int median = volumes[volumes.Length / 2];
        Panel panel = lot.Module.Panel;
        return new ContrastSpread(median, volumes[0], volumes[^1], Math.Round(panel.Controller.Volts(panel.Ratio, median), 2));
    }
}
