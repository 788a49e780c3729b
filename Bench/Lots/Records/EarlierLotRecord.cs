using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>
/// What was pointed out about another lot of the folder. It is stored, so that a report needs no folder.
/// With a serial number, that panel failed there or had no verdict. With none, that lot has this one's order and date code.
/// </summary>
/// <param name="Id">The other lot's id.</param>
/// <param name="Name">Its name.</param>
/// <param name="At">When it was opened.</param>
/// <param name="Decision">Its decision, when it was pointed out.</param>
internal sealed record EarlierLotRecord(string Id, string Name, DateTimeOffset At, Decision Decision) : LotRecord
{
    public string? Serial { get; init; }

    /// <summary>The panel's number in the other lot.</summary>
    public int? Unit { get; init; }

    /// <summary>The class that the panel failed in; null if it had no verdict.</summary>
    public Grade? Class { get; init; }

    public static EarlierLotRecord Of(LotSummary lot) => new(lot.Header.Id, lot.Header.Name, lot.Header.At, lot.Decision);

    public static EarlierLotRecord Of(Sighting seen) =>
        Of(seen.Lot) with { Serial = seen.Use.Serial, Unit = seen.Use.Number, Class = seen.Use.Class };
}

/// <summary>A person says that the panels are not those of the lots that have been pointed out so far.</summary>
internal sealed record NotResubmittedRecord(DateTimeOffset At, string Reason) : LotRecord;
