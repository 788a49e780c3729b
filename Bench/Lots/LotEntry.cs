using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>How an inspection went on with a panel that had no verdict.</summary>
/// <param name="WasScanned">Null in a file that does not say.</param>
/// <param name="Reason">Null if none was given.</param>
internal sealed record Resumption(bool? WasScanned, string? Reason);

/// <summary>One inspection of one unit, with the board that it was made on and all that was added to it.</summary>
internal sealed record LotEntry
{
    /// <param name="record">The result.</param>
    /// <param name="run">The board.</param>
    /// <param name="attempt">What was written down while the unit was on the board.</param>
    /// <param name="before">The inspection before it under the same number.</param>
    /// <param name="position">Where the result is in the lot file.</param>
    public LotEntry(UnitRecord record, RunRecord? run, Attempt? attempt, LotEntry? before, int position)
    {
        // A unit with no result from the board does not say why the camera gave up.
        Record = record.Camera is null && attempt?.Camera is { ByEye: not null } camera
            ? record with { Camera = camera }
            : record;
        Run = run;
        Position = position;

        // A serial number that is only carried over may be a correction, which no scan has confirmed.
        bool isRescanned = attempt?.Begin.Rescanned == true && record.HasSerial(attempt.Begin.Serial);
        ScannedSerial = !isRescanned && before?.Record.HasSerial(record.Serial) == true ? before.ScannedSerial : record.Serial;
        bool goesOn = before is null
            ? attempt?.Begin.Rescanned is not null
            : before.Verdict == Verdict.Error && before.Record.MayBe(record.Serial);
        Resumption = goesOn && attempt is { IsInterrupted: false, Begin: var begin } ? new(begin.Rescanned, begin.Reason) : null;
        Questions = attempt?.Questions ?? [];
        WrongCodes = attempt?.WrongCodes ?? [];
        IReadOnlyList<Defect> entered = attempt?.Defects ?? [];
        Counts = IsSettled = record.Verdict != Verdict.Error;
        Defects = WithThoseOfTheResult(entered);
        Photos = entered.Count == 0 ? [] : [.. entered.Where(defect => defect.Photo is not null).Select(PhotoOf)];
    }

    public UnitRecord Record { get; private init; }

    public RunRecord? Run { get; }

    public int Position { get; }

    public int Number => Record.Number;

    /// <summary>The serial number as it was scanned. No correction changes it.</summary>
    public string? ScannedSerial { get; }

    /// <summary>Every serial number that it has had, oldest first.</summary>
    public IEnumerable<string> Serials =>
        FormerSerials.Append(Record.Serial).OfType<string>().Distinct(StringComparer.OrdinalIgnoreCase);

    /// <summary>Null unless it went on with a panel that had no verdict.</summary>
    public Resumption? Resumption { get; }

    /// <summary>What the camera was unsure of, and what a person answered.</summary>
    public IReadOnlyList<Question> Questions { get; }

    /// <summary>The codes that were typed, and were not on the glass.</summary>
    public IReadOnlyList<string> WrongCodes { get; }

    /// <summary>Whether this is the unit's latest pass or fail, which is the one that counts as the lot stands.</summary>
    public bool Counts { get; init; }

    /// <summary>Whether it is a verdict, or the panel had one later under the same number.</summary>
    public bool IsSettled { get; init; }

    /// <summary>Whether it has no verdict, and a panel with another serial number was later inspected under its number.</summary>
    public bool HasLostItsNumber { get; init; }

    public string? Note { get; private init; }

    /// <summary>The serial numbers that it had before the operator changed them, oldest first.</summary>
    public string? FormerSerial => FormerSerials.Count == 0 ? null : string.Join(", ", FormerSerials);

    /// <summary>The reason given for inspecting the unit again after this.</summary>
    public string? ReplacedBecause { get; init; }

    /// <summary>The reason given for leaving this error without a verdict.</summary>
    public string? WithdrawnBecause { get; init; }

    /// <summary>Every defect that was entered, in order, with those that were taken back.</summary>
    public IReadOnlyList<Defect> Defects { get; init; }

    public IReadOnlyList<PhotoRecord> Photos { get; init; }

    /// <summary>The camera's photographs of its questions. That of a question that was failed is among the others.</summary>
    public IEnumerable<PhotoRecord> QuestionPhotos => Questions
        .Where(question => question is { Answer: not Answer.Failed, Doubt.Photo: not null })
        .Select(question => PhotoOf(question.Doubt));

    /// <summary>The defects that were not taken back.</summary>
    public IEnumerable<Defect> KeptDefects => Defects.Where(defect => !defect.IsTakenBack);

    /// <summary>The first defect of the worst class, or null.</summary>
    public Defect? WorstDefect => Defects.Count == 0 ? null : KeptDefects.MaxBy(defect => defect.Class ?? Grade.NotRun);

    /// <summary>The board's verdict, except that a unit fails if it passed its steps and has another defect.</summary>
    public Verdict Verdict => Record.Verdict == Verdict.Pass && WorstDefect?.Class is not null ? Verdict.Fail : Record.Verdict;

    /// <summary>The class of a failure; null for a pass or an error.</summary>
    public Grade? Class => Verdict == Verdict.Fail ? WorstDefect?.Class : null;

    private IReadOnlyList<string> FormerSerials { get; init; } = [];

    /// <summary>Whether it has a defect of this class. A major failure may have minor defects too.</summary>
    public bool Has(Grade defectClass) => Defects.Any(defect => !defect.IsTakenBack && defect.Class == defectClass);

    public LotEntry With(NoteRecord added) => this with
    {
        Record = added.Serial is null ? Record : Record with { Serial = added.Serial },
        FormerSerials = added.Serial is null || Record.Serial is null ? FormerSerials : [.. FormerSerials, Record.Serial],
        Note = Note is null || added.Note is null ? Note ?? added.Note : $"{Note}; {added.Note}",
    };

    public LotEntry WithoutLastPhoto() => Photos.Count > 0
        ? this with { Photos = [.. Photos.SkipLast(1)] }
        : throw new MisplacedRecordException($"it takes back a photograph, and unit {Number} has none");

    private PhotoRecord PhotoOf(Defect defect) =>
        new(Number, $"{defect.Kind.Name()} {defect.Line ?? defect.Detail}", "image/jpeg", defect.Photo!);

    // A defect that was entered at the board's key may be known only from the result.
    private IReadOnlyList<Defect> WithThoseOfTheResult(IReadOnlyList<Defect> entered)
    {
        if (Record.Verdict == Verdict.Pass)
        {
            return entered;
        }

        List<Defect> defects = [.. entered];
        foreach (Defect found in Record.FoundDefects())
        {
            int index = defects.FindLastIndex(defect => !defect.IsTakenBack && defect.Step == found.Step);
            Defect? same = index < 0 ? null : defects[index];

            // In a piped run, the board is told the class that was typed, although the defect's kind has raised it.
            if (same is null || (!same.IsRaised && (same.Class ?? found.Class) != found.Class))
            {
                defects.Add(found with { Position = Position });
            }
            else
            {
                defects[index] = same with { Class = same.Class ?? found.Class, Line = same.Line ?? found.Line };
            }
        }

        return defects;
    }
}
