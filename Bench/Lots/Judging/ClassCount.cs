using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>One class of defect, counted twice by its plan: as the lot stands, and at its worst.</summary>
internal sealed class ClassCount
{
    /// <summary>Minor defects beyond their sample hold a lot only if so many are less likely than this, at the minor AQL.</summary>
    public const double Unlikely = 0.05;

    /// <param name="defectClass">The class.</param>
    /// <param name="plan">Its plan.</param>
    /// <param name="units">Every unit of the lot.</param>
    /// <param name="marks">All that counts against them.</param>
    public ClassCount(Grade defectClass, SamplingPlan plan, IReadOnlyCollection<Unit> units, IEnumerable<Mark> marks)
    {
        Class = defectClass;
        Plan = plan;
        LastNumber = plan.Sample;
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
    }

    public Grade Class { get; }

    public SamplingPlan Plan { get; }

    /// <summary>The sample is the units with the lowest numbers, leaving out those that were withdrawn. This is its last.</summary>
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

    /// <summary>The chance of as many as <see cref="Worst"/> in the units inspected, if the lot is exactly at its AQL.</summary>
    public double ChanceOfWorst => Binomial.ChanceOfAtLeast(Worst.Count, Math.Max(Judged, Worst.Count), (double)Plan.Aql / 100);

    /// <summary>Whether the panels beyond the sample are what makes it reject at its worst.</summary>
    public bool NeedsThoseBeyond => Worst.Count - WorstBeyondSample < Plan.Reject;

    public bool RejectsAtWorst =>
        Worst.Count >= Plan.Reject && (Class == Grade.Major || !NeedsThoseBeyond || ChanceOfWorst < Unlikely);

    public bool IsInSample(int number) => number <= LastNumber;
}
