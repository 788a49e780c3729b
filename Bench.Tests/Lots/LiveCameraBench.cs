using CogFirmware.Bench.Camera;
using CogFirmware.Display;

namespace CogFirmware.Bench.Tests;

/// <summary>A board that is at a unit's first step, under a simulated camera that has seen it as the approved unit.</summary>
internal sealed class LiveCameraBench
{
    private readonly BoardClient _client;
    private readonly ModuleChoice _module;
    private readonly ExpectedPictures _pictures;

    public LiveCameraBench(string name, BenchHabits habits = null)
    {
        _module = ModuleChoice.Read(name);
        Board = new SimulatedBoard(_module, BusKind.Spi, RomImage.Load(null));
        _client = new BoardClient(new SimulatedLine(Board)) { Patience = TestStation.Patience };
        _pictures = new ExpectedPictures(_module, RomImage.Load(null));
        Frames = new SimulatedFrames(Board, seed: 1);
        Frames.Camera.Habits = habits ?? new();
        Taker = new PictureTaker(_module.Panel, Ask, Frames);
        Run = new CameraRun(Taker);
        Ask(BoardCommand.Start);
        long start = Frames.Milliseconds;
        Learn();
        LearningMs = Frames.Milliseconds - start;
    }

    public SimulatedBoard Board { get; }

    public SimulatedFrames Frames { get; }

    public PictureTaker Taker { get; }

    public CameraRun Run { get; }

    public ApprovedUnit Approved { get; private set; }

    public long LearningMs { get; }

    /// <summary>Changes each command on its way to the board.</summary>
    public Func<BoardCommand, BoardCommand> Change { get; set; } = command => command;

    public Reply Ask(BoardCommand command) => _client.Ask(Change(command));

    public void Learn() => Approved = Run.Learn(_module, _pictures, Ask, new Random(2));

    public CameraResult Inspect() => Run.Inspect(Approved, _pictures, new Random(1));
}
