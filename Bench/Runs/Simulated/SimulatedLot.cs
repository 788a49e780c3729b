using CogFirmware.Display;
using CogFirmware.Simulator;

namespace CogFirmware.Bench.Runs;

/// <summary>A lot of simulated modules. As in production, their best contrast varies a little.</summary>
internal sealed class SimulatedLot(SimulatedBoard board, Panel panel, IReadOnlyList<SimulatedFault> faults)
{
    private readonly HashSet<int> _tried = [];

    public IEnumerable<int> FaultyUnitsNotTried => faults.Select(fault => fault.Unit).Except(_tried).Order();

    public void PlugIn(int unit)
    {
        SimulatedModule module = board.ChangeModule();
        int steps = ContrastShift(unit);
        module.BestVolts = panel.Controller.Volts(panel.Ratio, Math.Clamp(panel.Volume + steps, 0, 63));
        bool firstTry = _tried.Add(unit);
        foreach (SimulatedFault fault in faults.Where(fault => fault.Unit == unit && (firstTry || !fault.IsInFixture)))
        {
            fault.Apply(module);
        }
    }

    // Varies the best contrast by up to 3 steps each way, the same each time for one unit.
    // Counting the ones among six bits of a hash makes small shifts more common than large ones.
    private static int ContrastShift(int unit)
    {
        uint hash = (uint)unit * 2654435761;
        int sixBits = (int)(hash >> 26);
        return int.PopCount(sixBits) - 3;
    }
}
