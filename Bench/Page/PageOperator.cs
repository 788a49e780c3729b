using CogFirmware.Station;

namespace CogFirmware.Bench.Page;

/// <summary>The person at the page. Each question becomes a screen, and the desk serves requests until one answers it.</summary>
/// <param name="tray">The simulated panels, or null with a real board.</param>
internal sealed class PageOperator(LotWriter file, Desk desk, ExpectedPictures pictures, SimulatedTray? tray) : Operator
{
    // How far the simulated board runs between two polls, besides the time that the poll itself takes there.
    private const int SimulatedMsPerPoll = 70;

    private readonly Lot _lot = file.Lot;
    private readonly int _recordsBefore = file.Lot.RecordCount;
    private readonly PageUnits _units = new(file, desk.Showing);
    private readonly PageSteps _steps = new(file.Lot, desk.Showing);
    private readonly StepView _view = new(file.Lot.Module.Panel, pictures, tray?.Board);
    private readonly RomTextMemory _romText = new(file.Lot.Module, pictures);

    private Phase _phase = Phase.Connecting;
    private BeginRecord? _unit;
    private BoardStatus? _status;
    private StepAnswer? _answer;
    private ProblemCode? _notice;
    private CameraScreens? _camera;
    private string? _whyByEye;

    private enum Phase
    {
        Connecting,
        Ready,
        Starting,
        Camera,
        Judging,
        Draining,
    }

    public override bool TypesCodes => true;

    /// <summary>Whether a panel is in the fixture, and may be powered.</summary>
    public bool HasUnit => _phase >= Phase.Starting;

    public object Screen() => new
    {
        Phase = _phase.ToString().ToLowerInvariant(),
        Notice = _notice,
        Unit = _unit?.Number,
        _unit?.Serial,
        Step = _phase == Phase.Judging ? _view.Of(_status! with { State = _steps.StateOf(_status) }, _steps.KeptDefects) : null,
        Next = _phase == Phase.Ready ? _units.View() : null,
        Faults = _phase == Phase.Ready ? tray?.Faults(desk.Camera.Kind == "simulated") : null,
        Camera = _phase == Phase.Camera ? _camera?.View() : null,
        WhyByEye = _phase == Phase.Judging ? _whyByEye : null,

        // A result of an earlier run says nothing of the panel that is plugged in now.
        Result = _phase is Phase.Ready or Phase.Draining && _lot.LastEntry is { } last && last.Position > _recordsBefore
            ? UnitsView.Inspection(_lot, last)
            : null,
    };

    public void Obey(PageRequest request)
    {
        if (_phase == Phase.Ready)
        {
            BeginRecord? unit = _units.Choose(request);
            tray?.Choose(unit?.Number ?? _lot.NextNumber, request.Fault);
            _unit = unit;
            _notice = null;
            Show(unit is null ? Phase.Ready : Phase.Starting);
        }
        else if (_phase == Phase.Camera && request.Unit == _unit?.Number)
        {
            _camera!.Obey(request);
        }
        else if (_phase == Phase.Judging && request.Unit == _unit?.Number && request.Step == StepView.NameOf(_status!))
        {
            _answer = _steps.Interpret(request, _status!);
            _notice = null;
        }
        else
        {
            throw new Refusal("stale");
        }
    }

    public override BeginRecord? NextUnit(Func<bool> keyHasStarted)
    {
        _units.Queue.MarkCutOffUnitUnfinished();
        _unit = null;
        Show(Phase.Ready);
        while (_unit is null && !desk.WantsRunToEnd)
        {
            if (!desk.ServeOne() && keyHasStarted())
            {
                // The key cannot say which panel this is. A new number is safe, because the other panel then stays open.
                _unit = _units.Queue.HasMorePanels ? _units.Queue.Another(serial: null) : null;
                Show(Phase.Starting);
                break;
            }
        }

        return _unit;
    }

    public override CameraAnswers? UseCamera(Func<BoardCommand, Reply> ask)
    {
        _whyByEye = null;
        _romText.ForgetUnit();
        if (desk.Camera.Kind is null)
        {
            return null;
        }

        _camera = new CameraScreens(file, desk, ask, desk.Camera.Kind == "simulated" ? tray?.Frames : null);
        _phase = Phase.Camera;
        CameraAnswers answers = _camera.Run(pictures, _romText);
        _whyByEye = answers.Record.ByEye ?? "cannot-tell";
        Show(Phase.Starting);
        return answers;
    }

    public override StepAnswer? Judge(BoardStatus status, Func<BoardStatus> askAgain)
    {
        _status = status;
        _answer = null;
        Show(Phase.Judging);
        while (_answer is null)
        {
            if (desk.WantsRunToEnd)
            {
                return new StepAnswer(BoardCommand.Abort);
            }

            if (!desk.ServeOne())
            {
                tray?.Board.Run(SimulatedMsPerPoll);
                BoardStatus now = askAgain();
                if (now.HasMovedFrom(status))
                {
                    return null;
                }

                _status = now;
                desk.Publish();
            }
        }

        return _answer;
    }

    public override void Saved(LotEntry entry)
    {
        _romText.Learn(entry.Record);
        Show(Phase.Draining);
    }

    public override void Finished(LotEntry entry, Func<bool> keyHasStarted) => _notice = null;

    public override void Warn(string message) =>
        _notice = _answer?.Command.Verb == Verb.Code ? new ProblemCode("wrong-code", []) : new ProblemCode("board", [], message);

    public override void WarnOfNoCode(string why) => _notice = new ProblemCode("no-code", []);

    public override void BoardWasReset()
    {
        _notice = new ProblemCode("reset", []);
        Show(Phase.Connecting);
    }

    private void Show(Phase phase)
    {
        _phase = phase;
        desk.ShowNext();
    }
}
