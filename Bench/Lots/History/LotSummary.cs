using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>What the history keeps of a lot, so that only one lot file at a time is in memory.</summary>
internal sealed record LotSummary(string File, LotHeader Header, string Module, bool IsSimulated)
{
    public Decision Decision { get; init; }

    /// <summary>The decision before any person made one.</summary>
    public Decision DecisionByPlan { get; init; }

    /// <summary>The name of the person whose decision is in force, or null.</summary>
    public string? DecidedBy { get; init; }

    public int RecordCount { get; init; }

    /// <summary>How many units have a verdict.</summary>
    public int Inspected { get; init; }

    public Yield Yield { get; init; } = new(0, 0, 0);

    public int NoVerdict { get; init; }

    public int Withdrawn { get; init; }

    public required ClassResult Major { get; init; }

    public required ClassResult Minor { get; init; }

    public ContrastSpread? BestContrast { get; init; }

    public LotContrast? Contrast { get; init; }

    /// <summary>The earlier lot that makes it a resubmitted one by its own file, or null.</summary>
    public EarlierLotRecord? PointedOut { get; init; }

    /// <summary>A person's word that it is not resubmitted, unless another lot has been pointed out since.</summary>
    public NotResubmittedRecord? Denial { get; init; }

    public required SerialIndex Serials { get; init; }

    /// <summary>Whether it is rejected or held, so that its panels may be offered again.</summary>
    public bool IsRefused => Decision is Decision.Reject or Decision.Hold;

    public static LotSummary Of(Lot lot, string file) => new(file, lot.Header, lot.Module.Name, lot.IsSimulated)
    {
        Decision = lot.Assessment.Decision,
        DecisionByPlan = lot.Assessment.DecisionByPlan,
        DecidedBy = lot.Assessment.DecisionInForce?.By,
        RecordCount = lot.RecordCount,
        Inspected = lot.Assessment.Major.Judged,
        Yield = lot.Assessment.Yield,
        NoVerdict = lot.Assessment.WithNoVerdict.Count(),
        Withdrawn = lot.Assessment.Withdrawn,
        Major = ClassResult.Of(lot.Assessment, Grade.Major),
        Minor = ClassResult.Of(lot.Assessment, Grade.Minor),
        BestContrast = ContrastSpread.Of(lot),
        Contrast = LotContrast.Of(lot),
        PointedOut = lot.Earlier.ShowResubmission ? lot.Earlier.All[^1] : null,
        Denial = lot.IsResubmitted ? null : lot.Earlier.Denial,
        Serials = new SerialIndex(lot),
    };

    /// <summary>A rejected lot and its backup are not two rejections. The copy that has come furthest is used.</summary>
    public static IEnumerable<LotSummary> WithoutCopies(IEnumerable<LotSummary> lots, Action<string>? warn = null)
    {
        foreach (IGrouping<string, LotSummary> copies in lots.GroupBy(lot => lot.Header.Id))
        {
            LotSummary[] furthestFirst = [.. copies.OrderByDescending(lot => lot.RecordCount)];
            foreach (LotSummary copy in furthestFirst[1..])
            {
                warn?.Invoke($"{copy.File} is the same lot as {furthestFirst[0].File}, and is left out.");
            }

            yield return furthestFirst[0];
        }
    }

    public ClassResult ResultOf(Grade defectClass) => defectClass == Grade.Major ? Major : Minor;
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
