using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.Reports;

/// <summary>A lot as one file to print or to send to the supplier.</summary>
internal sealed class HtmlReport(Lot lot, Words words)
{
    // The first page names these. The set-up names them all.
    private const int MostOperatorsNamed = 3;

    // With more letters than this, the lot's particulars follow the signatures, which they could push off the first page.
    private const int LongestIdentity = 500;

    public void Write(Stream output)
    {
        var pictures = new ReportPictures(lot.Module);
        var decision = new DecisionBox(lot, words);
        var findings = new FindingList(lot, words, pictures);

        (string Name, string? Value)[] identity = Identity();
        Html[] top = identity.Sum(fact => fact.Value?.Length) <= LongestIdentity
            ? [Facts("identity", identity), decision.Render()]
            : [decision.Render(), Facts("identity", identity)];

        // The long lists are made piece by piece, as they are written.
        IEnumerable<Html>[] sections =
        [
            [Head(), .. top, new LotFigures(lot, words, pictures).Render()],
            decision.Remainder(),
            findings.Render(),
            Photographs(),
            new PassList(lot, words).Render(lot.Entries.Where(entry => !findings.Lists(entry))),
            [Setup(), $"</body>\n</html>\n"],
        ];
        using var writer = new StreamWriter(output, bufferSize: 1 << 16);
        foreach (Html part in sections.SelectMany(section => section))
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
        string title = words["report.title"];
        Html simulated = lot.IsSimulated ? (Html)$"<p class=\"simulated\">{words["report.simulated"]}</p>" : Html.None;
        return $"""
            <!DOCTYPE html>
            <html lang="{words["language"]}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{words.Join(words.Labelled(title, lot.Header.Name), words.Decision(lot.Assessment.Decision))}</title>
            <style>
            {Html.Trusted(style.ReadToEnd())}{PageMargins.Rule(lot, words)}</style>
            </head>
            <body>
            <header><h1>{title}</h1><p>{words.Labelled(words["report.report-number"], ReportNumber.Of(lot))}</p></header>
            {simulated}

            """;
    }

    private (string Name, string? Value)[] Identity() =>
    [
        (words["lot"], words.Join(lot.Header.Name, lot.IsResubmitted ? words["report.resubmitted"] : null)),
        (words["supplier"], lot.Header.Supplier),
        (words["report.part-number"], lot.Header.PartNumber),
        (words["report.order"], lot.Header.Order),
        (words["module"], $"{lot.Module.Name} ({lot.Module.Panel.Controller.Name})"),
        (words["report.date-code"], lot.Header.DateCode),
        (words["report.lot-size"], $"{lot.Plan.Size}"),
        (words["report.inspector"], lot.Header.Inspector),
        (words["report.inspection-time"], lot.Entries.Count == 0 ? null : ReportTime.Span(lot.Entries[0], lot.Entries[^1])),
        (words["operator"], FirstOperators()),
    ];

    private string FirstOperators()
    {
        string[] names = [.. lot.Entries.Select(entry => entry.Record.Operator).OfType<string>().Distinct()];
        return words.Join([.. names.Take(MostOperatorsNamed), names.Length > MostOperatorsNamed ? "…" : null]);
    }

    private IEnumerable<Html> Photographs()
    {
        LotEntry[] entries =
            [.. lot.Entries.Where(entry => entry.Photos.Count > 0 || entry.QuestionPhotos.Any()).OrderBy(entry => entry.Number)];
        if (entries.Length == 0)
        {
            yield break;
        }

        yield return $"<h2>{words["report.photographs"]}</h2><div class=\"photos\">\n";
        foreach (LotEntry entry in entries)
        {
            foreach (PhotoRecord stored in entry.Photos.Concat(entry.QuestionPhotos))
            {
                PhotoRecord photo = UnitRow.Clean(stored);
                Html source = Html.Trusted($"data:{photo.MediaType};base64,{Convert.ToBase64String(photo.Data)}");
                Html picture = photo.Data.Length == 0
                    ? (Html)$"<p>{words["report.damaged-photograph"]}</p>"
                    : (Html)$"<img alt=\"{photo.Name}\" src=\"{source}\">";
                string? caption = words.Labelled(words.Unit(entry), CaptionOf(stored, entry));
                yield return $"<figure>{picture}<figcaption>{caption}</figcaption></figure>\n";
            }
        }

        yield return $"</div>\n";
    }

    private string CaptionOf(PhotoRecord photo, LotEntry entry)
    {
        bool IsShown(Defect defect) => ReferenceEquals(defect.Photo, photo.Data);
        return entry.Defects.Where(IsShown).Select(defect => words.Join(words.Place(defect), words.Sides(defect)))
            .Concat(entry.Questions.Where(question => IsShown(question.Doubt))
                .Select(question => words.Sentences(words.Question(question), words.Sides(question.Doubt))))
            .FirstOrDefault(photo.Name);
    }

    private Html Setup()
    {
        IEnumerable<RunRecord> runs = lot.Entries.Select(entry => entry.Run).OfType<RunRecord>().Distinct();
        Html facts = Facts(
            "setup",
            (words["report.opened"], ReportTime.Of(lot.Header.At)),
            (words["operator"], Tally(unit => unit.Operator)),
            (words["module"], $"{lot.Module.Panel.Name}, {lot.Module.Panel.Controller.Name}"),
            (words["report.settings"], Settings()),
            (words["report.board"], words.Join(runs.Select(BoardOf).Distinct())),
            (words["report.bus-check"], Tally(unit => words["report.link." + (unit.Link ?? LinkCheck.NotRun).Name()])),
            (words["report.font-rom"], Tally(RomCheckOf)),
            (words["report.lot-file"], words.Checksums(lot)),
            (words["report.written-by"], $"cog {CogVersion.Text}"));
        return $"<section><h2>{words["report.setup"]}</h2>{facts}</section>\n";
    }

    private string Settings()
    {
        Panel panel = lot.Module.Panel;
        return words.Join(
            words["settings.size", panel.Width, panel.Height],
            words["settings.contrast", panel.Ratio, panel.Volume, $"{UnitRow.Volts(panel, panel.Volume):0.00}"],
            panel.Bias == Bias.Low ? words["settings.low-bias"] : words["settings.high-bias"],
            words["settings.origin", panel.ColumnOffset, panel.StartLine],
            panel.MirrorColumns ? words["settings.mirror-columns"] : null,
            panel.MirrorRows ? words["settings.mirror-rows"] : null,
            lot.Module.Address == 0 ? null : words["settings.address", $"0x{lot.Module.Address:X2}"]);
    }

    private string Tally(Func<UnitRecord, string?> describe) => words.Join(lot.Counted
        .Select(entry => describe(entry.Record))
        .OfType<string>()
        .CountBy(text => text)
        .OrderByDescending(count => count.Value)
        .Select(count => words["report.tally", count.Key, count.Value]));

    private string BoardOf(RunRecord run)
    {
        string clock = run.ClockHz > 0 ? $", {words["report.clock"]}{words["mark.colon"]}{run.ClockHz / 1e6:0.###} MHz" : "";
        string cog = run.Cog is null ? "" : $", cog {run.Cog}";
        return $"CogFirmware {run.Firmware}{cog}, {run.Bus.ToUpperInvariant()}{clock}";
    }

    private string RomCheckOf(UnitRecord unit)
    {
        string found = words["report.rom." + (unit.Rom ?? RomCheck.NotRun).Name()];
        return unit.RomSum is null ? found : $"{found}, {words["report.checksum"]} {unit.RomSum}";
    }
}
