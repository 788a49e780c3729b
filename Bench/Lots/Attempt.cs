namespace CogFirmware.Bench.Lots;

/// <summary>A unit from its "begin" record until its result, with the defects that have been entered meanwhile.</summary>
internal sealed record Attempt(BeginRecord Begin)
{
    public IReadOnlyList<Defect> Defects { get; init; } = [];

    /// <summary>The link was lost, and that is on record. The board may still hold the real result.</summary>
    public bool IsInterrupted { get; init; }

    /// <summary>Null until the camera has taken the unit.</summary>
    public CameraRecord? Camera { get; init; }

    public IEnumerable<Defect> KeptDefects => Defects.Where(defect => !defect.IsTakenBack);
}
