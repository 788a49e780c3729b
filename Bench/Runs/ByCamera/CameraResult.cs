using CogFirmware.Bench.Camera;
using CogFirmware.Station;

namespace CogFirmware.Bench.Runs;

/// <summary>What the camera has found of one unit, before a person has seen any of it.</summary>
/// <param name="Failures">What two takes agree on, the minor ones first.</param>
/// <param name="Questions">What the camera is unsure of, as the defects that they would be.</param>
internal sealed record CameraResult(CameraRecord Record, IReadOnlyList<Defect> Failures, IReadOnlyList<Defect> Questions)
{
    /// <summary>The steps that the camera cannot tell, so that a person must judge them.</summary>
    public IReadOnlyList<string> StepsByEye { get; init; } = [];

    /// <summary>The volume with the most contrast. Null if none was found within the sweep.</summary>
    public Estimate? Peak { get; init; }

    public int? BestVolume => Peak is null ? null : (int)Math.Round(Peak.Value);

    /// <summary>How many steps <see cref="Peak"/> is above the approved unit's.</summary>
    public Estimate? VolumeShift { get; init; }

    /// <summary>The contrast at the module's own volume, as a multiple of the approved unit's.</summary>
    public Estimate? RelativeContrast { get; init; }

    /// <summary>
    /// The finding behind each of <see cref="Failures"/> and <see cref="Questions"/>. It knows its place and shade.
    /// </summary>
    public IReadOnlyDictionary<Defect, CameraFinding> Findings { get; init; } = new Dictionary<Defect, CameraFinding>();

    /// <summary>Puts a finding in the words of a lot file, under the step that shows it to the eye.</summary>
    public static Defect DefectOf(CameraFinding finding, Judgement judgement)
    {
        string? line = finding switch
        {
            { Column: int x, Row: null } => new GlassLine(isColumn: true, x).Name,
            { Column: null, Row: int y } => new GlassLine(isColumn: false, y).Name,
            _ => null,
        };
        string place = $"x={finding.Column} y={finding.Row}";
        Defect defect = finding.Kind switch
        {
            // A wrong picture allows no proof. It fails the first step, so that no step is passed without one.
            FindingKind.Picture => new(Grade.Major, "all-on", null, DefectKind.Shifted, finding.Detail),
            FindingKind.Short => new(Grade.Major, finding.Row is null ? "columns-a" : "rows-a", line, DefectKind.Short),
            FindingKind.Shade => new(Grade.Minor, "all-on", null, DefectKind.Spot, finding.Detail),
            FindingKind.Open => new(Grade.Major, "all-on", line, DefectKind.Open),
            FindingKind.Weak when line is not null => new(Grade.Major, "all-on", line),
            FindingKind.Weak => new(Grade.Minor, "all-on", null, DefectKind.Spot, place),
            _ => new(Grade.Minor, "all-on", null, DefectKind.Dot, place),
        };
        return defect with { Photo = judgement.Photograph(finding) };
    }
}
