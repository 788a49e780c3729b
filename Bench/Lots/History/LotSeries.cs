using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <param name="Summary">The lot.</param>
/// <param name="Resubmission">If it is a resubmitted lot, the switching rules leave it out.</param>
/// <param name="Due">What was due when it was started.</param>
/// <param name="TooMild">The classes for which its plan was milder than that.</param>
internal sealed record SeriesLot(LotSummary Summary, Resubmission? Resubmission, DueInspection Due, Grade[] TooMild);

/// <summary>The lots of one module from one supplier, oldest first. They are all real, or all simulated.</summary>
internal sealed class LotSeries
{
    private readonly List<SeriesLot> _course = [];
    private readonly SwitchingRules _major = new();
    private readonly SwitchingRules _minor = new();

    private LotSeries(IEnumerable<LotSummary> lots)
    {
        Lots = [.. lots];
        var resubmissions = new Resubmissions();
        foreach (LotSummary lot in Lots)
        {
            _course.Add(new SeriesLot(lot, resubmissions.Add(lot), Due, [.. TooMildIn(lot.Header.Plan)]));
            if (_course[^1].Resubmission is not null)
            {
                continue;
            }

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

    /// <summary>How the switching rules met each of <see cref="Lots"/>.</summary>
    public IReadOnlyList<SeriesLot> Course => _course;

    public static LotSeries[] Group(IEnumerable<LotSummary> lots) =>
    [
        .. lots
            .OrderBy(lot => lot.Header.At)
            .GroupBy(lot => (KeyOf(lot.Module, lot.Header.Supplier), lot.IsSimulated))
            .Select(series => new LotSeries(series)),
    ];

    /// <summary>What the lots of a series have in common. "Acme Co., Ltd." and "ACME Co Ltd" are one supplier.</summary>
    public static (string Module, string Supplier) KeyOf(string module, string? supplier) =>
        (ModuleChoice.Bare(module), Bare(supplier));

    /// <summary>A text from a lot's papers, without what two people would type differently.</summary>
    public static string Bare(string? text) => string.Concat(
        TypedText.Narrow(text ?? "").Where(c => !char.IsWhiteSpace(c) && !char.IsPunctuation(c))).ToUpperInvariant();

    public SwitchingRules RulesOf(Grade defectClass) => defectClass == Grade.Major ? _major : _minor;

    /// <summary>The classes for which this plan is milder than what is due.</summary>
    public IEnumerable<Grade> TooMildIn(LotPlan plan) =>
        Lot.Classes.Where(defectClass => RulesOf(defectClass).Due != DueInspection.Normal && !plan.Tightens(defectClass));
}
