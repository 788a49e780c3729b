using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using CogFirmware.Boards;
using CogFirmware.Display;
using CogFirmware.Simulator;
using CogFirmware.Station;

namespace CogFirmware.Bench.Runs;

/// <summary>The boards' own fixture code, with its pins and devices wired to a simulated module.</summary>
internal sealed class SimulatedFixture : WiredFixture
{
    private readonly SimulatedBoard _board;

    public SimulatedFixture(SimulatedBoard board, BusKind bus)
        : this(board, new Pinout(bus, UsualPins()), new SimulatedGpioDriver())
    {
    }

    private SimulatedFixture(SimulatedBoard board, Pinout pinout, SimulatedGpioDriver pins)
        : base(new SimulatedConnection(board, pinout, pins))
    {
        _board = board;
        Pins = pins;
        Clock = new VirtualSleep(board.Time);
        Uart = new SimulatedUart(board.Time);
        pins[pinout[Signal.Res]].OnLevel = high => board.Module.SetReset(high);
        pins[pinout[Signal.Res]].OnDirection = driven => CheckResetIsDriven();
        pins[pinout[Signal.Key]].Source = () => board.KeyIsHeld ? false : null;
        if (Pinout.IsParallel(pinout.Bus))
        {
            Socket = new ParallelDecoder(board.Module, pinout.Bus == BusKind.Parallel6800);
            Connect(Socket);
        }
    }

    public SimulatedGpioDriver Pins { get; }

    /// <summary>The parallel interface, where that is the bus.</summary>
    public ParallelDecoder? Socket { get; }

    public override Clock Clock { get; }

    public override long Milliseconds => _board.Time.Microseconds / 1000;

    public List<string> Reports { get; } = [];

    public SimulatedUart Uart { get; }

    public override UsbLink Usb => _board.Usb ?? base.Usb;

    protected override SerialLink OpenUart() => Uart;

    public override void Report(string problem) => Reports.Add(problem);

    /// <summary>Connects the board's new module to the levels that the pins already have.</summary>
    public void PlugIn()
    {
        Socket?.Module = _board.Module;
        if (Pins[Pinout[Signal.Res]].IsDriven && !Pins[Pinout[Signal.Res]].High)
        {
            _board.Module.SetReset(false);
        }
    }

    private static PinMap UsualPins()
    {
        var pins = new PinMap
        {
            [Signal.Res] = 1,
            [Signal.A0] = 2,
            [Signal.Cs] = 3,
            [Signal.RomCs] = 4,
            [Signal.Sck] = 5,
            [Signal.Mosi] = 6,
            [Signal.Miso] = 7,
            [Signal.Scl] = 8,
            [Signal.Sda] = 9,
            [Signal.Wr] = 10,
            [Signal.Rd] = 11,
            [Signal.Key] = 12,
        };
        for (int bit = 0; bit < 8; bit++)
        {
            pins[Signal.D0 + bit] = 20 + bit;
        }

        return pins;
    }

    private void CheckResetIsDriven()
    {
        if (_board.Module.Spec.HasResetPin && !Pins[Pinout[Signal.Res]].IsDriven)
        {
            _board.Module.Rules.Add(RuleLog.FloatingPin, "RES was let go; it must stay low while the panel is off");
        }
    }

    private void Connect(ParallelDecoder socket)
    {
        Pins[Pinout[Signal.A0]].OnLevel = socket.SetA0;
        Pins[Pinout[Signal.Cs]].OnLevel = socket.SetChipSelect;
        Pins[Pinout[Signal.Wr]].OnLevel = socket.SetWrite;
        Pins[Pinout[Signal.Rd]].OnLevel = socket.SetRead;
        foreach (int bit in Enumerable.Range(0, 8))
        {
            int pin = Pinout[Signal.D0 + bit];
            Pins[pin].OnLevel = high => socket.SetData(bit, high);
            Pins[pin].OnDirection = output => socket.SetDataDirection(bit, output);
            Pins[pin].Source = () => socket.GetData(bit);
        }
    }

    private sealed class SimulatedConnection(SimulatedBoard board, Pinout pinout, SimulatedGpioDriver pins)
        : Connection(pinout, new BoardSupport(), new GpioController(pins))
    {
        private readonly SharedDma _dma = new();

        protected override SpiDevice CreateSpi(SpiConnectionSettings settings)
        {
            if (pins[settings.ChipSelectLine].IsReserved)
            {
                throw new InvalidOperationException();
            }

            bool isRom = settings.ChipSelectLine == Pinout[Signal.RomCs];
            return new SimulatedSpiDevice(settings, () => board.Module, _dma, isRom ? null : pins[Pinout[Signal.A0]]);
        }

        protected override I2cDevice CreateI2c(I2cConnectionSettings settings) =>
            new SimulatedI2cDevice(settings, () => board.Module, _dma);
    }
}
