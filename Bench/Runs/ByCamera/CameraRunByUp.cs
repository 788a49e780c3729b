using System.Numerics;
using CogFirmware.Bench.Camera;
using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.Runs;

/// <summary>Takes one unit through the camera's pictures. It answers no step, and records nothing.</summary>
internal sealed class CameraRunByUp(
    Panel panel, PictureTaker taker, ExpectedPictures pictures, RomTextMemory romText, Func<BoardCommand, Reply> ask)
{
    private const int MostTakes = 3;

    // With more, it is quicker to inspect the unit by eye, and the camera is plainly not seeing well.
    private const int MostQuestions = 6;

    // As a share of the step from off to on. Photographs of good panels show up to 0.10.
    private const double MostCrosstalk = 0.12;

    // The steps whose defects the camera's own pictures show. A step that is not named here is left to a person.
    private static readonly string[] StepsJudged =
    [
        "all-on", "all-off", "columns-a", "columns-b", "rows-a", "rows-b", "stripes-a", "stripes-b", "checker-a", "checker-b",
        "border", "crosstalk", "rom-text", "contrast",
    ];

    private static readonly Step CrosstalkStep = Steps.Find("crosstalk")!;
    private static readonly Step ContrastStep = Steps.All().First(step => step.SweepsContrast);

    private int _takes;

    /// <param name="up">The direction in the frame that a person has confirmed to be the panel's top.</param>
    /// <param name="random">Chooses the proof.</param>
    /// <exception cref="ByEyeException">The camera cannot see, or has not proved that it does.</exception>
    public CameraResult Inspect(Vector2 up, Random random)
    {
        _takes = 0;
        Judgement first = TakeUntilJudged(up);
        Judgement last = first.Verdict == CameraVerdict.Fail ? TakeUntilJudged(up) : first;

        // A finding fails the unit only if both takes are sure of it. Any other is a question.
        (CameraFinding Finding, Judgement From)[] all =
            [.. new[] { last, first }.SelectMany(take => take.Findings.Select(found => (found, take)))];
        var byIsAgreed = all.DistinctBy(found => Identity(found.Finding)).ToLookup(
            found => IsSureOf(first, found.Finding) && IsSureOf(last, found.Finding),
            found => CameraResult.DefectOf(found.Finding, found.From));
        Defect[] failures = [.. byIsAgreed[true].OrderBy(defect => defect.Class)];
        bool isBroken = failures.Any(defect => defect.Class == Grade.Major);
        MeasuredGlass? measured = last.Measurements is { } glass
            ? new(glass.PixelsPerDot, glass.Contrast, glass.Blur, glass.Noise, glass.WeakestLine, glass.WeakestDot)
            : null;
        var record = new CameraRecord { Takes = _takes, Measurements = measured };
        if (last.Checker is not { } checker)
        {
            return isBroken ? new CameraResult(record, failures, []) : throw new ByEyeException(Advice.Noisy);
        }

        record = record with { Proof = Prove(checker, random, [.. all.Select(found => found.Finding)]).ToString() };
        if (isBroken)
        {
            return new CameraResult(record, failures, []);
        }

        return byIsAgreed[false].Count() > MostQuestions
            ? throw new ByEyeException("many-doubts")
            : MeasureTheRest(checker, new CameraResult(record, failures, [.. byIsAgreed[false]]));
    }

    private static (FindingKind, int?, int?) Identity(CameraFinding finding) => (finding.Kind, finding.Column, finding.Row);

    private static bool IsSureOf(Judgement take, CameraFinding finding) =>
        take.Findings.Any(own => own.IsSure && Identity(own) == Identity(finding));

    private Judgement TakeUntilJudged(Vector2 up)
    {
        Advice advice = Advice.Noisy;
        while (_takes < MostTakes)
        {
            _takes++;
            Judgement judgement = CameraJudge.Judge(taker.TakeAll(), panel.Width, panel.Height);
            if (judgement.Verdict != CameraVerdict.Retake && Vector2.Dot(taker.Aim!.View!.Up, up) < 0)
            {
                CameraFinding turned = new(FindingKind.Picture, null, null, IsSure: true, "upside down");
                return judgement with { Verdict = CameraVerdict.Fail, Findings = [turned], Checker = null };
            }

            if (judgement.Verdict != CameraVerdict.Retake)
            {
                return judgement;
            }

            advice = judgement.Advice.FirstOrDefault(advice);
        }

        throw new ByEyeException(advice);
    }

    private Proof Prove(FrameChecker checker, Random random, CameraFinding[] own)
    {
        var proof = Proof.Choose(random, panel.Width, panel.Height, own);
        Picture whole = taker.Draw(proof.Pattern);
        CameraFrame frame = taker.Take(proof.Command, whole).Frame;
        return proof.IsFoundIn(checker.Check(frame, whole), own) ? proof : throw new ByEyeException("proof");
    }

    private CameraResult MeasureTheRest(FrameChecker checker, CameraResult result)
    {
        // Null if no frame showed the picture.
        FrameCheck? Check(BoardCommand command, Picture expected) =>
            taker.Take(command, expected) is (CameraFrame frame, true) ? checker.Check(frame, expected) : null;

        List<string> byEye = [.. Steps.All().Select(step => step.Name).Except(StepsJudged)];
        FrameCheck? crosstalk = Check(BoardCommand.Picture(CrosstalkStep), pictures.Of(CrosstalkStep));
        if (crosstalk is not { Crosstalk: <= MostCrosstalk, Lines.Count: 0 })
        {
            byEye.Add(CrosstalkStep.Name);
        }

        if (panel.HasFontRom && Check(BoardCommand.Picture(RomTextMemory.Step), romText.Expected) is not { WrongShare: 0 })
        {
            byEye.Add(RomTextMemory.Step.Name);
            romText.ReadFromUnit(ask);
        }

        // Each volume has a picture of its own. Otherwise a late frame of the volume before could be taken for it.
        bool sawEveryVolume = true;
        Estimate? best = BestContrast.Find(taker.Plan.LowestVolume, taker.Plan.HighestVolume, volume =>
        {
            var pattern = new CameraPattern(ContrastStep.Name, 0, 0, Seed: 1000 + volume);
            FrameCheck? check = Check(BoardCommand.Picture(pattern, volume), taker.Draw(pattern));
            sawEveryVolume &= check is not null;
            return check?.Contrast ?? 0;
        });
        if (best is null || !sawEveryVolume)
        {
            byEye.Add(ContrastStep.Name);
        }

        return result with
        {
            Record = result.Record with { Crosstalk = crosstalk is null ? null : Math.Round(crosstalk.Crosstalk, 2) },
            StepsByEye = byEye,
            Peak = best,
        };
    }
}
