using CogFirmware.Station;

namespace CogFirmware.Bench.Reports;

/// <summary>The part of the page that has the plan, the two counts, the yields and the summaries.</summary>
internal sealed class LotFigures(Lot lot, Words words, ReportPictures pictures)
{
    public Html Render() => $"""
        <section>{Counts()}</section>
        {Yields()}
        <div class="pair"><section>{Defects()}</section><section>{Contrast()}</section></div>
        {Sameness()}

        """;

    private static Html Tile(string name, string value, string? basis) =>
        $"<div>{name}<b>{value}</b><span class=\"small\">{basis}</span></div>\n";

    private Html Counts()
    {
        ClassCount[] counts = [.. Lot.Classes.Select(lot.Assessment.Of)];
        return $"""
            <h2>{words["report.sampling-plan"]}</h2>
            <p>{words.Method(lot.Plan)}</p>
            {Html.Table(words.List("report.plan-headings"), counts.Select(CountRow), "counts")}
            {Html.Each(counts.Where(count => count.WorstBeyondSample > 0), BeyondSample)}
            <p class="small">{words["report.two-counts"]}</p>
            {Risks([.. counts.Where(count => count.Plan.Sample < lot.Plan.Size)])}
            """;
    }

    // Without this, a count that has reached "Reject" could stand under ACCEPT with no word of why.
    private Html BeyondSample(ClassCount count)
    {
        string rule = count.Class == Grade.Major ? words["report.beyond.major"] : words["report.beyond.minor"];
        return $"<p>{words["report.beyond", words.Class(count.Class), count.Plan.Sample, count.WorstBeyondSample, rule]}</p>";
    }

    // Where every unit is inspected, nothing is left to chance.
    private Html Risks(ClassCount[] sampled)
    {
        string shares = string.Join(" / ", LotPlan.BadShares.Select(share => $"{100 * share:0.#}%"));
        string risks =
            words.Join(sampled.Select(count => $"{words.Class(count.Class)} {string.Join(" / ", lot.Plan.Risks(count.Plan))}"));
        return sampled.Length == 0 ? Html.None : $"<p class=\"small\">{words.Labelled(words["report.risk", shares], risks)}</p>";
    }

    private Html CountRow(ClassCount count) => Html.Join(
        Html.Cells(words.Class(count.Class), count.Plan.Aql, count.Plan.Sample, count.Plan.Accept, count.Plan.Reject),
        Html.Cells(count.Inspected, count.BeyondSample),
        CountCell(count.Bad, count.Rejects, beyondSample: 0),
        CountCell(count.Worst.Count, count.RejectsAtWorst, count.WorstBeyondSample));

    private Html CountCell(int count, bool rejects, int beyondSample) => (rejects, beyondSample) switch
    {
        (true, _) => $"<td class=\"fail\"><b>{count}</b> {words["report.too-many"]}</td>",
        (_, > 0) => $"<td><b>{count}</b> {words["report.in-sample", count - beyondSample]}</td>",
        _ => (Html)$"<td><b>{count}</b></td>",
    };

    private Html Yields()
    {
        Assessment found = lot.Assessment;
        Yield yield = found.Yield;
        if (yield.Panels == 0)
        {
            return Html.None;
        }

        int passes = lot.Counted.Count(entry => entry.Verdict == Verdict.Pass);
        int typed = lot.Counted.Count(entry =>
            entry is { Verdict: Verdict.Pass, Record: { CodeTyped: true } or { Camera.Proof: not null } });
        string? withdrawn = words.Labelled(words["report.withdrawn"], $"{found.Withdrawn}");
        string OfPanels(int good) => words["report.of-panels", good, yield.Panels];
        Html tiles = Html.Join(
            Tile(words["first-pass"], $"{yield.FirstPassPercent:0.0}%", OfPanels(yield.PassedFirst)),
            Tile(words["report.final-yield"], $"{yield.FinalPercent:0.0}%", OfPanels(yield.Passed)),
            Tile(words["report.panels-with-no-verdict"], $"{found.WithNoVerdict.Count()}", withdrawn),
            Tile(words["report.passes-with-code"], $"{typed}", words["report.of-passes", passes]));
        return $"<section><div class=\"tiles\">{tiles}</div><p class=\"small\">{words["report.code-remark"]}</p></section>";
    }

    private Html Defects()
    {
        Html[] rows = [.. lot.Entries
            .SelectMany(entry => entry.Defects.Where(defect => !defect.IsSlip), (entry, defect) => (Entry: entry, Defect: defect))
            .GroupBy(
                found => (found.Defect.Kind, found.Defect.Class),
                found => (found.Entry.Number, Stands: found.Entry.Counts && !found.Defect.IsTakenBack))
            .OrderByDescending(kind => (kind.Key.Class, kind.Count()))
            .Select(kind => Html.Cells(
                words.Kind(kind.Key.Kind),
                words.Class(kind.Key.Class),
                kind.Where(unit => unit.Stands).Distinct().Count(),
                kind.DistinctBy(unit => unit.Number).Count()))];
        Html table =
            rows.Length > 0 ? Html.Table(words.List("report.kind-headings"), rows, "kinds") : $"<p>{words["report.none"]}</p>";
        return $"<h2>{words["report.defects-by-kind"]}</h2>{table}";
    }

    private Html Sameness()
    {
        if (LotContrast.Of(lot) is not { } own)
        {
            return Html.None;
        }

        Html Row(LotContrast other, string name) =>
            Html.Cells([words.Join(name, other.Supplier), $"{other.At:yyyy-MM-dd}", .. words.ContrastCells(other)]);
        IEnumerable<Html> rows = (lot.Approved.LastOrDefault()?.EarlierLots ?? [])
            .Select(earlier => Row(earlier, earlier.Name))
            .Append(Row(own, words["same.this-lot"]));
        Html table = own.Approved is null
            ? Html.None
            : $"{Html.Table(words.List("same.headings"), rows, "same")}<p class=\"small\">{words["same.remark"]}</p>";
        return $"<section><h2>{words["same.title"]}</h2><p>{words.SettingAdvice(own)}</p>{table}</section>";
    }

    private Html Contrast()
    {
        int[] volumes = [.. lot.Counted.Select(entry => entry.Record.BestVolume).OfType<int>().Order()];
        if (volumes.Length == 0)
        {
            return $"<h2>{words["report.best-contrast"]}</h2><p>{words["report.no-contrast"]}</p>";
        }

        string Both(int volume) => $"{volume} ({UnitRow.Volts(lot.Module.Panel, volume):0.00}\u00A0V)";
        string median = Both(volumes[volumes.Length / 2]);
        string nominal = Both(lot.Module.Panel.Volume);
        return $"""
            <h2>{words["report.best-contrast"]}</h2>
            {pictures.Histogram(volumes, words["report.best-contrast"])}
            <p class="small">{words["report.contrast-range", Both(volumes[0]), median, Both(volumes[^1]), nominal]}</p>
            """;
    }
}
