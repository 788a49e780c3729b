using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>The rules for what can be added to a lot between units. What breaks one is a <see cref="Refusal"/>.</summary>
internal sealed class UnitEdits(LotWriter file, SerialNumbers serials)
{
    private const int LongestText = 1000;
    public const int LongestName = 200;

    private readonly Lot _lot = file.Lot;

    public static string CheckText(string text) => TypedText.Limited(text, LongestText);

    /// <summary>The latest record of a unit.</summary>
    public LotEntry UnitOf(int number) => _lot.Latest(number) ?? throw new Refusal("no-unit", number);

    public void Note(LotEntry unit, string text) => file.Append(new NoteRecord(unit.Number, Note: CheckText(text)));

    public void Serial(LotEntry unit, string typed) => file.Append(new NoteRecord(unit.Number, serials.Check(typed)));

    /// <summary>Adds a photograph that <see cref="PhotoFile"/> has prepared.</summary>
    public void Photo(LotEntry unit, string name, string mediaType, byte[] bytes) =>
        file.Append(new PhotoRecord(unit.Number, name, mediaType, bytes));

    public void TakeBackPhoto(LotEntry unit) =>
        file.Append(unit.Photos.Count > 0 ? new UnphotoRecord(unit.Number) : throw new Refusal("no-photo", unit.Number));

    public Defect Defect(LotEntry unit, Grade defectClass, DefectKind kind, string? detail)
    {
        string? words = detail is null ? null : CheckText(detail);
        Defect defect = new Defect(defectClass, Step: null, StatedKind: kind, Detail: words).WithLeastClass();
        file.Append(DefectRecord.Of(unit.Number, defect));
        return defect;
    }

    /// <summary>Takes back the defect that <see cref="Defect"/> has just added.</summary>
    public void TakeBackDefect(LotEntry unit) => file.Append(new BackRecord(unit.Number));

    /// <summary>Fails a unit whose error was the panel's fault.</summary>
    public void Condemn(LotEntry unit)
    {
        LotEntry error = _lot.Assessment.Open.LastOrDefault(open => open.Number == unit.Number && !open.Record.IsStop())
            ?? throw new Refusal("not-an-error");
        file.Append(error.Record with
        {
            Number = _lot.NumberFor(error),
            Serial = _lot.SerialFor(error),
            At = LotRecord.Now,
            Verdict = Verdict.Fail,
            Class = Grade.Major,
            FailedOn = UnitRecord.Condemned,
            Source = null,
        });
    }

    public void Withdraw(LotEntry unit, string reason) => file.Append(_lot.Assessment.Open.Any(open => open.Number == unit.Number)
        ? new WithdrawRecord(unit.Number, LotRecord.Now, CheckReason(reason))
        : throw new Refusal("not-open"));

    /// <summary>Puts a defect of an earlier inspection into the unit's verdict.</summary>
    public void Keep(LotEntry unit) => file.Append(DroppedDefectOf(unit).Defect is { Class: not null } dropped
        ? DefectRecord.Of(unit.Number, dropped)
        : throw new Refusal("no-class", unit.Number));

    /// <summary>Says why a defect of an earlier inspection is not in the unit's verdict.</summary>
    public void Why(LotEntry unit, string reason) =>
        file.Append(new ReasonRecord(DroppedDefectOf(unit).Entry.Number, CheckReason(reason)));

    /// <summary>Finds the other lots in which a panel failed or had no verdict, and stores what the lot lacks of that.</summary>
    /// <returns>All that is to be pointed out about the panel.</returns>
    public IReadOnlyList<EarlierLotRecord> PointOut(string serial, FolderMemory folder, bool isSimulated)
    {
        foreach (EarlierLotRecord earlier in folder.FailedElsewhere(serial, _lot, isSimulated).Select(EarlierLotRecord.Of))
        {
            if (!_lot.Earlier.Of(serial).Any(known => (known.Id, known.Unit) == (earlier.Id, earlier.Unit)))
            {
                file.Append(earlier);
            }
        }

        return _lot.Earlier.Of(serial);
    }

    /// <summary>Says that the panels are not those of the lots that were pointed out.</summary>
    public void DenyResubmission(string reason) => file.Append(_lot.Earlier.ShowResubmission
        ? new NotResubmittedRecord(LotRecord.Now, CheckReason(reason))
        : throw new Refusal("not-resubmitted"));

    public string CheckReason(string reason) =>
        reason == "" || serials.LooksScanned(reason) ? throw new Refusal("needs-reason") : CheckText(reason);

    private Mark DroppedDefectOf(LotEntry unit) =>
        _lot.Assessment.DroppedDefectOf(unit.Number) ?? throw new Refusal("nothing-in-doubt", unit.Number);
}
