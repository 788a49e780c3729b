using CogFirmware.Bench.Camera;

namespace CogFirmware.Bench.Runs;

/// <summary>Finds the volume at which light and dark dots differ most, from a few values across the sweep.</summary>
internal static class BestContrast
{
    private const int Values = 5;

    // A peak is believed this many steps beyond the sweep's end, because it cannot be placed more exactly.
    private const double Leeway = 1.5;

    // How far one reading of the contrast is taken to be off, as a share of it.
    private const double ReadingError = 0.03;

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

        // The peak is the top of the parabola through the best point and its two neighbours.
        int middle = Math.Clamp(points.Index().MaxBy(point => point.Item.Contrast).Index, 1, points.Length - 2);
        var (low, mid, high) = (points[middle - 1], points[middle], points[middle + 1]);
        double slopeBefore = (mid.Contrast - low.Contrast) / (mid.Volume - low.Volume);
        double slopeAfter = (high.Contrast - mid.Contrast) / (high.Volume - mid.Volume);
        double peak = (low.Volume + mid.Volume + ((high.Volume - low.Volume) * slopeBefore / (slopeBefore - slopeAfter))) / 2;
        if (!(slopeAfter < slopeBefore && peak >= lowest - Leeway && peak <= highest + Leeway))
        {
            return null;
        }

        // The flatter the peak, the further a wrong reading moves it. Half a step is added, because the curve is no true parabola.
        double error = 0.5 + (ReadingError * mid.Contrast / (slopeBefore - slopeAfter));
        return new Estimate(Math.Round(Math.Clamp(peak, lowest, highest), 1), Math.Round(error, 1));
    }
}
