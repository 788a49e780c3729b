using MathNet.Numerics.Statistics;

namespace CogFirmware.Bench.Camera;

/// <summary>Measures that a few wild values do not disturb.</summary>
internal static class OrderStatistics
{
    /// <summary>The value that a share of the values are below, or 0 if there are none.</summary>
    public static float Quantile(this IEnumerable<float> values, double share)
    {
        float[] copy = [.. values];
        return copy.Length == 0 ? 0 : ArrayStatistics.OrderStatisticInplace(copy, 1 + (int)(share * (copy.Length - 1)));
    }

    public static float Median(this IEnumerable<float> values) => values.Quantile(0.5);
}
