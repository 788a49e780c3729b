using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>
/// The rules for what can be added to a lot between units. Each method gives a sentence that says what was done.
/// One that is refused throws an <see cref="OperatorSlip"/>, and changes nothing.
/// </summary>
internal sealed class UnitEdits(LotWriter file, SerialNumbers serials)
{
    private const int LongestText = 1000;
    public const int LongestName = 200;

    private readonly Lot _lot = file.Lot;

    public static string CheckText(string text) => TypedText.Limited(text, LongestText);

    /// <summary>The latest record of a unit. With no number, it is that of the last unit.</summary>
    public LotEntry UnitOf(int? number) => number is null
        ? _lot.LastEntry ?? throw new OperatorSlip("No unit has been inspected yet.")
        : _lot.Latest(number.Value) ?? throw new OperatorSlip($"There is no unit {number}.").Coded("no-unit");

    public string Note(LotEntry unit, string text)
    {
        file.Append(new NoteRecord(unit.Number, Note: CheckText(text)));
        return $"{unit.Title} has the note {TypedText.Quoted(text)}.";
    }

    public string Serial(LotEntry unit, string typed)
    {
        string serial = serials.Check(typed);
        LotEntry? twin = _lot.Counted.FirstOrDefault(other => other.Number != unit.Number && other.Record.HasSerial(serial));
        file.Append(new NoteRecord(unit.Number, serial));
        string warning = twin is null ? "" : $" Unit {twin.Number} has the same serial number. {UnitQueue.RepeatWarning}";
        return $"{unit.Title} is now {UnitOf(unit.Number).Title}.{warning}";
    }

    public string Photo(LotEntry unit, string path)
    {
        (string mediaType, byte[] bytes) = ReadPhoto(path);
        return Photo(unit, Path.GetFileName(path), mediaType, bytes);
    }

    /// <summary>Adds a photograph that <see cref="PhotoFile"/> has prepared.</summary>
    public string Photo(LotEntry unit, string name, string mediaType, byte[] bytes)
    {
        file.Append(new PhotoRecord(unit.Number, name, mediaType, bytes));
        return $"{unit.Title} now has {UnitOf(unit.Number).Photos.Count} photograph(s).";
    }

    public string TakeBackPhoto(LotEntry unit)
    {
        if (unit.Photos.Count == 0)
        {
            throw new OperatorSlip($"{unit.Title} has no photograph in its latest inspection.").Coded("no-photo");
        }

        file.Append(new UnphotoRecord(unit.Number));
        return $"{unit.Title} no longer has the photograph {TypedText.Quoted(unit.Photos[^1].Name)}.";
    }

    public string Defect(LotEntry unit, Grade defectClass, DefectKind kind, string? detail)
    {
        var defect = new Defect(defectClass, Step: null, StatedKind: kind, Detail: detail is null ? null : CheckText(detail));
        file.Append(DefectRecord.Of(unit.Number, defect));
        return $"Added: {Terminal.Printable(defect.Summary())}.\n{Summary(unit)}";
    }

    /// <summary>Takes back the defect that <see cref="Defect"/> has just added.</summary>
    public string TakeBackDefect(LotEntry unit)
    {
        file.Append(new BackRecord(unit.Number));
        bool stillCounts = _lot.CountedOf(unit.Number) is not null;
        return Summary(unit) + (stillCounts ? "\nFirst results stand: that defect still counts against the lot." : "");
    }

    public string Condemn(LotEntry unit)
    {
        LotEntry? error = _lot.Assessment.Open.LastOrDefault(open => open.Number == unit.Number && !open.Record.IsStop());
        if (error is null)
        {
            throw new OperatorSlip("Only a unit that has ended in an error can be condemned. "
                + "If it was stopped, inspect it again and fail it there.").Coded("not-an-error");
        }

        file.Append(error.Record with
        {
            Number = _lot.NumberFor(error),
            At = LotRecord.Now,
            Verdict = Verdict.Fail,
            Class = Grade.Major,
            FailedOn = UnitRecord.Condemned,
            Source = null,
        });
        return _lot.Entries[^1].Summary();
    }

    public string Withdraw(LotEntry unit, string reason)
    {
        if (!_lot.Assessment.Open.Any(open => open.Number == unit.Number))
        {
            throw new OperatorSlip("Only a unit that ended in an error, or was stopped, can be withdrawn.").Coded("not-open");
        }

        file.Append(new WithdrawRecord(unit.Number, LotRecord.Now, CheckReason(reason)));
        bool counts = _lot.Assessment.WithNoVerdict.Any(entry => entry.Number == unit.Number);
        return $"That inspection of unit {unit.Number} is withdrawn. The report shows it, with your reason."
            + (counts ? "\nThe panel counts against the lot as major until it has a verdict." : "");
    }

    /// <summary>Puts a defect of an earlier inspection into the unit's verdict.</summary>
    public string Keep(LotEntry unit)
    {
        Defect? dropped = DroppedDefectOf(unit).Defect;
        if (dropped?.Class is null)
        {
            throw new OperatorSlip($"That defect has no class. Give one, as in: minor #{unit.Number} other");
        }

        file.Append(DefectRecord.Of(unit.Number, dropped));
        return Summary(unit);
    }

    /// <summary>Says why a defect of an earlier inspection is not in the unit's verdict.</summary>
    public string Why(LotEntry unit, string reason)
    {
        file.Append(new ReasonRecord(DroppedDefectOf(unit).Entry.Number, CheckReason(reason)));
        return "The report shows your reason. First results stand, so the defect still counts against the lot.";
    }

    /// <param name="name">Who is at the bench from now on. With none, nothing changes.</param>
    public string Operator(string name)
    {
        file.Operator = name == "" ? file.Operator : TypedText.Limited(name, LongestName);
        return $"The operator is {Terminal.Printable(file.Operator)}.";
    }

    private static (string MediaType, byte[] Bytes) ReadPhoto(string path)
    {
        try
        {
            return PhotoFile.Read(path);
        }
        catch (InputException problem)
        {
            throw new OperatorSlip(Terminal.Printable(problem.Message));
        }
    }

    public string CheckReason(string reason) => reason == "" || serials.LooksScanned(reason)
        ? throw new OperatorSlip("Give the reason in words after the unit's number, such as: the cable was loose")
            .Coded("needs-reason")
        : CheckText(reason);

    private Mark DroppedDefectOf(LotEntry unit) =>
        _lot.Assessment.DroppedDefectOf(unit.Number) ?? throw new OperatorSlip($"No defect of unit {unit.Number} is in doubt.");

    private string Summary(LotEntry unit) => (_lot.CountedOf(unit.Number) ?? UnitOf(unit.Number)).Summary();
}
