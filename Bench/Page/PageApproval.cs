using CogFirmware.Bench.Camera;

namespace CogFirmware.Bench.Page;

/// <summary>Why the camera asks for an approved unit.</summary>
internal enum ApprovalNeed
{
    Needed,
    Changed,
    Differ,
}

/// <summary>The approved unit that the camera compares with: when one holds, and when it must be seen again.</summary>
internal sealed class PageApproval(Lot lot, PageEdits edits, Desk desk)
{
    // One or two odd units are likely to be odd themselves. With more, the bench may be the cause.
    private const int MostThatDifferInARow = 2;

    private Learnt? _held;

    // A unit of the lot that the camera has learnt from, until a person has judged it.
    private Learnt? _candidate;
    private ApprovalNeed _need;
    private string? _whyFailed;
    private bool _isJustShown;
    private int _differInARow;

    // The units have differed, and the approved unit has been seen again since. So the bench is not the cause.
    private bool _isBenchChecked;

    /// <summary>Null while the camera must pass nothing.</summary>
    public ApprovedUnit? Reference => Held?.Unit;

    private Learnt? Held =>
        _held is { } held && held.CameraChosenAt == desk.State.Camera?.ChosenAt && IsStillGood(held.Number) ? held : null;

    // The lot's own approved unit, which a person can show again without inspecting it again.
    private LotEntry? UnitToShow =>
        lot.Approved.LastOrDefault()?.Number is { } number && IsStillGood(number) ? lot.CountedOf(number) : null;

    public ApprovalView View() => new(
        Kind: Held is null ? null : KindOf(Held.Number), Held?.Number, _need, _whyFailed,
        UnitToShow is { } unit ? InspectionView.Of(lot, unit) : null, _isJustShown,
        CanSave: desk.State.Camera?.Recording is not null);

    /// <summary>Refuses a unit of the lot that no person has approved.</summary>
    /// <param name="number">Null for the sample.</param>
    public void RequireShowable(int? number)
    {
        if (desk.State.Camera is null || (number is not null && number != UnitToShow?.Number))
        {
            throw new Refusal("stale");
        }
    }

    /// <summary>Called before each panel, because a reset of the board can end one with no verdict.</summary>
    public void BeginPanel() => (_candidate, _whyFailed, _isJustShown) = (null, null, false);

    /// <summary>The camera has learnt from the sample, or from a unit that was approved before.</summary>
    public void Shown(ApprovedUnit unit, int? number)
    {
        Hold(new Learnt(unit, number, desk.State.Camera!.ChosenAt));
        _isJustShown = true;
    }

    /// <param name="why">Null if the person has given up.</param>
    public void NotShown(string? why) => _whyFailed = why;

    public void Propose(ApprovedUnit unit, int number) => _candidate = new Learnt(unit, number, desk.State.Camera!.ChosenAt);

    /// <summary>Called when a unit's verdict is on disk.</summary>
    public void Judged(LotEntry entry)
    {
        if (_candidate is { } candidate && entry.Counts && lot.IsFlawless(entry.Number))
        {
            Hold(candidate);
        }

        _candidate = null;
    }

    /// <summary>Called once for each unit that the camera has compared with the approved one.</summary>
    /// <param name="differs">Whether its shade is another.</param>
    public void Compared(bool differs)
    {
        _differInARow = differs ? _differInARow + 1 : 0;
        _isBenchChecked &= differs;
        if (_differInARow > MostThatDifferInARow && !_isBenchChecked)
        {
            AskAgain(ApprovalNeed.Differ);
        }
    }

    public void AskAgain(ApprovalNeed why) => (_held, _need) = (null, why);

    private static ApprovedKind KindOf(int? number) => number is null ? ApprovedKind.Sample : ApprovedKind.Unit;

    private bool IsStillGood(int? number) => number is null || lot.IsFlawless(number.Value);

    private void Hold(Learnt learnt)
    {
        ApprovedUnit unit = learnt.Unit;
        GlassShade shade = unit.Glass.Shade;
        edits.Record(new ApprovedRecord(LotRecord.Now, KindOf(learnt.Number), learnt.Number)
        {
            Contrast = Math.Round(shade.Swing.Sum() / (2.0 * shade.Middle.Sum()), 2),
            Blur = Math.Round(unit.Glass.Blur, 2),
            Crosstalk = unit.Crosstalk,
            SettleMs = unit.SettleMs,
            BestVolume = unit.Peak is { } peak ? new Measured(peak.Value, peak.Error) : null,
        });
        _isBenchChecked = _need == ApprovalNeed.Differ;
        (_held, _need, _differInARow) = (learnt, ApprovalNeed.Needed, 0);
    }

    /// <param name="Number">Null for the sample.</param>
    private sealed record Learnt(ApprovedUnit Unit, int? Number, int CameraChosenAt);
}

/// <param name="Kind">Null while no approved unit holds.</param>
/// <param name="WhyFailed">Why the camera could not learn from the last one that it was shown.</param>
internal sealed record ApprovalView(
    ApprovedKind? Kind, int? Number, ApprovalNeed Need, string? WhyFailed, InspectionView? UnitToShow, bool IsJustShown,
    bool CanSave);
