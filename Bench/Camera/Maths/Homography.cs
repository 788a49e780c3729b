using System.Numerics;

namespace CogFirmware.Bench.Camera;

/// <summary>How a flat thing looks in perspective: it takes a place on the glass, in dots, to a place in the frame.</summary>
internal sealed class Homography
{
    // Places are divided by this before they are fitted, which keeps the equations well scaled.
    private const float Scale = 128;

    private readonly float[] _factors;

    private Homography(float[] factors) => _factors = factors;

    /// <param name="corners">Of the picture: top left, top right, bottom right and bottom left.</param>
    public static Homography OfCorners(int columns, int rows, IReadOnlyList<Vector2> corners) =>
        Fit([.. new Vector2[] { new(0, 0), new(columns, 0), new(columns, rows), new(0, rows) }.Zip(corners)]);

    public static Homography Fit(List<(Vector2 Dot, Vector2 Pixel)> pairs)
    {
        var fit = new LeastSquares(8);
        foreach ((Vector2 dot, Vector2 pixel) in pairs)
        {
            Vector2 from = dot / Scale;
            Vector2 to = pixel / Scale;
            fit.Add([from.X, from.Y, 1, 0, 0, 0, -from.X * to.X, -from.Y * to.X], to.X);
            fit.Add([0, 0, 0, from.X, from.Y, 1, -from.X * to.Y, -from.Y * to.Y], to.Y);
        }

        return new Homography(fit.Solve(ridge: 1e-10));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector2 At(float x, float y)
    {
        float[] f = _factors;
        float depth = (((f[6] * x) + (f[7] * y)) / Scale) + 1;
        return new Vector2((f[0] * x) + (f[1] * y) + (f[2] * Scale), (f[3] * x) + (f[4] * y) + (f[5] * Scale)) / depth;
    }
}
