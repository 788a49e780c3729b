namespace CogFirmware.Bench.Camera;

/// <summary>How well one frame shows a picture.</summary>
/// <param name="Strength">Null if it does not show it. It stops changing when the crystal has settled.</param>
/// <param name="Remains">How much is left of the picture before, as a share of this one.</param>
internal sealed record PictureMatch(float? Strength, float Remains)
{
    private const float LeastCorrelation = 0.45f;
    private const float LeastStrength = 0.03f;

    public static PictureMatch Measure(GlassView view, CameraFrame frame, Picture picture, Picture? previous)
    {
        Map light = view.Read(frame, picture).Light / view.Light;
        float mean = Math.Max(light.Values.Average(), 1e-6f);

        // Scaled so that a dot gives about 1 when it is on, and -1 when it is off.
        Map seen = HighPass(light.Select(value => view.Polarity * ((value / mean) - 1) / view.Spread.Own));
        Map Expected(Picture shown)
        {
            var signs = Map.Signs(shown);
            return HighPass(signs + view.Spread.FromNeighbours(signs));
        }

        Map? before = previous is null || previous.IsPlain ? null : Expected(previous);
        return picture.IsPlain ? OfPlain(view, frame, picture[0, 0], seen, before) : OfDetailed(seen, Expected(picture), before);
    }

    private static PictureMatch OfPlain(GlassView view, CameraFrame frame, bool isOn, Map seen, Map? before)
    {
        float fullness = view.Fullness(frame);
        bool isFlat = seen.Values.Select(Math.Abs).Median() < 0.4f;
        bool shows = isFlat && GlassView.Fits(fullness, isOn);

        // Among dots that are all dark, the remains of a bright one stand out more than among half-dark ones.
        float level = Math.Max(0.1f, 1 + (view.Polarity * (isOn ? 1 : -1) * view.Spread.Own * view.Spread.Whole));
        return new(shows ? fullness : null, before is null ? 0 : level * AmountOf(before, seen));
    }

    private static PictureMatch OfDetailed(Map seen, Map wanted, Map? before)
    {
        float strength = AmountOf(wanted, seen);
        float correlationSquared = strength * AmountOf(seen, wanted, ridge: 1e-6f);
        if (strength < LeastStrength || correlationSquared < LeastCorrelation * LeastCorrelation)
        {
            return new(null, 0);
        }

        // Only the part of the last picture that is unlike this one can be seen to remain.
        float alike = before is null ? 0 : AmountOf(wanted, before);
        Map? unlike = before is null ? null : before - (wanted * alike);
        return new(strength, unlike is null ? 0 : AmountOf(unlike, seen, ridge: 0.02f) / strength);
    }

    private static Map HighPass(Map map) => map - map.LocalMean(4);

    // The least-squares factor that takes a part to the whole. The ridge penalty keeps it small if the part is nearly nothing.
    private static float AmountOf(Map part, Map whole, float ridge = 0.001f) =>
        (part * whole).Values.Average() / ((part * part).Values.Average() + ridge);
}
