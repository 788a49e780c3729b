using CogFirmware.Station;

namespace CogFirmware.Bench.Page;

/// <summary>What the page always shows of the open lot. Its size does not grow with the lot.</summary>
internal sealed record LotView(
    string File, string Name, string? Supplier, string? SerialPattern, string Module, int Records, int Judged, int Needed,
    Decision Decision, Both? Decided, double? FirstPass, ClassView[] Classes, Both[] Doubts, int MoreDoubts, bool CanLiftHold,
    InspectionView[] Recent, Both Advice, Both Warnings, bool IsResubmitted, bool CanDenyResubmission, int Columns, int Rows)
{
    private const int MostDoubts = 8;
    private const int MostEarlierLots = 2;
    private const int MostRecent = 6;

    public static LotView Of(Lot lot, string file)
    {
        Assessment found = lot.Assessment;
        return new(
            file, lot.Header.Name, lot.Header.Supplier, lot.Header.SerialPattern, lot.Module.Name, lot.RecordCount,
            found.Major.Judged,
            Needed: lot.Plan.UnitsToInspect(),
            found.Decision,
            Decided: lot.Decisions.LastOrDefault() is { } last ? Both.Of(say => say.Describe(lot, last)) : null,
            FirstPass: found.Yield.FirstPassPercent,
            Classes: [.. Lot.Classes.Select(found.Of).Select(ClassView.Of)],
            Doubts: [.. found.Doubts.Take(MostDoubts).Select(doubt => Both.Of(say => say.Doubt(doubt)))],
            MoreDoubts: Math.Max(0, found.Doubts.Count - MostDoubts),
            CanLiftHold: found.Decision == Decision.Hold && found.VerdictsCanLiftTheHold,
            Recent: [.. lot.Entries.TakeLast(MostRecent).Reverse().Select(entry => InspectionView.Of(lot, entry))],
            Advice: Both.Of(say => (say with { IsForPage = true }).Advice(lot)),
            Warnings: Both.Of(say => say.Sentences([.. say.EarlierLots(lot, MostEarlierLots), say.TooMild(lot)])),
            lot.IsResubmitted,
            CanDenyResubmission: lot.Earlier.ShowResubmission && !lot.Header.Resubmitted,
            lot.Module.Panel.Width, lot.Module.Panel.Height);
    }
}

internal sealed record ClassView(Grade Class, int Bad, int AtWorst, int Inspected, int Sample, int Reject)
{
    public static ClassView Of(ClassCount count) =>
        new(count.Class, count.Bad, count.Worst.Count, count.Inspected, count.Plan.Sample, count.Plan.Reject);
}
