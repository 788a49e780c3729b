using CogFirmware.Bench.Camera;
using CogFirmware.Station;

namespace CogFirmware.Bench.Runs;

/// <summary>Takes one unit through the camera's pictures. It answers no step, and records nothing.</summary>
internal sealed class CameraRun(PictureTaker taker)
{
    private const int MostTakes = 3;
    private const int MostProofs = 3;

    // With more, it is quicker to inspect the unit by eye, and the camera is plainly not seeing well.
    private const int MostQuestions = 6;

    // As a share of the step from off to on. Photographs of good panels show up to 0.10.
    private const double MostCrosstalk = 0.12;

    // A bench adds shadows of its own. So this much more than the approved unit showed is good too.
    private const double MostExtraCrosstalk = 0.06;

    // A deeper reading of the approved unit is a bad reading. It must not let units with such shadows pass.
    private const double MostOfBench = 0.2;

    // The steps whose defects the camera's own pictures show. A step that is not named here is left to a person.
    private static readonly string[] StepsJudged =
    [
        "all-on", "all-off", "columns-a", "columns-b", "rows-a", "rows-b", "stripes-a", "stripes-b", "checker-a", "checker-b",
        "border", "crosstalk", "rom-text", "contrast",
    ];

    private static readonly Step CrosstalkStep = Steps.Find("crosstalk")!;
    private static readonly Step ContrastStep = Steps.All().First(step => step.SweepsContrast);

    private int _takes;
    private Judgement? _last;
    private Shadow? _crosstalk;

    /// <summary>What the camera saw of the last unit, also if it gave up.</summary>
    public CameraRecording? Recording { get; private set; }

    private CameraPlan Plan => taker.Plan;

    private ApprovedUnit? Approved => Recording!.Approved;

    /// <summary>Learns what good looks like on this bench, from a unit that a person vouches for.</summary>
    /// <param name="ask">Sends a command to the board.</param>
    /// <param name="random">Chooses the proofs.</param>
    /// <exception cref="ByEyeException">The camera cannot see, or it sees that this unit is faulty.</exception>
    public ApprovedUnit Learn(ModuleChoice module, ExpectedPictures pictures, Func<BoardCommand, Reply> ask, Random random)
    {
        byte[]? text = Plan.HasFontRom ? RomText.ReadFromUnit(module, ask).ToPages() : null;
        CameraResult result = Run(new CameraRecording(Plan, random.Next(), pictures.Of(CrosstalkStep).ToPages(), text, null));
        return new ApprovedUnit(_last!.Glass!, taker.SettleMs)
        {
            Crosstalk = _crosstalk?.Depth,
            RomText = result.StepsByEye.Contains(RomText.Step.Name) ? null : text,
            Peak = result.Peak,
        };
    }

    /// <param name="random">Chooses the proofs.</param>
    /// <exception cref="ByEyeException">
    /// The camera cannot see, or has not proved that it does, or the bench has changed.
    /// </exception>
    public CameraResult Inspect(ApprovedUnit approved, ExpectedPictures pictures, Random random) =>
        Run(new CameraRecording(Plan, random.Next(), pictures.Of(CrosstalkStep).ToPages(), approved.RomText, approved));

    /// <param name="recording">Says what to run. It has no events yet, and gets them.</param>
    public CameraResult Run(CameraRecording recording)
    {
        Recording = recording;
        try
        {
            CameraResult result = taker.Record(recording, () => Inspect(new Random(recording.Seed)));
            recording.Result =
            [
                .. result.Failures.Select(defect => $"failure: {result.Findings[defect]}"),
                .. result.Questions.Select(defect => $"question: {result.Findings[defect]}"),
                .. result.StepsByEye.Select(step => $"by eye: {step}"),
                FormattableString.Invariant($"contrast: {result.RelativeContrast?.Value}, best volume: {result.BestVolume}"),
            ];
            return result;
        }
        catch (ByEyeException problem)
        {
            recording.ByEye = problem.Reason;
            throw;
        }
    }

    /// <summary>The deepest shadow that passes, given the one that the approved unit showed.</summary>
    public static double CrosstalkLimit(double? approved) =>
        Math.Max(MostCrosstalk, Math.Min(approved ?? 0, MostOfBench) + MostExtraCrosstalk);

    private static (FindingKind, int?, int?) Identity(CameraFinding finding) => (finding.Kind, finding.Column, finding.Row);

    private static bool IsSureOf(Judgement take, CameraFinding finding) =>
        take.Findings.Any(own => own.IsSure && Identity(own) == Identity(finding));

    private CameraResult Inspect(Random random)
    {
        _takes = 0;
        Judgement first = TakeUntilJudged();
        bool needsSecondTake = Approved is null ? !CameraJudge.CanBeApproved(first) : first.Verdict == CameraVerdict.Fail;
        Judgement last = _last = needsSecondTake ? TakeUntilJudged() : first;
        if (Approved is null && !CameraJudge.CanBeApproved(last))
        {
            throw new ByEyeException("faulty-sample");
        }

        // A finding fails the unit only if both takes are sure of it. Any other is a question.
        var findings = new[] { last, first }
            .SelectMany(take => take.Findings.Select(found => (Finding: found, From: take)))
            .DistinctBy(found => Identity(found.Finding))
            .ToDictionary(found => CameraResult.DefectOf(found.Finding, found.From), found => found.Finding);
        var byIsAgreed =
            findings.ToLookup(found => IsSureOf(first, found.Value) && IsSureOf(last, found.Value), found => found.Key);
        Defect[] failures = [.. byIsAgreed[true].OrderBy(defect => defect.Class)];
        bool isBroken = failures.Any(defect => defect.Class == Grade.Major);
        MeasuredGlass? measured = last.Measurements is { } glass
            ? new(glass.PixelsPerDot, glass.Contrast, glass.Blur, glass.Noise, glass.WeakestLine, glass.WeakestDot)
            : null;
        var result = new CameraResult(new CameraRecord { Takes = _takes, Measurements = measured }, failures, [])
        {
            Findings = findings,
            RelativeContrast = last.RelativeContrast,
        };
        if (last.Checker is not { } checker)
        {
            return isBroken ? result : throw new ByEyeException("shade");
        }

        result = result with { Record = result.Record with { Proof = Prove(checker, random, [.. findings.Values]).ToString() } };
        if (isBroken)
        {
            return result;
        }

        Defect[] questions = [.. byIsAgreed[false]];
        if (questions.Length <= MostQuestions)
        {
            return MeasureTheRest(checker, result with { Questions = questions });
        }

        // The dots of weak glass are hard to read. The shade is then the true question, and a person must look at the dots.
        Defect[] shades = [.. questions.Where(question => findings[question].Kind == FindingKind.Shade)];
        return shades.Length == 0
            ? throw new ByEyeException("many-doubts")
            : MeasureTheRest(checker, result with { Questions = shades, StepsByEye = StepsJudged });
    }

    private Judgement TakeUntilJudged()
    {
        Advice advice = Advice.Noisy;
        while (_takes < MostTakes)
        {
            _takes++;
            Judgement judgement = Approved is null
                ? CameraJudge.JudgeApproved(taker.TakeAll(), Plan.Columns, Plan.Rows)
                : CameraJudge.Judge(taker.TakeAll(), Plan.Columns, Plan.Rows, Approved.Glass);
            if (judgement.Verdict != CameraVerdict.Retake)
            {
                return judgement;
            }

            // Flicker also spoils takes in which it is not seen, so it stays the cause once it has been.
            advice = advice == Advice.Flicker ? advice : judgement.Advice.FirstOrDefault(advice);
            taker.LeastWaitMs = PictureTaker.PatientMs;
        }

        throw new ByEyeException(advice);
    }

    // Each try has a new picture, line and dot. A second look at the same ones would let noise find them in the end.
    private Proof Prove(FrameChecker checker, Random random, CameraFinding[] own)
    {
        Advice? trouble = null;
        for (int tries = 0; tries < MostProofs; tries++)
        {
            var proof = Proof.Choose(random, Plan.Columns, Plan.Rows, own);
            Picture whole = taker.Draw(proof.Pattern);
            CameraFrame frame = taker.Take(proof.Command, whole).Frame;
            if (proof.IsFoundIn(checker.Check(frame, whole), own))
            {
                return proof;
            }

            trouble = (taker.HasSeenPicture ? checker.TroubleIn(taker.Earlier!, frame, whole) : null) ?? trouble;
            taker.LeastWaitMs = PictureTaker.PatientMs;
        }

        throw trouble is not null ? new ByEyeException(trouble.Value)
            : own.Any(finding => finding.Kind == FindingKind.Shade) ? new ByEyeException("shade")
            : new ByEyeException("proof");
    }

    // Null if no frame showed the picture.
    private FrameCheck? Check(FrameChecker checker, BoardCommand command, Picture expected) =>
        taker.Take(command, expected) is (CameraFrame frame, true) ? checker.Check(frame, expected) : null;

    private CameraResult MeasureTheRest(FrameChecker checker, CameraResult result)
    {
        List<string> byEye = [.. Steps.All().Select(step => step.Name).Except(StepsJudged), .. result.StepsByEye];
        double mostCrosstalk = CrosstalkLimit(Approved?.Crosstalk);

        // A fault of the glass is there at a second look too. A frame that was read badly is not.
        static bool AtOneOfTwoLooks(Func<bool> isGood) => isGood() || isGood();
        if (!AtOneOfTwoLooks(() => (_crosstalk = MeasureCrosstalk(checker))?.Depth <= mostCrosstalk))
        {
            byEye.Add(CrosstalkStep.Name);
        }

        bool Shows(byte[] text) => Check(checker, BoardCommand.Picture(RomText.Step), Plan.PictureOf(text)) is { WrongShare: 0 };
        if (Plan.HasFontRom && !(Recording!.RomText is { } pages && AtOneOfTwoLooks(() => Shows(pages))))
        {
            byEye.Add(RomText.Step.Name);
        }

        // Each volume has a picture of its own. Otherwise a late frame of the volume before could be taken for it.
        bool sawEveryVolume = true;
        Estimate? peak = BestContrast.Find(Plan.LowestVolume, Plan.HighestVolume, volume =>
        {
            var pattern = new CameraPattern(ContrastStep.Name, 0, 0, Seed: 1000 + volume);
            Picture picture = taker.Draw(pattern);
            FrameCheck? check = Check(checker, BoardCommand.Picture(pattern, volume), picture);
            sawEveryVolume &= check is not null;

            // The glass is scanned row by row, so one frame alone is a few percent off.
            return check is null ? 0 : (check.Contrast + checker.Check(taker.Earlier!, picture).Contrast) / 2;
        });
        if (peak is null || !sawEveryVolume)
        {
            byEye.Add(ContrastStep.Name);
            peak = null;
        }

        return result with
        {
            // A figure that may be the light's work must not stand in the record as the panel's.
            Record = result.Record with { Crosstalk = _crosstalk is { MayBeFlicker: false } shadow ? shadow.Depth : null },
            StepsByEye = [.. byEye.Distinct()],
            Peak = peak,
            VolumeShift = peak is not null && Approved?.Peak is { } good
                ? new(Math.Round(peak.Value - good.Value, 1), Math.Round(double.Hypot(peak.Error, good.Error), 1))
                : null,
        };
    }

    // Null if the picture is not right, or if the shadows may be the bands of a flicker or the work of the exposure.
    private Shadow? MeasureCrosstalk(FrameChecker checker)
    {
        Picture picture = Plan.PictureOf(Recording!.CrosstalkPicture);
        (CameraFrame frame, bool isSettled) = taker.Take(BoardCommand.Picture(CrosstalkStep), picture);

        // This picture has few upright edges, so it is placed less exactly sideways. A column near one may be misread.
        bool IsAtEdge(CameraFinding line) =>
            line.Column is int x && Enumerable.Range(0, Plan.Rows).Any(y => picture[x - 2, y] != picture[x + 2, y]);
        return isSettled && checker.Check(frame, picture).Lines.All(IsAtEdge)
            && checker.CrosstalkIn(taker.Earlier!, frame, picture) is { } shadow
            ? shadow with { Depth = Math.Round(shadow.Depth, 2) }
            : null;
    }
}
