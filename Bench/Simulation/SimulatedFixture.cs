using System.Device.Gpio;
using System.Device.Spi;
using CogFirmware.Display;
using CogFirmware.Simulator;
using CogFirmware.Station;

namespace CogFirmware.Bench;

/// <summary>The boards' own fixture code, with its pins and devices wired to a simulated module.</summary>
internal sealed class SimulatedFixture : WiredFixture
{
    private readonly SimulatedBoard _board;
    private readonly Wiring _wiring;
    private readonly SimulatedGpioDriver _pins;

    public SimulatedFixture(SimulatedBoard board, BusKind bus)
        : this(board, WiringFor(bus), new SimulatedGpioDriver())
    {
    }

    private SimulatedFixture(SimulatedBoard board, Wiring wiring, SimulatedGpioDriver pins)
        : base(wiring, new GpioController(pins))
    {
        _board = board;
        _wiring = wiring;
        _pins = pins;
        Clock = new VirtualSleep(board.Time);
        pins[wiring.Reset].OnLevel = high => board.Module.SetReset(high);
        pins[wiring.Key].Source = () => board.KeyIsHeld ? false : null;
    }

    public override Clock Clock { get; }

    public override long Milliseconds => _board.Time.Microseconds / 1000;

    public List<string> Reports { get; } = [];

    public override void Report(string problem) => Reports.Add(problem);

    protected override SpiDevice CreateSpi(SpiConnectionSettings settings) =>
        new SimulatedSpiDevice(settings, () => _board.Module, settings.ChipSelectLine == _wiring.RomChipSelect ? null : () => _pins[_wiring.A0].High);

    private static Wiring WiringFor(BusKind bus) => new()
    {
        Bus = bus,
        Reset = 1,
        A0 = 2,
        ChipSelect = 3,
        RomChipSelect = 4,
        SpiClock = 5,
        SpiMosi = 6,
        SpiMiso = 7,
        I2cClock = 8,
        I2cData = 9,
        Write = 10,
        Read = 11,
        Key = 12,
        Data = [20, 21, 22, 23, 24, 25, 26, 27],
    };

    private sealed class VirtualSleep(VirtualClock time) : Clock
    {
        public override void Sleep(int milliseconds) => time.Sleep(milliseconds);
    }
}
