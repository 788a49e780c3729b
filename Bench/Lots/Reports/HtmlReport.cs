using CogFirmware.Station;

namespace CogFirmware.Bench.Lots.Reports;

/// <summary>A lot as one page to print or to send to the supplier.</summary>
internal sealed class HtmlReport
{
    // Beyond this, the units that simply passed are left to the CSV and the JSON.
    private const int MostRecordsListed = 2500;

    private readonly Lot _lot;
    private readonly ReportWords _words;
    private readonly ReportPictures _pictures;
    private readonly FindingList _findings;

    public HtmlReport(Lot lot, ReportWords words)
    {
        _lot = lot;
        _words = words;
        _pictures = new ReportPictures(lot.Module);
        _findings = new FindingList(lot, words, _pictures);
    }

    public void Write(Stream output)
    {
        var decision = new DecisionBox(_lot, _words);
        Html summaries = $"<div class=\"pair\"><div>{Defects()}</div><div>{Contrast()}</div></div>\n";
        Html[] start = [Head(), decision.Render(), Plan(), summaries];
        Html[] end = [Setup(), Signatures(), Records(), $"</body>\n</html>\n"];
        using var writer = new StreamWriter(output, bufferSize: 1 << 16);
        foreach (Html part in start.Concat(_findings.Render()).Concat(decision.FurtherDoubts()).Concat(end))
        {
            part.WriteTo(writer);
        }
    }

    private static Html Facts(string cssClass, params (string Name, string? Value)[] facts)
    {
        var known = facts.Where(fact => !string.IsNullOrEmpty(fact.Value));
        return $"<dl class=\"{cssClass}\">{Html.Each(known, fact => $"<dt>{fact.Name}</dt><dd>{fact.Value}</dd>\n")}</dl>";
    }

    private Html Head()
    {
        using var style = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("report.css")!);
        string title = _words.Title + _words.Colon + _lot.Header.Name;
        Html simulated = _lot.IsSimulated ? (Html)$"<p class=\"simulated\">{_words.Simulated}</p>" : Html.None;
        return $"""
            <!DOCTYPE html>
            <html lang="{_words.Language}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{_words.Join(title, _words.Decision(_lot.Assessment.Decision))}</title>
            <style>
            {Html.Trusted(style.ReadToEnd())}</style>
            </head>
            <body>
            <h1>{title}</h1>
            {Identity()}
            {simulated}

            """;
    }

    private Html Identity() => Facts(
        "identity",
        (_words.Supplier, _lot.Header.Supplier),
        (_words.PartNumber, _lot.Header.PartNumber),
        (_words.Order, _lot.Header.Order),
        (_words.DateCode, _lot.Header.DateCode),
        (_words.Module, _lot.Module.Name),
        (_words.Controller, _lot.Module.Panel.Controller.Name),
        (_words.LotSize, $"{_lot.Plan.Size}"),
        (_words.Inspector, _lot.Header.Inspector),
        (_words.Opened, ReportTime.Of(_lot.Header.At)),
        (_words.InspectionTime, InspectionTime()));

    private string? InspectionTime()
    {
        if (_lot.Entries.Count == 0)
        {
            return null;
        }

        string[] times = [ReportTime.Of(_lot.Entries[0].Record.At), ReportTime.Of(_lot.Entries[^1].Record.At)];
        return string.Join(" –\n", times.Distinct());
    }

    private Html Plan()
    {
        string shares = string.Join(" / ", LotPlan.BadShares.Select(share => $"{100 * share:0.#}"));
        return $"""
            <h2>{_words.SamplingPlan}</h2>
            <p class="lead">{_words.Method(_lot.Plan)}</p>
            {Html.Table(_words.PlanHeadings(shares), Lot.Classes.Select(PlanRow), "figures")}
            <p class="small">{(_lot.Plan.IsAll ? null : _words.SampleRule)}</p>

            """;
    }

    private Html PlanRow(Grade defectClass)
    {
        SamplingPlan plan = _lot.PlanOf(defectClass);
        Assessment found = _lot.Assessment;
        return Html.Join(
            Html.Cells(_words.Class(defectClass), plan.Aql, plan.Sample, plan.Accept, plan.Reject),
            Html.Cells(found.Of(defectClass).Inspected, found.Of(defectClass).Bad, found.Of(defectClass).BeyondSample),
            Html.Cells(string.Join(" / ", _lot.Plan.Risks(plan))));
    }

    private Html Defects()
    {
        Html[] rows = [.. _lot.Entries
            .SelectMany(entry => entry.Standing.Select(defect => (defect.Kind, defect.Class, entry.Counts)).Distinct())
            .GroupBy(found => (found.Kind, found.Class), found => found.Counts)
            .OrderByDescending(kind => kind.Count())
            .Select(kind => KindRow(kind.Key.Kind, kind.Key.Class, kind.Count(counts => counts), kind.Count()))];
        Html table = rows.Length > 0 ? Html.Table(_words.KindHeadings, rows, "figures") : $"<p>{_words.None}</p>";
        return $"<h2>{_words.DefectsByKind}</h2>{table}";
    }

    private Html KindRow(DefectKind kind, Grade? defectClass, int counted, int all) =>
        Html.Cells(_words.Kind(kind), _words.Class(defectClass), counted, all - counted);

    private Html Contrast()
    {
        int[] volumes = [.. _lot.Counted.Select(entry => entry.Record.BestVolume).OfType<int>().Order()];
        if (volumes.Length == 0)
        {
            return $"<h2>{_words.BestContrast}</h2><p>{_words.NoContrast}</p>";
        }

        string Both(int volume) => $"{volume} ({UnitRow.Volts(_lot.Module.Panel, volume):0.00} V)";
        string median = Both(volumes[volumes.Length / 2]);
        string nominal = Both(_lot.Module.Panel.Volume);
        return $"""
            <h2>{_words.BestContrast}</h2>
            {_pictures.Histogram(volumes, _words.BestContrast)}
            <p class="small">{_words.ContrastRange(Both(volumes[0]), median, Both(volumes[^1]), nominal)}</p>
            """;
    }

    private Html Setup()
    {
        IEnumerable<RunRecord> runs = _lot.Entries.Select(entry => entry.Run).OfType<RunRecord>().Distinct();
        Html facts = Facts(
            "setup",
            (_words.Module, $"{_lot.Module.Panel.Name}, {_lot.Module.Panel.Controller.Name}"),
            (_words.Settings, _lot.Module.Settings),
            (_words.Board, _words.Join(runs.Select(BoardOf).Distinct())),
            (_words.BusCheck, Tally(unit => _words.Link(unit.Link ?? LinkCheck.NotRun))),
            (_words.FontRom, Tally(RomCheckOf)));
        return $"<h2>{_words.Setup}</h2>{facts}\n";
    }

    private string Tally(Func<UnitRecord, string> describe) => _words.Join(_lot.Counted
        .CountBy(entry => describe(entry.Record))
        .OrderByDescending(count => count.Value)
        .Select(count => _words.Tally(count.Key, count.Value)));

    private string BoardOf(RunRecord run)
    {
        string clock = run.ClockHz > 0 ? $", {_words.Clock}{_words.Colon}{run.ClockHz / 1e6:0.###} MHz" : "";
        return $"CogFirmware {run.Firmware}, {run.Bus}{clock}";
    }

    private string RomCheckOf(UnitRecord unit)
    {
        string found = _words.Rom(unit.Rom ?? RomCheck.NotRun);
        return unit.RomSum is null ? found : $"{found}, {_words.Checksum} {unit.RomSum}";
    }

    private Html Signatures() => $"<p class=\"sign\">{Html.Each(_words.Signatures, name => $"<span>{name}</span>")}</p>\n";

    private Html Records() => _lot.Entries.Count switch
    {
        0 => Html.None,
        > MostRecordsListed => $"<p class=\"small\">{_words.TooManyRecords(_lot.Entries.Count)}</p>\n",
        _ => $"<h2>{_words.AllRecords}</h2>{Html.Table(_words.RecordHeadings, _lot.Entries.Select(RecordRow), "records")}",
    };

    private Html RecordRow(LotEntry entry)
    {
        UnitRecord unit = entry.Record;
        string? kind = entry.WorstDefect is { } worst ? _words.Kind(worst.Kind) : null;
        string remarks = _words.Join(unit.Simulated ? _words.SimulatedUnit : null, _findings.Standing(entry), kind);
        return Html.Join(
            Html.Cells(entry.Number, unit.Serial, ReportTime.Of(unit.At)),
            $"<td class=\"{entry.Verdict.Name()}\">{_findings.Result(entry)}</td>",
            Html.Cells(unit.BestVolume, remarks));
    }
}
