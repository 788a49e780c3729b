using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>One defect that was found on a panel.</summary>
/// <param name="Class">Major or minor; null where a step was failed and no class was given.</param>
/// <param name="Step">The step or check that showed it; null for one that needs no pattern.</param>
/// <param name="Line">The line that was located, as "column-37".</param>
/// <param name="StatedKind">What the operator called it.</param>
/// <param name="Detail">The operator's own words.</param>
internal sealed record Defect(
    Grade? Class, string? Step, string? Line = null, DefectKind? StatedKind = null, string? Detail = null)
{
    /// <summary>The operator took it back. It is still reported, but is not in the unit's verdict.</summary>
    public bool IsTakenBack { get; init; }

    /// <summary>It was taken back before the verdict, so it does not count at the lot's worst either.</summary>
    public bool IsSlip { get; init; }

    /// <summary>Two takes of the camera agreed on it. If a person takes it back, that is never a slip.</summary>
    public bool IsByCamera { get; init; }

    /// <summary>It was entered as minor, and its kind made it major.</summary>
    public bool IsRaised { get; init; }

    /// <summary>The camera's marked photograph of it, as a JPEG.</summary>
    public byte[]? Photo { get; init; }

    /// <summary>Where in the lot file it was recorded.</summary>
    public int Position { get; init; }

    /// <summary>The kind follows what the operator said. A step decides it only if that step looks for one thing alone.</summary>
    public DefectKind Kind =>
        StatedKind ?? KindOfLine ?? ProtocolWords.Parse<DefectKind>(Step, DefectKinds.Name) ?? DefectKind.NotStated;

    /// <summary>Whether its class is milder than its kind allows. Only an earlier cog has stored such defects.</summary>
    public bool IsBelowLeastClass => Class < Kind.LeastClass();

    private DefectKind? KindOfLine => Line?.Split('-')[0] switch
    {
        GlassLine.Column => DefectKind.Column,
        GlassLine.Row => DefectKind.Row,
        _ => null,
    };

    /// <summary>The defect as it is stored, whichever class was asked for.</summary>
    public Defect WithLeastClass() => IsBelowLeastClass ? this with { Class = Kind.LeastClass(), IsRaised = true } : this;
}
