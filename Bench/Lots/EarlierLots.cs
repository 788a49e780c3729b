namespace CogFirmware.Bench.Lots;

/// <summary>The other lots that were pointed out in one lot, and what a person has said of them.</summary>
internal sealed class EarlierLots
{
    private readonly List<EarlierLotRecord> _all = [];
    private readonly Dictionary<string, List<EarlierLotRecord>> _bySerial = new(StringComparer.OrdinalIgnoreCase);
    private HashSet<string> _deniedIds = [];

    public IReadOnlyList<EarlierLotRecord> All => _all;

    /// <summary>The last time that a person said that the lot is not resubmitted, or null.</summary>
    public NotResubmittedRecord? Denial { get; private set; }

    /// <summary>Whether a lot was pointed out that no person has denied.</summary>
    public bool ShowResubmission => _all.Any(earlier => !_deniedIds.Contains(earlier.Id));

    /// <summary>What was pointed out under any serial number that this inspection has had.</summary>
    public IEnumerable<EarlierLotRecord> Of(LotEntry entry) => _all.Count == 0 ? [] : entry.Serials.SelectMany(Of);

    public IReadOnlyList<EarlierLotRecord> Of(string serial) => _bySerial.GetValueOrDefault(serial) ?? [];

    public void Add(EarlierLotRecord earlier)
    {
        _all.Add(earlier);
        if (earlier.Serial is { } serial)
        {
            _bySerial[serial] = [.. Of(serial), earlier];
        }
    }

    public void Add(NotResubmittedRecord denial)
    {
        Denial = denial;
        _deniedIds = [.. _all.Select(earlier => earlier.Id)];
    }
}
