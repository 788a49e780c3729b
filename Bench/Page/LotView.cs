using CogFirmware.Station;

namespace CogFirmware.Bench.Page;

/// <summary>What the page always shows of the open lot. Its size does not grow with the lot.</summary>
internal static class LotView
{
    private const int MostDoubts = 8;
    private const int MostRecent = 6;

    public static object Of(Lot lot, string file)
    {
        Assessment found = lot.Assessment;
        return new
        {
            File = file,
            lot.Header.Name,
            lot.Header.Supplier,
            lot.Header.SerialPattern,
            Module = lot.Module.Name,
            Records = lot.RecordCount,
            found.Major.Judged,
            Needed = lot.Plan.UnitsToInspect(),
            found.Decision,
            Decided = lot.Decisions.LastOrDefault() is { } last ? PageJson.Both(say => say.Describe(lot, last)) : null,
            FirstPass = found.Yield.FirstPassPercent,
            Classes = Lot.Classes.Select(found.Of).Select(ViewOf).ToArray(),
            Doubts = found.Doubts.Take(MostDoubts).Select(doubt => PageJson.Both(say => say.Doubt(doubt))).ToArray(),
            MoreDoubts = Math.Max(0, found.Doubts.Count - MostDoubts),
            CanLiftHold = found.Decision == Decision.Hold && found.VerdictsCanLiftTheHold,
            Recent = lot.Entries.TakeLast(MostRecent).Reverse().Select(entry => UnitsView.Inspection(lot, entry)).ToArray(),
        };
    }

    private static object ViewOf(ClassCount count) => new
    {
        Class = count.Class.Name(),
        count.Bad,
        AtWorst = count.Worst.Count,
        count.Inspected,
        count.Plan.Sample,
        count.Plan.Reject,
    };
}
