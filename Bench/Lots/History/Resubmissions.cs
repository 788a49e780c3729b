namespace CogFirmware.Bench.Lots;

/// <param name="Earlier">The lot that it was found to repeat; null if a person said so.</param>
/// <param name="Serial">A panel of both lots; null if it was found by its papers.</param>
internal sealed record Resubmission(LotSummary? Earlier, string? Serial = null);

/// <summary>
/// Finds the lots of a series that were offered before, and not accepted. A wrong find would hide a rejection from the
/// switching rules, so weak signs are not used.
/// </summary>
internal sealed class Resubmissions
{
    private readonly List<LotSummary> _refused = [];
    private readonly Dictionary<string, LotSummary> _refusedBySerial = new(StringComparer.OrdinalIgnoreCase);

    // Accepted panels do not come back. If such a number is seen again, the numbers are used anew for each lot.
    private readonly HashSet<string> _acceptedSerials = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Leaves out a label that several units share, and a number such as 7, which only counts the units.</summary>
    public static string[] TellingSerials(Lot lot) =>
    [
        .. lot.Units
            .Select(unit => unit.Latest.Record.Serial)
            .OfType<string>()
            .Where(serial => !(int.TryParse(serial, out int number) && number <= lot.Plan.Size))
            .CountBy(serial => serial, StringComparer.OrdinalIgnoreCase)
            .Where(serial => serial.Value == 1)
            .Select(serial => serial.Key),
    ];

    /// <summary>Takes the series' next lot.</summary>
    /// <returns>Null if nothing shows that it is resubmitted.</returns>
    public Resubmission? Add(LotSummary lot)
    {
        Resubmission? sign = lot.Header.Resubmitted ? new(Earlier: null) : SharedSerial(lot) ?? SamePapers(lot.Header);
        if (lot.Decision is Decision.Reject or Decision.Hold)
        {
            _refused.Add(lot);
            foreach (string serial in lot.Serials)
            {
                _refusedBySerial[serial] = lot;
            }
        }
        else if (lot.Decision == Decision.Accept)
        {
            _acceptedSerials.UnionWith(lot.Serials);
        }

        return sign;
    }

    private static bool AreSame(string? one, string? other) =>
        string.Equals(one?.Trim(), other?.Trim(), StringComparison.OrdinalIgnoreCase);

    private static bool MayBeSame(string? one, string? other) => one is null || other is null || AreSame(one, other);

    // Sorting can make a lot smaller, but not larger.
    private static bool MayComeAgainAs(LotHeader earlier, LotHeader later) =>
        later.Plan.Size <= earlier.Plan.Size
        && MayBeSame(earlier.Order, later.Order) && MayBeSame(earlier.DateCode, later.DateCode);

    private Resubmission? SharedSerial(LotSummary lot)
    {
        foreach (string serial in lot.Serials.Where(serial => !_acceptedSerials.Contains(serial)))
        {
            if (_refusedBySerial.TryGetValue(serial, out LotSummary? earlier) && MayComeAgainAs(earlier.Header, lot.Header))
            {
                return new(earlier, serial);
            }
        }

        return null;
    }

    // A name alone is not enough, as it may be only that of the file.
    private Resubmission? SamePapers(LotHeader header)
    {
        LotSummary? earlier = (header.Order ?? header.DateCode) is null ? null : _refused.Find(lot =>
            AreSame(lot.Header.Name, header.Name) && AreSame(lot.Header.Order, header.Order)
            && AreSame(lot.Header.DateCode, header.DateCode) && MayComeAgainAs(lot.Header, header));
        return earlier is null ? null : new(earlier);
    }
}
