namespace CogFirmware.Bench.Reports;

/// <summary>Names a report by its lot and by how far the lot file has come, so a later report has a higher number.</summary>
internal static class ReportNumber
{
    public static string Of(Lot lot) => $"{lot.Header.Id.ToUpperInvariant()}-{lot.RecordCount}";
}
