using CogFirmware.Bench.Camera;
using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.Page;

/// <summary>One unit under the camera, as the person at the page goes through it: from aiming to the last look.</summary>
/// <param name="simulated">The simulated camera, or null for the browser's.</param>
internal sealed class CameraScreens(
    LotWriter file, Desk desk, StationSetup setup, ExpectedPictures pictures, Func<BoardCommand, Reply> ask,
    IFrameSource? simulated) : IFrameSource
{
    // In the last look, the glass is all dark and all clear in turn, each for this many of the desk's polls.
    private const int PollsPerShade = 6;
    private const int LongestSilenceMs = 5000;

    private CameraResult? _result;

    public long Milliseconds => simulated?.Milliseconds ?? (long)setup.Time.GetElapsedTime(0).TotalMilliseconds;

    private PictureTaker Taker => field ??= new PictureTaker(Panel, ask, this);

    private CameraRun CameraRun => field ??= new CameraRun(Taker);

    private UnderCamera Screen => (UnderCamera)desk.State.Screen;

    private Panel Panel => file.Lot.Module.Panel;

    private int Unit => desk.State.Unit!.Number;

    private IEnumerable<Defect> KeptDefects => file.Lot.Attempt?.KeptDefects ?? [];

    private IEnumerable<Question> Questions => file.Lot.Attempt?.Questions ?? [];

    private bool IsBroken => KeptDefects.Any(defect => defect.Class == Grade.Major);

    /// <summary>Returns with the board's first step on show again.</summary>
    public CameraAnswers Run(PageApproval approval)
    {
        Outcome outcome;
        do
        {
            outcome = OutcomeOf(() => approval.Reference is { } approved ? Compare(approved) : Learn());
            AnswerOpenQuestions(outcome);
        }
        while (outcome is Wiped);

        if (outcome is Learnt learnt)
        {
            approval.Propose(learnt.Unit, Unit);
        }
        else if (outcome is GaveUp { Problem.NeedsApprovedUnit: true })
        {
            approval.AskAgain(ApprovalNeed.Changed);
        }
        else if (outcome is GaveUp { Problem.Reason: "shade" or "pale" } && approval.Reference is not null)
        {
            approval.Compared(differs: true);
        }
        else if (_result is not null)
        {
            approval.Compared(differs: _result.Findings.Values.Any(finding => finding.Kind == FindingKind.Shade));
        }

        KeepRecording();
        ask(BoardCommand.EndPicture);
        int dismissed = Questions.Count(question => question.Answer == Answer.NoDefect);
        CameraRecord record = (_result?.Record ?? new CameraRecord()) with
        {
            Dismissed = dismissed > 0 ? dismissed : null,
            RelativeContrast = _result?.RelativeContrast is { } contrast ? new Measured(contrast.Value, contrast.Error) : null,
            BestVolumeError = _result?.Peak?.Error,
        };
        return outcome switch
        {
            Reviewed => new(_result! with { Record = record }, Steps.For(Panel.HasFontRom), [.. KeptDefects]),
            Ended ended => new(record, ended.Answer),
            GaveUp gaveUp => new(record with { ByEye = gaveUp.Problem.Reason }, ending: null),
            Learnt => new(record with { ByEye = "approving" }, ending: null),
            ChoseEye => new(record with { ByEye = "chosen" }, ending: null),
            Overruled => new(record with { ByEye = "overruled" }, ending: null),
            _ => throw new InvalidOperationException($"{outcome} does not end a unit."),
        };
    }

    /// <summary>Learns from a panel that is approved already, and writes no inspection of it.</summary>
    /// <param name="number">Its number in the lot; null for the sample.</param>
    public void WatchUncounted(PageApproval approval, int? number)
    {
        Outcome outcome = OutcomeOf(Learn);
        if (outcome is Learnt learnt)
        {
            approval.Shown(learnt.Unit, number);
        }
        else
        {
            approval.NotShown((outcome as GaveUp)?.Problem.Reason);
        }

        KeepRecording();
    }

    public CameraFrame Next()
    {
        Request request = AwaitFrame();
        CameraFrame frame = (request as NewFrame)?.Frame ?? throw new InterruptedException(Leaving(request)!);
        desk.Become(desk.State.See(frame, Taker.Aim, Taker.SeesWell));
        return frame;
    }

    private static Outcome OutcomeOf(Func<Outcome> part)
    {
        try
        {
            return part();
        }
        catch (ByEyeException problem)
        {
            return new GaveUp(problem);
        }
        catch (InterruptedException interrupted)
        {
            return interrupted.Outcome;
        }
    }

    /// <returns>Null unless the person leaves the camera with this request.</returns>
    private static Outcome? Leaving(Request request) => request switch
    {
        Do.Stop => new Ended(StepAnswer.Stop),
        Do.Trouble => new Ended(StepAnswer.FixtureTrouble),
        Do.ByEye => new ChoseEye(),
        _ => null,
    };

    /// <summary>Refuses what the present stage does not take.</summary>
    private Request Admit(Request request)
    {
        switch (request, Screen.Stage)
        {
            case (not NewFrame, _) when request.Unit != Unit:
                throw new Refusal("stale");
            case (Do.Learn, Stage.Aiming) when !Taker.SeesWell:
                throw new Refusal("not-aimed");
            case (Do.Learn, Stage.Aiming) or (Do.Agree or Do.Overrule, Stage.Failure):
            case (Do.Dismiss, Stage.Question) or (Do.Pass, Stage.Look) or (Do.Confirm, Stage.Confirm):
                desk.RequireALook();
                return request;
            case (Do.Fail fail, Stage.Question):
                fail.RequiredClass();
                return request;
            case (Do.Damage seen, Stage.Look):
                seen.RequiredClass();
                seen.RequiredKind();
                return request;
            case (NewFrame, _) or (Do.Back, Stage.Confirm) or (Do.Stop or Do.Trouble, not Stage.Confirm):
            case (Do.ByEye, not (Stage.Failure or Stage.Confirm)):
            case (Do.Wipe, Stage.Question) when !KeptDefects.Any():
            case (Do.Undamage, Stage.Look) when KeptDefects.Any(defect => !defect.IsByCamera):
                return request;
            default:
                throw new Refusal("unit-in-progress");
        }
    }

    private Outcome? Aim()
    {
        if (!CameraJudge.CanJudge(Panel.Width, Panel.Height))
        {
            throw new ByEyeException("small-glass");
        }

        Taker.Show(BoardCommand.Picture(CameraPattern.RandomA));
        Show(Stage.Aiming, []);
        Request request;
        while ((request = AwaitFrame()) is NewFrame { Frame: var frame })
        {
            Taker.LookForGlass(frame);
            desk.Become(desk.State.See(frame, Taker.Aim, Taker.SeesWell));
        }

        return Leaving(request);
    }

    private Outcome Learn()
    {
        if (Aim() is { } outcome)
        {
            return outcome;
        }

        Show(Stage.Learning, []);
        return new Learnt(CameraRun.Learn(file.Lot.Module, pictures, ask, setup.Random));
    }

    private Outcome Compare(ApprovedUnit approved)
    {
        Show(Stage.Watching, []);
        _result = CameraRun.Inspect(approved, pictures, setup.Random);

        // They are on disk before anyone is asked, so that no stop or kill can lose them.
        foreach (Defect doubt in _result.Questions)
        {
            file.Append(QuestionRecord.Of(Unit, doubt));
        }

        return AskAboutFailures() ?? AskAboutTheRest();
    }

    private void KeepRecording()
    {
        CameraRecording? recording = CameraRun.Recording ?? RecordingOfAim();
        recording?.Settings = desk.State.Camera!.Settings;
        desk.Become(desk.State.WithRecording(recording));
    }

    // A bench on which the camera cannot even be aimed has the most to explain.
    private CameraRecording? RecordingOfAim()
    {
        if (Taker.Aim is not { } aim || desk.State.Camera!.Latest is not { } frame)
        {
            return null;
        }

        byte[] crosstalk = pictures.Of(Steps.Find("crosstalk")!).ToPages();
        var recording = new CameraRecording(Taker.Plan, Seed: 0, crosstalk, RomText: null, Approved: null)
        {
            ByEye = aim.Advice.Select(ByEyeException.NameOf).FirstOrDefault(),
        };
        recording.Add(0, BoardCommand.Picture(CameraPattern.RandomA));
        recording.Add(0, frame);
        return recording;
    }

    private Outcome? AskAboutFailures()
    {
        IReadOnlyList<Defect> failures = _result!.Failures;
        if (failures.Count == 0)
        {
            return null;
        }

        // These too are on disk first.
        foreach (Defect failure in failures)
        {
            Enter(failure with { IsByCamera = true });
        }

        Request answer = Ask(Stage.Failure, [.. failures.Reverse()]);
        if (answer is not Do.Overrule)
        {
            return Leaving(answer);
        }

        foreach (Defect failure in failures)
        {
            file.Append(new BackRecord(Unit, failure.Step));
        }

        return new Overruled();
    }

    private Outcome AskAboutTheRest()
    {
        foreach (Defect doubt in _result!.Questions.TakeWhile(_ => !IsBroken))
        {
            if (AskAbout(doubt) is { } outcome)
            {
                return outcome;
            }
        }

        return (IsBroken ? null : AskForLastLook()) ?? new Reviewed();
    }

    private Outcome? AskAbout(Defect doubt)
    {
        while (true)
        {
            switch (Ask(Stage.Question, [doubt]))
            {
                case Do.Fail fail when !Stands(doubt with { Class = fail.Class }):
                    break;
                case Do.Fail:
                    file.Append(new AnswerRecord(Unit, Answer.Failed));
                    return desk.RunMustEnd ? new Ended(StepAnswer.Stop) : null;
                case Do.Dismiss:
                    file.Append(new AnswerRecord(Unit, Answer.NoDefect));
                    return null;
                case var other:
                    return other is Do.Wipe ? new Wiped() : Leaving(other)!;
            }
        }
    }

    private Outcome? AskForLastLook()
    {
        while (!IsBroken)
        {
            switch (Ask(Stage.Look, []))
            {
                case Do.Undamage:
                    TakeBackLastDefect();
                    break;
                case Do.Damage seen:
                    Stands(new Defect(seen.Class, Step: null, StatedKind: seen.Kind, Detail: seen.TextOrNull()));
                    break;
                case var other:
                    return Leaving(other);
            }
        }

        return new Ended(StepAnswer.Stop);
    }

    /// <summary>Enters a person's defect. A major one ends the unit, so it must be confirmed.</summary>
    /// <returns>False if the person has taken it back.</returns>
    private bool Stands(Defect defect)
    {
        Enter(defect);
        if (IsBroken && Ask(Stage.Confirm, defect.Photo is null ? [] : [defect]) is Do.Back)
        {
            TakeBackLastDefect();
            return false;
        }

        return true;
    }

    private void TakeBackLastDefect() => file.Append(new BackRecord(Unit, KeptDefects.Last().Step));

    /// <summary>What ends the camera's part is also the answer to each question that is left.</summary>
    private void AnswerOpenQuestions(Outcome outcome)
    {
        Answer? answer = outcome switch
        {
            Reviewed => null,
            Wiped => Answer.Wiped,
            Ended => Answer.Stopped,
            _ => Answer.ByEye,
        };
        while (answer is not null && Questions.Any(question => question.Answer is null))
        {
            file.Append(new AnswerRecord(Unit, answer.Value));
        }
    }

    private void Enter(Defect defect) => file.Append(DefectRecord.Of(Unit, defect));

    /// <returns>A frame, or what the person has said before one came.</returns>
    private Request AwaitFrame()
    {
        // The simulated camera always has a frame. While a person aims, the desk's polls set its pace.
        long start = Milliseconds;
        return desk.Await(
                Admit,
                () => simulated is null && Milliseconds - start <= LongestSilenceMs,
                hurries: simulated is not null && Screen.Stage != Stage.Aiming)
            ?? (desk.RunMustEnd ? new Do.Stop() : new NewFrame(simulated?.Next() ?? throw Silence()));
    }

    private ByEyeException Silence() =>
        desk.State.Camera!.Lost is null ? new ByEyeException("no-frames") : new ByEyeException("lost");

    private Request Ask(Stage stage, IReadOnlyList<Defect> shown)
    {
        // A short shows only where neighbouring lines differ.
        CameraPattern[] shades = shown.Any(defect => defect.Kind is DefectKind.Short or DefectKind.Shifted)
            ? [CameraPattern.RandomA, CameraPattern.RandomB]
            : [CameraPattern.AllOn, CameraPattern.AllOff];
        Taker.Show(BoardCommand.Picture(shades[0]));
        Show(stage, shown);
        int polls = 0;
        return desk.Await(Admit, ChangeShade) ?? new Do.Stop();

        bool ChangeShade()
        {
            if (++polls % PollsPerShade == 0)
            {
                Taker.Show(BoardCommand.Picture(shades[polls / PollsPerShade % 2]));
            }

            return true;
        }
    }

    private void Show(Stage stage, IReadOnlyList<Defect> shown)
    {
        int frames = (desk.State.Screen as UnderCamera)?.Frames ?? 0;

        // A person's answer changes a defect's class, but it keeps its photograph.
        ShownFinding[] findings = [.. shown.Select(defect =>
            new ShownFinding(defect, _result!.Findings.FirstOrDefault(found => found.Key.Photo == defect.Photo).Value))];
        desk.Become(desk.State.Show(new UnderCamera(stage, findings, frames, Taker.Aim, Taker.SeesWell)));
    }

    private abstract record Outcome;
    private sealed record Reviewed : Outcome;
    private sealed record Wiped : Outcome;
    private sealed record Ended(StepAnswer Answer) : Outcome;
    private sealed record ChoseEye : Outcome;
    private sealed record Overruled : Outcome;
    private sealed record GaveUp(ByEyeException Problem) : Outcome;
    private sealed record Learnt(ApprovedUnit Unit) : Outcome;

    /// <summary>Carries the person's wish to leave out of <see cref="Runs.CameraRun"/>, which knows only of frames.</summary>
    private sealed class InterruptedException(Outcome outcome) : Exception
    {
        public Outcome Outcome => outcome;
    }
}
