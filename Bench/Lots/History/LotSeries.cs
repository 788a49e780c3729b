using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>The lots of one module from one supplier, oldest first. They are all real, or all simulated.</summary>
internal sealed class LotSeries
{
    private readonly List<string> _notes = [];
    private readonly HashSet<LotSummary> _resubmitted = new(ReferenceEqualityComparer.Instance);
    private readonly SwitchingRules _major = new();
    private readonly SwitchingRules _minor = new();

    private LotSeries(IEnumerable<LotSummary> lots)
    {
        Lots = [.. lots];
        var resubmissions = new Resubmissions();
        foreach (LotSummary lot in Lots)
        {
            if (resubmissions.Add(lot) is { } sign)
            {
                _resubmitted.Add(lot);
                _notes.Add($"Lot {lot.Header.Name} {sign}. It is a resubmitted lot, so the switching rules leave it out.");
                continue;
            }

            _notes.AddRange(NotesOn(lot).Select(note => $"Lot {lot.Header.Name} {note}"));
            foreach (Grade defectClass in Lot.Classes)
            {
                RulesOf(defectClass).Add(lot.ResultOf(defectClass).Result, lot.Header.Plan.Tightens(defectClass));
            }
        }
    }

    public IReadOnlyList<LotSummary> Lots { get; }

    public string Module => Lots[0].Module;

    public string? Supplier => Lots[0].Header.Supplier;

    public bool IsSimulated => Lots[0].IsSimulated;

    /// <summary>The stricter of what is due for the two classes.</summary>
    public DueInspection Due => Lot.Classes.Max(defectClass => RulesOf(defectClass).Due);

    /// <summary>The value of --inspection for the next lot. After a stop, a class starts again as tightened.</summary>
    public string NextInspection => LotPlan.InspectionName(defectClass => RulesOf(defectClass).Due != DueInspection.Normal);

    /// <summary>Sentences on the lots that the switching rules could not count in the usual way.</summary>
    public IReadOnlyList<string> Notes => _notes;

    public static LotSeries[] Group(IEnumerable<LotSummary> lots) =>
    [
        .. lots
            .OrderBy(lot => lot.Header.At)
            .GroupBy(lot => (KeyOf(lot.Module, lot.Header.Supplier), lot.IsSimulated))
            .Select(series => new LotSeries(series)),
    ];

    /// <summary>What the lots of a series have in common. "Acme Co., Ltd." and "ACME Co Ltd" are one supplier.</summary>
    public static (string Module, string Supplier) KeyOf(string module, string? supplier) => (
        ModuleChoice.Bare(module),
        string.Concat((supplier ?? "").Where(c => !char.IsWhiteSpace(c) && !char.IsPunctuation(c))).ToUpperInvariant());

    public SwitchingRules RulesOf(Grade defectClass) => defectClass == Grade.Major ? _major : _minor;

    public string AdviceOn(Grade defectClass) => $"For {defectClass.Name()} defects: {RulesOf(defectClass).Advice}";

    public bool IsResubmitted(LotSummary lot) => _resubmitted.Contains(lot);

    /// <summary>The classes for which this plan is milder than what is due.</summary>
    public IEnumerable<Grade> TooMildIn(LotPlan plan) =>
        Lot.Classes.Where(defectClass => RulesOf(defectClass).Due != DueInspection.Normal && !plan.Tightens(defectClass));

    private IEnumerable<string> NotesOn(LotSummary lot)
    {
        if (Due == DueInspection.Stop)
        {
            yield return "was started after inspection should have stopped.";
        }
        else if (TooMildIn(lot.Header.Plan).Any())
        {
            string classes = string.Join(" and ", TooMildIn(lot.Header.Plan).Select(Grades.Name));
            yield return $"was given normal inspection when tightened inspection was due, for {classes} defects.";
        }

        if (lot.Decision == Decision.Incomplete)
        {
            yield return "is not finished, so it is not counted yet.";
        }
        else if (lot.Decision == Decision.Hold)
        {
            yield return "is on hold. The advice may change when it is decided.";
        }
        else if (lot.DecidedBy is not null)
        {
            yield return $"was decided by {lot.DecidedBy}, and the plan said {lot.DecisionByPlan.Title()}. "
                + $"The switching rules take it as: major {lot.Major.Result.Name()}, minor {lot.Minor.Result.Name()}.";
        }
    }
}
