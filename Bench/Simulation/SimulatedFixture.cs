using System.Device.Gpio;
using System.Device.I2c;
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
        if (Wiring.IsParallel(wiring.Bus))
        {
            Socket = new ParallelDecoder(board.Module, wiring.Bus == BusKind.Parallel6800);
            Connect(Socket);
        }
    }

    /// <summary>The parallel interface, where that is the bus.</summary>
    public ParallelDecoder? Socket { get; }

    public override Clock Clock { get; }

    public override long Milliseconds => _board.Time.Microseconds / 1000;

    public List<string> Reports { get; } = [];

    public SimulatedUart Uart { get; } = new();

    public override SerialLink OpenConsole() => Uart;

    public override void Report(string problem) => Reports.Add(problem);

    protected override SpiDevice CreateSpi(SpiConnectionSettings settings) =>
        new SimulatedSpiDevice(settings, () => _board.Module, settings.ChipSelectLine == _wiring.RomChipSelect ? null : () => _pins[_wiring.A0].High);

    protected override I2cDevice CreateI2c(I2cConnectionSettings settings) => new SimulatedI2cDevice(settings, () => _board.Module);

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

    private void Connect(ParallelDecoder socket)
    {
        _pins[_wiring.A0].OnLevel = socket.SetA0;
        _pins[_wiring.ChipSelect].OnLevel = socket.SetChipSelect;
        _pins[_wiring.Write].OnLevel = socket.SetWrite;
        _pins[_wiring.Read].OnLevel = socket.SetRead;
        foreach ((int bit, int pin) in _wiring.Data.Index())
        {
            _pins[pin].OnLevel = high => socket.SetData(bit, high);
            _pins[pin].OnDirection = output => socket.SetDataDirection(bit, output);
            _pins[pin].Source = () => socket.GetData(bit);
        }
    }

    private sealed class VirtualSleep(VirtualClock time) : Clock
    {
        public override void Sleep(int milliseconds) => time.Sleep(milliseconds);
    }
}
