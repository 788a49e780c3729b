using System.Text.Json;
using CogFirmware.Station;

namespace CogFirmware.Bench.Reports;

/// <summary>Writes series of lots as tables for the terminal, or as JSON.</summary>
internal static class HistoryReport
{
    private const string Absent = "-";
    private static readonly string[] Headings =
        ["Date", "Inspection", "Decision", "Major", "Minor", "First pass", "Final yield", "Contrast", "V0", "Date code", "Lot"];

    /// <param name="history">All the lots. The advice rests on them all, whichever are shown.</param>
    /// <param name="isShown">Chooses the lots to list.</param>
    public static string Text(IEnumerable<LotSeries> history, Func<LotSummary, bool> isShown)
    {
        string[] tables =
        [
            .. history
                .Where(series => series.Lots.Any(isShown))
                .Select(series => string.Join('\n', Lines(series, isShown).Select(UserText.Printable))),
        ];
        return tables.Length == 0 ? "No lot matches." : string.Join("\n\n", tables);
    }

    public static string Json(IEnumerable<LotSeries> history, Func<LotSummary, bool> isShown)
    {
        var all = history.Where(series => series.Lots.Any(isShown)).Select(series => new
        {
            series.Module,
            series.Supplier,
            Simulated = series.IsSimulated,
            Due = NameOf(series.Due),
            Advice = string.Join(' ', Lot.Classes.Select(series.AdviceOn)),
            Notes = series.Notes(isShown),
            Lots = series.Course
                .Where(lot => isShown(lot.Summary))
                .Select(lot => Fields(lot.Summary, lot.Resubmission is not null)),
            Major = Fields(series.RulesOf(Grade.Major)),
            Minor = Fields(series.RulesOf(Grade.Minor)),
            series.NextInspection,
        });
        return JsonSerializer.Serialize(new { Series = all }, LotRecord.Json);
    }

    /// <summary>The rows as lines, with the cells in columns.</summary>
    public static IEnumerable<string> Table(string[][] rows)
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        return rows.Select(row => string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd());
    }

    private static string NameOf(DueInspection due) => due.ToString().ToLowerInvariant();

    private static object Fields(SwitchingRules rules) => new { Due = NameOf(rules.Due), Advice = rules.Advice() };

    private static object Fields(LotSummary lot, bool isResubmitted) => new
    {
        lot.File,
        lot.Header.Id,
        lot.Header.Name,
        lot.Header.At,
        lot.Header.Supplier,
        lot.Header.PartNumber,
        lot.Header.Order,
        lot.Header.DateCode,
        lot.Header.Plan.Size,
        Inspection = lot.Header.Plan.InspectionName(),
        All = lot.Header.Plan.IsAll,
        lot.Decision,
        lot.DecisionByPlan,
        lot.Inspected,
        lot.Yield.Passed,
        YieldPercent = lot.Yield.FinalPercent,
        lot.BestContrast,
        lot.Yield,
        lot.NoVerdict,
        lot.Withdrawn,
        lot.Major,
        lot.Minor,
        lot.DecidedBy,
        Resubmitted = isResubmitted,
    };

    private static IEnumerable<string> Lines(LotSeries series, Func<LotSummary, bool> isShown)
    {
        string supplier = series.Supplier is null ? ", with no supplier named" : $" from {series.Supplier}";
        yield return series.Module + supplier + (series.IsSimulated ? " (simulated)" : "");

        LotSummary[] shown = [.. series.Lots.Where(isShown)];
        foreach (string row in Table([Headings, .. shown.Select(Cells)]))
        {
            yield return row;
        }

        if (shown.Length < series.Lots.Count)
        {
            yield return $"Shown: {shown.Length} of the series' {series.Lots.Count} lots. The advice counts them all.";
        }

        yield return "Major, Minor: the defective units as the lot stands / at its worst."
            + (shown.Any(lot => lot.DecidedBy is not null) ? " *: a person decided." : "");
        IEnumerable<string> lacking = shown
            .Where(lot => lot.NoVerdict > 0)
            .Select(lot => $"Lot {lot.Header.Name} has panels with no verdict: {lot.NoVerdict}. Withdrawn: {lot.Withdrawn}.");
        foreach (string line in lacking.Concat(series.Notes(isShown)).Concat(Lot.Classes.Select(series.AdviceOn)))
        {
            yield return line;
        }

        if (series.Due == DueInspection.Tightened)
        {
            yield return $"Start the next lot with 'cog lot new ... --inspection {series.NextInspection}'.";
        }
    }

    private static string[] Cells(LotSummary lot)
    {
        ContrastSpread? contrast = lot.BestContrast;
        return
        [
            $"{lot.Header.At:yyyy-MM-dd}",
            lot.Header.Plan.InspectionName() + (lot.Header.Plan.IsAll ? ", all" : ""),
            Words.English.Decision(lot.Decision) + (lot.DecidedBy is null ? "" : "*"),
            $"{lot.Major.Defective} / {lot.Major.AtWorst}",
            $"{lot.Minor.Defective} / {lot.Minor.AtWorst}",
            lot.Yield.Panels == 0 ? Absent : $"{lot.Yield.FirstPassPercent:0.0}%",
            lot.Yield.Panels == 0 ? Absent : $"{lot.Yield.FinalPercent:0.0}% of {lot.Yield.Panels}",
            contrast is null ? Absent : $"{contrast.Median} ({contrast.Lowest}-{contrast.Highest})",
            contrast is null ? Absent : $"{contrast.MedianVolts:0.00} V",
            lot.Header.DateCode ?? Absent,
            lot.Header.Name,
        ];
    }
}
