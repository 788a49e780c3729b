using CogFirmware.Bench.Camera;
using CogFirmware.Display;

namespace CogFirmware.Bench.Page;

/// <summary>Simulated panels whose faults are chosen on the page, one unit at a time.</summary>
internal sealed class SimulatedTray
{
    private const int ContrastFaultSteps = -14;

    private static readonly Dictionary<string, CameraTrouble> CameraFaults = new()
    {
        ["camera-frozen"] = CameraTrouble.Frozen,
        ["camera-covered"] = CameraTrouble.Covered,
        ["camera-blurred"] = CameraTrouble.OutOfFocus,
    };

    private readonly List<SimulatedFault> _faults = [];
    private readonly Random _random;

    public SimulatedTray(SimulatedBoard board, Random random)
    {
        _random = random;
        Board = board;
        Modules = new SimulatedLot(board, Panel, _faults);
    }

    public SimulatedBoard Board { get; }

    public SimulatedLot Modules { get; }

    public SimulatedFrames Frames => field ??= new SimulatedFrames(Board, _random.Next());

    private Panel Panel => Board.Choice.Panel;

    public IEnumerable<string> Faults(bool hasCamera) =>
        Options(x: 0, y: 0).Select(NameOf).Concat(CameraFaults.Keys.Where(_ => hasCamera));

    /// <summary>Gives the next unit this fault, at a random place; or none.</summary>
    public void Choose(int unit, string? fault)
    {
        _faults.Clear();
        Frames.Camera.Trouble = CameraFaults.GetValueOrDefault(fault ?? "");
        if (!string.IsNullOrEmpty(fault) && !CameraFaults.ContainsKey(fault))
        {
            string option = Options(_random.Next(Panel.Width - 1), _random.Next(Panel.Height - 1))
                .FirstOrDefault(known => NameOf(known) == fault) ?? throw new Refusal("bad-request");
            _faults.Add(FaultOption.Read($"{unit}:{option}", Panel, BusKind.Spi, int.MaxValue));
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
