using System.Numerics;

namespace CogFirmware.Bench.Camera;

/// <summary>
/// Between four true corners, a wide lens can still move the dots by over half a dot. This finds its distortion.
/// </summary>
internal static class LensSearch
{
    private const int MostPercent = 16;

    /// <summary>With the right lens, neighbouring dots differ most.</summary>
    public static DotGrid SharpestGrid(CameraFrame photo, int columns, int rows, Vector2[] corners)
    {
        // A distortion that is far too strong can look sharp too, by reading the bezel. So it grows only while that helps.
        const float LeastGain = 1.02f;
        (DotGrid Grid, float Sharpness) Try(int percent)
        {
            DotGrid grid = Through(percent / 100f, photo, columns, rows, corners);
            return (grid, Sharpness(grid.Read(photo)));
        }

        (DotGrid Grid, float Sharpness) best = Try(0);
        for (int percent = 1, misses = 0; percent <= MostPercent && misses < 3; percent++)
        {
            (DotGrid Grid, float Sharpness) next = Try(percent);
            (best, misses) = next.Sharpness > LeastGain * best.Sharpness ? (next, 0) : (best, misses + 1);
        }

        return best.Grid;
    }

    private static float Sharpness(Map light) =>
        light.With(light.LocalMean(1), (value, mean) => (value - mean) * (value - mean)).Values.Sum();

    /// <param name="distortion">Barrel distortion: the share by which the lens draws the photograph's corners towards
    /// its middle.</param>
    private static DotGrid Through(float distortion, CameraFrame photo, int columns, int rows, Vector2[] corners)
    {
        Vector2 middle = new Vector2(photo.Width, photo.Height) / 2;
        float Stretch(Vector2 fromMiddle) => 1 + (distortion * fromMiddle.LengthSquared() / middle.LengthSquared());
        var flat = Homography.OfCorners(columns, rows, [.. corners.Select(c => (c - middle) * Stretch(c - middle))]);
        return new DotGrid(columns, rows, (x, y) =>
        {
            Vector2 wanted = flat.At(x, y);
            Vector2 bent = wanted;
            for (int round = 0; round < 5; round++)
            {
                bent = wanted / Stretch(bent);
            }

            return middle + bent;
        });
    }
}
