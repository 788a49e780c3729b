using System.Text.Json;
using CogFirmware.Station;

namespace CogFirmware.Bench.Reports;

/// <summary>Writes what a search for a serial number has found, for the terminal or as JSON.</summary>
internal static class HistoryOfSerials
{
    private static readonly string[] Headings = ["Date", "Unit", "Result", "Lot's decision", "Serial number", "Lot", "File"];

    public static string Text(string part, IReadOnlyList<Sighting> found) => found.Count == 0
        ? $"No unit of these lots has had a serial number with {TypedText.Quoted(part)} in it."
        : string.Join('\n', HistoryReport.Table([Headings, .. found.Select(Cells)]).Select(UserText.Printable));

    public static string Json(IEnumerable<Sighting> found)
    {
        var units = found.Select(seen => new
        {
            seen.Use.Serial,
            seen.Use.CorrectedTo,
            seen.Use.Number,
            seen.Use.At,
            Outcome = JsonNamingPolicy.KebabCaseLower.ConvertName($"{seen.Use.Outcome}"),
            seen.Use.Class,
            seen.Lot.File,
            Lot = seen.Lot.Header.Name,
            seen.Lot.Decision,
            Simulated = seen.Lot.IsSimulated,
        });
        return JsonSerializer.Serialize(new { Units = units }, LotRecord.Json);
    }

    private static string Result(SerialUse use) => use.Outcome switch
    {
        SerialOutcome.Passed => "passed",
        SerialOutcome.PassedAfterFailing => $"failed ({use.Class?.Name()}), then passed",
        SerialOutcome.Failed => $"failed ({use.Class?.Name()})",
        _ => "no verdict",
    };

    private static string[] Cells(Sighting seen) =>
    [
        $"{seen.Use.At:yyyy-MM-dd}",
        $"{seen.Use.Number}",
        Result(seen.Use),
        Words.English.Decision(seen.Lot.Decision),
        seen.Use.Serial + (seen.Use.CorrectedTo is { } now ? $" (corrected to {now})" : ""),
        seen.Lot.Header.Name + (seen.Lot.IsSimulated ? " (simulated)" : ""),
        seen.Lot.File,
    ];
}
