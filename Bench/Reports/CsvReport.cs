using System.Globalization;
using System.Text;
using CogFirmware.Station;
using CsvHelper;
using CsvHelper.Configuration;

namespace CogFirmware.Bench.Reports;

/// <summary>A lot for spreadsheets, with a row for each record. Only the cells that hold prose follow the language.</summary>
internal sealed class CsvReport(Lot lot, Words words)
{
    private readonly ILookup<int?, Doubt> _doubts = lot.Assessment.Doubts.ToLookup(doubt => EntryOf(doubt)?.Position);

    public void Write(Stream output)
    {
        // Scripts find a column by its place, so a new one goes at the end.
        Column[] columns =
        [
            .. ResultColumns(), .. EvidenceColumns(), .. LotColumns(), .. BenchColumns(), .. FigureColumns(),
            new("judged by", row => words.WhoJudged(row.Entry.Record) ?? words["report.judged-by-eye"]),
            new("cog", row => row.Cog),
            new("remarks", row => string.Join(" | ", words.Remarks(lot, row.Entry))),
            FirstRow("earlier lots", string.Join(" | ", words.EarlierLots(lot, int.MaxValue))),
            .. ContrastColumns(LotContrast.Of(lot)),
        ];

        // Excel needs the byte order mark to read UTF-8, and would run a cell that starts with =, +, - or @.
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture) { InjectionOptions = InjectionOptions.Escape };
        using var csv = new CsvWriter(new StreamWriter(output, Encoding.UTF8, bufferSize: 1 << 16), settings);
        Array.ForEach(columns, column => csv.WriteField(column.Name));
        csv.NextRecord();
        foreach (UnitRow row in UnitRow.All(lot))
        {
            Array.ForEach(columns, column => csv.WriteField(column.Value(row)?.ToString() ?? ""));
            csv.NextRecord();
        }
    }

    private static LotEntry? EntryOf(Doubt doubt) => doubt switch
    {
        NoVerdict open => open.Entry,
        DroppedDefect dropped => dropped.Entry,
        _ => null,
    };

    private static string YesOrNo(bool value) => value ? "yes" : "no";

    private static Column EveryRow(string name, object? value) => new(name, _ => value);

    // Long texts and figures about the whole lot are not repeated.
    private Column FirstRow(string name, object? value) =>
        new(name, row => ReferenceEquals(row.Entry, lot.Entries[0]) ? value : null);

    private Column[] ResultColumns() =>
    [
        new("unit", row => row.Number),
        new("serial", row => row.Serial),
        new("verdict", row => row.Verdict.Name()),
        new("class", row => row.Class?.Name()),
        new("defect", row => row.Entry.WorstDefect is { } worst ? words.Kind(worst.Kind) : null),
        new("failed on", row => row.FailedOn),
        new("line", row => row.Line),
        new("detail", row => words.Causes(row.Entry.Record)),
        new("note", row => row.Note),
        new("best volume", row => row.BestVolume),
        new("best V0", row => row.BestVolts),
        new("link", row => row.Link?.Name()),
        new("font ROM", row => row.Rom?.Name()),
        new("ROM checksum", row => row.RomSum is null ? null : "0x" + row.RomSum),
        new("counted", row => YesOrNo(row.Counted)),
        new("simulated", row => YesOrNo(row.Simulated)),
        new("time", row => $"{row.At:yyyy-MM-dd HH:mm:ss}"),
        EveryRow("lot", lot.Header.Name),
        EveryRow("module", lot.Module.Name),
        new("bus", row => row.Bus),
        new("clock Hz", row => row.ClockHz),
        new("firmware", row => row.Firmware),
    ];

    private Column[] EvidenceColumns() =>
    [
        new("time zone", row => ReportTime.Zone(row.At)),
        new("status", row => row.Status),
        new("open", row => YesOrNo(row.Open)),
        new("all defects", row => string.Join(" | ", row.Entry.Defects.Select(defect => words.Finding(lot, row.Entry, defect)))),
        new("former serial", row => row.FormerSerial),
        new("redo reason", row => row.RedoReason),
        new("withdrawal reason", row => row.WithdrawalReason),
        new("photographs", row => string.Join(" | ", row.Entry.Photos.Select(photo => photo.Name))),
        new("doubts", row => DoubtsOf(row.Entry)),
    ];

    private Column[] LotColumns() =>
    [
        EveryRow("controller", lot.Module.Panel.Controller.Name),
        EveryRow("supplier", lot.Header.Supplier),
        EveryRow("part number", lot.Header.PartNumber),
        EveryRow("order", lot.Header.Order),
        EveryRow("date code", lot.Header.DateCode),
        EveryRow("inspector", lot.Header.Inspector),
        EveryRow("lot size", lot.Plan.Size),
        EveryRow("decision", lot.Assessment.Decision.Name()),
        EveryRow("decision by plan", lot.Assessment.DecisionByPlan.Name()),
        FirstRow("plan", string.Join(" | ", [words.Method(lot.Plan), .. Lot.Classes.Select(PlanOf)])),
        FirstRow("lot doubts", DoubtsOf(null)),
        FirstRow("decisions", string.Join(" | ", lot.Decisions.Select(decision => words.Describe(lot, decision)))),
    ];

    private static Column[] BenchColumns() =>
    [
        new("operator", row => row.Operator),
        new("code typed", row => YesOrNo(row.CodeTyped)),
        new("causes", row => string.Join(" | ", (row.Causes ?? []).Select(cause => Cause.NameOf(cause.Code)))),
    ];

    private Column[] FigureColumns() =>
    [
        EveryRow("report number", ReportNumber.Of(lot)),
        FirstRow("resubmitted", YesOrNo(lot.IsResubmitted)),
        FirstRow("major as it stands", lot.Assessment.Major.Bad),
        FirstRow("major at its worst", lot.Assessment.Major.Worst.Count),
        FirstRow("minor as it stands", lot.Assessment.Minor.Bad),
        FirstRow("minor at its worst", lot.Assessment.Minor.Worst.Count),
        FirstRow("panels", lot.Assessment.Yield.Panels),
        FirstRow("first-pass yield %", lot.Assessment.Yield.FirstPassPercent),
        FirstRow("final yield %", lot.Assessment.Yield.FinalPercent),
        FirstRow("no verdict", lot.Assessment.WithNoVerdict.Count()),
        FirstRow("withdrawn", lot.Assessment.Withdrawn),
        FirstRow("decided by", lot.Assessment.DecisionInForce?.By),
        FirstRow("advice", words.Advice(lot)),
        FirstRow("checksums", words.Checksums(lot)),
    ];

    private Column[] ContrastColumns(LotContrast? own) =>
    [
        new("relative contrast", row => row.Camera?.RelativeContrast?.Value),
        new("relative contrast error", row => row.Camera?.RelativeContrast?.Error),
        new("best volume error", row => row.Entry.Record.BestVolumeError()),
        FirstRow("lot contrast", own is null ? null : ContrastOf(own)),
        FirstRow("earlier contrast", string.Join(" | ", (lot.Approved.LastOrDefault()?.EarlierLots ?? []).Select(ContrastOf))),
        FirstRow("suitable volume", own?.SuitableVolume()),
        FirstRow("setting advice", own is null ? null : words.SettingAdvice(own)),
    ];

    private string ContrastOf(LotContrast other) => words.Join(
        words.List("same.headings").Zip([other.Name, $"{other.At:yyyy-MM-dd}", .. words.ContrastCells(other)], words.Labelled));

    private string DoubtsOf(LotEntry? entry) => string.Join(" | ", _doubts[entry?.Position].Select(words.Doubt));

    private string PlanOf(Grade defectClass)
    {
        SamplingPlan plan = lot.PlanOf(defectClass);
        return words.Labelled(words.Class(defectClass), $"AQL {plan.Aql}, n {plan.Sample}, Ac {plan.Accept}, Re {plan.Reject}")!;
    }

    private sealed record Column(string Name, Func<UnitRow, object?> Value);
}
