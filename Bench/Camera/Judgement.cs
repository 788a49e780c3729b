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
}

/// <summary>One thing that is wrong. A line has a column or a row, a dot has both, and a picture has neither.</summary>
/// <param name="IsSure">True if it fails the unit, and false if it is a question for a person.</param>
/// <param name="Detail">A few words for a person.</param>
public sealed record CameraFinding(FindingKind Kind, int? Column, int? Row, bool IsSure, string Detail)
{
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

    /// <summary>Checks further frames of this unit. Null for a retake, and for a wrong picture.</summary>
    public FrameChecker? Checker { get; init; }

    internal FindingPhotographer? Photographer { get; init; }

    /// <summary>A small JPEG of one of <see cref="Findings"/>: straightened, enlarged and circled.</summary>
    public byte[] Photograph(CameraFinding finding) =>
        Photographer?.Take(finding) ?? throw new InvalidOperationException("A retake has no findings.");
}
