using CogFirmware.Station;

namespace CogFirmware.Bench.Reports;

/// <summary>What the switching rules say of a series of lots, in English.</summary>
internal static class HistoryAdvice
{
    public static string AdviceOn(this LotSeries series, Grade defectClass) =>
        $"For {defectClass.Name()} defects: {series.RulesOf(defectClass).Advice()}";

    public static string Advice(this SwitchingRules rules) => rules.Reason switch
    {
        SwitchReason.RecentLots(var rejected, var count) =>
            (rules.Due == DueInspection.Normal ? "Normal inspection applies." : "Tightened inspection is due.")
            + $" Rejected lots: {rejected} of the last {count}.",
        SwitchReason.WhileTightened(var accepted, var rejected) =>
            $"Tightened inspection is still due. Accepted under it in a row: {accepted} of {SwitchingRules.AcceptancesToRelax}. "
            + $"Rejected under it: {rejected}; inspection stops at {SwitchingRules.RejectionsToStop}.",
        SwitchReason.EnoughAccepted =>
            $"Normal inspection applies again: {SwitchingRules.AcceptancesToRelax} lots in a row passed the stricter plan.",
        SwitchReason.TooManyRejected =>
            $"Stop inspection: {SwitchingRules.RejectionsToStop} lots were rejected under tightened inspection. "
            + "Accept no more lots until the supplier has corrected the cause.",
        _ => "Normal inspection applies. No lot counts yet.",
    };

    /// <summary>Sentences on the lots that the switching rules could not count in the usual way.</summary>
    public static IEnumerable<string> Notes(this LotSeries series, Func<LotSummary, bool> isShown) => series.Course
        .Where(lot => isShown(lot.Summary))
        .SelectMany(lot => NotesOn(lot).OfType<string>().Select(note => $"Lot {lot.Summary.Header.Name} {note}"));

    /// <summary>What the person who starts a lot with this plan must know. It is empty while normal inspection applies.</summary>
    public static IEnumerable<string> WarningsFor(this FolderHistory history, LotPlan plan)
    {
        foreach (LotSeries series in history.Series.Where(series => series.Due != DueInspection.Normal))
        {
            IEnumerable<string> advice =
                Lot.Classes.Where(grade => series.RulesOf(grade).Due != DueInspection.Normal).Select(series.AdviceOn);
            string thisLot = series.TooMildIn(plan).Any()
                ? $"This lot's plan is milder. To follow the rules, start the lot anew with --inspection {series.NextInspection}."
                : "This lot's plan is tightened accordingly.";
            yield return $"the {(series.IsSimulated ? "simulated" : "earlier")} lots in this folder call for a change.\n"
                + string.Concat(advice.Select(line => $"  {line}\n")) + $"  {thisLot}";
        }

        if (history.NotRead is [string first, ..] files)
        {
            yield return $"tightened inspection may be due: {files.Count} of this supplier's lot files were too large to read "
                + $"here, or damaged, such as {UserText.Printable(first)}. Ask 'cog lot history'.";
        }
    }

    private static string?[] NotesOn(SeriesLot lot) => lot.Resubmission is { } sign
        ? [$"{Describe(sign)}. It is a resubmitted lot, so the switching rules leave it out."]
        : [OnItsDenial(lot.Summary), OnItsPlan(lot), OnItsDecision(lot.Summary)];

    private static string? OnItsDenial(LotSummary lot) =>
        lot.Denial is { } denial ? $"counts, because a person said that it is not resubmitted: {denial.Reason}" : null;

    private static string Describe(Resubmission sign)
    {
        string earlier = $"lot {sign.Earlier?.Name} of {sign.Earlier?.At:yyyy-MM-dd}";
        return sign switch
        {
            { Earlier: null } => "was started with --resubmitted",
            { Earlier.Serial: null } => $"has the order and date code of {earlier}",
            _ => $"has panel {sign.Earlier.Serial} from {earlier}",
        };
    }

    private static string? OnItsPlan(SeriesLot lot) => lot switch
    {
        { Due: DueInspection.Stop } => "was started after inspection should have stopped.",
        { TooMild: [] } => null,
        _ => "was given normal inspection when tightened inspection was due, "
            + $"for {string.Join(" and ", lot.TooMild.Select(Grades.Name))} defects.",
    };

    private static string? OnItsDecision(LotSummary lot) => lot switch
    {
        { Decision: Decision.Incomplete } => "is not finished, so it is not counted yet.",
        { Decision: Decision.Hold } => "is on hold. The advice may change when it is decided.",
        { DecidedBy: null } => null,
        _ => $"was decided by {lot.DecidedBy}, and the plan said {Words.English.Decision(lot.DecisionByPlan)}. "
            + $"The switching rules take it as: major {lot.Major.Result.Name()}, minor {lot.Minor.Result.Name()}.",
    };
}
