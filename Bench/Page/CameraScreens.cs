using CogFirmware.Bench.Camera;
using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.Page;

/// <summary>One unit under the camera, as the person at the page goes through it: from aiming to the last look.</summary>
internal sealed class CameraScreens : IFrameSource
{
    // In the last look, the glass is all dark and all clear in turn, each for this many of the desk's polls.
    private const int PollsPerShade = 6;

    private readonly LotWriter _file;
    private readonly Desk _desk;
    private readonly Func<BoardCommand, Reply> _ask;
    private readonly IFrameSource? _simulated;
    private readonly PictureTaker _taker;

    private Stage _stage = Stage.Watching;
    private IReadOnlyList<Defect> _shown = [];
    private int _frames;
    private int _dismissed;
    private PageRequest? _request;
    private StepAnswer? _ending;
    private bool _mustLeave;

    /// <param name="simulated">The simulated camera, or null for the browser's.</param>
    public CameraScreens(LotWriter file, Desk desk, Func<BoardCommand, Reply> ask, IFrameSource? simulated)
    {
        _file = file;
        _desk = desk;
        _ask = ask;
        _simulated = simulated;
        _taker = new PictureTaker(Panel, ask, this);
    }

    private enum Stage
    {
        Aiming,
        Watching,
        Failure,
        Question,
        Look,
    }

    public long Milliseconds => _simulated?.Milliseconds ?? Camera.Milliseconds;

    private PageCamera Camera => _desk.Camera;

    private Panel Panel => _file.Lot.Module.Panel;

    private int Unit => _file.Lot.Attempt!.Begin.Number;

    private IEnumerable<Defect> KeptDefects => _file.Lot.Attempt?.KeptDefects ?? [];

    private bool IsWanted => !_mustLeave && !_desk.WantsRunToEnd;

    public object View() => new
    {
        Stage = _stage.ToString().ToLowerInvariant(),
        Frames = _frames,
        Camera.Latest?.Width,
        Camera.Latest?.Height,
        Outline = _taker.Aim?.Outline.Select(corner => new[] { (int)corner.X, (int)corner.Y }) ?? [],
        Advice = _taker.Aim?.Advice.Select(ByEyeException.NameOf) ?? [],
        IsMirrored = _taker.Aim?.View?.IsMirrored == true,
        CanConfirmUp = _taker.SeesWell,
        Findings = _shown.Select(defect => PageJson.Both(say => say.Place(defect))),
        Defects = KeptDefects.Select(defect => PageJson.Both(say => say.Defect(defect))),
        HasDamage = KeptDefects.Any(defect => defect.Step is null),
    };

    public void Obey(PageRequest request)
    {
        if (_request is not null || _mustLeave)
        {
            throw new Refusal("stale");
        }

        switch (request.Do, _stage)
        {
            case ("stop" or "trouble", _):
                _ending = new StepAnswer(BoardCommand.Abort) { Trouble = request.Do == "stop" ? null : CauseCode.FixtureTrouble };
                _mustLeave = true;
                return;
            case ("by-eye", not Stage.Failure):
                _mustLeave = true;
                return;
            case ("up" or "down", Stage.Aiming):
                GlassView view = _taker.SeesWell ? _taker.Aim!.View! : throw new Refusal("not-aimed");
                _desk.Showing.RequireALook();
                Camera.Up = request.Do == "up" ? view.Up : -view.Up;
                return;
            case ("agree" or "overrule", Stage.Failure) or ("dismiss", Stage.Question) or ("pass", Stage.Look):
                _desk.Showing.RequireALook();
                break;
            case ("fail", Stage.Question) or ("damage", Stage.Look):
                request.RequiredClass();
                break;
            case ("wipe", Stage.Question) when !KeptDefects.Any():
            case ("undamage", Stage.Look) when KeptDefects.Any(defect => defect.Step is null):
                break;
            default:
                throw new Refusal("unit-in-progress");
        }

        _request = request;
    }

    /// <summary>Returns with the board's first step on show again.</summary>
    public CameraAnswers Run(ExpectedPictures pictures, RomTextMemory romText)
    {
        CameraAnswers answers;
        CameraResult? result = null;
        try
        {
            AimIfNeeded();
            do
            {
                Show(Stage.Watching, []);
                result = new CameraRun(Panel, _taker, pictures, romText, _ask).Inspect(Camera.Up!.Value, Camera.Random);
            }
            while (!Review(result));

            result = result with { Record = result.Record with { Dismissed = _dismissed > 0 ? _dismissed : null } };
            answers = new CameraAnswers(result, Steps.For(Panel.HasFontRom), [.. KeptDefects]);
        }
        catch (ByEyeException problem)
        {
            bool isEnded = _ending is not null || _desk.WantsRunToEnd;
            string? reason = isEnded ? null : _mustLeave ? "chosen" : problem.Reason;
            answers = new CameraAnswers((result?.Record ?? new CameraRecord()) with { ByEye = reason }, _ending);
        }

        _ask(BoardCommand.EndPicture);
        return answers;
    }

    public CameraFrame Next()
    {
        // The simulated camera never waits. So requests are served here; and while a person aims, the wait sets its pace.
        if (_simulated is not null)
        {
            _desk.ServeOne(wait: _stage == Stage.Aiming);
        }

        RequireWanted();
        Camera.Latest = _simulated?.Next() ?? Camera.Next(() => IsWanted);
        _frames++;
        _desk.Publish();
        return Camera.Latest;
    }

    private void AimIfNeeded()
    {
        if (!CameraJudge.CanJudge(Panel.Width, Panel.Height))
        {
            throw new ByEyeException("small-glass");
        }

        if (Camera.Up is null)
        {
            _taker.Show(BoardCommand.Picture(CameraPattern.RandomA));
            Show(Stage.Aiming, []);
        }

        while (Camera.Up is null)
        {
            _taker.LookForGlass();
        }
    }

    /// <returns>False if the person has wiped the glass, and wants the camera to look again.</returns>
    private bool Review(CameraResult result)
    {
        _dismissed = 0;
        if (result.Failures.Count > 0)
        {
            ShowFailures(result.Failures);
        }

        foreach (Defect doubt in result.Questions.TakeWhile(_ => !IsBroken()))
        {
            PageRequest answer = Ask(Stage.Question, [doubt]);
            if (answer.Do == "wipe")
            {
                return false;
            }

            if (answer.Do == "fail")
            {
                Enter(doubt with { Class = answer.Class });
            }
            else
            {
                _dismissed++;
            }
        }

        if (!IsBroken())
        {
            AskForLastLook();
        }

        return true;
    }

    private bool IsBroken() => KeptDefects.Any(defect => defect.Class == Grade.Major);

    // They are on disk before anyone is asked, so that no stop or kill can lose them.
    private void ShowFailures(IReadOnlyList<Defect> failures)
    {
        foreach (Defect failure in failures)
        {
            Enter(failure with { IsByCamera = true });
        }

        if (Ask(Stage.Failure, [.. failures.Reverse()]).Do == "overrule")
        {
            foreach (Defect failure in failures)
            {
                _file.Append(new BackRecord(Unit, failure.Step));
            }

            throw new ByEyeException("overruled");
        }
    }

    private void AskForLastLook()
    {
        for (PageRequest answer = Ask(Stage.Look, []); answer.Do != "pass"; answer = Ask(Stage.Look, []))
        {
            if (answer.Do == "undamage")
            {
                _file.Append(new BackRecord(Unit));
                continue;
            }

            Enter(new Defect(answer.Class, Step: null, StatedKind: answer.Kind ?? DefectKind.Other, Detail: answer.TextOrNull()));
            if (IsBroken())
            {
                _ending = new StepAnswer(BoardCommand.Abort);
                _mustLeave = true;
                RequireWanted();
            }
        }
    }

    private void Enter(Defect defect) => _file.Append(DefectRecord.Of(Unit, defect));

    private PageRequest Ask(Stage stage, IReadOnlyList<Defect> shown)
    {
        // A short shows only where neighbouring lines differ.
        CameraPattern[] shades = shown.Any(defect => defect.Kind is DefectKind.Short or DefectKind.Shifted)
            ? [CameraPattern.RandomA, CameraPattern.RandomB]
            : [CameraPattern.AllOn, CameraPattern.AllOff];
        _taker.Show(BoardCommand.Picture(shades[0]));
        Show(stage, shown);
        int polls = 0;
        while (_request is null)
        {
            RequireWanted();
            if (!_desk.ServeOne() && ++polls % PollsPerShade == 0)
            {
                _taker.Show(BoardCommand.Picture(shades[polls / PollsPerShade % 2]));
            }
        }

        return _request;
    }

    private void Show(Stage stage, IReadOnlyList<Defect> shown)
    {
        _stage = stage;
        _shown = shown;
        _request = null;
        Camera.Photos = [.. shown.Select(defect => defect.Photo)];
        _desk.ShowNext();
    }

    private void RequireWanted()
    {
        if (!IsWanted)
        {
            throw new ByEyeException("chosen");
        }
    }
}
