namespace CogFirmware.Bench.Camera;

public enum CameraVerdict
{
    /// <summary>The frames are not good enough to say. It is first, so that a verdict that was never set is not a pass.</summary>
    Retake,
    Pass,
    Fail,

    /// <summary>A person must decide.</summary>
    Look,
}

public enum FindingKind
{
    /// <summary>A line, or a long part of it, does not switch.</summary>
    Open,

    /// <summary>Two lines follow each other. The one with the lower number is named.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1720", Justification = "It is the fault's name.")]
    Short,

    /// <summary>A line switches less than its neighbours. With both a column and a row, it is the middle of a patch.</summary>
    Weak,

    /// <summary>A dot does not switch, or dust hides it.</summary>
    Dot,

    /// <summary>The picture is shifted, mirrored, turned, inverted or scrambled.</summary>
    Picture,

    /// <summary>The glass, or a large part of it, is pale, dark or uneven.</summary>
    Shade,
}

public enum ShadeKind
{
    Paler,
    Darker,
    Uneven,
}

/// <summary>A rectangle of dots.</summary>
public sealed record GlassArea(int Left, int Top, int Width, int Height);

/// <summary>One thing that is wrong. A line has a column or a row, a dot has both, and a picture has neither.</summary>
/// <param name="IsSure">True if it fails the unit, and false if it is a question for a person.</param>
/// <param name="Detail">A few words for a person.</param>
public sealed record CameraFinding(FindingKind Kind, int? Column, int? Row, bool IsSure, string Detail)
{
    /// <summary>Null unless the kind is <see cref="FindingKind.Shade"/>.</summary>
    public ShadeKind? Shade { get; init; }

    internal GlassArea? Area { get; init; }

    /// <summary>Where it is on the whole glass.</summary>
    public GlassArea PlaceOn(int columns, int rows) =>
        Area ?? new(Column ?? 0, Row ?? 0, Column is null ? columns : 1, Row is null ? rows : 1);

    public override string ToString()
    {
        string place = (Column is null ? "" : $", column {Column}") + (Row is null ? "" : $", row {Row}");
        return $"{Kind.ToString().ToLowerInvariant()}{place}: {Detail}";
    }
}

/// <param name="Contrast">The difference between light and dark dots over their sum, from 0 to 1.</param>
/// <param name="Blur">The share of a dot's light that reaches each neighbour.</param>
/// <param name="Noise">How much good dots differ, as a share of a dot's swing.</param>
/// <param name="WeakestLine">The swing of the weakest line, as a share of its neighbours'.</param>
/// <param name="WeakestDot">The same for the weakest dot.</param>
public sealed record CameraMeasurements(
    double PixelsPerDot, double Contrast, double Blur, double Noise, double WeakestLine, double WeakestDot);

/// <summary>What the judge says about one unit.</summary>
/// <param name="Advice">Why the frames must be taken again. Empty for the other verdicts.</param>
public sealed record Judgement(CameraVerdict Verdict, IReadOnlyList<CameraFinding> Findings, IReadOnlyList<Advice> Advice)
{
    /// <summary>Null if the dots could not be measured.</summary>
    public CameraMeasurements? Measurements { get; init; }

    /// <summary>Checks further frames of this unit. Null if its dots could not be measured.</summary>
    public FrameChecker? Checker { get; init; }

    /// <summary>The contrast, as a multiple of the approved unit's. Null if there is none.</summary>
    public Estimate? RelativeContrast { get; init; }

    /// <summary>This glass, as the measure for others. Null if the dots could not be measured.</summary>
    public ApprovedGlass? Glass { get; init; }

    internal ApprovedGlass? Approved { get; init; }

    internal FindingPhotographer? Photographer { get; init; }

    /// <summary>A small JPEG of one of <see cref="Findings"/>: straightened, enlarged and circled.</summary>
    /// <remarks>For a shade, it has the whole of the approved glass on the left, and of this glass on the right.</remarks>
    public byte[] Photograph(CameraFinding finding) => finding.Kind == FindingKind.Shade && Approved is not null
        ? FindingPhotographer.SideBySide(Approved, Glass!)
        : Photographer?.Take(finding) ?? throw new InvalidOperationException("A retake has no findings.");
}
