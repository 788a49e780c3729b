using CogFirmware.Station;

namespace CogFirmware.Bench.Page;

/// <summary>The units of a lot, newest first, a part at a time.</summary>
internal sealed record UnitsView(int Total, int PartSize, UnitView[] Units)
{
    private const int MostUnits = 50;

    public static UnitsView Of(Lot lot, string find, bool onlyFindings, int skip)
    {
        string wanted = TypedText.Narrow(find).Trim();
        bool IsWantedSerial(string serial) => serial.Contains(wanted, StringComparison.OrdinalIgnoreCase);
        bool IsWanted(Unit unit) => wanted == "" || $"{unit.Number}" == wanted
            || unit.Entries.SelectMany(entry => entry.Serials).Any(IsWantedSerial);
        Unit[] units = [.. lot.Units.Where(unit => IsWanted(unit) && (!onlyFindings || HasFindings(lot, unit)))];
        IEnumerable<Unit> part = units.OrderByDescending(unit => unit.Number).Skip(skip).Take(MostUnits);
        return new(units.Length, MostUnits, [.. part.Select(unit => UnitView.Of(lot, unit))]);
    }

    private static bool HasFindings(Lot lot, Unit unit) =>
        unit.Entries is not [{ Counts: true, Defects.Count: 0, Note: null, Photos.Count: 0 } only] || lot.HasRemarks(only);
}

internal sealed record UnitView(InspectionView[] Inspections, bool HasVerdict, bool IsOpen, bool HasOpenError)
{
    public static UnitView Of(Lot lot, Unit unit) => new(
        [.. unit.Entries.Select(entry => InspectionView.Of(lot, entry))],
        HasVerdict: unit.Counted is not null,
        IsOpen: unit.Entries.Any(lot.Assessment.IsOpen),
        HasOpenError: unit.Entries.Any(entry => lot.Assessment.IsOpen(entry) && !entry.Record.IsStop()));
}

internal sealed record InspectionView(
    int Number, int Position, string? Serial, DateTimeOffset At, string? Operator, string Outcome, int Photos,
    int QuestionPhotos, bool NeedsReason, Both Findings)
{
    public static InspectionView Of(Lot lot, LotEntry entry) => new(
        entry.Number, entry.Position, entry.Record.Serial, entry.Record.At, entry.Record.Operator, OutcomeOf(entry),
        entry.Photos.Count, entry.QuestionPhotos.Count(), UnitQueue.NeedsReason(entry),
        Both.Of(say => say.Sentences(
        [
            .. entry.Defects.OrderBy(defect => defect.IsSlip).Select(defect => say.Finding(lot, entry, defect)),
            .. say.Remarks(lot, entry),
            entry.Record.IsStop() ? null : say.Causes(entry.Record),
            say.RedoReason(lot, entry),
            say.Labelled(say["report.withdrawal-reason"], entry.WithdrawnBecause),
            say.Labelled(say["report.former-serial"], entry.FormerSerial),
            say.Labelled(say["note"], entry.Note),
        ])));

    private static string OutcomeOf(LotEntry entry) => entry switch
    {
        { WithdrawnBecause: not null } => "withdrawn",
        { Verdict: Verdict.Pass } => "pass",
        { Verdict: Verdict.Fail } => entry.Class == Grade.Minor ? "minor" : "major",
        _ => entry.Record.IsStop() ? "stopped" : "error",
    };
}
