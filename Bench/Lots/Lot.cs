using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>Sorts a lot file's records by unit. It judges nothing: <see cref="Assessment"/> does that.</summary>
internal sealed class Lot(LotHeader header, ModuleChoice module)
{
    public static readonly Grade[] Classes = [Grade.Major, Grade.Minor];

    private readonly Dictionary<int, Unit> _units = [];
    private readonly List<LotRecord> _aboutTheLot = [];
    private RunRecord? _run;
    private int _lastNumber;

    // How many records there have been. A record's position shows whether it came before a person's decision, or after.
    private int _position;

    // Worked out when they are asked for, and forgotten at each record.
    private LotEntry[]? _entries;
    private Assessment? _assessment;

    public LotHeader Header => header;

    public LotPlan Plan => header.Plan;

    public ModuleChoice Module => module;

    /// <summary>How many records follow the header.</summary>
    public int RecordCount => _position;

    public IReadOnlyCollection<Unit> Units => _units.Values;

    /// <summary>Every inspection, in the order of the file.</summary>
    public IReadOnlyList<LotEntry> Entries =>
        _entries ??= [.. _units.Values.SelectMany(unit => unit.Entries).OrderBy(entry => entry.Position)];

    public LotEntry? LastEntry => Latest(_lastNumber);

    /// <summary>Each unit's latest pass or fail.</summary>
    public IEnumerable<LotEntry> Counted => Entries.Where(entry => entry.Counts);

    /// <summary>Every decision that a person has made, in order.</summary>
    public IEnumerable<DecisionRecord> Decisions => _aboutTheLot.OfType<DecisionRecord>();

    /// <summary>Every approved unit that the camera has watched, in order.</summary>
    public IEnumerable<ApprovedRecord> Approved => _aboutTheLot.OfType<ApprovedRecord>();

    public EarlierLots Earlier { get; } = new();

    /// <summary>Whether its panels were offered before: a person says so, or the folder does and no person denies it.</summary>
    public bool IsResubmitted => header.Resubmitted || Earlier.ShowResubmission;

    /// <summary>The places where the file is not as it was written.</summary>
    public IEnumerable<BrokenChain> Breaks => _aboutTheLot.OfType<BrokenChain>();

    /// <summary>Whether its file has had checksums from its first line.</summary>
    public bool IsChained { get; init; } = true;

    public FileState FileState => Breaks.Any() ? FileState.Edited : IsChained ? FileState.Intact : FileState.Unchecked;

    /// <summary>The lowest number that no panel has.</summary>
    public int NextNumber { get; private set; } = 1;

    /// <summary>The unit that was begun last, until the board has given its result.</summary>
    public Attempt? Attempt { get; private set; }

    /// <summary>The unit that a result belongs to if the board still holds one. A new run on the board ends that.</summary>
    public BeginRecord? OnBoard { get; private set; }

    /// <summary>The record that would end <see cref="Attempt"/>, if the lot cannot be judged without it.</summary>
    public UnitRecord? CutOff => Attempt is { IsInterrupted: false } attempt
        && (attempt.HasFindings || (Latest(attempt.Begin.Number) is null && !Assessment.NeedsMorePanels))
        ? StopOf(attempt)
        : null;

    public Assessment Assessment => _assessment ??= new Assessment(this);

    public bool IsSimulated => Entries.Any(entry => entry.Record.Simulated);

    public Unit? UnitOf(int number) => _units.GetValueOrDefault(number);

    public LotEntry? Latest(int number) => UnitOf(number)?.Latest;

    public LotEntry? CountedOf(int number) => UnitOf(number)?.Counted;

    /// <summary>Whether the unit has passed, and no defect of it stands. A defect can be added after its verdict.</summary>
    public bool IsFlawless(int number) => CountedOf(number) is { Verdict: Verdict.Pass, WorstDefect: null };

    /// <summary>The number of a panel that has no verdict. It gets a new one if another panel has taken its first.</summary>
    public int NumberFor(LotEntry open) =>
        CountedOf(open.Number)?.Record.MayBe(open.Record.Serial) == false ? NextNumber : open.Number;

    /// <summary>The serial number that goes with <see cref="NumberFor"/>. Only a scan ties two numbers to one panel.</summary>
    public string? SerialFor(LotEntry open) => NumberFor(open) == open.Number ? open.Record.Serial : open.ScannedSerial;

    /// <summary>Whether anything was seen in an inspection besides its result and its defects.</summary>
    public bool HasRemarks(LotEntry entry) =>
        entry.Questions.Count + entry.WrongCodes.Count > 0 || entry.Resumption is not null
        || entry.Record.Camera is { ByEye: not null } or { Dismissed: > 0 } || Earlier.Of(entry).Any();

    public SamplingPlan PlanOf(Grade defectClass) => defectClass == Grade.Major ? Plan.Major : Plan.Minor;

    /// <summary>The record of a unit that was begun, and that the board has no result for.</summary>
    public UnitRecord StopOf(Attempt attempt)
    {
        DateTimeOffset at = LastEntry?.Record.At ?? header.At;
        return UnitRecord.Error(attempt.Begin, _run?.At > at ? _run.At : at, _run?.Simulated ?? false, CauseCode.Stopped);
    }

    /// <exception cref="ArgumentException">The record is impossible; the message says why.</exception>
    public void Add(LotRecord record)
    {
        if (record.Flaw() is { } flaw)
        {
            throw new ArgumentException(flaw);
        }

        _entries = null;
        _assessment = null;
        _position++;
        switch (record)
        {
            case RunRecord run:
                _run = run;
                OnBoard = null;
                break;
            case BeginRecord begin:
                Begin(begin);
                break;
            case CameraPartRecord part when Attempt?.Begin.Number == part.Number:
                Attempt = Attempt with { Camera = part.Camera };
                break;
            case QuestionRecord asked:
                Attempt = AttemptOf(asked.Number) with { Questions = [.. Attempt!.Questions, asked.ToQuestion()] };
                break;
            case AnswerRecord answer:
                Attempt = AttemptOf(answer.Number).Answering(answer.Answer);
                break;
            case WrongCodeRecord code:
                Attempt = AttemptOf(code.Number) with { WrongCodes = [.. Attempt!.WrongCodes, code.Typed] };
                break;
            case UnitRecord result:
                End(result);
                break;
            case DefectRecord defect:
                ChangeDefects(defect.Number, (defects, _) => defects.With(defect.ToDefect() with { Position = _position }));
                break;
            case BackRecord back:
                ChangeDefects(back.Number, (defects, hasVerdict) => defects.TakingBack(back.Step, hasVerdict));
                break;
            case NoteRecord note:
                Change(note.Number, unit => unit.ChangingLatest(entry => entry.With(note)));
                break;
            case PhotoRecord photo:
                Change(photo.Number, unit => unit.ChangingLatest(entry => entry with { Photos = [.. entry.Photos, photo] }));
                break;
            case UnphotoRecord removal:
                Change(removal.Number, unit => unit.ChangingLatest(entry => entry.WithoutLastPhoto()));
                break;
            case ReasonRecord reason when UnitOf(reason.Number) is not null:
                Change(reason.Number, unit => unit.Explained(reason.Reason, withCounted: false));
                break;
            case WithdrawRecord withdrawal:
                Change(withdrawal.Number, unit => unit.Withdrawn(withdrawal.Reason));
                break;
            case DecisionRecord decision:
                _aboutTheLot.Add(decision with { Position = _position });
                break;
            case ApprovedRecord approved:
                _aboutTheLot.Add(approved with { Position = _position });
                break;
            case EarlierLotRecord earlier:
                Earlier.Add(earlier);
                break;
            case NotResubmittedRecord denial:
                Earlier.Add(denial);
                break;
            case BrokenChain broken:
                _aboutTheLot.Add(broken with { Position = _position });
                break;
        }
    }

    private void Change(int number, Func<Unit, Unit> change) => _units[number] =
        change(UnitOf(number) ?? throw new MisplacedRecordException($"it adds to unit {number}, which has no record before it"));

    private Attempt AttemptOf(int number) => Attempt?.Begin.Number == number
        ? Attempt
        : throw new MisplacedRecordException($"it adds to an inspection of unit {number} that was not begun");

    private void Begin(BeginRecord begin)
    {
        // The unit before has no result. It is kept, unless it is the same panel and there is nothing to say of it.
        if (Attempt is { IsInterrupted: false } before)
        {
            UnitRecord stop = StopOf(before);
            bool isSamePanel = stop.Number == begin.Number && stop.MayBe(begin.Serial);
            if (!isSamePanel || before.HasFindings || before.Begin.Rescanned is not null)
            {
                End(stop);
            }
        }

        if (begin.Reason is { } reason && UnitOf(begin.Number) is not null)
        {
            Change(begin.Number, unit => unit.Explained(reason, withCounted: true));
        }

        Attempt = new Attempt(begin);
        OnBoard = begin;
    }

    private void End(UnitRecord result)
    {
        Attempt? ended = Attempt?.Begin.Number == result.Number ? Attempt : null;
        if (ended is not null)
        {
            bool isLostLink = result.Source is null && result.Verdict == Verdict.Error && !result.IsStop();
            Attempt = isLostLink ? ended with { IsInterrupted = true } : null;
            OnBoard = isLostLink ? OnBoard : null;
        }

        var entry = new LotEntry(result, _run, ended, Latest(result.Number), _position);
        _units[result.Number] = UnitOf(result.Number)?.With(entry) ?? new Unit([entry]);
        _lastNumber = result.Number;
        while (_units.ContainsKey(NextNumber))
        {
            NextNumber++;
        }
    }

    /// <param name="number">The unit.</param>
    /// <param name="change">It is given the defects, and whether their inspection has had its verdict.</param>
    private void ChangeDefects(int number, Func<IReadOnlyList<Defect>, bool, IReadOnlyList<Defect>> change)
    {
        if (Attempt is { IsInterrupted: false } && Attempt.Begin.Number == number)
        {
            Attempt = Attempt with { Defects = change(Attempt.Defects, false) };
        }
        else
        {
            Change(number, unit => unit.ChangingVerdict(entry => entry with { Defects = change(entry.Defects, entry.Counts) }));
        }
    }
}
