using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>A lot as one file to print or to send to the supplier.</summary>
internal sealed class HtmlReport(Lot lot, ReportWords words)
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
        Html simulated = lot.IsSimulated ? (Html)$"<p class=\"simulated\">{words.Simulated}</p>" : Html.None;
        return $"""
            <!DOCTYPE html>
            <html lang="{words.Language}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{words.Join(words.Labelled(words.Title, lot.Header.Name), words.Decision(lot.Assessment.Decision))}</title>
            <style>
            {Html.Trusted(style.ReadToEnd())}{PageMargins.Rule(lot, words)}</style>
            </head>
            <body>
            <header><h1>{words.Title}</h1><p>{words.Labelled(words.ReportNumber, ReportNumber.Of(lot))}</p></header>
            {simulated}

            """;
    }

    private (string Name, string? Value)[] Identity() =>
    [
        (words.LotName, words.Join(lot.Header.Name, lot.Header.Resubmitted ? words.Resubmitted : null)),
        (words.Supplier, lot.Header.Supplier),
        (words.PartNumber, lot.Header.PartNumber),
        (words.Order, lot.Header.Order),
        (words.Module, $"{lot.Module.Name} ({lot.Module.Panel.Controller.Name})"),
        (words.DateCode, lot.Header.DateCode),
        (words.LotSize, $"{lot.Plan.Size}"),
        (words.Inspector, lot.Header.Inspector),
        (words.InspectionTime, lot.Entries.Count == 0 ? null : ReportTime.Span(lot.Entries[0], lot.Entries[^1])),
        (words.Operator, FirstOperators()),
    ];

    private string FirstOperators()
    {
        string[] names = [.. lot.Entries.Select(entry => entry.Record.Operator).OfType<string>().Distinct()];
        return words.Join([.. names.Take(MostOperatorsNamed), names.Length > MostOperatorsNamed ? "…" : null]);
    }

    private IEnumerable<Html> Photographs()
    {
        LotEntry[] entries = [.. lot.Entries.Where(entry => entry.Photos.Count > 0).OrderBy(entry => entry.Number)];
        if (entries.Length == 0)
        {
            yield break;
        }

        yield return $"<h2>{words.Photographs}</h2><div class=\"photos\">\n";
        foreach (LotEntry entry in entries)
        {
            foreach ((PhotoRecord stored, PhotoRecord photo) in entry.Photos.Zip(UnitRow.CleanPhotos(entry)))
            {
                Defect? marked = entry.Defects.FirstOrDefault(defect => ReferenceEquals(defect.Photo, stored.Data));
                Html source = Html.Trusted($"data:{photo.MediaType};base64,{Convert.ToBase64String(photo.Data)}");
                Html picture = photo.Data.Length == 0
                    ? (Html)$"<p>{words.DamagedPhotograph}</p>"
                    : (Html)$"<img alt=\"{photo.Name}\" src=\"{source}\">";
                string? caption = words.Labelled(words.Unit(entry), marked is null ? photo.Name : words.Place(marked));
                yield return $"<figure>{picture}<figcaption>{caption}</figcaption></figure>\n";
            }
        }

        yield return $"</div>\n";
    }

    private Html Setup()
    {
        IEnumerable<RunRecord> runs = lot.Entries.Select(entry => entry.Run).OfType<RunRecord>().Distinct();
        Html facts = Facts(
            "setup",
            (words.Opened, ReportTime.Of(lot.Header.At)),
            (words.Operator, Tally(unit => unit.Operator)),
            (words.Module, $"{lot.Module.Panel.Name}, {lot.Module.Panel.Controller.Name}"),
            (words.Settings, lot.Module.Settings),
            (words.Board, words.Join(runs.Select(BoardOf).Distinct())),
            (words.BusCheck, Tally(unit => words.Link(unit.Link ?? LinkCheck.NotRun))),
            (words.FontRom, Tally(RomCheckOf)),
            (words.WrittenBy, $"cog {CogVersion.Text}"));
        return $"<section><h2>{words.Setup}</h2>{facts}</section>\n";
    }

    private string Tally(Func<UnitRecord, string?> describe) => words.Join(lot.Counted
        .Select(entry => describe(entry.Record))
        .OfType<string>()
        .CountBy(text => text)
        .OrderByDescending(count => count.Value)
        .Select(count => words.Tally(count.Key, count.Value)));

    private string BoardOf(RunRecord run)
    {
        string clock = run.ClockHz > 0 ? $", {words.Clock}{words.Colon}{run.ClockHz / 1e6:0.###} MHz" : "";
        string cog = run.Cog is null ? "" : $", cog {run.Cog}";
        return $"CogFirmware {run.Firmware}{cog}, {run.Bus.ToUpperInvariant()}{clock}";
    }

    private string RomCheckOf(UnitRecord unit)
    {
        string found = words.Rom(unit.Rom ?? RomCheck.NotRun);
        return unit.RomSum is null ? found : $"{found}, {words.Checksum} {unit.RomSum}";
    }
}
