namespace CogFirmware.Bench.Lots;

/// <summary>How the records of a lot file change a unit's list of defects.</summary>
internal static class DefectList
{
    /// <summary>Adds a defect. If its step was first failed with no class, it takes the place of that entry.</summary>
    public static IReadOnlyList<Defect> With(this IReadOnlyList<Defect> defects, Defect added)
    {
        bool IsFirstHalf(Defect earlier) => !earlier.IsTakenBack && earlier.Class is null && earlier.Step == added.Step;
        return [.. defects.Where(earlier => !IsFirstHalf(earlier)), added];
    }

    public static IReadOnlyList<Defect> TakingBack(this IReadOnlyList<Defect> defects, string? step, bool hasVerdict)
    {
        List<Defect> changed = [.. defects];
        int index = changed.FindLastIndex(defect => !defect.IsTakenBack && defect.Step == step);
        if (index < 0)
        {
            throw new MisplacedRecordException("it takes back a defect that was not entered");
        }

        changed[index] = changed[index] with { IsTakenBack = true, IsSlip = !hasVerdict && !changed[index].IsByCamera };
        return changed;
    }
}
