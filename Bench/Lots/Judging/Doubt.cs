using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>One sentence on why a lot is not accepted, although it is not rejected as it stands.</summary>
internal abstract record Doubt
{
    /// <summary>In plain English.</summary>
    public abstract string Describe();
}

/// <summary>At its worst, a class reaches its rejection number.</summary>
internal sealed record TooManyDefects(ClassCount Count) : Doubt
{
    public override string Describe()
    {
        string name = Count.Class.Name();
        string beyond = Count.WorstBeyondSample == 0 ? "" : $", of which {Count.WorstBeyondSample} beyond the {name} sample";
        return $"At its worst, the lot has too many panels with a {name} defect: {Count.Worst.Count}{beyond}. "
            + $"The plan rejects it at {Count.Plan.Reject}.";
    }
}

/// <summary>With those beyond their sample, there are more minor defects than a lot at the AQL is likely to show.</summary>
internal sealed record UnlikelyMinors(ClassCount Count) : Doubt
{
    public override string Describe() =>
        $"Of the {Count.Judged} units inspected, {Count.Worst.Count} had a minor defect, with {Count.WorstBeyondSample} "
        + $"beyond the minor sample. At the minor AQL, so many have a chance of under {100 * ClassCount.Unlikely}%.";
}

/// <summary>A panel that counts as major at the worst, because it was left or withdrawn after an error or a stop.</summary>
internal sealed record NoVerdict(LotEntry Entry) : Doubt
{
    public override string Describe()
    {
        string since = Entry.WithdrawnBecause is null ? "has had no verdict since" : "was withdrawn with no verdict";
        return Entry.Record.IsStop()
            ? $"{Entry.Title} was stopped before its last step, and {since}."
            : $"{Entry.Title} ended in an error, and {since}: {Terminal.Printable(Entry.Record.Why ?? "")}";
    }
}

/// <summary>A defect that counts at the worst, although the unit's latest verdict lacks it.</summary>
internal sealed record DroppedDefect(LotEntry Entry, Defect Defect) : Doubt
{
    public override string Describe() =>
        $"{Entry.Title} had a defect ({Terminal.Printable(Defect.Summary())}) that is in no verdict now. First results stand.";
}

/// <summary>Units with one serial number may be one panel, and then the sample is too small.</summary>
internal sealed record RepeatedSerial(string Serial, int[] Numbers) : Doubt
{
    private const int MostNumbers = 10;

    /// <summary>As in "1, 2, 3".</summary>
    public string Listed => string.Join(", ", Numbers.Take(MostNumbers)) + (Numbers.Length > MostNumbers ? ", …" : "");

    public override string Describe() =>
        $"Units {Listed} have the same serial number, {Terminal.Printable(Serial)}, so they may be one panel.";
}

/// <summary>The checksums show that the lot file is not as it was written.</summary>
internal sealed record ChangedFile(int Line) : Doubt
{
    public override string Describe() => $"The lot file was edited: line {Line} was changed, or a line before it is gone.";
}

/// <summary>The header's plan is not the one that its own size, level and AQLs give.</summary>
internal sealed record ChangedPlan : Doubt
{
    public override string Describe() =>
        "The plan in the lot file is not the one that the standard gives for its size, level and AQLs.";
}
