namespace CogFirmware.Bench.Camera;

/// <summary>A smooth function over the glass: a polynomial in the column and the row.</summary>
internal sealed class Surface
{
    private readonly int _degree;
    private readonly float _middleX;
    private readonly float _middleY;

    // One scale for both directions, so that the surface bends little across a narrow glass.
    private readonly float _scale;
    private float[] _factors;

    private Surface(int columns, int rows, int degree)
    {
        _degree = degree;
        _middleX = columns / 2f;
        _middleY = rows / 2f;
        _scale = 1 / Math.Max(_middleX, _middleY);
        _factors = new float[(degree + 1) * (degree + 2) / 2];
    }

    /// <summary>
    /// Iteratively reweighted least squares: two more fits give little weight to the outliers of the one before.
    /// </summary>
    public static Surface Fit(int columns, int rows, int degree, List<(float X, float Y, float Value)> points)
    {
        var surface = new Surface(columns, rows, degree);
        float[] weights = [.. points.Select(_ => 1f)];
        var terms = new float[surface._factors.Length];
        for (int round = 0; round < 3; round++)
        {
            var fit = new LeastSquares(terms.Length);
            for (int i = 0; i < points.Count; i++)
            {
                surface.Terms(points[i].X, points[i].Y, terms);
                fit.Add(terms, points[i].Value, weights[i]);
            }

            surface._factors = fit.Solve(ridge: 0.002);
            float[] residuals = [.. points.Select(point => Math.Abs(point.Value - surface.At(point.X, point.Y)))];
            float outlierScale = (4 * residuals.Median()) + 1e-9f;
            weights = [.. residuals.Select(residual => 1 / (1 + MathF.Pow(residual / outlierScale, 4)))];
        }

        return surface;
    }

    /// <summary>The slow changes of a map, such as those of a backlight.</summary>
    public static Map Trend(Map map)
    {
        const int Step = 4;
        Map means = map.LocalMean(Step / 2);
        var points = new List<(float, float, float)>();
        for (int y = Math.Min(Step / 2, map.Height - 1); y < map.Height; y += Step)
        {
            for (int x = Math.Min(Step / 2, map.Width - 1); x < map.Width; x += Step)
            {
                points.Add((x, y, means[x, y]));
            }
        }

        Surface surface = Fit(map.Width, map.Height, degree: 4, points);
        return Map.Of(map.Width, map.Height, (x, y) => surface.At(x, y));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float At(float x, float y)
    {
        // Horner's rule, in both directions. It goes through the factors backwards.
        (float u, float v) = ((x - _middleX) * _scale, (y - _middleY) * _scale);
        float sum = 0;
        for (int i = _degree, at = _factors.Length; i >= 0; i--)
        {
            float alongV = 0;
            for (int j = _degree - i; j >= 0; j--)
            {
                alongV = (alongV * v) + _factors[--at];
            }

            sum = (sum * u) + alongV;
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Terms(float x, float y, Span<float> terms)
    {
        (float u, float v) = ((x - _middleX) * _scale, (y - _middleY) * _scale);
        float powerOfU = 1;
        for (int i = 0, at = 0; i <= _degree; i++, powerOfU *= u)
        {
            float term = powerOfU;
            for (int j = 0; i + j <= _degree; j++, term *= v)
            {
                terms[at++] = term;
            }
        }
    }
}
