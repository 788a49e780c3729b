namespace CogFirmware.Bench.Camera;

/// <summary>Stage 8: glass that is pale, dark or uneven. That is a matter of degree, so it is always a question.</summary>
internal static class ShadeFaults
{
    // Midway between good glass, which is within a tenth of the approved unit, and bad glass, which is a third off.
    private const float MostDifference = 0.2f;
    private const float LeastShare = 0.03f;
    private const float WholeShare = 0.7f;

    // With no approved unit, the glass is compared with its own best part.
    private const float UnevenBelow = 0.68f;
    private const float LeastUnevenShare = 0.08f;

    // What two pairs of frames cannot show: the error of the bare glass's level, which both share.
    private const float LeastError = 0.04f;

    // A median over this reach ignores dust, single lines and a line that is printed on the film.
    private const int Reach = 3;

    /// <param name="lights">Of random-a, random-b, mixed-a and mixed-b.</param>
    /// <param name="bare">The light of the bare glass in each of them.</param>
    public static GlassShade Measure(Map[] lights, float[] bare, Map[] signs, int polarity)
    {
        Map[] greys = [.. lights.Select(light => light.Select(CameraFrame.GreyOf))];
        float[] means = [.. greys.Select(grey => Math.Max(grey.Values.Average(), 1e-6f))];
        float overBare = means.Zip(bare, (mean, light) => mean / CameraFrame.GreyOf(light + 0.001f)).Average();
        greys = [.. greys.Select((grey, i) => grey * (overBare / means[i]))];

        // Blur gives a part of each dot's step to its neighbours. The weight is the share that the dot should have kept.
        (Map Step, Map Weight) Pair(int i)
        {
            Map step = (greys[i] - greys[i + 1]) * polarity;
            var spread = DotSpread.Learn(step, signs[i]);
            return (step * signs[i], (spread.FromNeighbours(signs[i]) * signs[i]).Select(near => (1 + near) / spread.Whole));
        }

        var (first, second) = (Pair(0), Pair(2));
        Map swing =
            (first.Step + second.Step).With(first.Weight + second.Weight, (step, weight) => step / Math.Max(weight, 0.2f));
        float one = first.Step.Values.Sum() / first.Weight.Values.Sum();
        float other = second.Step.Values.Sum() / second.Weight.Values.Sum();
        return new GlassShade(
            swing.LocalMedian(Reach).Select(value => Math.Max(value, 0.001f)).Values,
            (greys.Aggregate((a, b) => a + b) * 0.25f).LocalMedian(Reach).Values,
            greys[0].Values,
            Math.Abs(one - other) / Math.Max(one + other, 1e-6f));
    }

    /// <summary>The unit's contrast, as a multiple of the approved unit's.</summary>
    public static Estimate Contrast(GlassShade unit, GlassShade approved)
    {
        double ratio = unit.Swing.Zip(approved.Swing, (own, good) => own / good).Median();
        double error = LeastError + (2 * float.Hypot(unit.Scatter, approved.Scatter));
        return new Estimate(Math.Round(ratio, 2), Math.Round(Math.Max(ratio, 1) * error, 2));
    }

    public static CameraFinding? Against(ApprovedGlass approved, GlassShade unit)
    {
        GlassShade good = approved.Shade;
        float Ratio(int dot) => unit.Swing[dot] / good.Swing[dot];
        int[] odd = [.. Enumerable.Range(0, unit.Swing.Length).Where(dot => Math.Abs(Ratio(dot) - 1) > MostDifference)];
        if (odd.Length < LeastShare * unit.Swing.Length)
        {
            return null;
        }

        bool isBrighter = odd.Sum(dot => unit.Middle[dot] - good.Middle[dot]) > 0;
        ShadeKind kind = odd.Length < WholeShare * unit.Swing.Length ? ShadeKind.Uneven
            : isBrighter == approved.IsNegative ? ShadeKind.Darker
            : ShadeKind.Paler;
        string words = kind == ShadeKind.Uneven ? "less even" : kind.ToString().ToLowerInvariant();
        return Finding(kind, odd, approved.Columns, $"{words} than the approved unit: "
            + $"{100 * odd.Length / unit.Swing.Length}% of the glass has {100 * odd.Select(Ratio).Median():0}% of its contrast");
    }

    /// <summary>A step or a steep slope. It needs no approved unit.</summary>
    public static CameraFinding? Within(GlassShade unit, DotResponse response)
    {
        // A dim backlight lowers the step but keeps the ratio, and glare does the reverse. Only weak glass lowers both.
        float Level(int dot, int side) => Math.Max(0.01f, unit.Middle[dot] + (side * unit.Swing[dot] / 2));
        float[] OfBest(Func<int, float> measure)
        {
            float[] values = [.. Enumerable.Range(0, unit.Swing.Length).Select(measure)];
            float best = values.Quantile(0.8);
            return [.. values.Select(value => value / best)];
        }

        float[] step = OfBest(dot => CameraFrame.LightOf(Level(dot, 1)) - CameraFrame.LightOf(Level(dot, -1)));
        float[] ratio = OfBest(dot => MathF.Log(Level(dot, 1) / Level(dot, -1)));
        var glare = new GlareCheck(response);
        bool IsWeak(int dot) => Math.Max(step[dot], ratio[dot]) < UnevenBelow && !glare.IsLit(dot);
        int[] odd = [.. Enumerable.Range(0, step.Length).Where(IsWeak)];
        string detail = $"uneven: {100 * odd.Length / step.Length}% of the glass is weak";
        return odd.Length < LeastUnevenShare * step.Length ? null : Finding(ShadeKind.Uneven, odd, response.Mean.Width, detail);
    }

    private static CameraFinding Finding(ShadeKind kind, int[] dots, int columns, string detail)
    {
        (int left, int top) = (dots.Min(dot => dot % columns), dots[0] / columns);
        return new CameraFinding(FindingKind.Shade, null, null, IsSure: false, detail)
        {
            Shade = kind,
            Area = new GlassArea(left, top, dots.Max(dot => dot % columns) - left + 1, (dots[^1] / columns) - top + 1),
        };
    }
}
