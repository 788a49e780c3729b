using CogFirmware.Station;

namespace CogFirmware.Bench.LotTerminal;

/// <summary>A lot, its units and their defects, in words for the terminal.</summary>
internal static class LotText
{
    public const string HowToDenyResubmission =
        "This is a resubmitted lot. If it is not, type between units: not-resubmitted WHY";

    private const int MostListed = 20;

    /// <summary>A person gets a sentence for each class. A script gets "major: 1 in 20 of 80, reject at 2; minor: ...".</summary>
    public static string Counts(Lot lot, bool isForPerson) => isForPerson
        ? $"{SentenceOn(lot.Assessment.Major)}\n{SentenceOn(lot.Assessment.Minor)}"
        : $"{CountsOf(lot.Assessment.Major)}; {CountsOf(lot.Assessment.Minor)}";

    /// <summary>The decision and its counts, the yields, a line for each doubt, and what to do.</summary>
    public static string Describe(Lot lot, bool isForPerson = false)
    {
        Assessment found = lot.Assessment;
        string name = UserText.Printable(lot.Header.Name) + (lot.IsSimulated ? " (simulated)" : "");
        string beyond = BeyondSample(found.Major) + BeyondSample(found.Minor);
        string head = $"Lot {name}: {found.Decision.Title()}.{(isForPerson ? '\n' : ' ')}{Counts(lot, isForPerson)}"
            + (isForPerson ? "" : ".") + beyond;
        string?[] lines = [head, Yields(found), .. Doubts(lot), Decided(lot), Words.English.Advice(lot)];
        return string.Join('\n', lines.OfType<string>());
    }

    public static IEnumerable<string> Doubts(Lot lot)
    {
        IReadOnlyList<Doubt> doubts = lot.Assessment.Doubts;
        foreach (Doubt doubt in doubts.Take(MostListed))
        {
            yield return "- " + Words.English.Doubt(doubt);
        }

        if (doubts.Count > MostListed)
        {
            yield return $"- And {doubts.Count - MostListed} more, which the report lists.";
        }
    }

    public static string Title(this Decision decision) => Words.English.Decision(decision);

    public static string Title(this LotEntry entry) => Words.English.Unit(entry);

    public static string Summary(this Defect defect) => UserText.Printable(Words.English.Defect(defect));

    /// <summary>For a script, as in "Unit 3: FAIL major, on all-on, row 4". A person is told the kind too.</summary>
    public static string Summary(this LotEntry entry, Terminal terminal)
    {
        UnitRecord record = entry.Record;
        string outcome = record.IsStop() ? "STOPPED" : entry.Verdict.Name().ToUpperInvariant();
        Defect? worst = entry.Class is null ? null : entry.WorstDefect;
        string?[] parts =
        [
            $"{entry.Title()}: {outcome} {entry.Class?.Name()}".Trim(),
            terminal.IsInteractive && worst?.Step is not null ? Words.English.Kind(worst.Kind) : null,
            worst?.Step is not { } step ? null
                : terminal.IsInteractive ? $"at the step '{Words.English.Step(step)}'" : $"on {step}",
            worst?.Line?.Replace('-', ' '),
            worst is { Step: null } ? Words.English.Kind(worst.Kind) : null,
            record.BestVolume is null ? null : $"best contrast {record.BestVolume}",
            record.IsStop() ? null : Words.English.Causes(record),
        ];
        return UserText.Printable(string.Join(", ", parts.OfType<string>()));
    }

    private static string? Yields(Assessment found)
    {
        Yield yield = found.Yield;
        int lacking = found.WithNoVerdict.Count();
        string withdrawn = found.Withdrawn == 0 ? "" : $", of which withdrawn: {found.Withdrawn}";
        return yield.Panels == 0
            ? null
            : $"First-pass yield {yield.FirstPassPercent:0.0}% ({yield.PassedFirst} of {yield.Panels}); "
                + $"final yield {yield.FinalPercent:0.0}% ({yield.Passed} of {yield.Panels})."
                + (lacking == 0 ? "" : $" Panels with no verdict: {lacking}{withdrawn}.");
    }

    private static string? Decided(Lot lot)
    {
        if (lot.Decisions.LastOrDefault() is not { } last)
        {
            return null;
        }

        string byPlan = lot.Assessment.DecisionByPlan.Title();
        return UserText.Printable(lot.Assessment.DecisionInForce is null
            ? $"{last.By} had decided to accept. That has lapsed, because there is new evidence against the lot."
            : $"The plan said {byPlan}. {last.By} decided to {last.Decision.Name()}: {last.Reason}");
    }

    private static string CountsOf(ClassCount count) =>
        $"{count.Class.Name()}: {count.Bad} in {count.Inspected} of {count.Plan.Sample}, reject at {count.Plan.Reject}";

    private static string SentenceOn(ClassCount count) =>
        $"Units with a {count.Class.Name()} defect: {count.Bad}. The lot is rejected at {count.Plan.Reject}. "
        + $"Inspected: {count.Inspected} of {count.Plan.Sample}.";

    private static string BeyondSample(ClassCount count)
    {
        string name = count.Class.Name();
        return count.BeyondSample == 0 ? "" : $" Units with a {name} defect beyond the {name} sample: {count.BeyondSample}.";
    }
}
