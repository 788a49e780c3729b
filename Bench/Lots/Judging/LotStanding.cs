using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>A lot's assessment, in words for the terminal.</summary>
internal static class LotStanding
{
    private const int MostListed = 20;

    /// <summary>As in "major: 1 in 20 of 80, reject at 2; minor: ...".</summary>
    public static string Counts(Lot lot) => $"{CountsOf(lot.Assessment.Major)}; {CountsOf(lot.Assessment.Minor)}";

    /// <summary>The decision and its counts, the yields, a line for each doubt, and what to do.</summary>
    public static string Describe(Lot lot)
    {
        Assessment found = lot.Assessment;
        string name = Terminal.Printable(lot.Header.Name) + (lot.IsSimulated ? " (simulated)" : "");
        string beyond = BeyondSample(found.Major) + BeyondSample(found.Minor);
        string head = $"Lot {name}: {found.Decision.Title()}. {Counts(lot)}.{beyond}";
        string?[] lines = [head, Yields(found), .. Doubts(lot), Decided(lot), Advice(lot)];
        return string.Join('\n', lines.OfType<string>());
    }

    public static IEnumerable<string> Doubts(Lot lot)
    {
        IReadOnlyList<Doubt> doubts = lot.Assessment.Doubts;
        foreach (Doubt doubt in doubts.Take(MostListed))
        {
            yield return "- " + doubt.Describe();
        }

        if (doubts.Count > MostListed)
        {
            yield return $"- And {doubts.Count - MostListed} more, which the report lists.";
        }
    }

    /// <summary>What can be done about a hold; null if the lot is not on hold.</summary>
    public static string? Advice(Lot lot)
    {
        Assessment found = lot.Assessment;
        if (found.Decision != Decision.Hold)
        {
            return null;
        }

        if (!found.VerdictsCanLiftTheHold)
        {
            return "Only a person can lift this hold, or reject the lot, with 'cog lot decide'.";
        }

        string units = string.Join(", ", found.WithNoVerdict.Select(entry => entry.Number).Distinct().Order().Take(MostListed));
        string more = found.IsShort ? " If the tray still has a panel that was not inspected, type 'more' there." : "";
        return $"In 'cog lot run', scan each panel that has no verdict, or type 'retry N' (N: {units}).{more} "
            + "Or let a person decide, with 'cog lot decide'.";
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
        return Terminal.Printable(lot.Assessment.StandingDecision is null
            ? $"{last.By} had decided to accept. That has lapsed, because there is new evidence against the lot."
            : $"The plan said {byPlan}. {last.By} decided to {last.Decision.Name()}: {last.Reason}");
    }

    private static string CountsOf(ClassCount count) =>
        $"{count.Class.Name()}: {count.Bad} in {count.Inspected} of {count.Plan.Sample}, reject at {count.Plan.Reject}";

    private static string BeyondSample(ClassCount count)
    {
        string name = count.Class.Name();
        return count.BeyondSample == 0 ? "" : $" Units with a {name} defect beyond the {name} sample: {count.BeyondSample}.";
    }
}
