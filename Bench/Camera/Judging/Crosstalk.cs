using System.Numerics;

namespace CogFirmware.Bench.Camera;

/// <summary>The deepest shadow that a picture casts on its off dots.</summary>
/// <param name="Depth">As a share of the step from off to on.</param>
/// <param name="MayBeFlicker">Whether no bare glass could tell the bands of a flicker from the shadow.</param>
public readonly record struct Shadow(double Depth, bool MayBeFlicker);

/// <summary>Measures the shadows that a picture casts on its off dots.</summary>
/// <remarks>Each dot is compared with itself in the frame of all-off, so the exposure and the backlight cancel.</remarks>
internal sealed class Crosstalk(GlassView view, DotResponse response, CameraFrame allOff)
{
    private const int Band = 4;
    private const int FewestDots = 8 * Band;

    /// <returns>Null if too many dots are clipped to tell.</returns>
    public Shadow? In(CameraFrame frame, Picture picture)
    {
        Map light = view.Read(frame, picture).Light;
        Map plain = view.Read(allOff, new Picture(picture.Width, picture.Height, (_, _) => false)).Light;
        Map ratio = light.With(plain, (now, before) => (now + 0.001f) / (before + 0.001f));
        float exposure = ratio.Values.Median();
        Map? ripple = Ripple(frame, exposure, plain.Values.Median());
        Map offOverStep = response.Middle.With(
            response.Swing, (middle, swing) => Math.Max(0, (middle / (swing * response.Spread.Whole)) - view.Polarity) / 2);
        Map shadow = (ripple is null ? ratio : ratio / ripple).Select(value => (value / exposure) - 1) * offOverStep;

        // Dots next to one that is on are left out, because blur shades those too.
        Map isClear = Map.Signs(picture).LocalMean(1).Select(near => near < -0.99f ? 1 : 0);
        Map isUsable = isClear * light.With(plain, (now, before) => Math.Max(now, before) < CameraFrame.ClippedLight ? 1 : 0);
        return isUsable.Values.Sum() < isClear.Values.Sum() / 3
            ? null
            : new(Math.Max(Deepest(shadow, isUsable), Deepest(shadow.Transposed(), isUsable.Transposed())), ripple is null);
    }

    // Crosstalk shades whole lines.
    private static float Deepest(Map shadow, Map isUsable)
    {
        float[] levels =
        [
            .. Enumerable.Range(0, shadow.Height).Chunk(Band)
                .Select(band => band.SelectMany(y => shadow.Row(y).Where((_, x) => isUsable[x, y] > 0)).ToArray())
                .Where(dots => dots.Length >= FewestDots)
                .Select(dots => dots.Median()),
        ];
        float usual = levels.Median();
        return levels.Select(level => Math.Abs(level - usual)).DefaultIfEmpty().Max();
    }

    // The bands of a flicker cross the bare glass too, and crosstalk does not. So the bare glass tells what they do to each dot.
    private Map? Ripple(CameraFrame frame, float exposure, float offLight)
    {
        const float Apart = 2;
        DotGrid grid = view.Grid;
        int BandOf(Vector2 pixel) => (int)(pixel.Y / (1.5f * view.PixelsPerDot));
        IEnumerable<float> Steps(int dots) => Enumerable.Range(0, 4 * dots).Select(step => step / 4f);
        var bare = Steps(grid.Columns).SelectMany(x => new[] { grid.At(x, -Apart), grid.At(x, grid.Rows + Apart) })
            .Concat(Steps(grid.Rows).SelectMany(y => new[] { grid.At(-Apart, y), grid.At(grid.Columns + Apart, y) }))
            .Select(pixel => (Band: BandOf(pixel), Now: frame.LightAt(pixel), Before: allOff.LightAt(pixel)))
            .Where(light => light.Before > offLight / 2 && Math.Max(light.Now, light.Before) < CameraFrame.ClippedLight)
            .GroupBy(light => light.Band)
            .Where(band => band.Count() >= Band)
            .ToDictionary(band => band.Key, band => band.Sum(light => light.Now) / band.Sum(light => light.Before) / exposure);

        // A bezel or clipped glass says nothing. Then a correction of only some bands would itself make bands.
        var ripple = Map.Of(grid.Columns, grid.Rows, (x, y) => bare.GetValueOrDefault(BandOf(grid.At(x + 0.5f, y + 0.5f))));
        return ripple.Values.All(gain => gain > 0) ? ripple : null;
    }
}
