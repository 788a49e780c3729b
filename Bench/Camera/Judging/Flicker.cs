namespace CogFirmware.Bench.Camera;

/// <summary>
/// A camera reads its rows in turn. So a light that flickers leaves bands along them, at new places in each frame.
/// </summary>
internal static class Flicker
{
    /// <summary>Bands that are deeper than this can be taken for weak lines, or for crosstalk.</summary>
    public const float Most = 0.05f;

    private const int BandPixels = 8;
    private const int FewestDots = 24;

    /// <summary>The usual depth of the bands by which two readings of the same dots differ, as a share of the light.</summary>
    public static float Between(Map first, Map second, DotGrid grid)
    {
        float[] bands =
        [
            .. Enumerable.Range(0, first.Values.Length)
                .GroupBy(dot => (int)grid.At(dot % grid.Columns, dot / grid.Columns).Y / BandPixels)
                .Where(band => band.Count() >= FewestDots)
                .Select(band => (band.Sum(dot => first.Values[dot]) + 0.01f) / (band.Sum(dot => second.Values[dot]) + 0.01f)),
        ];
        float usual = bands.Median();
        return bands.Select(band => Math.Abs((band / usual) - 1)).Median();
    }
}
