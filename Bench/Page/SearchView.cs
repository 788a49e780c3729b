using CogFirmware.Station;

namespace CogFirmware.Bench.Page;

/// <summary>The units of all lots that have had a serial number with some text in it. The newest lot is first.</summary>
internal sealed record SearchView(int Total, SightingView[] Units)
{
    private const int MostUnits = 50;

    public static SearchView Of(FolderMemory memory, string part)
    {
        Sighting[] found = string.IsNullOrWhiteSpace(part) ? [] : [.. memory.Search(part)];
        return new(found.Length, [.. found.Take(MostUnits).Select(SightingView.Of)]);
    }
}

/// <param name="Outcomes">A failure, and then the pass of its redo; or just one outcome.</param>
internal sealed record SightingView(
    string Serial, string? CorrectedTo, int Number, DateTimeOffset At, string[] Outcomes, string File, string Lot,
    Decision Decision)
{
    public static SightingView Of(Sighting seen)
    {
        (LotSummary lot, SerialUse use) = seen;
        string failure = (use.Class ?? Grade.Major).Name();
        string[] outcomes = use.Outcome switch
        {
            SerialOutcome.Passed => ["pass"],
            SerialOutcome.PassedAfterFailing => [failure, "pass"],
            SerialOutcome.Failed => [failure],
            _ => ["no-verdict"],
        };
        return new(use.Serial, use.CorrectedTo, use.Number, use.At, outcomes, lot.File, lot.Header.Name, lot.Decision);
    }
}
