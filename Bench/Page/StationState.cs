using CogFirmware.Bench.Camera;

namespace CogFirmware.Bench.Page;

internal enum Phase
{
    NoBoard,
    Connecting,
    Ready,
    Starting,
    Camera,
    Judging,
    Draining,
}

/// <summary>The parts of <see cref="Phase.Camera"/>.</summary>
internal enum Stage
{
    Aiming,

    /// <summary>The camera watches an approved unit.</summary>
    Learning,
    Watching,
    Failure,
    Question,
    Look,

    /// <summary>A person has entered a major defect, which ends the unit unless it is taken back.</summary>
    Confirm,
}

internal enum CameraKind
{
    Browser,
    Simulated,
}

/// <summary>Why a browser cannot open the camera that is switched on.</summary>
internal enum WebcamLoss
{
    Unplugged,
    Denied,
    Busy,
}

/// <summary>What the station is doing. <see cref="LeadsTo"/> has every way from one screen to another.</summary>
internal record Screen(Phase Phase)
{
    /// <summary>Whether a panel is in the fixture, and may be powered.</summary>
    public bool HasUnit => Phase is Phase.Starting or Phase.Camera or Phase.Judging or Phase.Draining;

    public bool LeadsTo(Screen next) => (Phase, next.Phase) switch
    {
        (_, Phase.NoBoard) => true, // The run has ended, or has met a fault.
        (_, Phase.Connecting) => true, // A run begins, or its board was reset.
        (Phase.Connecting, Phase.Ready) => true,
        (Phase.Ready, Phase.Ready) => true, // The lot was edited, or the question has changed.
        (Phase.Ready, Phase.Starting) => true, // A scan, or the board's key, has begun a unit.
        (Phase.Starting or Phase.Camera, Phase.Camera) => LeadsTo((this as UnderCamera)?.Stage, ((UnderCamera)next).Stage),
        (Phase.Starting or Phase.Camera, Phase.Starting) => true, // The camera is done, or has given up.
        (Phase.Starting or Phase.Judging, Phase.Judging) => true, // A step, or the code, needs a person.
        (Phase.Starting or Phase.Judging, Phase.Draining) => true, // The result is on disk.
        (Phase.Starting, Phase.Ready) => true, // An approved unit was shown, which has no result.
        (Phase.Draining, Phase.Ready) => true, // The panel is powered down.
        _ => false,
    };

    private static bool LeadsTo(Stage? stage, Stage next) => (stage, next) switch
    {
        (null, Stage.Aiming) => true, // The camera has no approved unit.
        (Stage.Aiming, Stage.Learning) or (null, Stage.Watching) => true,
        (Stage.Watching, Stage.Failure) => true,
        (Stage.Watching or Stage.Failure or Stage.Question, Stage.Question or Stage.Look) => true,
        (Stage.Question, Stage.Watching) => true, // The glass was wiped.
        (Stage.Question or Stage.Look, Stage.Confirm) or (Stage.Confirm, Stage.Question or Stage.Look) => true,
        (Stage.Look, Stage.Look) => true, // Damage was entered, or taken back.
        _ => false,
    };
}

/// <param name="Answer">What the person has said, until the board has moved on.</param>
internal sealed record Judging(BoardStatus Status, StepAnswer? Answer = null) : Screen(Phase.Judging);

/// <param name="Seen">What the camera saw, which knows its place on the glass.</param>
internal sealed record ShownFinding(Defect Defect, CameraFinding? Seen);

/// <param name="Shown">The findings that the person is asked about.</param>
/// <param name="Frames">How many have been looked at for this unit.</param>
internal sealed record UnderCamera(Stage Stage, IReadOnlyList<ShownFinding> Shown, int Frames, Aim? Aim, bool SeesWell)
    : Screen(Phase.Camera);

/// <param name="ChosenAt">The number of the screen on which it was chosen. An approved unit holds for one choice.</param>
/// <param name="Size">That of a browser's first frame. All others must have it too.</param>
/// <param name="Latest">The frame that was looked at last.</param>
internal sealed record ChosenCamera(
    CameraKind Kind, int ChosenAt, (int Width, int Height)? Size = null, CameraFrame? Latest = null)
{
    /// <summary>What the browser said of the camera when it last had it open.</summary>
    public IReadOnlyDictionary<string, string>? Settings { get; init; }

    public WebcamLoss? Lost { get; init; }

    /// <summary>What it saw of the last panel. It is complete, so any thread may read it.</summary>
    public CameraRecording? Recording { get; init; }
}

internal sealed record Trouble(ProblemCode Problem, string? File);

/// <param name="File">Null to open no lot.</param>
internal sealed record NextLot(string? File);

/// <summary>All that the station knows besides the lot. Only the methods here make a new state from an old one.</summary>
internal sealed record StationState
{
    public Screen Screen { get; private init; } = new(Phase.NoBoard);

    /// <summary>The screen's number. An answer gives it back, so that it counts once, and only for its own screen.</summary>
    public int Showing { get; private init; }

    /// <summary>When a visible page had drawn this screen, or when an answer to it last came too soon.</summary>
    public long? QuietSince { get; private init; }

    public BeginRecord? Unit { get; private init; }

    /// <summary>Why the camera, which is on, has left steps of this unit to the person.</summary>
    public string? WhyByEye { get; private init; }

    public ProblemCode? Notice { get; private init; }

    public Trouble? Trouble { get; private init; }

    /// <summary>What to open, once the present run has ended.</summary>
    public NextLot? NextLot { get; private init; }

    public string? Port { get; private init; }

    public string? Operator { get; private init; }

    /// <summary>Null while the camera is off.</summary>
    public ChosenCamera? Camera { get; private init; }

    /// <summary>Answers to the screen before are refused from now on.</summary>
    public StationState Show(Screen next) => Screen.LeadsTo(next)
        ? this with { Screen = next, Showing = Showing + 1, QuietSince = null }
        : throw new InvalidOperationException($"{Screen} does not lead to {next}.");

    public StationState Show(Phase next) => Show(new Screen(next));

    public StationState AskForUnit() => Show(Phase.Ready) with { Unit = null };

    public StationState Begin(BeginRecord? unit) =>
        Show(Phase.Starting).WithRecording(null) with { Unit = unit, WhyByEye = null };

    public StationState LeaveCamera(string whyByEye) => Show(Phase.Starting) with { WhyByEye = whyByEye };

    // The rest stay on the same screen.
    public StationState Hear(BoardStatus status) => this with { Screen = (Judging)Screen with { Status = status } };

    public StationState Answer(StepAnswer answer) =>
        this with { Screen = (Judging)Screen with { Answer = answer }, Notice = null };

    public StationState See(CameraFrame frame, Aim? aim, bool seesWell)
    {
        var screen = (UnderCamera)Screen;
        return this with
        {
            Screen = screen with { Frames = screen.Frames + 1, Aim = aim, SeesWell = seesWell },
            Camera = Camera! with { Latest = frame },
        };
    }

    public StationState Receive(CameraFrame frame) => Camera switch
    {
        not { Kind: CameraKind.Browser } => throw new Refusal("stale"),
        { Size: var (width, height) } when (width, height) != (frame.Width, frame.Height) =>
            throw new Refusal("frame-resized", $"{frame.Width}×{frame.Height}", $"{width}×{height}"),
        _ => this with { Camera = Camera with { Size = (frame.Width, frame.Height) } },
    };

    public StationState WithCamera(CameraKind? kind) => this with { Camera = kind is null ? null : new(kind.Value, Showing) };

    public StationState Hear(Do.Webcam news) => Camera is { Kind: CameraKind.Browser }
        ? this with { Camera = Camera with { Lost = news.Lost, Settings = news.Settings ?? Camera.Settings } }
        : throw new Refusal("stale");

    public StationState WithRecording(CameraRecording? recording) =>
        this with { Camera = Camera is null ? null : Camera with { Recording = recording } };

    public StationState WithNotice(ProblemCode? notice) => this with { Notice = notice };

    public StationState WithPort(string? port) => this with { Port = port };

    public StationState WithOperator(string name) => this with { Operator = name };

    public StationState QuietFrom(long time) => this with { QuietSince = time };

    public StationState LeaveFor(string? file) => this with { NextLot = new(file) };

    /// <summary>Forgets the last run. The next lot's glass may need frames of another size.</summary>
    public StationState Afresh(Trouble? trouble = null) => this with
    {
        Trouble = trouble,
        NextLot = null,
        Unit = null,
        Notice = null,
        Camera = Camera is null ? null : Camera with { Size = null, Latest = null, Recording = null },
    };
}
