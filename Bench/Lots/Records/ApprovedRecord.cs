namespace CogFirmware.Bench.Lots;

internal enum ApprovedKind
{
    /// <summary>The buyer's approved sample. It is not counted in the lot.</summary>
    Sample,

    /// <summary>A unit of the lot that a person has passed by eye.</summary>
    Unit,
}

internal static class ApprovedKinds
{
    /// <summary>Its word in a lot file.</summary>
    public static string Name(this ApprovedKind kind) => kind.ToString().ToLowerInvariant();
}

/// <summary>A value, and how far it may be off either way.</summary>
internal sealed record Measured(double Value, double Error);

/// <summary>The camera has watched an approved unit, and compares the units after this record with it.</summary>
/// <param name="Number">Its number in the lot; null for the sample.</param>
internal sealed record ApprovedRecord(DateTimeOffset At, ApprovedKind Kind, int? Number = null) : LotRecord
{
    /// <summary>The difference between light and dark dots over their sum. It holds only for this bench.</summary>
    public double? Contrast { get; init; }

    public double? Blur { get; init; }

    public double? Crosstalk { get; init; }

    public int? SettleMs { get; init; }

    public Measured? BestVolume { get; init; }

    /// <summary>The latest earlier lots of the module, oldest first. They are stored, so that a report needs no folder.</summary>
    public IReadOnlyList<LotContrast>? EarlierLots { get; init; }

    /// <summary>Where it is in the lot file.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public int Position { get; init; }

    public override string? Flaw()
    {
        if ((Kind == ApprovedKind.Unit) != Number >= 1)
        {
            return "an approved unit of the lot has a number, and the approved sample has none";
        }

        return EarlierLots?.Any(lot => lot is null) == true ? "one of its earlier lots is empty" : null;
    }
}
