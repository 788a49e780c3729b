using System.Numerics;

namespace CogFirmware.Bench.Camera;

/// <summary>Reads the dots in one photograph of an unknown picture, whose corners are given.</summary>
internal static class PhotoReader
{
    /// <summary>Dots that differ by less than this share of their grey level are all taken to be off.</summary>
    private const float LeastContrast = 0.1f;

    /// <summary>The bare glass that is read around the dots, in dots.</summary>
    private const int Border = 2;

    public static Picture Read(CameraFrame photo, int columns, int rows, Vector2[] corners, bool isNegative)
    {
        int polarity = isNegative ? 1 : -1;
        DotGrid grid = LensSearch.SharpestGrid(photo, columns, rows, corners);
        Map signs = ReadDots(photo, grid, polarity);

        // The first reading is good enough to correct the grid with.
        signs = ReadDots(photo, GridFitter.Refine(photo, grid.At, signs, polarity), polarity);
        return new Picture(columns, rows, (x, y) => signs[x, y] > 0);
    }

    // Off dots nearby are the best guide to the backlight. A large solid area has none, and needs the bare glass at the edge.
    private static Map ReadDots(CameraFrame photo, DotGrid grid, int polarity)
    {
        var wider = new DotGrid(grid.Columns + (2 * Border), grid.Rows + (2 * Border), (x, y) => grid.At(x - Border, y - Border));
        Map Inner(Map map) => Map.Of(grid.Columns, grid.Rows, (x, y) => map[x + Border, y + Border]);
        Map light = wider.Read(photo);
        Map byNearby = Decide(Inner(light), polarity, reach: 20);
        Map byEdge = Inner(Decide(light, polarity, reach: (Math.Min(wider.Columns, wider.Rows) / 2) + 1));
        Map ink = Ink(Inner(light), polarity);
        bool isSolid = byNearby.Values.Max() < 0 && byEdge.Values.Min() > 0;
        return isSolid || Misfit(ink, byEdge) < 0.9f * Misfit(ink, byNearby) ? byEdge : byNearby;
    }

    // As a logarithm, the step from off to on is the same under a bright and a dim part of the backlight.
    private static Map Ink(Map light, int polarity) => light.Select(value => polarity * MathF.Log(value + 0.004f) / 2.2f);

    // How much of the steps between neighbours a reading leaves unexplained.
    private static float Misfit(Map ink, Map signs)
    {
        static float[] Steps(Map map) =>
        [
            .. Map.Of(map.Width - 1, map.Height, (x, y) => map[x + 1, y] - map[x, y]).Values,
            .. Map.Of(map.Width, map.Height - 1, (x, y) => map[x, y + 1] - map[x, y]).Values,
        ];
        (float Seen, float Read)[] steps = [.. Steps(ink).Zip(Steps(signs))];
        float size = steps.Sum(step => step.Seen * step.Read) / (steps.Sum(step => step.Read * step.Read) + 1);
        return steps.Sum(step => MathF.Pow(step.Seen - (size * step.Read), 2));
    }

    private static Map Decide(Map light, int polarity, int reach)
    {
        Map ink = Ink(light, polarity);
        Map above = ink.With(Background(ink, reach), (value, background) => value - background);
        float threshold = Math.Max(Split(above.Values), LeastContrast);
        Map signs = above.Select(value => value > threshold ? 1 : -1);
        Map grey = light.Select(value => polarity * MathF.Pow(value, 0.75f));
        for (int round = 0; round < 4 && signs.Values.Distinct().Count() == 2; round++)
        {
            Map off = LevelOf(grey, signs, -1);
            float ratio = grey.With(off, (value, level) => value / level).Values.Where((_, i) => signs.Values[i] > 0).Median();
            Map on = LevelOf(grey.With(off, (value, level) => (value / level) - ratio), signs, 1)
                .With(off, (more, level) => (ratio + more) * level);
            var states = Map.Of(light.Width, light.Height, (x, y) => (2 * (grey[x, y] - off[x, y]) / (on[x, y] - off[x, y])) - 1);
            signs = WithoutNeighbours(states, signs);
        }

        return signs;
    }

    // Takes away the blur and the shadow that each dot gets from its neighbours.
    private static Map WithoutNeighbours(Map states, Map signs)
    {
        var spread = DotSpread.Learn(states, signs);
        var padded = Map.Of(signs.Width + 2, signs.Height + 2, (x, y) => signs.OrZero(x - 1, y - 1) > 0 ? 1 : -1);
        Map neighbours = spread.FromNeighbours(padded);
        var own = Map.Of(signs.Width, signs.Height, (x, y) => states[x, y] - (spread.Own * neighbours[x + 1, y + 1]));
        float Typical(int sign) => own.Values.Where((_, i) => signs.Values[i] == sign).Median();
        float halfway = (Typical(1) + Typical(-1)) / 2;
        return own.Select(value => value > halfway ? 1 : -1);
    }

    // The level of the off dots, found as the least ink nearby. The reach must be more than half of the widest solid area.
    private static Map Background(Map ink, int reach)
    {
        Map Along(Map map, Func<IEnumerable<float>, float> pick) => Map.Of(map.Height, map.Width, (y, x) =>
        {
            int from = Math.Max(0, x - reach);
            return pick(new ArraySegment<float>(map.Values, (y * map.Width) + from, Math.Min(map.Width, x + reach + 1) - from));
        });
        Map least = Along(Along(ink, Enumerable.Min), Enumerable.Min);
        return Along(Along(least, Enumerable.Max), Enumerable.Max).LocalMean(4);
    }

    // The mean of the nearby dots of one kind. Where there are few, those further away count too.
    private static Map LevelOf(Map values, Map signs, int sign)
    {
        Map counted = signs.Select(value => value == sign ? 1 : 0);
        Map sums = values.With(counted, (value, count) => value * count);
        float overall = sums.Values.Sum() / counted.Values.Sum();
        Map level = values.Select(_ => overall);
        foreach (int reach in (int[])[24, 6])
        {
            const float Doubt = 0.05f;
            level = sums.LocalMean(reach).With(level, (sum, wider) => sum + (Doubt * wider))
                .With(counted.LocalMean(reach), (sum, count) => sum / (count + Doubt));
        }

        return level;
    }

    // Otsu's method: the threshold that parts the values into the two most distinct groups.
    private static float Split(float[] values)
    {
        float[] sorted = [.. values.Order()];
        double total = sorted.Sum();
        double below = 0;
        (double Score, float Threshold) best = default;
        for (int count = 1; count < sorted.Length; count++)
        {
            below += sorted[count - 1];
            double low = below / count;
            double high = (total - below) / (sorted.Length - count);
            double score = (high - low) * (high - low) * count * (sorted.Length - count);
            best = score > best.Score ? (score, high - low < LeastContrast ? float.MaxValue : (float)(low + high) / 2) : best;
        }

        return best.Threshold;
    }
}
