namespace CogFirmware.Bench.Camera;

/// <summary>Judges one unit from its frames. This class only runs the stages in order; docs/camera.md lists them.</summary>
public sealed class CameraJudge
{
    private const float MostNoise = 0.14f;
    private const float MostRemains = 0.35f;
    private const float LeastPlainStep = 0.3f;
    private const float MostWrongInPlain = 0.05f;
    private const float MostScatter = 0.1f;
    private const int MostFindings = 24;

    private static readonly CameraPattern[] Randoms =
        [CameraPattern.RandomA, CameraPattern.RandomB, CameraPattern.MixedA, CameraPattern.MixedB];

    private readonly IReadOnlyDictionary<string, CameraFrame> _frames;
    private readonly CameraFrame[] _randomFrames;
    private readonly Map[] _signs;
    private readonly ApprovedGlass? _approved;
    private readonly bool _isVouchedFor;
    private bool _flickers;

    private CameraJudge(
        IReadOnlyDictionary<string, CameraFrame> frames, int columns, int rows, ApprovedGlass? approved, bool isVouchedFor)
    {
        CheckGlassSize(columns, rows);
        CheckFrames(frames);
        _approved = approved;
        _isVouchedFor = isVouchedFor;
        _frames = frames;
        _randomFrames = [.. Randoms.Select(pattern => frames[pattern.Name])];
        _signs = [.. Randoms.Select(pattern => Map.Signs(pattern.Draw(columns, rows)))];
    }

    private CameraFrame AllOn => _frames[CameraPattern.AllOn.Name];

    private CameraFrame AllOff => _frames[CameraPattern.AllOff.Name];

    /// <param name="frames">One for the name of each of <see cref="CameraPattern.All"/>.</param>
    /// <param name="approved">
    /// Without it, an upside-down picture is taken for a turned camera, and glass that is pale all over passes.
    /// </param>
    /// <exception cref="InputException">A frame is missing, or has another size than the rest.</exception>
    public static Judgement Judge(
        IReadOnlyDictionary<string, CameraFrame> frames, int columns, int rows, ApprovedGlass? approved = null) =>
        new CameraJudge(frames, columns, rows, approved, isVouchedFor: false).Run();

    /// <summary>Judges a unit whose picture a person says is the right way round, and has the right shade on.</summary>
    /// <returns>Its <see cref="Judgement.Glass"/> is the measure for other units, if <see cref="CanBeApproved"/>.</returns>
    public static Judgement JudgeApproved(IReadOnlyDictionary<string, CameraFrame> frames, int columns, int rows) =>
        new CameraJudge(frames, columns, rows, approved: null, isVouchedFor: true).Run();

    /// <summary>A speck of dust does not spoil the measure. Any other finding does.</summary>
    public static bool CanBeApproved(Judgement judgement) =>
        judgement.Glass is not null && judgement.Findings.All(finding => finding.Kind == FindingKind.Dot);

    /// <summary>Whether a glass has dots enough for the judge.</summary>
    public static bool CanJudge(int columns, int rows) => columns >= 32 && rows >= 16;

    internal static void CheckGlassSize(int columns, int rows)
    {
        if (!CanJudge(columns, rows))
        {
            throw new InputException($"The camera needs a glass of at least 32x16 dots, and this one has {columns}x{rows}.");
        }
    }

    private static void CheckFrames(IReadOnlyDictionary<string, CameraFrame> frames)
    {
        if (CameraPattern.All.FirstOrDefault(pattern => !frames.ContainsKey(pattern.Name)) is { } missing)
        {
            throw new InputException($"There is no frame of the picture {missing.Name}.");
        }

        (int width, int height) = frames.Values.CountBy(frame => (frame.Width, frame.Height)).MaxBy(size => size.Value).Key;
        foreach (CameraPattern pattern in CameraPattern.All)
        {
            frames[pattern.Name].CheckSameSize(width, height, $"The frame of {pattern.Name}");
        }
    }

    private static Judgement Retake(params Advice[] advice) => new(CameraVerdict.Retake, [], advice);

    private Judgement Run()
    {
        Outline? outline = GlassFinder.ByChange(AllOn, AllOff);
        FittedGrid? first = _approved is null ? null : GridFitter.Near(_randomFrames[0], _approved.Grid(), _signs[0]);
        first ??= outline is null ? null : GridFitter.Within(_randomFrames[0], outline, _signs[0]);
        first ??= Aim.Search(_randomFrames[0], _signs[0], outline is null ? [] : [outline]);
        first ??= GlassFinder.ByEachChange(AllOn, AllOff)
            .Where(guess => guess.HasShapeOf(_signs[0].Width, _signs[0].Height, leeway: 1.6f))
            .Select(guess => GridFitter.Within(_randomFrames[0], guess, _signs[0]))
            .FirstOrDefault(fitted => fitted is not null);
        if (first is null)
        {
            return outline is null ? Retake(Advice.NotFound) : JudgeUnknownPicture(outline);
        }

        var view = new GlassView(_randomFrames[0], first, _signs[0]);
        if (view.Advice.Any(advice => advice != Advice.Unlit))
        {
            return Retake([.. view.Advice]);
        }

        var grids = new List<DotGrid> { first.Grid };
        for (int i = 1; i < Randoms.Length; i++)
        {
            FittedGrid? fitted = GridFitter.Near(_randomFrames[i], first.Grid, _signs[i]);
            if (fitted?.Polarity != first.Polarity)
            {
                return Retake(Advice.Stale);
            }

            grids.Add(fitted.Grid);
        }

        return JudgeDots(view, grids);
    }

    private Judgement JudgeUnknownPicture(Outline outline)
    {
        var grid = new DotGrid(_signs[0].Width, _signs[0].Height, outline.Placings(_signs[0].Width, _signs[0].Height).First().At);
        Advice? advice = UnknownPicture.Excuse(outline, grid, _randomFrames, _signs, AllOn, AllOff);
        return advice is null ? WrongPicture(grid, "scrambled, or shifted far") : Retake(advice.Value);
    }

    private Judgement JudgeDots(GlassView view, List<DotGrid> grids)
    {
        Map[] lights = [.. grids.Select((grid, i) => grid.Read(_randomFrames[i]))];
        var response = new DotResponse(lights, _signs, view.Polarity);
        float[] bare = [.. grids.Select((grid, i) => grid.BareLight(_randomFrames[i]))];
        var glass = new ApprovedGlass(
            view.Grid.Columns,
            view.Grid.Rows,
            AllOn.Width,
            AllOn.Height,
            [.. view.Corners.SelectMany(corner => new[] { corner.X, corner.Y })],
            view.IsNegative,
            response.Spread.Blur,
            ShadeFaults.Measure(lights, bare, _signs, view.Polarity),
            BenchCheck.SceneOf(AllOff, view.Grid));
        if (_approved is not null && BenchCheck.HasCameraChanged(_approved, glass))
        {
            return Retake(Advice.CameraChanged);
        }

        Map Expected(Map signs) =>
            response.Middle + (response.Swing * (signs + response.Spread.FromNeighbours(signs)) * view.Polarity);
        _flickers =
            lights.Zip(_signs, (light, signs) => Flicker.Between(light, Expected(signs), view.Grid)).Average() > Flicker.Most;
        Judgement judgement = JudgeResponse(view, grids, response, glass);

        // Flicker and a change of light can cause any doubt, but not a dead or a shorted line, or a wrong picture.
        if (judgement.Findings.Any(finding => finding.IsSure && finding.Kind != FindingKind.Weak))
        {
            return judgement;
        }

        bool isDoubted = judgement.Advice.Count > 0 || judgement.Findings.Any(finding => finding.Kind != FindingKind.Dot);
        return isDoubted && _flickers ? Retake(Advice.Flicker)
            : _approved is not null && BenchCheck.HasLightChanged(_approved, glass) ? Retake(Advice.LightChanged)
            : judgement;
    }

    private Judgement JudgeResponse(GlassView view, List<DotGrid> grids, DotResponse response, ApprovedGlass glass)
    {
        if (response.Remains > MostRemains || response.PairsDisagree())
        {
            return Unreadable(Advice.Stale, view, response, glass);
        }

        string? wrong = _approved is not null ? PictureFaults.Against(_approved, view)
            : _isVouchedFor ? null
            : PictureFaults.ByGuess(view, AllOn, AllOff);
        wrong ??= PictureFaults.OfPlace(grids, _randomFrames, response) ?? PictureFaults.OfLines(response);
        if (wrong is not null)
        {
            return WrongPicture(view.Grid, wrong);
        }

        if (view.Fullness(AllOn) - view.Fullness(AllOff) < LeastPlainStep)
        {
            return Retake(Advice.Stale);
        }

        return response.Noise > MostNoise
            ? Unreadable(view.Advice.Count > 0 ? Advice.Unlit : Advice.Noisy, view, response, glass)
            : FindFaults(view, response, glass);
    }

    // The dots of very weak glass drown in noise. If both pairs of frames agree that it is weak, the camera is not to blame.
    private Judgement Unreadable(Advice advice, GlassView view, DotResponse response, ApprovedGlass glass) =>
        advice != Advice.Unlit && glass.Shade.Scatter < MostScatter && ShadeOf(glass, response) is { } shade
            ? new Judgement(CameraVerdict.Look, [shade], [])
            {
                Glass = glass,
                Approved = _approved,
                Photographer = new FindingPhotographer(view.Grid, _randomFrames[0], null),
            }
            : Retake(advice);

    private CameraFinding? ShadeOf(ApprovedGlass glass, DotResponse response) =>
        _approved is null ? ShadeFaults.Within(glass.Shade, response) : ShadeFaults.Against(_approved, glass.Shade);

    private Judgement FindFaults(GlassView view, DotResponse response, ApprovedGlass glass)
    {
        var lines = new LineFaults(response);
        List<CameraFinding> findings = [.. lines.Findings, .. DotFaults.Find(response, lines)];
        if (findings.Count > 0)
        {
            var glare = new GlareCheck(response);
            findings = [.. findings.Where(finding => !glare.Explains(finding)).Select(glare.Doubt)];
            if (findings.Any(glare.Hides) && findings.All(finding => !finding.IsSure || glare.Hides(finding)))
            {
                return Retake(Advice.Glare);
            }
        }

        if (ShadeOf(glass, response) is { } shade)
        {
            // The pale lines and patches along its edge are the same fault, and need no questions of their own.
            findings = [shade, .. findings.Where(finding => finding.IsSure || finding.Kind != FindingKind.Weak)];
        }

        var checker = new FrameChecker(view, response, AllOff, _flickers);
        if (findings.All(finding => finding.Kind == FindingKind.Dot))
        {
            // A line that fails only under the load of a plain picture, or that comes and goes. A speck must not hide it.
            FrameCheck[] plain = [Check(checker, CameraPattern.AllOn), Check(checker, CameraPattern.AllOff)];
            findings.AddRange(plain.SelectMany(check => check.Lines).Distinct());
            if (plain.Any(check => check.WrongShare > MostWrongInPlain))
            {
                return Retake(Advice.Stale);
            }
        }

        CameraVerdict verdict = findings.Any(finding => finding.IsSure) ? CameraVerdict.Fail
            : findings.Count > 0 ? CameraVerdict.Look
            : CameraVerdict.Pass;
        static double Round(float figure) => Math.Round(figure, 2);
        return new Judgement(verdict, [.. findings.OrderByDescending(finding => finding.IsSure).Take(MostFindings)], [])
        {
            Measurements = new CameraMeasurements(
                Round(view.PixelsPerDot),
                Round(response.Contrast),
                Round(response.Spread.Blur),
                Round(response.Noise),
                Round(lines.Weakest),
                Round(response.Mean.Values.Min())),
            Checker = checker,
            Glass = glass,
            Approved = _approved,
            RelativeContrast = _approved is null ? null : ShadeFaults.Contrast(glass.Shade, _approved.Shade),
            Photographer = new FindingPhotographer(view.Grid, _randomFrames[0], (AllOn, AllOff, view)),
        };
    }

    private FrameCheck Check(FrameChecker checker, CameraPattern pattern) =>
        checker.Check(_frames[pattern.Name], pattern.Draw(_signs[0].Width, _signs[0].Height));

    private Judgement WrongPicture(DotGrid grid, string detail) =>
        new(CameraVerdict.Fail, [new CameraFinding(FindingKind.Picture, null, null, IsSure: true, detail)], [])
        {
            Photographer = new FindingPhotographer(grid, _randomFrames[0], null),
        };
}
