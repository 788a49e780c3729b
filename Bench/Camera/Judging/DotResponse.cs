namespace CogFirmware.Bench.Camera;

/// <summary>Stage 4: how far each dot switches. A good dot gives 1, a dead one 0, and one that does the opposite -1.</summary>
/// <remarks>Each dot is compared with itself in a picture and its inverse, so the backlight, glare and texture cancel.</remarks>
internal sealed class DotResponse
{
    /// <param name="lights">Of random-a, random-b, mixed-a and mixed-b.</param>
    /// <param name="signs">Those four pictures.</param>
    public DotResponse(Map[] lights, Map[] signs, int polarity)
    {
        Brightest = lights.Aggregate((a, b) => a.With(b, Math.Max));
        Signs = [signs[0], signs[2]];

        // In each of these pictures half of the dots are on, so here the mean light does tell the exposure.
        Map[] even = [.. lights.Select(light => Scaled(light, 1 / Math.Max(light.Values.Average(), 1e-6f)))];
        Middle = Scaled(even.Aggregate((a, b) => a.With(b, (x, y) => x + y)), 1f / even.Length);
        Map[] halves = [.. even.Chunk(2).Select(pair => pair[0].With(pair[1], (a, b) => polarity * (a - b) / 2))];
        Map rough = Floored(Surface.Trend(Average([.. halves.Select((half, i) => half.With(Signs[i], (h, sign) => h * sign))])));
        Map[] relative = [.. halves.Select(half => half.With(rough, (value, usual) => value / usual))];
        DotSpread[] spreads = [.. relative.Select((values, i) => DotSpread.Learn(values, Signs[i]))];
        Spread = spreads[0];

        // What is left of the other pair's picture, if the crystal had not settled.
        float[] remains = [.. relative.Select((values, i) => values.With(Signs[1 - i], (v, sign) => v * sign).Values.Average())];
        Remains = remains.Max(Math.Abs);
        Map Sharpened(int i)
        {
            Map neighbours = spreads[i].FromNeighbours(Signs[i]);
            return Map.Of(Middle.Width, Middle.Height, (x, y) =>
                (((relative[i][x, y] - (remains[i] * Signs[1 - i][x, y])) / spreads[i].Own) - neighbours[x, y]) * Signs[i][x, y]);
        }

        Map[] sharp = [Sharpened(0), Sharpened(1)];
        Area = Average(sharp).LocalMedian(6);
        Map usual = Area.Select(value => Math.Max(value, 0.6f));
        Pairs = [.. sharp.Select(pair => pair.With(usual, (value, around) => value / around))];
        Mean = Average(Pairs);
        Swing = rough.With(usual, (trend, around) => trend * around * Spread.Own);
        Noise = 1.48f * Mean.Values.Select(value => Math.Abs(value - 1)).Median();
        Contrast = Math.Min(1, Swing.With(Middle, (swing, middle) => swing / (middle + 1e-6f)).Values.Median() * Spread.Whole);
    }

    /// <summary>The pictures random-a and mixed-a.</summary>
    public Map[] Signs { get; }

    /// <summary>The response in each of the two pairs.</summary>
    public Map[] Pairs { get; }

    public Map Mean { get; }

    /// <summary>The most light that the camera saw from each dot.</summary>
    public Map Brightest { get; }

    /// <summary>The response around each dot, as a share of what the backlight's trend leads one to expect.</summary>
    public Map Area { get; }

    /// <summary>Each dot's light halfway between on and off. The mean over the glass is 1.</summary>
    public Map Middle { get; }

    /// <summary>How far a good dot's own light moves from <see cref="Middle"/>.</summary>
    public Map Swing { get; }

    public DotSpread Spread { get; }

    /// <summary>How much of one pair's picture is seen in the other pair.</summary>
    public float Remains { get; }

    /// <summary>The standard deviation of good dots.</summary>
    public float Noise { get; }

    public float Contrast { get; }

    /// <summary>Whether an area is right in one pair and wrong in the other, as in a frame that is half drawn.</summary>
    public bool PairsDisagree()
    {
        // Only whole squares count. They are so wide that two shorted lines cannot make one wrong.
        const int Reach = 3;
        Map[] errors = [.. Pairs.Select(pair => pair.Select(value => Math.Min(1, Math.Abs(value - 1))).LocalMean(Reach))];
        return Enumerable.Range(Reach, Mean.Height - (2 * Reach))
            .SelectMany(y => errors[0].Row(y)[Reach..^Reach].Zip(errors[1].Row(y)[Reach..^Reach]))
            .Any(two => Math.Min(two.First, two.Second) < 0.15f && Math.Max(two.First, two.Second) > 0.5f);
    }

    private static Map Scaled(Map map, float factor) => map.Select(value => value * factor);

    private static Map Average(Map[] two) => two[0].With(two[1], (a, b) => (a + b) / 2);

    // A dead area must not become its own measure.
    private static Map Floored(Map trend)
    {
        float floor = Math.Max(1e-4f, trend.Values.Quantile(0.8) / 5);
        return trend.Select(value => Math.Max(value, floor));
    }
}
