using CogFirmware.Station;

namespace CogFirmware.Bench.Page;

/// <summary>The person at the page. Each question of the run becomes a screen, and waits at the desk for its answer.</summary>
/// <param name="tray">The simulated panels, or null with a real board.</param>
internal sealed class PageOperator(
    LotWriter file, PageEdits edits, Desk desk, StationSetup setup, ExpectedPictures pictures, SimulatedTray? tray) : Operator
{
    // How far the simulated board runs between two polls, besides the time that the poll itself takes there.
    private const int SimulatedMsPerPoll = 70;

    private readonly Lot _lot = file.Lot;
    private readonly PageUnits _units = new(file, desk.RequireALook);
    private readonly PageSteps _steps = new(file.Lot, desk.RequireALook);
    private readonly PageApproval _approval = new(file.Lot, edits, desk);
    private int _recordsBefore = file.Lot.RecordCount;

    // The uncounted panel's number in the lot; null for the sample.
    private int? _shownNumber;

    public override bool TypesCodes => true;

    private StationState State => desk.State;

    // A result of an earlier run, or from before an uncounted panel, says nothing of the panel that is plugged in now.
    private LotEntry? Result => _lot.LastEntry?.Position > _recordsBefore ? _lot.LastEntry : null;

    private bool HasSimulatedCamera => State.Camera?.Kind == CameraKind.Simulated;

    public ScreenView View()
    {
        Phase phase = State.Screen.Phase;
        bool isJudged = phase is Phase.Ready or Phase.Draining;
        IEnumerable<EarlierLotRecord> earlier = State.Unit?.Serial is { } serial && !isJudged ? _lot.Earlier.Of(serial) : [];
        return new(
            phase,
            State.Notice,
            State.Unit?.Number,
            State.Unit?.Serial,
            Step: State.Screen is Judging { Status: var status }
                ? StepView.Of(_lot, status with { State = _steps.StateOf(status) }, pictures, tray?.Board) with
                {
                    Held = HeldDefectView.Of(_steps.HeldAt(status)?.Defect),
                }
                : null,
            Next: phase == Phase.Ready ? _units.View() : null,
            Faults: phase == Phase.Ready ? tray?.Faults(HasSimulatedCamera) : null,
            Camera: State.Screen is UnderCamera screen ? CameraView.Of(_lot, screen, State.Camera?.Latest) : null,
            WhyByEye: phase == Phase.Judging ? State.WhyByEye : null,
            Result: isJudged && Result is { } result ? InspectionView.Of(_lot, result) : null,
            Earlier: earlier.Select(record => Both.Of(say => say.Earlier(record))).FirstOrDefault(),
            Approval: phase == Phase.Ready && State.Camera is not null ? _approval.View() : null,
            CanSaveFrames: State.Camera?.Recording is not null);
    }

    public override BeginRecord? NextUnit(Func<bool> keyHasStarted)
    {
        _units.Queue.MarkCutOffUnitUnfinished();
        desk.Become(State.AskForUnit());
        desk.Await(Choose, KeyIsIdle);
        return State.Unit;

        BeginRecord? Choose(Request request)
        {
            // A scan that comes with the last unit's verdict has left no time to change the panel.
            if (request is Do.Scan && Result is not null)
            {
                desk.RequireALook();
            }

            if (request is Do.Approved)
            {
                _approval.RequireShowable(request.Unit);
                _shownNumber = request.Unit;
            }

            BeginRecord? unit = request is Do.Approved ? Uncounted : _units.Choose(request);
            tray?.Choose(unit?.Number ?? _lot.NextNumber, (request as WithPanel)?.Fault);
            edits.PointOut(unit?.Serial);
            desk.Become((unit is null ? State.AskForUnit() : State.Begin(unit)).WithNotice(null));
            return unit;
        }

        bool KeyIsIdle()
        {
            if (!keyHasStarted())
            {
                return true;
            }

            // The key cannot say which panel this is. A new number is safe, because the other panel then stays open.
            desk.Become(State.Begin(_units.Queue.HasMorePanels ? _units.Queue.Another(serial: null) : null));
            return false;
        }
    }

    public override CameraAnswers? UseCamera(Func<BoardCommand, Reply> ask)
    {
        _approval.BeginPanel();
        if (State.Camera is null)
        {
            return null;
        }

        CameraAnswers answers = ScreensFor(ask).Run(_approval);
        desk.Become(State.LeaveCamera(answers.Record.ByEye ?? "cannot-tell"));
        return answers;
    }

    public override void WatchApproved(Func<BoardCommand, Reply>? ask)
    {
        _approval.BeginPanel();
        if (ask is null)
        {
            _approval.NotShown("failed-checks");
        }
        else
        {
            ScreensFor(ask).WatchUncounted(_approval, _shownNumber);
            desk.Become(State.Show(Phase.Starting));
        }

        _recordsBefore = _lot.RecordCount;
    }

    public override StepAnswer? Judge(BoardStatus status, Func<BoardStatus> askAgain)
    {
        desk.Become(State.Show(new Judging(status)));
        return desk.Await(Interpret, BoardStays) ?? (desk.RunMustEnd ? StepAnswer.Stop : null);

        StepAnswer Interpret(Request request)
        {
            StepAnswer answer = request.Unit == State.Unit?.Number && request.Step == StepView.NameOf(status)
                ? _steps.Interpret(request, ((Judging)State.Screen).Status)
                : throw new Refusal("stale");
            desk.Become(State.Answer(answer));
            return answer;
        }

        bool BoardStays()
        {
            tray?.Board.Run(SimulatedMsPerPoll);
            BoardStatus now = askAgain();
            desk.Become(State.Hear(now));
            return !now.HasMovedFrom(status);
        }
    }

    public override void Saved(LotEntry entry)
    {
        _approval.Judged(entry);
        desk.Become(State.Show(Phase.Draining));
    }

    public override void Finished(LotEntry entry, Func<bool> keyHasStarted) => desk.Become(State.WithNotice(null));

    public override void Warn(string message) => desk.Become(State.WithNotice(
        State.Screen is Judging { Answer.Command.Verb: Verb.Code }
            ? new ProblemCode("wrong-code", [])
            : new ProblemCode("board", [], message)));

    public override void WarnOfNoCode(string why) => desk.Become(State.WithNotice(new ProblemCode("no-code", [])));

    public override void BoardWasReset() => desk.Become(State.WithNotice(new ProblemCode("reset", [])).Show(Phase.Connecting));

    private CameraScreens ScreensFor(Func<BoardCommand, Reply> ask) =>
        new(file, desk, setup, pictures, ask, HasSimulatedCamera ? tray : null);
}
