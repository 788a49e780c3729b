namespace CogFirmware.Bench.Camera;

/// <summary>How a frame differs from the picture that it should show.</summary>
/// <param name="Lines">Lines in which most of the dots that should be on are off, or the reverse.</param>
/// <param name="Dots">The other wrong dots. Dots that the judge saw to be dead or dusty are left out.</param>
/// <param name="WrongShare">All wrong dots, as a share of the glass.</param>
/// <param name="WrongInkShare">All wrong dots, as a share of those that are on or should be. Text is best judged by this.</param>
/// <param name="Contrast">
/// The difference between this frame's light and dark dots, measured against its bare glass. It is 1 in the judge's frames.
/// </param>
public sealed record FrameCheck(
    IReadOnlyList<CameraFinding> Lines,
    IReadOnlyList<CameraFinding> Dots,
    double WrongShare,
    double WrongInkShare,
    double Contrast);

/// <summary>Checks further frames of a unit, with what the judge learnt about each of its dots.</summary>
public sealed class FrameChecker
{
    private const float BlindBelow = 0.5f;

    private readonly GlassView _view;
    private readonly DotResponse _response;
    private readonly Crosstalk _crosstalk;
    private readonly bool _flickers;

    /// <param name="flickers">Whether the judge's frames had the bands of a flicker.</param>
    internal FrameChecker(GlassView view, DotResponse response, CameraFrame allOff, bool flickers)
    {
        _crosstalk = new Crosstalk(view, response, allOff);
        _flickers = flickers;
        _view = view;
        _response = response;
    }

    /// <summary>Compares a frame with a picture. The unit and the camera must not have been moved.</summary>
    /// <remarks>
    /// For the proof, pass the picture without the planted faults. A random one is best, with the dot planted where it is on.
    /// For the contrast, use a random picture too: a plain one has no light and dark dots to compare.
    /// </remarks>
    /// <exception cref="InputException">The frame has another size than the judge's.</exception>
    public FrameCheck Check(CameraFrame frame, Picture picture)
    {
        Map light = _view.Read(frame, picture).Light;
        var wanted = Map.Signs(picture);
        (Map states, float amount) = States(light, wanted, picture.IsPlain ? frame : null);

        // A wrong dot also changes its neighbours' light. So the dots are read again, with what they were first seen to be.
        states = picture.IsPlain ? states : States(light, states.Select(state => state > 0 ? 1 : -1), plain: null).States;

        // The dots' own mean light would not do as the measure: it falls as V0 rises, and so favours a glass that is too dark.
        float strength = Math.Max(0, amount) / Math.Max(_view.Exposure(frame), 1e-6f);
        bool isShown = picture.IsPlain ? GlassView.Fits(_view.Fullness(frame), picture[0, 0]) : strength > 0.05f;
        var wrong = Map.Of(light.Width, light.Height, (x, y) =>
            !isShown || (_response.Mean[x, y] > BlindBelow && states[x, y] * wanted[x, y] < 0) ? 1 : 0);

        int[] columns = WrongLines(wrong.Transposed(), wanted.Transposed());
        int[] rows = WrongLines(wrong, wanted);
        (int X, int Y)[] dots = [.. Regions.Of(wrong).SelectMany(region => region)];
        int ink = wanted.With(wrong, Math.Max).Values.Count(value => value > 0);
        const string Detail = "differs from the picture";
        return new FrameCheck(
            [
                .. columns.Select(x => new CameraFinding(FindingKind.Open, x, null, IsSure: false, Detail)),
                .. rows.Select(y => new CameraFinding(FindingKind.Open, null, y, IsSure: false, Detail)),
            ],
            [
                .. dots.Where(dot => !columns.Contains(dot.X) && !rows.Contains(dot.Y))
                    .Select(dot => new CameraFinding(FindingKind.Dot, dot.X, dot.Y, IsSure: false, Detail)),
            ],
            WrongShare: (double)dots.Length / wrong.Values.Length,
            WrongInkShare: (double)dots.Length / Math.Max(1, ink),
            Contrast: strength);
    }

    /// <summary>The deepest shadow on a line's off dots, from two frames of a picture.</summary>
    /// <returns>Null if flicker or the exposure hides the shadows, or could be taken for them.</returns>
    public Shadow? CrosstalkIn(CameraFrame earlier, CameraFrame frame, Picture picture) =>
        !Flickers(earlier, frame, picture) && (_crosstalk.In(earlier, picture), _crosstalk.In(frame, picture)) is ({ } a, { } b)
            ? new Shadow((a.Depth + b.Depth) / 2, a.MayBeFlicker || b.MayBeFlicker)
            : null;

    /// <summary>
    /// What is wrong with the camera or the light, in two frames of one picture. Null if nothing is seen to be.
    /// </summary>
    /// <param name="picture">A random one, in which the focus can be measured.</param>
    public Advice? TroubleIn(CameraFrame earlier, CameraFrame frame, Picture picture)
    {
        const float MostClippedShare = 0.1f;
        const float MostExtraBlur = 0.08f;
        Map light = _view.Read(frame, picture).Light;
        float blur = DotSpread.Learn((light - light.LocalMean(4)) * _view.Polarity / _view.Light, Map.Signs(picture)).Blur;
        return Flickers(earlier, frame, picture) ? Advice.Flicker
            : light.Share(value => value > CameraFrame.ClippedLight) > MostClippedShare ? Advice.Clipped
            : blur > _view.Spread.Blur + MostExtraBlur ? Advice.OutOfFocus
            : null;
    }

    private static int[] WrongLines(Map wrong, Map wanted)
    {
        const int FewestDots = 5;
        bool IsWrong(int y, int sign)
        {
            float[] dots = [.. wrong.Row(y).Where((_, x) => wanted[x, y] == sign)];
            return dots.Sum() >= FewestDots && dots.Average() > 0.6f;
        }

        return [.. Enumerable.Range(0, wrong.Height).Where(y => IsWrong(y, 1) || IsWrong(y, -1))];
    }

    private bool Flickers(CameraFrame earlier, CameraFrame frame, Picture picture) =>
        _flickers
        || Flicker.Between(_view.Read(earlier, picture).Light, _view.Read(frame, picture).Light, _view.Grid) > Flicker.Most;

    // Each dot's state, from -1 for off to 1 for on; and how much of the picture there is, at the frame's exposure.
    private (Map States, float Amount) States(Map light, Map signs, CameraFrame? plain)
    {
        Map neighbours = _response.Spread.FromNeighbours(signs);
        Map swing = _response.Swing.With(_response.Mean, (usual, own) => _view.Polarity * usual * Math.Clamp(own, 0.2f, 1));
        Map model = swing * (signs + neighbours);
        float exposure;
        float amount;
        if (plain is not null)
        {
            // A plain picture cannot tell its strength from the exposure, so the strength is taken to be as before.
            Map expected = _response.Middle.With(model, (middle, change) => Math.Max(middle + change, 0.1f * middle) + 1e-6f);

            // Wrong dots are all too bright, or all too dark. The exposure is taken from the other side.
            bool isBright = _view.Polarity * signs.Values.Sum() > 0;
            exposure = (light / expected).Values.Quantile(isBright ? 0.7 : 0.3);

            // Very dark dots say little about the exposure. The bare glass says more, unless it is clipped.
            exposure = amount = isBright ? exposure : Math.Max(exposure, _view.Exposure(plain));
        }
        else
        {
            var fit = new LeastSquares(2);
            for (int i = 0; i < light.Values.Length; i++)
            {
                fit.Add([_response.Middle.Values[i], model.Values[i]], light.Values[i]);
            }

            float[] factors = fit.Solve();
            (exposure, amount) = (factors[0], factors[1]);
        }

        var states = Map.Of(light.Width, light.Height, (x, y) =>
            ((light[x, y] - (exposure * _response.Middle[x, y])) / (Math.Max(amount, 1e-6f) * swing[x, y])) - neighbours[x, y]);
        return (states, amount);
    }
}
