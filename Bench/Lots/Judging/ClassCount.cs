using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>One class of defect, counted twice by its plan: as the lot stands, and at its worst.</summary>
internal sealed class ClassCount
{
    /// <summary>Minor defects beyond their sample hold a lot only if so many are less likely than this.</summary>
    public const double Unlikely = 0.05;

    /// <param name="defectClass">The class.</param>
    /// <param name="lotPlan">The plan of both classes.</param>
    /// <param name="units">Every unit of the lot.</param>
    /// <param name="marks">All that counts against them.</param>
    public ClassCount(Grade defectClass, LotPlan lotPlan, IReadOnlyCollection<Unit> units, IEnumerable<Mark> marks)
    {
        Class = defectClass;
        Plan = defectClass == Grade.Major ? lotPlan.Major : lotPlan.Minor;
        LastNumber = Plan.Sample;
        foreach (int withdrawn in units.Where(unit => unit.IsWithdrawn).Select(unit => unit.Number).Order())
        {
            LastNumber += withdrawn <= LastNumber ? 1 : 0;
        }

        int[] judged = [.. units.Where(unit => unit.Counted is not null).Select(unit => unit.Number)];
        int[] bad = [.. units.Where(unit => unit.Counted?.Has(defectClass) == true).Select(unit => unit.Number)];
        Judged = judged.Length;
        Inspected = judged.Count(IsInSample);
        Bad = bad.Count(IsInSample);
        BeyondSample = bad.Length - Bad;

        // Each panel counts once, by the mark that says most about it.
        Worst = [.. marks
            .Where(mark => mark.Class == defectClass)
            .OrderBy(mark => (mark.Entry.Number, !mark.Entry.Counts, mark.Defect is null, mark.Entry.Record.IsStop()))
            .DistinctBy(mark => mark.Panel)];
        WorstBeyondSample = Worst.Count(mark => !IsInSample(mark.Entry.Number));
        RejectsAtWorst = Worst.Count >= Plan.Reject && (!IsLeftToChance || WasEverUnlikely(lotPlan.UnitsToInspect()));
    }

    public Grade Class { get; }

    public SamplingPlan Plan { get; }

    /// <summary>The sample is the units with the lowest numbers, without those that were withdrawn. This is its last.</summary>
    public int LastNumber { get; }

    /// <summary>How many units have a verdict, in the sample or beyond it.</summary>
    public int Judged { get; }

    /// <summary>How many units of the sample have a verdict.</summary>
    public int Inspected { get; }

    /// <summary>How many of those have a defect of this class in their latest verdict.</summary>
    public int Bad { get; }

    /// <summary>How many units beyond the sample have one.</summary>
    public int BeyondSample { get; }

    /// <summary>One mark for each panel that counts in this class at the worst.</summary>
    public IReadOnlyList<Mark> Worst { get; }

    public int WorstBeyondSample { get; }

    public bool Rejects => Bad >= Plan.Reject;

    public bool RejectsAtWorst { get; }

    /// <summary>Whether these are minor defects, and too few of them are in the sample to reach the rejection number.</summary>
    public bool IsLeftToChance => Class == Grade.Minor && Worst.Count - WorstBeyondSample < Plan.Reject;

    public bool IsInSample(int number) => number <= LastNumber;

    // It is asked once the plan's units are inspected, and again at each later defect. So more good units cannot lift a hold.
    private bool WasEverUnlikely(int unitsOfThePlan) => Enumerable.Range(Plan.Reject, Worst.Count - Plan.Reject + 1).Any(found =>
    {
        int inspected = Math.Max(unitsOfThePlan, Worst[found - 1].Entry.Number);
        return Binomial.ChanceOfAtLeast(found, inspected, (double)Plan.Aql / 100) < Unlikely;
    });
}
