using System.Numerics;

namespace CogFirmware.Bench.Camera;

/// <summary>Four corners in a frame that may be those of the dots, in order round the edge.</summary>
internal sealed record Outline(Vector2[] Corners)
{
    public float Area => Math.Abs(Cross(Corners[2] - Corners[0], Corners[3] - Corners[1])) / 2;

    /// <summary>The share of the outline that the region filled from which it was made.</summary>
    public float Filled { get; private init; }

    private float Aspect =>
        ((Corners[1] - Corners[0]).Length() + (Corners[2] - Corners[3]).Length())
        / ((Corners[3] - Corners[0]).Length() + (Corners[2] - Corners[1]).Length());

    public static float Cross(Vector2 a, Vector2 b) => (a.X * b.Y) - (a.Y * b.X);

    /// <summary>The outline of a region of square cells. It runs clockwise, and its first side is a long one.</summary>
    public static Outline Around(List<(int X, int Y)> region, int cellPixels)
    {
        Vector2[] points = [.. region.Select(cell => new Vector2(cell.X + 0.5f, cell.Y + 0.5f) * cellPixels)];
        Vector2 middle = points.Aggregate(Vector2.Add) / points.Length;
        float xy = points.Sum(point => (point.X - middle.X) * (point.Y - middle.Y));
        float xxLessYy = points.Sum(point => Vector2.Dot((point - middle) * (point - middle), new(1, -1)));
        (float sin, float cos) = MathF.SinCos(MathF.Atan2(2 * xy, xxLessYy) / 2);
        Vector2 along = new(cos, sin);
        Vector2 across = new(-sin, cos);
        Vector2 Farthest(Vector2 way) => points.MaxBy(point => Vector2.Dot(point, way)) + (way * cellPixels / 2);
        var outline = new Outline(
            [Farthest(-along - across), Farthest(along - across), Farthest(along + across), Farthest(across - along)]);
        return outline with { Filled = points.Length * cellPixels * cellPixels / outline.Area };
    }

    /// <param name="leeway">The factor by which tilt, and dots that are not square, may change the shape.</param>
    public bool HasShapeOf(int columns, int rows, float leeway)
    {
        float ratio = Aspect * Math.Min(columns, rows) / Math.Max(columns, rows);
        return ratio < leeway && ratio > 1 / leeway;
    }

    public bool IsNear(Outline other, float pixels) =>
        Corners.All(corner => other.Corners.Any(same => Vector2.Distance(corner, same) < pixels));

    public bool IsInside(CameraFrame frame, float border) => Corners.All(corner => frame.Contains(corner, border));

    /// <summary>The ways in which a picture could lie in the outline, apart from half turns and mirror images.</summary>
    public IEnumerable<Homography> Placings(int columns, int rows)
    {
        bool isNearlySquare = Math.Max(columns, rows) < 1.4 * Math.Min(columns, rows);
        int[] firstCorners = isNearlySquare ? [0, 1] : columns > rows ? [0] : [1];
        return firstCorners.Select(first => Homography.OfCorners(columns, rows, [.. Corners[first..], .. Corners[..first]]));
    }
}
