namespace CogFirmware.Bench.Lots;

/// <param name="Earlier">The lot that it was found to repeat, and by which panel; null if a person said so.</param>
internal sealed record Resubmission(EarlierLotRecord? Earlier);

/// <summary>
/// Finds the lots of a series that were offered before, and not accepted. A wrong find would hide a rejection from the
/// switching rules, so weak signs are not used.
/// </summary>
internal sealed class Resubmissions
{
    private const int FirstVersionThatAsks = 4;

    private readonly List<LotSummary> _refused = [];
    private readonly Dictionary<string, LotSummary> _refusedBySerial = new(StringComparer.OrdinalIgnoreCase);

    // Accepted panels do not come back. If such a number is seen again, the numbers are used anew for each lot.
    private readonly HashSet<string> _acceptedSerials = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether two lots of a series have the same order and date code, and state at least one of them.</summary>
    public static bool HasPapersOf(LotHeader earlier, LotHeader later)
    {
        // Whoever made an older lot had no way to deny it, so more must agree there.
        bool isSureEnough = later.Version >= FirstVersionThatAsks
            || (AreSame(earlier.Name, later.Name) && MayComeAgainAs(earlier, later));
        return isSureEnough && (later.Order ?? later.DateCode) is not null
            && AreSame(earlier.Order, later.Order) && AreSame(earlier.DateCode, later.DateCode);
    }

    /// <summary>Takes the series' next lot.</summary>
    /// <returns>Null if nothing shows that it is resubmitted.</returns>
    public Resubmission? Add(LotSummary lot)
    {
        EarlierLotRecord? earlier = lot.Denial is null ? lot.PointedOut ?? SharedSerial(lot) ?? SamePapers(lot.Header) : null;
        Resubmission? sign = lot.Header.Resubmitted ? new(Earlier: null) : earlier is null ? null : new(earlier);
        if (lot.IsRefused)
        {
            _refused.Add(lot);
            foreach (string serial in lot.Serials.Telling)
            {
                _refusedBySerial[serial] = lot;
            }
        }
        else if (lot.Decision == Decision.Accept)
        {
            _acceptedSerials.UnionWith(lot.Serials.Telling);
        }

        return sign;
    }

    // "PO 4711" and "po-4711" are one order.
    private static bool AreSame(string? one, string? other) => LotSeries.Bare(one) == LotSeries.Bare(other);

    private static bool MayBeSame(string? one, string? other) => one is null || other is null || AreSame(one, other);

    // Sorting can make a lot smaller, but not larger.
    private static bool MayComeAgainAs(LotHeader earlier, LotHeader later) =>
        later.Plan.Size <= earlier.Plan.Size
        && MayBeSame(earlier.Order, later.Order) && MayBeSame(earlier.DateCode, later.DateCode);

    private EarlierLotRecord? SharedSerial(LotSummary lot)
    {
        foreach (string serial in lot.Serials.Telling.Where(serial => !_acceptedSerials.Contains(serial)))
        {
            if (_refusedBySerial.TryGetValue(serial, out LotSummary? earlier) && MayComeAgainAs(earlier.Header, lot.Header))
            {
                return EarlierLotRecord.Of(earlier) with { Serial = serial };
            }
        }

        return null;
    }

    private EarlierLotRecord? SamePapers(LotHeader header) =>
        _refused.FindLast(lot => HasPapersOf(lot.Header, header)) is { } earlier ? EarlierLotRecord.Of(earlier) : null;
}
