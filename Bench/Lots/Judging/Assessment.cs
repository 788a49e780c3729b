using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>
/// The one place where a lot is judged. It is counted twice by the same plan: as it stands, with each unit's latest verdict,
/// and at its worst, with the worst that was recorded of each panel. The first count can reject the lot. Both must accept it.
/// </summary>
internal sealed class Assessment
{
    private readonly Lot _lot;
    private readonly ILookup<string?, LotEntry> _verdictsByScan;
    private readonly Doubt[] _repeatedSerials;
    private readonly Mark[] _marks;

    public Assessment(Lot lot)
    {
        _lot = lot;
        LotEntry[] verdicts = [.. lot.Units.Select(unit => unit.Counted).OfType<LotEntry>()];
        _verdictsByScan = verdicts.ToLookup(verdict => verdict.ScannedSerial, StringComparer.OrdinalIgnoreCase);
        _repeatedSerials = [.. RepeatedSerials(verdicts)];
        _marks = [.. lot.Units.Where(HasHistory).SelectMany(unit => Mark.Of(unit, IsSettled))];
        Major = new ClassCount(Grade.Major, lot.Plan, lot.Units, _marks);
        Minor = new ClassCount(Grade.Minor, lot.Plan, lot.Units, _marks);
        Open = [.. lot.Units.Where(HasHistory).SelectMany(unit => unit.Entries).Where(IsOpen).OrderBy(entry => entry.Position)];
        Doubts = [.. FileDoubts(), .. _repeatedSerials, .. CountDoubts(Major), .. CountDoubts(Minor)];
        DecisionByPlan = Decide();
        DecisionInForce = lot.Decisions.LastOrDefault() is { } last && !IsOvertaken(last) ? last : null;
        Yield = CountYield();
    }

    public ClassCount Major { get; }

    public ClassCount Minor { get; }

    /// <summary>What the rule says, before any person's decision.</summary>
    public Decision DecisionByPlan { get; }

    /// <summary>The latest decision of a person, unless it has lapsed.</summary>
    public DecisionRecord? DecisionInForce { get; }

    public Decision Decision => DecisionInForce?.Decision ?? DecisionByPlan;

    /// <summary>Whether it is rejected, or a person has decided it, so that the rest of the sample is not needed.</summary>
    public bool IsFinal => DecisionInForce is not null || DecisionByPlan == Decision.Reject;

    /// <summary>What keeps the lot from being accepted, apart from the count as it stands.</summary>
    public IReadOnlyList<Doubt> Doubts { get; }

    public Yield Yield { get; }

    /// <summary>The errors and stops whose panel has had no verdict since, and has not been withdrawn.</summary>
    public IReadOnlyList<LotEntry> Open { get; }

    /// <summary>One entry for each panel that lacks a verdict, withdrawn or not. Each counts as major at the worst.</summary>
    public IEnumerable<LotEntry> WithNoVerdict =>
        _marks.Where(mark => mark.Defect is null).DistinctBy(mark => mark.Panel).Select(mark => mark.Entry);

    /// <summary>How many units have left the sample.</summary>
    public int Withdrawn => _lot.Units.Count(unit => unit.IsWithdrawn);

    /// <summary>Whether more panels must be drawn from the lot.</summary>
    public bool NeedsMorePanels => _lot.NextNumber <= Math.Min(LastNeeded, _lot.Plan.Size);

    /// <summary>Whether units were withdrawn, and the lot's size leaves no others to take their place.</summary>
    public bool IsShort => !NeedsMorePanels && _lot.NextNumber <= LastNeeded;

    /// <summary>Whether the doubts would go if each panel that has no verdict were inspected, and passed.</summary>
    public bool VerdictsCanLiftTheHold => WithNoVerdict.Any() && !FileDoubts().Concat(_repeatedSerials).Any()
        && !Minor.RejectsAtWorst
        && !new ClassCount(Grade.Major, _lot.Plan, _lot.Units, _marks.Where(mark => mark.Defect is not null)).RejectsAtWorst;

    private int LastNeeded => Math.Max(Major.LastNumber, Minor.LastNumber);

    // The operator stopped in the middle of a unit that the plan needs, and has done nothing since.
    private LotEntry? Paused => _lot.LastEntry is { WithdrawnBecause: null } last
        && last.Record.IsStop() && last.Number <= LastNeeded && _lot.CountedOf(last.Number) is null
        ? last
        : null;

    public ClassCount Of(Grade defectClass) => defectClass == Grade.Major ? Major : Minor;

    /// <summary>Whether it is an error or a stop whose panel has had no verdict since, and has not been withdrawn.</summary>
    public bool IsOpen(LotEntry entry) => entry.WithdrawnBecause is null && !IsSettled(entry);

    /// <summary>Whether it is a person's last decision, and yet not in force.</summary>
    public bool HasLapsed(DecisionRecord decision) => DecisionInForce is null && ReferenceEquals(decision, _lot.Decisions.Last());

    /// <summary>A defect that was recorded of the unit, and that its latest verdict lacks; or null.</summary>
    public Mark? DroppedDefectOf(int number) => _lot.CountedOf(number) is { } verdict && !verdict.Has(Grade.Major)
        ? _marks.FirstOrDefault(mark => mark.Entry.Number == number && mark.Defect is not null && !verdict.Has(mark.Class))
        : null;

    // Nearly all units passed at once, and are not looked at more closely.
    private static bool HasHistory(Unit unit) => unit.Entries is not [{ Counts: true, Defects.Count: 0 }];

    // Every serial number that a verdict has had counts. So a correction can add this doubt, and only a redo can lift it.
    private static IEnumerable<Doubt> RepeatedSerials(LotEntry[] verdicts) => verdicts
        .SelectMany(verdict => verdict.Serials, (verdict, serial) => (verdict.Number, Serial: serial))
        .GroupBy(use => use.Serial, use => use.Number, StringComparer.OrdinalIgnoreCase)
        .Where(numbers => numbers.Count() > 1)
        .Select(numbers => new RepeatedSerial(numbers.Key, [.. numbers.Order()]));

    // The verdict may stand under another number, if the panel was scanned with the same serial number both times.
    private bool IsSettled(LotEntry entry) => entry.IsSettled
        || (entry.ScannedSerial is { } serial && _verdictsByScan[serial].Any(verdict => verdict.Position > entry.Position));

    private Decision Decide()
    {
        if (Major.Rejects || Minor.Rejects)
        {
            return Decision.Reject;
        }

        // A line that is gone may be the reason why the sample is not complete.
        if ((NeedsMorePanels || Paused is not null) && !_lot.Breaks.Any())
        {
            return Decision.Incomplete;
        }

        return Doubts.Count == 0 ? Decision.Accept : Decision.Hold;
    }

    private bool IsOvertaken(DecisionRecord decision)
    {
        IEnumerable<int> evidence = _marks.Select(mark => mark.Position).Concat(_lot.Breaks.Select(broken => broken.Position));
        return decision.Decision == Decision.Accept && evidence.Any(position => position > decision.Position);
    }

    private IEnumerable<Doubt> FileDoubts() =>
    [
        .. _lot.Breaks.Select(broken => broken.Line).Distinct().Select(line => new ChangedFile(line)),
        .. _lot.Plan.IsStandard() ? Array.Empty<Doubt>() : [new ChangedPlan()],
    ];

    // First the count, and then each panel in it whose verdict does not show why.
    private IEnumerable<Doubt> CountDoubts(ClassCount count)
    {
        // A unit that is only paused is no cause for alarm yet.
        int? paused = Paused?.Number;
        Mark[] marks = [.. count.Worst.Where(mark => mark.Defect is not null || mark.Entry.Number != paused)];
        if (count.Rejects || !count.RejectsAtWorst || marks.Length < count.Plan.Reject)
        {
            return [];
        }

        Doubt total = count.IsLeftToChance ? new UnlikelyMinors(count) : new TooManyDefects(count);
        IEnumerable<Doubt> panels = marks
            .Where(mark => !(mark.Entry.Counts && mark.Entry.Has(count.Class)))
            .Select(mark => mark.Defect is null ? (Doubt)new NoVerdict(mark.Entry) : new DroppedDefect(mark.Entry, mark.Defect));
        return [total, .. panels];
    }

    private Yield CountYield()
    {
        int? paused = Paused?.Number;
        Mark[] marks = [.. _marks.Where(mark => mark.Entry.Number != paused)];
        HashSet<(int, string?)> marked = [.. marks.Select(mark => mark.Panel)];
        HashSet<(int, string?)> unsettled = [.. marks.Where(mark => mark.Defect is null).Select(mark => mark.Panel)];
        (int, string?)[] passes =
            [.. _lot.Units.Where(unit => unit.Counted?.Verdict == Verdict.Pass).Select(unit => (unit.Number, (string?)null))];
        int passedFirst = passes.Count(panel => !marked.Contains(panel));
        return new Yield(passedFirst + marked.Count, passedFirst, passes.Count(panel => !unsettled.Contains(panel)));
    }
}
