using CogFirmware.Station;

namespace CogFirmware.Bench.Reports;

/// <summary>One defect as the JSON report gives it.</summary>
/// <param name="Slip">It was taken back before the verdict, so it is in neither count.</param>
internal sealed record DefectRow(
    Grade? Class, DefectKind Kind, string? Step, string? Line, string? Detail, bool TakenBack, bool BeyondSample, bool Slip)
{
    public bool ByCamera { get; init; }

    public bool Raised { get; init; }

    public bool BelowLeastClass { get; init; }

    public static DefectRow Of(Lot lot, LotEntry entry, Defect defect) => new(
        defect.Class, defect.Kind, defect.Step, defect.Line, defect.Detail, defect.IsTakenBack,
        IsBeyondSample(lot, entry, defect), defect.IsSlip)
    {
        ByCamera = defect.IsByCamera,
        Raised = defect.IsRaised,
        BelowLeastClass = defect.IsBelowLeastClass,
    };

    public static bool IsBeyondSample(Lot lot, LotEntry entry, Defect defect) =>
        entry.Counts && !defect.IsTakenBack && defect.Class is { } grade
        && !lot.Assessment.Of(grade).IsInSample(entry.Number);
}
