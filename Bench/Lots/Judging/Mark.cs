using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>Something that counts against a panel when the lot is counted at its worst.</summary>
/// <param name="Entry">The inspection that it comes from.</param>
/// <param name="Class">What it counts as.</param>
/// <param name="Defect">The defect, or null where the panel was left or withdrawn with no verdict.</param>
/// <param name="Panel">The unit's number. Also the serial number, if another panel took that number.</param>
internal sealed record Mark(LotEntry Entry, Grade Class, Defect? Defect, (int Number, string? Serial) Panel)
{
    /// <summary>Where in the lot file it was recorded.</summary>
    public int Position => Defect?.Position ?? Entry.Position;

    /// <summary>All that counts against the panel of one unit.</summary>
    /// <param name="unit">The unit.</param>
    /// <param name="isSettled">Whether an error or a stop has had a verdict since.</param>
    public static IEnumerable<Mark> Of(Unit unit, Func<LotEntry, bool> isSettled)
    {
        foreach (LotEntry entry in unit.Entries)
        {
            (int, string?) panel = (unit.Number, entry.HasLostItsNumber ? entry.ScannedSerial : null);
            foreach (Defect defect in entry.Defects.Where(defect => !defect.IsSlip))
            {
                yield return new Mark(entry, defect.Class ?? ClassOfStep(unit, defect), defect, panel);
            }

            // A redo that was only given up says nothing against the verdict before it. One that ended in an error does.
            bool isGivenUpRedo = entry.Record.IsStop() && unit.Counted is not null && !entry.HasLostItsNumber;
            if (!isSettled(entry) && !isGivenUpRedo)
            {
                yield return new Mark(entry, Grade.Major, Defect: null, panel);
            }
        }
    }

    // A step that was failed with no class is major, unless a later inspection gave the same step a class.
    private static Grade ClassOfStep(Unit unit, Defect failed) => unit.Entries
        .SelectMany(entry => entry.KeptDefects.Where(defect => defect.Position <= entry.Position))
        .Where(later => later.Step == failed.Step && later.Position > failed.Position)
        .Max(later => later.Class) ?? Grade.Major;
}
