using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>One inspection of one unit, with the board that it was made on and all that was added to it.</summary>
internal sealed record LotEntry
{
    /// <param name="record">The result.</param>
    /// <param name="run">The board.</param>
    /// <param name="entered">The defects that were written down while the unit was on the board.</param>
    /// <param name="position">Where the result is in the lot file.</param>
    public LotEntry(UnitRecord record, RunRecord? run, IReadOnlyList<Defect> entered, int position)
    {
        Record = record;
        Run = run;
        Position = position;
        ScannedSerial = record.Serial;
        Counts = IsSettled = record.Verdict != Verdict.Error;
        Defects = WithThoseOfTheResult(entered);
        Photos = entered.Count == 0 ? [] : [.. entered.Where(defect => defect.Photo is not null).Select(PhotoOf)];
    }

    public UnitRecord Record { get; private init; }

    public RunRecord? Run { get; }

    public int Position { get; }

    public int Number => Record.Number;

    /// <summary>The serial number that it was inspected under, before any correction.</summary>
    public string? ScannedSerial { get; }

    /// <summary>Whether this is the unit's latest pass or fail, which is the one that counts as the lot stands.</summary>
    public bool Counts { get; init; }

    /// <summary>Whether it is a verdict, or the panel had one later under the same number.</summary>
    public bool IsSettled { get; init; }

    /// <summary>Whether it has no verdict, and a panel with another serial number was later inspected under its number.</summary>
    public bool HasLostItsNumber { get; init; }

    public string? Note { get; private init; }

    /// <summary>The serial numbers that it had before the operator changed them, oldest first.</summary>
    public string? FormerSerial { get; private init; }

    /// <summary>The reason given for inspecting the unit again after this.</summary>
    public string? ReplacedBecause { get; init; }

    /// <summary>The reason given for leaving this error without a verdict.</summary>
    public string? WithdrawnBecause { get; init; }

    /// <summary>Every defect that was entered, in order, with those that were taken back.</summary>
    public IReadOnlyList<Defect> Defects { get; init; }

    public IReadOnlyList<PhotoRecord> Photos { get; init; }

    /// <summary>The defects that were not taken back.</summary>
    public IEnumerable<Defect> KeptDefects => Defects.Where(defect => !defect.IsTakenBack);

    /// <summary>The first defect of the worst class, or null.</summary>
    public Defect? WorstDefect => Defects.Count == 0 ? null : KeptDefects.MaxBy(defect => defect.Class ?? Grade.NotRun);

    /// <summary>The board's verdict, except that a unit fails if it passed its steps and has another defect.</summary>
    public Verdict Verdict => Record.Verdict == Verdict.Pass && WorstDefect?.Class is not null ? Verdict.Fail : Record.Verdict;

    /// <summary>The class of a failure; null for a pass or an error.</summary>
    public Grade? Class => Verdict == Verdict.Fail ? WorstDefect?.Class : null;

    /// <summary>Whether it has a defect of this class. A major failure may have minor defects too.</summary>
    public bool Has(Grade defectClass) => Defects.Any(defect => !defect.IsTakenBack && defect.Class == defectClass);

    public LotEntry With(NoteRecord added) => this with
    {
        Record = added.Serial is null ? Record : Record with { Serial = added.Serial },
        FormerSerial = added.Serial is null ? FormerSerial : Joined(FormerSerial, ", ", Record.Serial),
        Note = Joined(Note, "; ", added.Note),
    };

    public LotEntry WithoutLastPhoto() => Photos.Count > 0
        ? this with { Photos = [.. Photos.SkipLast(1)] }
        : throw new MisplacedRecordException($"it takes back a photograph, and unit {Number} has none");

    private static string? Joined(string? first, string mark, string? second) =>
        first is null || second is null ? first ?? second : first + mark + second;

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
            if (index < 0 || (defects[index].Class ?? found.Class) != found.Class)
            {
                defects.Add(found with { Position = Position });
            }
            else
            {
                defects[index] = defects[index] with { Class = found.Class, Line = defects[index].Line ?? found.Line };
            }
        }

        return defects;
    }
}
