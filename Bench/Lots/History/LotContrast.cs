using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>One measurement over the units of a lot.</summary>
/// <param name="Error">The median of the units' own errors. Null if most were judged by eye, whose error is not known.</param>
internal sealed record Spread(int Units, double Median, double Lowest, double Highest, double? Error = null)
{
    /// <returns>Null if there are no values.</returns>
    public static Spread? Of(IEnumerable<(double Value, double? Error)> units)
    {
        (double Value, double? Error)[] sorted = [.. units.OrderBy(unit => unit.Value)];
        int middle = sorted.Length / 2;
        return sorted.Length == 0 ? null : new(
            sorted.Length, sorted[middle].Value, sorted[0].Value, sorted[^1].Value,
            sorted.Select(unit => unit.Error).OrderBy(error => error ?? double.MaxValue).ElementAt(middle));
    }
}

/// <summary>What says whether a lot is the same as the last: its contrast and its best volume.</summary>
/// <param name="Setting">The volume that the product uses, which is the module's own.</param>
internal sealed record LotContrast(string Name, DateTimeOffset At, int Setting)
{
    // Fewer units say more about themselves than about their lot.
    public const int FewestUnits = 3;

    // Good units of one lot differ by this much, and one step is hard to see.
    private const int StepsThatSuit = 2;

    /// <summary>The highest volume of the contrast step. No advice goes above it, because V0 has a limit.</summary>
    public int HighestVolume { get; init; } = 63;

    public string? Supplier { get; init; }

    /// <summary>What the camera compared the units with; null if it had nothing.</summary>
    public ApprovedKind? Approved { get; init; }

    /// <summary>The approved unit's number, if it is a unit of the lot.</summary>
    public int? ApprovedNumber { get; init; }

    public Measured? ApprovedBestVolume { get; init; }

    /// <summary>As a share of the approved unit's. A camera's own figure depends on the bench, so lots cannot share it.</summary>
    public Spread? Contrast { get; init; }

    public Spread? BestVolume { get; init; }

    /// <returns>Null if nothing was measured.</returns>
    public static LotContrast? Of(Lot lot)
    {
        // Only the sample is the same panel from lot to lot, so it comes before a unit of the lot.
        ApprovedRecord? basis = lot.Approved.LastOrDefault(approved => approved.Kind == ApprovedKind.Sample)
            ?? lot.Approved.LastOrDefault();
        bool IsComparedWithBasis(LotEntry entry) =>
            lot.Approved.LastOrDefault(approved => approved.Position < entry.Position)?.Number == basis?.Number;

        var found = new LotContrast(lot.Header.Name, lot.Header.At, lot.Module.Panel.Volume)
        {
            HighestVolume = new ContrastSweep(lot.Module.Panel).Highest,
            Supplier = lot.Header.Supplier,
            Approved = basis?.Kind,
            ApprovedNumber = basis?.Number,
            ApprovedBestVolume = basis?.BestVolume,
            Contrast = Spread.Of(lot.Counted.Where(IsComparedWithBasis)
                .Select(entry => entry.Record.Camera?.RelativeContrast)
                .OfType<Measured>()
                .Select(contrast => (contrast.Value, (double?)contrast.Error))),
            BestVolume = Spread.Of(lot.Counted.Select(entry => entry.Record).Where(unit => unit.BestVolume is not null)
                .Select(unit => ((double)unit.BestVolume!.Value, unit.BestVolumeError()))),
        };
        return found is { Contrast: null, BestVolume: null } ? null : found;
    }

    /// <summary>The best volume of the buyer's sample, for which the product's setting was chosen; or null.</summary>
    public Measured? SampleBestVolume() => Approved == ApprovedKind.Sample ? ApprovedBestVolume : null;

    /// <summary>How many steps the lot's best volume is above the sample's, or above the setting if there is no sample.</summary>
    /// <returns>Null if too few units were measured.</returns>
    public int? Shift() => BestVolume is { Units: >= FewestUnits, Median: var median }
        ? (int)Math.Round(median - (SampleBestVolume()?.Value ?? Setting), MidpointRounding.AwayFromZero)
        : null;

    /// <summary>The largest shift that is no reason to change the setting: it is small, or within the error.</summary>
    public int Tolerance() =>
        Math.Max(StepsThatSuit, (int)Math.Round(double.Hypot(BestVolume?.Error ?? 0, SampleBestVolume()?.Error ?? 0)));

    /// <returns>The setting itself if it still suits. Null if too few units were measured.</returns>
    public int? SuitableVolume() => Shift() is { } shift
        ? Math.Max(0, Math.Min(Setting + (Math.Abs(shift) > Tolerance() ? shift : 0), HighestVolume))
        : null;
}
