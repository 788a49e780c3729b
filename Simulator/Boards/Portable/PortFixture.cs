using System;
using System.IO;
using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Simulator.Boards;

/// <summary>
/// A fixture whose pins and ports lead to a simulated module. The driver's real buses run on top of them.
/// It needs no SPI, I2C or GPIO device, so it also runs on the nanoCLR.
/// </summary>
internal class PortFixture : Fixture
{
    private readonly FontRom _rom;
    private bool _a0;

    public PortFixture(ModuleSpec spec, BusKind bus)
    {
        Bus = bus;
        Clock = new VirtualSleep(Time);
        Link = new SimulatedUart(Time);
        Module = new SimulatedModule(spec, Time);
        _rom = NewRom(fastRead: false);
        Socket = new ParallelDecoder(Module, bus == BusKind.Parallel6800);
    }

    public VirtualClock Time { get; } = new();

    public SimulatedModule Module { get; }

    public ParallelDecoder Socket { get; }

    public int DataPinWrites { get; set; }

    /// <summary>Called at each change of the parallel bus's /WR, for a test to let time pass.</summary>
    public Action? OnStrobe { get; set; }

    public override BusKind Bus { get; }

    public override int ClockHz => Bus == BusKind.Spi ? SpiHz : 0;

    public int SpiHz { get; set; } = 4_000_000;

    /// <summary>How many more of the panel's transfers succeed before one throws, after sending half; -1 for all.</summary>
    public int TransfersUntilFailure { get; set; } = -1;

    public bool KeyIsHeld { get; set; }

    public bool BacklightIsOn { get; private set; }

    public string Reports { get; private set; } = "";

    public override Clock Clock { get; }

    public override long Milliseconds => Time.Microseconds / 1000;

    public override bool KeyIsDown => KeyIsHeld;

    public bool RomIsWired { get; set; } = true;

    public override FontRom? Rom => RomIsWired ? _rom : null;

    public SimulatedUart Link { get; }

    protected override SerialLink OpenUart() => Link;

    public FontRom NewRom(bool fastRead) => new(new Port(this, isRom: true), fastRead);

    public override DisplayBus OpenBus()
    {
        var reset = new Wire(high => Module.SetReset(high));
        return Bus switch
        {
            BusKind.Spi => new SpiDisplayBus(new Port(this, isRom: false), new Wire(high => _a0 = high), reset),
            BusKind.I2c => new I2cDisplayBus(new TwoWirePort(this, I2cAddress), reset),
            _ => OpenParallelBus(reset),
        };
    }

    public override void SetBacklight(bool on) => BacklightIsOn = on;

    public override void Report(string problem) => Reports += problem + "\n";

    private ParallelDisplayBus OpenParallelBus(Wire reset)
    {
        var data = new Pin[8];
        for (int i = 0; i < 8; i++)
        {
            int bit = i;
            data[bit] = new Wire(
                high =>
                {
                    DataPinWrites++;
                    Socket.SetData(bit, high);
                },
                () => Socket.GetData(bit),
                output => Socket.SetDataDirection(bit, output));
            data[bit].SetOutput(true);
        }

        var write = new Wire(high =>
        {
            Socket.SetWrite(high);
            OnStrobe?.Invoke();
        });
        var chipSelect = new Wire(Socket.SetChipSelect);
        return new ParallelDisplayBus(Bus, reset, chipSelect, new Wire(Socket.SetRead), write, new Wire(Socket.SetA0), data);
    }

    private sealed class TwoWirePort(PortFixture fixture, int address) : I2cPort
    {
        public override int Address => address;

        public override string? Write(byte[] bytes, int count) =>
            I2cDecoder.Write(fixture.Module, address, bytes, count) ? null : NotAcknowledged;
    }

    private sealed class Port(PortFixture fixture, bool isRom) : SpiPort
    {
        public override int ClockHz => fixture.SpiHz;

        public override void Exchange(byte[] send, int offset, byte[] receive, int count)
        {
            if (isRom)
            {
                fixture.Module.RomExchange(ClockHz, send, offset, receive, count);
                return;
            }

            bool fails = fixture.TransfersUntilFailure >= 0 && fixture.TransfersUntilFailure-- == 0;
            fixture.Module.SpiWrite(ClockHz, fixture._a0, send, offset, fails ? (count + 1) / 2 : count);
            if (fails)
            {
                throw new IOException("The transfer failed.");
            }
        }
    }
}
