using CogFirmware.Station;

namespace CogFirmware.Bench.Reports;

/// <summary>The part of the page that lists every unit which did not simply pass. It leaves none out, however many.</summary>
internal sealed class FindingList(Lot lot, Words words, ReportPictures pictures)
{
    /// <summary>Long lists are cut into blocks of this many items. A browser lays out only the blocks that are in view.</summary>
    public const int BlockLength = 250;

    // All the records of such a unit stand together, so that a redo shows both results.
    private readonly HashSet<int> _numbers =
        [.. lot.Entries.Where(entry => IsRemarkable(lot, entry)).Select(entry => entry.Number)];
    private readonly HashSet<int> _positionsWithNoVerdict = [.. lot.Assessment.WithNoVerdict.Select(entry => entry.Position)];

    public bool Lists(LotEntry entry) => _numbers.Contains(entry.Number);

    public IEnumerable<Html> Render()
    {
        LotEntry[] entries = [.. lot.Entries.Where(Lists).OrderBy(entry => entry.Number)];
        if (entries.Length == 0)
        {
            return [];
        }

        // After the first block, units with one record and nothing added to it are grouped.
        ILookup<bool, LotEntry> byIsGrouped = entries
            .Skip(BlockLength)
            .ToLookup(entry => lot.UnitOf(entry.Number)?.Entries.Count == 1 && !HasAdditions(entry));
        LotEntry[] inFull = [.. entries.Take(BlockLength), .. byIsGrouped[false]];
        return Tables(inFull).Concat(Groups(byIsGrouped[true]));
    }

    private static bool IsRemarkable(Lot lot, LotEntry entry) =>
        !entry.Counts || entry.Defects.Count > 0 || HasAdditions(entry) || lot.HasRemarks(entry);

    private static bool HasAdditions(LotEntry entry) =>
        (entry.Note ?? entry.FormerSerial ?? entry.ReplacedBecause ?? entry.WithdrawnBecause) is not null
        || entry.Photos.Count > 0;

    // A perfect pattern beside a panel that showed nothing would mislead.
    private static Defect? DefectToDraw(LotEntry entry) =>
        entry.KeptDefects.Any(defect => defect.Kind is DefectKind.Dead or DefectKind.NoResponse) ? null : entry.WorstDefect;

    private static string NameOf(LotEntry entry) =>
        entry.Record.Serial is null ? $"{entry.Number}" : $"{entry.Number} ({entry.Record.Serial})";

    /// <summary>As in "fail, major".</summary>
    private string Result(LotEntry entry) => entry.Record.IsStop()
        ? words["report.stopped"]
        : words["report.verdict." + entry.Verdict.Name(), words.Class(entry.Class)];

    /// <summary>What became of the record; null if it is its unit's latest verdict.</summary>
    private string? Fate(LotEntry entry) => entry switch
    {
        { Counts: true } => null,
        { WithdrawnBecause: not null } => words["report.withdrawn"],
        { Verdict: not Verdict.Error } => words["report.replaced"],
        _ => lot.Assessment.IsOpen(entry) ? words["report.no-verdict-since"] : words["report.settled"],
    };

    private IEnumerable<Html> Tables(LotEntry[] entries)
    {
        yield return $"<h2>{words["report.findings"]}</h2>";
        string?[] steps = [.. entries.Select(entry => DefectToDraw(entry)?.Step).Distinct().Where(pictures.HasPattern)];
        if (steps.Length > 0)
        {
            yield return $"<p class=\"small lead\">{words["report.picture-remark"]}</p>{pictures.Definitions(steps)}\n";
        }

        foreach ((int index, LotEntry[] block) in entries.Chunk(BlockLength).Index())
        {
            Html start = Html.TableStart(words.List("report.finding-headings"), "findings");
            yield return $"<div class=\"{(index == 0 ? "" : "block")}\">{start}";
            foreach (LotEntry entry in block)
            {
                yield return Row(entry);
            }

            yield return $"</tbody></table></div>\n";
        }
    }

    private Html Row(LotEntry entry)
    {
        Defect? drawn = DefectToDraw(entry);
        Html seen = Html.Each(WhatWasSeen(entry), line => $"<div>{line}</div>");
        return Html.Join(
            $"<tr><td><b>{entry.Number}</b> {entry.Record.Serial}",
            $"<div class=\"small\">{ReportTime.Of(entry.Record.At)}<br>{entry.Record.Operator}</div></td>",
            $"<td class=\"{entry.Verdict.Name()}\">{Result(entry)}",
            $"<div class=\"small\">{words.Join(Fate(entry), words.Evidence(entry))}</div></td>\n",
            $"<td>{pictures.Pattern(drawn?.Step, drawn?.Line, words["report.expected-pattern"])}{seen}</td></tr>\n");
    }

    private IEnumerable<string> WhatWasSeen(LotEntry entry)
    {
        string?[] lines =
        [
            .. entry.Defects.Select(defect => words.Finding(lot, entry, defect)),
            .. words.Remarks(lot, entry),
            words.Causes(entry.Record),
            _positionsWithNoVerdict.Contains(entry.Position) ? words["report.counts-as-major"] : null,
            words.Labelled(words["note"], entry.Note),
            words.Labelled(words["report.former-serial"], entry.FormerSerial),
            words.RedoReason(lot, entry),
            words.Labelled(words["report.withdrawal-reason"], entry.WithdrawnBecause),
            entry.Photos.Count == 0 ? null : words.Labelled(words["report.photographs"], $"{entry.Photos.Count}"),
        ];
        return lines.OfType<string>();
    }

    private IEnumerable<Html> Groups(IEnumerable<LotEntry> entries)
    {
        if (entries.Any())
        {
            yield return $"<h2>{words["report.further-findings"]}</h2>";
        }

        string Finding(LotEntry entry) => words.Join(
            [Result(entry), Fate(entry), .. WhatWasSeen(entry), words.Labelled(words["operator"], entry.Record.Operator)]);
        foreach (IGrouping<string, LotEntry> group in entries.GroupBy(Finding))
        {
            yield return $"<h3>{words.Join(group.Key, words["report.unit-count", group.Count()])}</h3>\n";
            foreach (LotEntry[] block in group.Chunk(BlockLength))
            {
                yield return $"<p class=\"block small\">{string.Join(", ", block.Select(NameOf))}</p>\n";
            }
        }
    }
}
