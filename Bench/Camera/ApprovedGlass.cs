using System.Numerics;

namespace CogFirmware.Bench.Camera;

/// <summary>What good glass looks like on one bench. It is plain data, so that a recording can hold it.</summary>
/// <param name="Corners">The picture's corners in the frame, from its top left: x, y, x, y and so on.</param>
/// <param name="IsNegative">Whether a dot that is on is the brighter one.</param>
/// <param name="Blur">The share of a dot's light that reaches each neighbour.</param>
/// <param name="Scene">A tiny copy of the frame of all-off, as multiples of the bare glass's grey level.</param>
public sealed record ApprovedGlass(
    int Columns, int Rows, int FrameWidth, int FrameHeight, float[] Corners, bool IsNegative, float Blur, GlassShade Shade,
    float[] Scene)
{
    internal DotGrid Grid() =>
        new(Columns, Rows, Homography.OfCorners(Columns, Rows, [.. Corners.Chunk(2).Select(xy => new Vector2(xy))]).At);

    /// <summary>Whether the sizes of its parts agree. Those of a damaged file may not.</summary>
    public bool IsWhole() => Corners.Length == 8 && Scene.Length == BenchCheck.Side * BenchCheck.Side
        && new[] { Shade.Swing, Shade.Middle, Shade.Look }.All(map => map.Length == (long)Columns * Rows);
}

/// <summary>
/// The shades of a glass, dot by dot. All are multiples of the bare glass's grey level, so the exposure cancels.
/// </summary>
/// <param name="Swing">The step between off and on around each dot.</param>
/// <param name="Middle">The level halfway between off and on around each dot.</param>
/// <param name="Look">Each dot in the frame of random-a.</param>
/// <param name="Scatter">How far the two pairs of frames disagree about the swing, as a share of it.</param>
public sealed record GlassShade(float[] Swing, float[] Middle, float[] Look, float Scatter);

/// <summary>A figure, and how far it may be off each way.</summary>
public sealed record Estimate(double Value, double Error);
