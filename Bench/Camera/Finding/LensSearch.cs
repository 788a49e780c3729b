using System.Numerics;

namespace CogFirmware.Bench.Camera;

/// <summary>Between four true corners, a wide lens can still move the dots by over half a dot. This finds its bulge.</summary>
internal static class LensSearch
{
    /// <summary>Tries many lenses, and takes the one with which neighbouring dots differ most.</summary>
    public static DotGrid SharpestGrid(CameraFrame photo, int columns, int rows, Vector2[] corners)
    {
        // A bulge must be clearly better than none, or noise would choose it.
        const float Handicap = 1.03f;
        return Enumerable.Range(-3, 19)
            .Select(percent => (Percent: percent, Grid: Through(percent / 100f, photo, columns, rows, corners)))
            .MaxBy(lens => Sharpness(lens.Grid.Read(photo)) * (lens.Percent == 0 ? Handicap : 1))
            .Grid;
    }

    private static float Sharpness(Map light) =>
        light.With(light.LocalMean(1), (value, mean) => (value - mean) * (value - mean)).Values.Sum();

    /// <param name="bulge">The share by which the lens draws the photograph's corners towards its middle.</param>
    private static DotGrid Through(float bulge, CameraFrame photo, int columns, int rows, Vector2[] corners)
    {
        Vector2 middle = new Vector2(photo.Width, photo.Height) / 2;
        float Stretch(Vector2 fromMiddle) => 1 + (bulge * fromMiddle.LengthSquared() / middle.LengthSquared());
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
