using CogFirmware.Display;
using CogFirmware.Simulator;
using CogFirmware.Station;

namespace CogFirmware.Bench.Runs;

/// <summary>A board that runs the real firmware on virtual time, with a simulated module plugged in.</summary>
internal sealed class SimulatedBoard
{
    private const int StepMs = 10;
    private const int TapMs = 50;

    private readonly byte[] _rom;

    public SimulatedBoard(ModuleDescription choice, BusKind bus, byte[] rom, UsbLink? usb = null)
    {
        Choice = choice;
        _rom = rom;
        Usb = usb;
        Module = NewModule(choice.Spec);
        Fixture = new SimulatedFixture(this, bus) { I2cAddress = Module.I2cAddress };
        Station = new StationLoop(Fixture, choice.Panel);
    }

    public VirtualClock Time { get; } = new();

    /// <summary>What is on its own USB port, if anything is.</summary>
    public UsbLink? Usb { get; }

    public ModuleDescription Choice { get; }

    public SimulatedModule Module { get; private set; }

    public SimulatedFixture Fixture { get; }

    public StationLoop Station { get; }

    public bool KeyIsHeld { get; set; }

    /// <summary>The datasheet rules that have been broken, and then the problems that the firmware has reported.</summary>
    public string[] Problems => [.. Module.Rules.ToArray(), .. Fixture.Reports];

    /// <summary>Unplugs the module, and plugs in a new one.</summary>
    public SimulatedModule ChangeModule()
    {
        Module = NewModule(Module.Spec);
        Fixture.PlugIn();
        return Module;
    }

    public void Run(int milliseconds)
    {
        for (int passed = 0; passed < milliseconds; passed += StepMs)
        {
            Station.Watch();
            Station.Step();
            Time.Advance(StepMs * 1000);
        }
    }

    public void Tap(int milliseconds = TapMs)
    {
        KeyIsHeld = true;
        Run(milliseconds);
        KeyIsHeld = false;
        Run(TapMs);
    }

    private SimulatedModule NewModule(ModuleSpec spec)
    {
        var module = new SimulatedModule(spec, Time);
        module.Rom.Contents = spec.HasRom ? address => _rom[address] : null;
        module.I2cAddress = Choice.Address == 0 ? module.I2cAddress : Choice.Address;
        return module;
    }
}
