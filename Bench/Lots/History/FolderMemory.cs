namespace CogFirmware.Bench.Lots;

/// <summary>A serial number in one lot.</summary>
internal sealed record Sighting(LotSummary Lot, SerialUse Use);

/// <summary>What the lots of a folder know of a serial number, or of a new lot's papers. It reads no file.</summary>
internal sealed class FolderMemory(IEnumerable<LotSummary> lots)
{
    private readonly LotSummary[] _newestFirst = [.. LotSummary.WithoutCopies(lots).OrderBy(lot => lot.Header.At).Reverse()];

    /// <summary>Every unit that ever had a serial number with this in it. The newest lot is first.</summary>
    public IEnumerable<Sighting> Search(string part)
    {
        string wanted = TypedText.Narrow(part).Trim();
        return _newestFirst.SelectMany(lot => lot.Serials.Containing(wanted), (lot, use) => new Sighting(lot, use));
    }

    /// <summary>Where a panel of this lot was seen in other lots of its module. The newest lot is first.</summary>
    /// <param name="serial">The panel.</param>
    /// <param name="lot">The lot that it is in now.</param>
    /// <param name="isSimulated">Whether the board is simulated. A lot with no units cannot tell.</param>
    public IEnumerable<Sighting> SeenElsewhere(string serial, Lot lot, bool isSimulated) => _newestFirst
        .Where(other => other.Header.Id != lot.Header.Id && other.IsSimulated == isSimulated)
        .Where(other => ModuleChoice.Bare(other.Module) == ModuleChoice.Bare(lot.Module.Name) && other.Serials.IsTelling(serial))
        .SelectMany(other => other.Serials[serial], (other, use) => new Sighting(other, use));

    /// <summary>Those of <see cref="SeenElsewhere"/> in which the panel failed, or was left with no verdict.</summary>
    public IEnumerable<Sighting> FailedElsewhere(string serial, Lot lot, bool isSimulated) =>
        SeenElsewhere(serial, lot, isSimulated).Where(seen => seen.Use.Outcome != SerialOutcome.Passed);

    /// <summary>The contrast of the latest earlier lots of this one's module, oldest first.</summary>
    public IEnumerable<LotContrast> ContrastBefore(Lot lot, bool isSimulated, int most) => _newestFirst
        .Where(other => other.Header.Id != lot.Header.Id && other.Header.At <= lot.Header.At && other.IsSimulated == isSimulated)
        .Where(other => ModuleChoice.Bare(other.Module) == ModuleChoice.Bare(lot.Module.Name))
        .Select(other => other.Contrast)
        .OfType<LotContrast>()
        .Take(most)
        .Reverse();

    /// <summary>The latest earlier lot that is rejected or held, and has this one's supplier, order and date code.</summary>
    /// <param name="header">The new lot.</param>
    /// <param name="module">The name of its module.</param>
    /// <param name="isSimulated">Null if that is not known yet. A real lot is then found before a simulated one.</param>
    public LotSummary? RefusedWithPapersOf(LotHeader header, string module, bool? isSimulated = null) => _newestFirst
        .Where(lot => lot.IsRefused && lot.Header.Id != header.Id && lot.Header.At <= header.At)
        .Where(lot => LotSeries.KeyOf(lot.Module, lot.Header.Supplier) == LotSeries.KeyOf(module, header.Supplier))
        .Where(lot => lot.IsSimulated == (isSimulated ?? lot.IsSimulated) && Resubmissions.HasPapersOf(lot.Header, header))
        .OrderBy(lot => lot.IsSimulated)
        .FirstOrDefault();
}
