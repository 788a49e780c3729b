using CogFirmware.Station;

namespace CogFirmware.Bench.Lots.Reports;

/// <summary>The part of the page that gives the decision, and the reasons for it.</summary>
internal sealed class DecisionBox(Lot lot, ReportWords words)
{
    // The rest follow further down, so that the first page still shows the plan.
    private const int MostDoubts = 10;

    private IReadOnlyList<Doubt> Doubts => lot.Assessment.Doubts;

    public Html Render()
    {
        Html decided = lot.Assessment.StandingDecision is null ? Html.None : $"<p><b>{words.Reasons(lot.Assessment.StandingDecision)}</b></p>";
        IEnumerable<DecisionRecord> past = lot.Decisions.Where(decision => !ReferenceEquals(decision, lot.Assessment.StandingDecision));
        return $"""
            <div class="decision {lot.Assessment.Decision.Name()}"><strong>{words.Decision(lot.Assessment.Decision)}</strong>
            {decided}<p>{Reason()}</p>
            {FirstDoubts()}
            {Html.Each(past, decision => $"<p>{words.PastDecision(lot, decision)}</p>")}
            <p>{Yield()}</p><p>{NotCounted()}</p></div>

            """;
    }

    public IEnumerable<Html> FurtherDoubts()
    {
        if (Doubts.Count > MostDoubts)
        {
            yield return $"<h2>{words.FurtherDoubts}</h2>";
        }

        foreach (Doubt[] block in Doubts.Skip(MostDoubts).Chunk(FindingList.BlockLength))
        {
            yield return $"<ul class=\"block\">{Html.Each(block, Item)}</ul>";
        }
    }

    private Html Item(Doubt doubt) => $"<li>{words.Doubt(doubt)}</li>\n";

    private Html FirstDoubts()
    {
        if (Doubts.Count == 0)
        {
            return Html.None;
        }

        Html lead = lot.Assessment.DecisionByPlan == Decision.Hold ? Html.None : $"<p>{words.DoubtsAlso}</p>";
        Html more = Doubts.Count <= MostDoubts ? Html.None : $"<li>{words.MoreDoubts(Doubts.Count - MostDoubts)}</li>";
        return $"{lead}<ul>{Html.Each(Doubts.Take(MostDoubts), Item)}{more}</ul>";
    }

    private string Reason() => lot.Assessment.DecisionByPlan switch
    {
        Decision.Reject => string.Join(' ', Lot.Classes.Select(ReasonToReject).OfType<string>()),
        Decision.Accept => words.WhyAccepted,
        Decision.Hold => lot.Assessment.StandingDecision is null ? words.WhyHeld : words.PlanSaidHold,
        _ => words.WhyIncomplete(Lot.Classes.Max(grade => lot.Assessment.Of(grade).Inspected), lot.Plan.UnitsToInspect()),
    };

    private string? ReasonToReject(Grade defectClass)
    {
        int bad = lot.Assessment.Of(defectClass).Bad;
        int limit = lot.PlanOf(defectClass).Reject;
        return bad < limit ? null : words.WhyRejected(defectClass, bad, lot.Assessment.Of(defectClass).Inspected, limit);
    }

    private string Yield()
    {
        int judged = lot.Assessment.Major.Judged;
        int passed = lot.Counted.Count(entry => entry.Verdict == Verdict.Pass);

        // A lot with a failed unit is never rounded up to 100%.
        double percent = Math.Min(100.0 * passed / judged, passed < judged ? 99.9 : 100);
        return judged == 0 ? "" : words.Yield(percent, passed, judged);
    }

    private string NotCounted()
    {
        int stops = lot.Entries.Count(entry => entry.Record.IsStop());
        int errorsAndStops = lot.Entries.Count(entry => entry.Verdict == Verdict.Error);
        (string Label, int Count)[] counts =
        [
            (words.PanelsWithNoVerdict, Doubts.OfType<NoVerdict>().Count()),
            (words.WithdrawnUnits, lot.Assessment.Withdrawn),
            (words.Errors, errorsAndStops - stops),
            (words.Stops, stops),
            (words.Redone, lot.Entries.Count - lot.Assessment.Major.Judged - errorsAndStops),
        ];
        return words.Join(counts.Where(item => item.Count > 0).Select(item => words.Labelled(item.Label, $"{item.Count}")));
    }
}
