namespace CogFirmware.Bench.Reports;

/// <summary>The units that simply passed, in little room. They are grouped by operator, and by how they were judged.</summary>
internal sealed class PassList(Lot lot, Words words)
{
    // Beyond this, the units are only counted. The CSV and the JSON name them.
    private const int MostRecordsListed = 2500;

    // In letters. A longer name takes two lines.
    private const int WidestColumn = 40;

    public IEnumerable<Html> Render(IEnumerable<LotEntry> passes)
    {
        var groups = passes.ToLookup(entry => (entry.Record.Operator, Evidence: words.Evidence(entry)));
        if (groups.Count == 0)
        {
            yield break;
        }

        yield return $"<h2>{words["report.passes"]}</h2>";
        bool areNamed = lot.Entries.Count <= MostRecordsListed;
        foreach (var group in groups)
        {
            string heading = words.Join(
                words["report.unit-count", group.Count()],
                words.Labelled(words["operator"], group.Key.Operator),
                group.Key.Evidence,
                ReportTime.Span(group.First(), group.Last()));
            yield return $"<h3>{heading}</h3>{(areNamed ? Names([.. group.OrderBy(entry => entry.Number)]) : Html.None)}\n";
        }

        if (!areNamed)
        {
            yield return $"<p class=\"small\">{words["report.too-many-records", lot.Entries.Count]}</p>\n";
        }
    }

    private static Html Names(LotEntry[] entries)
    {
        if (entries.All(entry => entry.Record.Serial is null))
        {
            // Numbers that follow each other have the same distance from their place in the list.
            IEnumerable<string> runs = entries.Index()
                .GroupBy(unit => unit.Item.Number - unit.Index, unit => unit.Item.Number)
                .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}–{run.Last()}");
            return $"<p>{string.Join(", ", runs)}</p>";
        }

        int digits = $"{entries[^1].Number}".Length;
        int width = Math.Min(WidestColumn, digits + 4 + entries.Max(entry => entry.Record.Serial?.Length ?? 0));
        Html names = Html.Each(entries, entry => $"<li><b>{entry.Number}</b> {entry.Record.Serial}</li>");
        return $"<ul class=\"passes\" style=\"--width:{width}ch;--digits:{digits}ch\">{names}</ul>";
    }
}
