namespace CogFirmware.Bench.Lots;

/// <summary>The camera's part in one inspection. docs/files.md describes the fields.</summary>
internal sealed record CameraRecord
{
    /// <summary>The steps that the camera judged. A person judged all others.</summary>
    public IReadOnlyList<string> Steps { get; init; } = [];

    /// <summary>Why the camera gave the unit to a person: a word such as "not-found".</summary>
    public string? ByEye { get; init; }

    /// <summary>The line and the dot that were planted, and found.</summary>
    public string? Proof { get; init; }

    public int? Takes { get; init; }

    /// <summary>How many of the camera's questions a person answered with "no defect".</summary>
    public int? Dismissed { get; init; }

    public MeasuredGlass? Measurements { get; init; }

    public double? Crosstalk { get; init; }

    /// <summary>The contrast as a share of the approved unit's.</summary>
    public Measured? RelativeContrast { get; init; }

    /// <summary>How many steps the camera's best volume may be off.</summary>
    public double? BestVolumeError { get; init; }
}

internal sealed record MeasuredGlass(
    double PixelsPerDot, double Contrast, double Blur, double Noise, double WeakestLine, double WeakestDot);
