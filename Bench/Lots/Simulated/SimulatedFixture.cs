using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using CogFirmware.Display;
using CogFirmware.Simulator;
using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>The boards' own fixture code, with its pins and devices wired to a simulated module.</summary>
internal sealed class SimulatedFixture : WiredFixture
{
    private readonly SimulatedBoard _board;
    private readonly SharedDmaStream _dma = new();

    public SimulatedFixture(SimulatedBoard board, BusKind bus)
        : this(board, WiringFor(bus), new SimulatedGpioDriver())
    {
    }

    private SimulatedFixture(SimulatedBoard board, Wiring wiring, SimulatedGpioDriver pins)
        : base(wiring, new GpioController(pins), new BoardSupport())
    {
        _board = board;
        Wiring = wiring;
        Pins = pins;
        Clock = new VirtualSleep(board.Time);
        Uart = new SimulatedUart(board.Time);
        pins[wiring.Reset].OnLevel = high => board.Module.SetReset(high);
        pins[wiring.Reset].OnDirection = driven => CheckResetIsDriven();
        pins[wiring.Key].Source = () => board.KeyIsHeld ? false : null;
        if (Wiring.IsParallel(wiring.Bus))
        {
            Socket = new ParallelDecoder(board.Module, wiring.Bus == BusKind.Parallel6800);
            Connect(Socket);
        }
    }

    public Wiring Wiring { get; }

    public SimulatedGpioDriver Pins { get; }

    /// <summary>The parallel interface, where that is the bus.</summary>
    public ParallelDecoder? Socket { get; }

    public override Clock Clock { get; }

    public override long Milliseconds => _board.Time.Microseconds / 1000;

    public List<string> Reports { get; } = [];

    public SimulatedUart Uart { get; }

    protected override SerialLink OpenUart() => Uart;

    public override void Report(string problem) => Reports.Add(problem);

    /// <summary>Connects the board's new module to the levels that the pins already have.</summary>
    public void PlugIn()
    {
        Socket?.Module = _board.Module;
        if (Pins[Wiring.Reset].IsDriven && !Pins[Wiring.Reset].High)
        {
            _board.Module.SetReset(false);
        }
    }

    protected override SpiDevice CreateSpi(SpiConnectionSettings settings)
    {
        if (Pins[settings.ChipSelectLine].IsReserved)
        {
            throw new InvalidOperationException();
        }

        bool isRom = settings.ChipSelectLine == Wiring.RomChipSelect;
        return new SimulatedSpiDevice(settings, () => _board.Module, _dma, isRom ? null : Pins[Wiring.A0]);
    }

    protected override I2cDevice CreateI2c(I2cConnectionSettings settings) =>
        new SimulatedI2cDevice(settings, () => _board.Module, _dma);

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

    private void CheckResetIsDriven()
    {
        if (_board.Module.Spec.HasResetPin && !Pins[Wiring.Reset].IsDriven)
        {
            _board.Module.Rules.Add(RuleLog.FloatingPin, "RES was let go; it must stay low while the panel is off");
        }
    }

    private void Connect(ParallelDecoder socket)
    {
        Pins[Wiring.A0].OnLevel = socket.SetA0;
        Pins[Wiring.ChipSelect].OnLevel = socket.SetChipSelect;
        Pins[Wiring.Write].OnLevel = socket.SetWrite;
        Pins[Wiring.Read].OnLevel = socket.SetRead;
        foreach ((int bit, int pin) in Wiring.Data.Index())
        {
            Pins[pin].OnLevel = high => socket.SetData(bit, high);
            Pins[pin].OnDirection = output => socket.SetDataDirection(bit, output);
            Pins[pin].Source = () => socket.GetData(bit);
        }
    }
}
