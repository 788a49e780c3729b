namespace CogFirmware.Bench.Reports;

/// <summary>A time in the zone in which it was recorded, so that a report reads the same on every PC.</summary>
internal static class ReportTime
{
    public static string Of(DateTimeOffset time) => $"{time:yyyy-MM-dd HH:mm} {Zone(time)}";

    public static string Zone(DateTimeOffset time) => $"UTC{time:zzz}";

    /// <summary>From one record to another. What the two times share is written once.</summary>
    public static string Span(LotEntry first, LotEntry last)
    {
        (DateTimeOffset start, DateTimeOffset end) = (first.Record.At, last.Record.At);
        if (Of(start) == Of(end))
        {
            return Of(start);
        }

        return start.Offset == end.Offset && start.Date == end.Date
            ? $"{start:yyyy-MM-dd HH:mm}–{end:HH:mm} {Zone(end)}"
            : $"{Of(start)} – {Of(end)}";
    }
}
