using CogFirmware.Simulator;

namespace CogFirmware.Bench.Runs;

/// <summary>A fault of one unit in a simulated lot.</summary>
/// <param name="Unit">The unit's number.</param>
/// <param name="Apply">Gives the fault to a module.</param>
/// <param name="IsInFixture">Whether the fault is in the fixture. Such a fault is gone when the unit is tried again.</param>
internal sealed record SimulatedFault(int Unit, Action<SimulatedModule> Apply, bool IsInFixture = false)
{
    private const int BadRamPage = 3;
    private const int BadRamColumn = 70;

    public static SimulatedFault OnGlass(int unit, GlassFault fault) =>
        new(unit, module => module.Glass.Faults = [.. module.Glass.Faults, fault]);

    public static SimulatedFault NoRom(int unit) => new(unit, module => module.Rom.Contents = null);

    public static SimulatedFault BestContrastAt(int unit, double volts) => new(unit, module => module.BestVolts = volts);

    public static SimulatedFault DataLineStuckLow(int unit, int bit) => new(unit, module => module.StuckLow |= 1 << bit);

    public static SimulatedFault BadRam(int unit) =>
        new(unit, module => module.Controller.Ram.DeadByte = (BadRamPage * module.Spec.RamColumns) + BadRamColumn);

    public static SimulatedFault NoAcknowledge(int unit) => new(unit, module => module.I2cAddress = 0, IsInFixture: true);
}
