using CogFirmware.Display;

namespace CogFirmware.Bench.Lots;

/// <summary>Simulated panels whose faults are chosen on the page, one unit at a time.</summary>
internal sealed class SimulatedTray
{
    private const int ContrastFaultSteps = -14;

    private readonly List<SimulatedFault> _faults = [];

    public SimulatedTray(SimulatedBoard board)
    {
        Board = board;
        Modules = new SimulatedLot(board, Panel, _faults);
    }

    public SimulatedBoard Board { get; }

    public SimulatedLot Modules { get; }

    public IEnumerable<string> Faults => Options(x: 0, y: 0).Select(NameOf);

    private Panel Panel => Board.Choice.Panel;

    /// <summary>Gives the next unit this fault, at a random place; or none.</summary>
    public void Choose(int unit, string? fault)
    {
        _faults.Clear();
        if (!string.IsNullOrEmpty(fault))
        {
            string option = Options(Random.Shared.Next(Panel.Width - 1), Random.Shared.Next(Panel.Height - 1))
                .FirstOrDefault(known => NameOf(known) == fault) ?? throw Refusal.Of("bad-request");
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
