using CogFirmware.Bench.Camera;

namespace CogFirmware.Bench.Page;

/// <summary>What every page is told of the <see cref="StationState"/>.</summary>
/// <param name="MayBePowered">A unit was begun, and the board has not given its result.</param>
/// <param name="Screen">Null while no board is connected.</param>
internal sealed record StateView(
    int Version, int Showing, bool Simulated, string? Port, string? Operator, CameraKind? Camera, Trouble? Trouble,
    bool MayBePowered, LotView? Lot, ScreenView? Screen, WebcamLoss? CameraLost)
{
    public static StateView Of(StationState state, OpenLot? open, bool isSimulated) => new(
        Version: 0, state.Showing, isSimulated, state.Port, open?.File.Operator ?? state.Operator, state.Camera?.Kind,
        state.Trouble, MayBePowered: open?.File.Lot.OnBoard is not null, open?.View, open?.Inspector?.View(),
        state.Camera?.Lost);
}

internal sealed record ScreenView(
    Phase Phase, ProblemCode? Notice, int? Unit, string? Serial, StepView? Step, NextView? Next, IEnumerable<string>? Faults,
    CameraView? Camera, string? WhyByEye, InspectionView? Result, Both? Earlier, ApprovalView? Approval, bool CanSaveFrames);

internal sealed record NextView(int Number, InspectionView? Unfinished, bool IsFinished, bool HasMorePanels);

/// <param name="IsShade">Its photograph has the approved unit on the left, and this one on the right.</param>
internal sealed record FindingView(Both Text, GlassArea? Place, bool IsShade);

/// <param name="Outline">The picture's corners in the frame, as x and y, clockwise from its top left.</param>
/// <param name="Findings">Each has a photograph.</param>
internal sealed record CameraView(
    Stage Stage, int Frames, int? Width, int? Height, IEnumerable<int[]> Outline, IEnumerable<string> Advice, bool SeesWell,
    IEnumerable<FindingView> Findings, IEnumerable<Both> Defects, bool CanTakeBack, HeldDefectView? Held)
{
    public static CameraView Of(Lot lot, UnderCamera screen, CameraFrame? latest)
    {
        IEnumerable<Defect> defects = lot.Attempt?.KeptDefects ?? [];
        return new(
            screen.Stage, screen.Frames, latest?.Width, latest?.Height,
            Outline: screen.Aim?.Outline.Select(corner => new[] { (int)corner.X, (int)corner.Y }) ?? [],
            Advice: screen.Aim?.Advice.Select(ByEyeException.NameOf) ?? [],
            screen.SeesWell,
            Findings: screen.Shown.Select(shown => new FindingView(
                Both.Of(say => say.Place(shown.Defect)),
                shown.Seen?.PlaceOn(lot.Module.Panel.Width, lot.Module.Panel.Height),
                IsShade: shown.Seen?.Kind == FindingKind.Shade)),
            Defects: defects.Select(defect => Both.Of(say => say.Defect(defect))),
            CanTakeBack: defects.Any(defect => !defect.IsByCamera),
            Held: screen.Stage == Stage.Confirm ? HeldDefectView.Of(defects.LastOrDefault()) : null);
    }
}
