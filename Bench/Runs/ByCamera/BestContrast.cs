using CogFirmware.Bench.Camera;
using MathNet.Numerics;

namespace CogFirmware.Bench.Runs;

/// <summary>Finds the volume at which light and dark dots differ most, from a few values across the sweep.</summary>
internal static class BestContrast
{
    private const int Values = 5;

    // A peak is believed this many steps beyond the sweep's end, because it cannot be placed more exactly.
    private const double Leeway = 1.5;

    // How far one reading of the contrast is taken to be off, as a share of it.
    private const double ReadingError = 0.06;

    // Less than this is only the rounding of a flat curve.
    private const double LeastBend = 1e-9;

    /// <param name="measure">Gives the contrast at a volume.</param>
    /// <returns>Null if the contrast has no peak within the sweep. A person must then judge it.</returns>
    public static Estimate? Find(int lowest, int highest, Func<int, double> measure)
    {
        (int Volume, double Contrast)[] points =
        [
            .. Enumerable.Range(0, Values)
                .Select(index => lowest + ((highest - lowest) * index / (Values - 1)))
                .Distinct()
                .Select(volume => (volume, measure(volume))),
        ];
        if (points.Length < 3)
        {
            return null;
        }

        // The peak is the top of the parabola that fits the points near the best one. Far from it, the curve is no parabola.
        int best = points.Index().MaxBy(point => point.Item.Contrast).Index;
        points = points[Math.Max(0, best - 2)..Math.Min(points.Length, best + 3)];
        double[] terms = Fit.Polynomial([.. points.Select(p => (double)p.Volume)], [.. points.Select(p => p.Contrast)], order: 2);
        double peak = -terms[1] / (2 * terms[2]);
        if (!(terms[2] < -LeastBend && peak >= lowest - Leeway && peak <= highest + Leeway))
        {
            return null;
        }

        // The flatter the peak, the further a wrong reading moves it. Half a step is added for the curve's true shape.
        double span = points[^1].Volume - points[0].Volume;
        double error = 0.5 + (ReadingError * points.Max(point => point.Contrast) / (-terms[2] * span));
        return new Estimate(Math.Round(Math.Clamp(peak, lowest, highest), 1), Math.Round(error, 1));
    }
}
