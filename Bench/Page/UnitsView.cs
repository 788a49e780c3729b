using CogFirmware.Station;

namespace CogFirmware.Bench.Page;

/// <summary>The units of a lot, newest first, a part at a time.</summary>
internal static class UnitsView
{
    private const int PartSize = 50;

    public static object Of(Lot lot, string find, bool onlyFindings, int skip)
    {
        string wanted = TypedText.Narrow(find).Trim();
        bool IsWanted(Unit unit) => wanted == "" || $"{unit.Number}" == wanted
            || unit.Latest.Record.Serial?.Contains(wanted, StringComparison.OrdinalIgnoreCase) == true;
        Unit[] units = [.. lot.Units.Where(unit => IsWanted(unit) && (!onlyFindings || HasFindings(unit)))];
        return new
        {
            Total = units.Length,
            PartSize,
            Units = units.OrderByDescending(unit => unit.Number).Skip(skip).Take(PartSize)
                .Select(unit => Row(lot, unit)).ToArray(),
        };
    }

    public static object Inspection(Lot lot, LotEntry entry) => new
    {
        entry.Number,
        entry.Position,
        entry.Record.Serial,
        entry.Record.At,
        entry.Record.Operator,
        Outcome = OutcomeOf(entry),
        Photos = entry.Photos.Count,
        Findings = PageJson.Both(say => say.Join(
        [
            .. entry.Defects.Select(defect => say.Finding(lot, entry, defect)),
            entry.Record.IsStop() ? null : say.Causes(entry.Record),
            say.Labelled(say["report.redo-reason"], entry.ReplacedBecause),
            say.Labelled(say["report.withdrawal-reason"], entry.WithdrawnBecause),
            say.Labelled(say["report.former-serial"], entry.FormerSerial),
            say.Labelled(say["note"], entry.Note),
        ])),
    };

    private static bool HasFindings(Unit unit) =>
        unit.Entries is not [{ Counts: true, Defects.Count: 0, Note: null, Photos.Count: 0 }];

    public static object Row(Lot lot, Unit unit) => new
    {
        Inspections = unit.Entries.Select(entry => Inspection(lot, entry)).ToArray(),
        HasVerdict = unit.Counted is not null,
        IsOpen = unit.Entries.Any(lot.Assessment.IsOpen),
        HasOpenError = unit.Entries.Any(entry => lot.Assessment.IsOpen(entry) && !entry.Record.IsStop()),
    };

    private static string OutcomeOf(LotEntry entry) => entry switch
    {
        { WithdrawnBecause: not null } => "withdrawn",
        { Verdict: Verdict.Pass } => "pass",
        { Verdict: Verdict.Fail } => entry.Class == Grade.Minor ? "minor" : "major",
        _ => entry.Record.IsStop() ? "stopped" : "error",
    };
}
