using System.Numerics;

namespace CogFirmware.Bench.Camera;

/// <summary>Is this still the bench on which the approved unit was seen? If not, a difference is not the unit's fault.</summary>
internal static class BenchCheck
{
    /// <summary>The cells of a scene, each way.</summary>
    public const int Side = 16;

    private const float MostZoom = 1.15f;
    private const float MostBlurChange = 0.15f;
    private const float MostLightChange = 1.25f;

    // The cosine of about 25 degrees. A unit that is put down by hand lies a little askew.
    private const float LeastAlignment = 0.9f;

    public static float[] SceneOf(CameraFrame allOff, DotGrid grid)
    {
        const int Points = 8;
        float bare = grid.BareLight(allOff) + 0.001f;
        Vector2 step = new Vector2(allOff.Width, allOff.Height) / (Side * Points);
        float Cell(int x, int y) => Enumerable.Range(0, Points * Points)
            .Select(i => new Vector2((x * Points) + (i % Points) + 0.5f, (y * Points) + (i / Points) + 0.5f))
            .Average(point => allOff.LightAt(step * point));
        return Map.Of(Side, Side, (x, y) => CameraFrame.GreyOf((Cell(x, y) + 0.001f) / bare)).Values;
    }

    /// <summary>Whether the camera has been turned, mirrored, moved or focused anew.</summary>
    public static bool HasCameraChanged(ApprovedGlass approved, ApprovedGlass seen)
    {
        (DotGrid before, DotGrid now) = (approved.Grid(), seen.Grid());
        float alignment = Vector2.Dot(before.Up, now.Up);
        bool isFlipped = alignment < 0 || before.IsMirrored != now.IsMirrored;
        return (approved.FrameWidth, approved.FrameHeight) != (seen.FrameWidth, seen.FrameHeight)
            || Differ(before.PixelsPerDot, now.PixelsPerDot, MostZoom)
            || Math.Abs(alignment) < LeastAlignment
            || Math.Abs(approved.Blur - seen.Blur) > MostBlurChange
            || (isFlipped && !IsSameWayRound(approved.Scene, seen.Scene));
    }

    /// <summary>Whether the bench around the panel has become brighter or darker, against the backlight.</summary>
    public static bool HasLightChanged(ApprovedGlass approved, ApprovedGlass seen)
    {
        DotGrid grid = approved.Grid();
        Vector2 cell = new Vector2(approved.FrameWidth, approved.FrameHeight) / Side;
        Vector2 least = (grid.Corners.Aggregate(Vector2.Min) / cell) - Vector2.One;
        Vector2 most = grid.Corners.Aggregate(Vector2.Max) / cell;
        float[] changes =
        [
            .. Enumerable.Range(0, Side * Side)
                .Where(i => i % Side < least.X || i % Side > most.X || i / Side < least.Y || i / Side > most.Y)
                .Select(i => seen.Scene[i] / approved.Scene[i]),
        ];
        return changes.Length > 0 && Differ(changes.Median(), 1, MostLightChange);
    }

    private static bool Differ(float a, float b, float factor) => a > b * factor || b > a * factor;

    // A unit flips only its picture. A camera flips the bench too. A bench that looks the same both ways proves nothing.
    private static bool IsSameWayRound(float[] before, float[] now)
    {
        float Difference(int flip) => before.Select((grey, i) => Math.Abs(grey - now[i ^ flip]) / (grey + now[i ^ flip])).Sum();
        int[] flips = [Side - 1, Side * (Side - 1), (Side * Side) - 1];
        return flips.All(flip => Difference(0) < 0.8f * Difference(flip));
    }
}
