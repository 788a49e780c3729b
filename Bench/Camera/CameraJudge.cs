using System.Numerics;

namespace CogFirmware.Bench.Camera;

/// <summary>Judges one unit from its frames. This class only runs the stages in order; docs/camera.md lists them.</summary>
public sealed class CameraJudge
{
    private const float MostNoise = 0.14f;
    private const float MostRemains = 0.35f;
    private const float LeastPlainStep = 0.3f;
    private const float MostWrongInPlain = 0.05f;
    private const int MostFindings = 24;

    private static readonly CameraPattern[] Randoms =
        [CameraPattern.RandomA, CameraPattern.RandomB, CameraPattern.MixedA, CameraPattern.MixedB];

    private readonly IReadOnlyDictionary<string, CameraFrame> _frames;
    private readonly CameraFrame[] _randomFrames;
    private readonly Map[] _signs;

    private CameraJudge(IReadOnlyDictionary<string, CameraFrame> frames, int columns, int rows)
    {
        _frames = frames;
        _randomFrames = [.. Randoms.Select(pattern => frames[pattern.Name])];
        _signs = [.. Randoms.Select(pattern => Map.Signs(pattern.Draw(columns, rows)))];
    }

    private CameraFrame AllOn => _frames[CameraPattern.AllOn.Name];

    private CameraFrame AllOff => _frames[CameraPattern.AllOff.Name];

    /// <param name="frames">One for the name of each of <see cref="CameraPattern.All"/>.</param>
    /// <param name="up">
    /// The <see cref="GlassView.Up"/> that a person confirmed. Without it, an upside-down picture is taken for a turned camera.
    /// </param>
    /// <exception cref="InputException">A frame is missing, or has another size than the rest.</exception>
    public static Judgement Judge(IReadOnlyDictionary<string, CameraFrame> frames, int columns, int rows, Vector2? up = null)
    {
        CheckGlassSize(columns, rows);
        if (CameraPattern.All.FirstOrDefault(pattern => !frames.ContainsKey(pattern.Name)) is { } missing)
        {
            throw new InputException($"There is no frame of the picture {missing.Name}.");
        }

        (int width, int height) = frames.Values.CountBy(frame => (frame.Width, frame.Height)).MaxBy(size => size.Value).Key;
        foreach (CameraPattern pattern in CameraPattern.All)
        {
            frames[pattern.Name].CheckSameSize(width, height, $"The frame of {pattern.Name}");
        }

        return new CameraJudge(frames, columns, rows).Run(up);
    }

    /// <summary>Whether a glass has dots enough for the judge.</summary>
    public static bool CanJudge(int columns, int rows) => columns >= 32 && rows >= 16;

    internal static void CheckGlassSize(int columns, int rows)
    {
        if (!CanJudge(columns, rows))
        {
            throw new InputException($"The camera needs a glass of at least 32x16 dots, and this one has {columns}x{rows}.");
        }
    }

    private static Judgement Retake(params Advice[] advice) => new(CameraVerdict.Retake, [], advice);

    private Judgement Run(Vector2? up)
    {
        Outline? outline = GlassFinder.ByChange(AllOn, AllOff);
        FittedGrid? first = outline is null ? null : GridFitter.Within(_randomFrames[0], outline, _signs[0]);
        first ??= Aim.Search(_randomFrames[0], _signs[0], outline is null ? [] : [outline]);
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

        return JudgeDots(view, grids, up);
    }

    private Judgement JudgeUnknownPicture(Outline outline)
    {
        var grid = new DotGrid(_signs[0].Width, _signs[0].Height, outline.Placings(_signs[0].Width, _signs[0].Height).First().At);
        Advice? advice = UnknownPicture.Excuse(outline, grid, _randomFrames, _signs, AllOn, AllOff);
        return advice is null ? WrongPicture(grid, "scrambled, or shifted far") : Retake(advice.Value);
    }

    private Judgement JudgeDots(GlassView view, List<DotGrid> grids, Vector2? up)
    {
        var response = new DotResponse([.. grids.Select((grid, i) => grid.Read(_randomFrames[i]))], _signs, view.Polarity);
        if (response.Remains > MostRemains || response.PairsDisagree())
        {
            return Retake(Advice.Stale);
        }

        float on = view.Fullness(AllOn);
        float off = view.Fullness(AllOff);
        string? wrong = PictureFaults.OfView(view, up)
            ?? PictureFaults.OfPolarity(on, off, view.BareFullness)
            ?? PictureFaults.OfPlace(grids, _randomFrames, response)
            ?? PictureFaults.OfLines(response);
        if (wrong is not null)
        {
            return WrongPicture(view.Grid, wrong);
        }

        if (on - off < LeastPlainStep)
        {
            return Retake(Advice.Stale);
        }

        return response.Noise > MostNoise
            ? Retake(view.Advice.Count > 0 ? Advice.Unlit : Advice.Noisy)
            : FindFaults(view, response);
    }

    private Judgement FindFaults(GlassView view, DotResponse response)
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

        var checker = new FrameChecker(view, response);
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
