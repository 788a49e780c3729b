using CogFirmware.Bench.Camera;
using CogFirmware.Display;

namespace CogFirmware.Bench.Page;

/// <summary>Simulated panels whose faults are chosen on the page, one unit at a time.</summary>
internal sealed class SimulatedTray : IFrameSource
{
    private const int ContrastFaultSteps = -14;

    private const string CameraLost = "camera-lost";
    private const string OtherLight = "camera-light";
    private const float PaleShare = 0.6f;

    // How far each dot is on. Only the simulated camera can see these.
    private static readonly Dictionary<string, Func<Picture, int, int, float>> ShadeFaults = new()
    {
        ["pale"] = (picture, x, y) => picture[x, y] ? PaleShare : 0,
        ["half-pale"] = (picture, x, y) => picture[x, y] ? (x < picture.Width / 2 ? 1 : PaleShare) : 0,
    };

    private static readonly Dictionary<string, CameraTrouble> CameraFaults = new()
    {
        ["camera-frozen"] = CameraTrouble.Frozen,
        ["camera-covered"] = CameraTrouble.Covered,
        ["camera-blurred"] = CameraTrouble.OutOfFocus,
    };

    private readonly List<SimulatedFault> _faults = [];
    private readonly Random _random;
    private bool _isCameraLost;

    public SimulatedTray(SimulatedBoard board, Random random)
    {
        _random = random;
        Board = board;
        Modules = new SimulatedLot(board, Panel, _faults);
    }

    public SimulatedBoard Board { get; }

    public SimulatedLot Modules { get; }

    public long Milliseconds => Frames.Milliseconds;

    private static IEnumerable<string> FaultsForCamera => [.. ShadeFaults.Keys, .. CameraFaults.Keys, CameraLost, OtherLight];

    private SimulatedFrames Frames => field ??= new SimulatedFrames(Board, _random.Next());

    private Panel Panel => Board.Choice.Panel;

    public IEnumerable<string> Faults(bool hasCamera) =>
        Options(x: 0, y: 0).Select(NameOf).Concat(FaultsForCamera.Where(_ => hasCamera));

    public CameraFrame Next() => _isCameraLost ? throw new ByEyeException("lost") : Frames.Next();

    /// <summary>Gives the next unit this fault, at a random place; or none.</summary>
    public void Choose(int unit, string? fault)
    {
        _faults.Clear();

        // The product's setting was chosen for the approved sample, so that is where its contrast is best.
        double sampleVolts = Panel.Controller.Volts(Panel.Ratio, Panel.Volume);
        _faults.Add(new SimulatedFault(Operator.Uncounted.Number, module => module.BestVolts = sampleVolts));
        Frames.Camera.Trouble = CameraFaults.GetValueOrDefault(fault ?? "");
        Frames.Glass = ShadeFaults.GetValueOrDefault(fault ?? "");
        Frames.Camera.Habits = new BenchHabits { RoomLight = fault == OtherLight ? 2.5f : 1 };
        _isCameraLost = fault == CameraLost;
        if (!string.IsNullOrEmpty(fault) && !FaultsForCamera.Contains(fault))
        {
            string option = Options(_random.Next(Panel.Width - 1), _random.Next(Panel.Height - 1))
                .FirstOrDefault(known => NameOf(known) == fault) ?? throw new Refusal("bad-request");
            _faults.Add(FaultOption.Read($"1:{option}", Panel, BusKind.Spi, int.MaxValue) with { Unit = unit });
        }
    }

    private static string NameOf(string option) => option.Split('=')[0];

    // As they are written after --fault.
    private IEnumerable<string> Options(int x, int y) =>
    [
        $"open-column={x}", $"open-row={y}", $"short-columns={x}", $"short-rows={y}", $"stuck-on={x},{y}", $"stuck-off={x},{y}",
        "dead", $"contrast={ContrastFaultSteps}", .. Panel.HasFontRom ? ["no-rom"] : Array.Empty<string>(),
    ];
}
