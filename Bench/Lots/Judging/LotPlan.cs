using System.Text.Json.Serialization;
using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>How a lot is inspected. It is stored in the lot file's header, so what is derived from it is a method.</summary>
/// <param name="IsTightened">Both classes have tightened inspection.</param>
/// <param name="IsAll">Every unit is inspected, and the acceptance numbers come from the AQLs, not from the tables.</param>
/// <param name="TightenedOnly">The one class that has tightened inspection, while the other has normal inspection.</param>
internal sealed record LotPlan(
    int Size,
    string Level,
    SamplingPlan Major,
    SamplingPlan Minor,
    [property: JsonPropertyName("tightened"), JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    bool IsTightened = false,
    [property: JsonPropertyName("all"), JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    bool IsAll = false,
    Grade? TightenedOnly = null)
{
    /// <summary>The shares of bad units for which the risk is stated.</summary>
    public static readonly double[] BadShares = [0.01, 0.025, 0.05, 0.10];

    public static LotPlan For(
        int size, string level, decimal majorAql, decimal minorAql, bool isTightened, bool isAll, Grade? tightenedOnly = null)
    {
        SamplingPlan PlanFor(Grade defectClass, decimal aql) => isAll
            ? SamplingPlan.ForEveryUnit(size, aql)
            : SamplingPlan.For(size, level, aql, isTightened || tightenedOnly == defectClass);
        SamplingPlan major = PlanFor(Grade.Major, majorAql);
        SamplingPlan minor = PlanFor(Grade.Minor, minorAql);
        return new LotPlan(size, level, major, minor, isTightened, isAll, tightenedOnly);
    }

    /// <summary>The value of --inspection that tightens these classes.</summary>
    public static string InspectionName(Func<Grade, bool> tightens) => (tightens(Grade.Major), tightens(Grade.Minor)) switch
    {
        (true, true) => "tightened",
        (true, false) => "tightened-major",
        (false, true) => "tightened-minor",
        _ => "normal",
    };

    /// <summary>Whether both classes have the plan that this size, level, AQL and kind of inspection give.</summary>
    public bool IsStandard() =>
        SamplingPlan.Levels.Contains(Level)
        && SamplingPlan.Aqls.Contains(Major.Aql)
        && SamplingPlan.Aqls.Contains(Minor.Aql)
        && this == For(Size, Level, Major.Aql, Minor.Aql, IsTightened, IsAll, TightenedOnly);

    public bool HasSpecialLevel() => Level.StartsWith('S');

    public bool Tightens(Grade defectClass) => IsTightened || TightenedOnly == defectClass;

    public string InspectionName() => InspectionName(Tightens);

    /// <summary>"normal" or "tightened".</summary>
    public string InspectionOf(Grade defectClass) => Tightens(defectClass) ? "tightened" : "normal";

    public int UnitsToInspect() => Math.Max(Major.Sample, Minor.Sample);

    public IEnumerable<string> Risks(SamplingPlan plan) =>
        BadShares.Select(share => $"{100 * plan.ChanceToAccept(share, Size):0.0}%");
}
