namespace CogFirmware.Bench.Camera;

/// <summary>Stage 4: how far each dot switches. A good dot gives 1, a dead one 0, and one that does the opposite -1.</summary>
/// <remarks>Each dot is compared with itself in a picture and its inverse, so the backlight, glare and texture cancel.</remarks>
internal sealed class DotResponse
{
    // The median absolute deviation of normal noise, times this, is its standard deviation.
    private const float MadToSigma = 1.48f;

    // Keeps a divisor above 0.
    private const float Epsilon = 1e-6f;

    // A dot is compared with the median of the dots within this reach, but never with less than the floor.
    private const int AreaReach = 6;
    private const float AreaFloor = 0.6f;

    /// <param name="lights">Of two pairs, each a picture and its inverse: random-a, random-b, mixed-a and mixed-b.</param>
    /// <param name="signs">Those four pictures.</param>
    public DotResponse(Map[] lights, Map[] signs, int polarity)
    {
        Brightest = lights.Aggregate((a, b) => a.With(b, Math.Max));
        Signs = [signs[0], signs[2]];

        // In each of these pictures half of the dots are on, so here the mean light does tell the exposure.
        Map[] normalised = [.. lights.Select(light => light * (1 / Math.Max(light.Values.Average(), Epsilon)))];
        Middle = normalised.Aggregate((a, b) => a + b) * (1f / normalised.Length);

        // Flat-field correction: each pair's amplitudes are divided by their trend over the glass, which is the backlight's.
        Map[] amplitudes = [.. normalised.Chunk(2).Select(pair => (pair[0] - pair[1]) * (polarity / 2f))];
        Map trend = Floored(Surface.Trend(Average(amplitudes[0] * Signs[0], amplitudes[1] * Signs[1])));
        Deblurred first = Deblur(amplitudes[0] / trend, Signs[0], otherSigns: Signs[1]);
        Deblurred second = Deblur(amplitudes[1] / trend, Signs[1], otherSigns: Signs[0]);
        Spread = first.Spread;
        Remains = Math.Max(Math.Abs(first.Remains), Math.Abs(second.Remains));

        Area = Average(first.Response, second.Response).LocalMedian(AreaReach);
        Map usual = Area.Select(value => Math.Max(value, AreaFloor));
        Pairs = [first.Response / usual, second.Response / usual];
        Mean = Average(Pairs[0], Pairs[1]);
        Swing = trend * usual * Spread.Own;
        Noise = MadToSigma * Mean.Values.Select(value => Math.Abs(value - 1)).Median();
        Contrast = Math.Min(1, (Swing / Middle.Select(middle => middle + Epsilon)).Values.Median() * Spread.Whole);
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

    /// <summary>The Michelson contrast of a typical dot, without the blur.</summary>
    public float Contrast { get; }

    /// <summary>Whether an area is right in one pair and wrong in the other, as in a frame that is half drawn.</summary>
    public bool PairsDisagree()
    {
        // Only whole squares count. They are so wide that two shorted lines cannot make one wrong.
        const int Reach = 3;
        const float RightBelow = 0.15f;
        const float WrongAbove = 0.5f;
        Map[] errors = [.. Pairs.Select(pair => pair.Select(value => Math.Min(1, Math.Abs(value - 1))).LocalMean(Reach))];
        return Enumerable.Range(Reach, Mean.Height - (2 * Reach))
            .SelectMany(y => errors[0].Row(y)[Reach..^Reach].Zip(errors[1].Row(y)[Reach..^Reach]))
            .Any(two => Math.Min(two.First, two.Second) < RightBelow && Math.Max(two.First, two.Second) > WrongAbove);
    }

    // Takes out of one pair what its dots' neighbours add, and what is left of the other pair if the crystal had not settled.
    private static Deblurred Deblur(Map amplitude, Map signs, Map otherSigns)
    {
        var spread = DotSpread.Learn(amplitude, signs);
        float remains = (amplitude * otherSigns).Values.Average();
        Map settled = amplitude - (otherSigns * remains);
        Map own = settled.Select(value => value / spread.Own) - spread.FromNeighbours(signs);
        return new Deblurred(own * signs, spread, remains);
    }

    private static Map Average(Map a, Map b) => (a + b) * 0.5f;

    // A dead area must not become its own measure. So no place counts as less than a fifth of the well-lit ones.
    private static Map Floored(Map trend)
    {
        float floor = Math.Max(1e-4f, trend.Values.Quantile(0.8) / 5);
        return trend.Select(value => Math.Max(value, floor));
    }

    private sealed record Deblurred(Map Response, DotSpread Spread, float Remains);
}
