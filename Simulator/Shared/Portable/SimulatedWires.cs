using System;
using System.IO;
using CogFirmware.Display;

namespace CogFirmware.Simulator;

/// <summary>
/// Pins and ports that lead to a simulated module. The driver's real buses run on top of them.
/// They need no SPI, I2C or GPIO device, so they also run on the nanoCLR.
/// </summary>
public sealed class SimulatedWires
{
    private bool _a0;

    public SimulatedWires(ModuleSpec spec, BusKind bus)
    {
        Bus = bus;
        Clock = new VirtualSleep(Time);
        Module = new SimulatedModule(spec, Time);
        Rom = NewRom(fastRead: false);
        Socket = new ParallelDecoder(Module, bus == BusKind.Parallel6800);
    }

    public VirtualClock Time { get; } = new();

    public SimulatedModule Module { get; }

    public ParallelDecoder Socket { get; }

    public int DataPinWrites { get; set; }

    /// <summary>Called at each change of the parallel bus's /WR, for a test to let time pass.</summary>
    public Action? OnStrobe { get; set; }

    public BusKind Bus { get; }

    public int SpiHz { get; set; } = 4_000_000;

    /// <summary>How many more of the panel's transfers succeed before one throws, after sending half; -1 for all.</summary>
    public int TransfersUntilFailure { get; set; } = -1;

    public Clock Clock { get; }

    public FontRom Rom { get; }

    public FontRom NewRom(bool fastRead) => new(new Port(this, isRom: true), fastRead);

    public DisplayBus OpenBus(int i2cAddress = 0x3C)
    {
        var reset = new Wire(high => Module.SetReset(high));
        return Bus switch
        {
            BusKind.Spi => new SpiDisplayBus(new Port(this, isRom: false), new Wire(high => _a0 = high), reset),
            BusKind.I2c => new I2cDisplayBus(new TwoWirePort(this, i2cAddress), reset),
            _ => OpenParallelBus(reset),
        };
    }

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

    private sealed class TwoWirePort(SimulatedWires wires, int address) : I2cPort
    {
        public override int Address => address;

        public override string? Write(byte[] bytes, int count) =>
            I2cDecoder.Write(wires.Module, address, bytes, count) ? null : NotAcknowledged;
    }

    private sealed class Port(SimulatedWires wires, bool isRom) : SpiPort
    {
        public override int ClockHz => wires.SpiHz;

        public override void Exchange(byte[] send, int offset, byte[] receive, int count)
        {
            if (isRom)
            {
                wires.Module.RomExchange(ClockHz, send, offset, receive, count);
                return;
            }

            bool fails = wires.TransfersUntilFailure >= 0 && wires.TransfersUntilFailure-- == 0;
            wires.Module.SpiWrite(ClockHz, wires._a0, send, offset, fails ? (count + 1) / 2 : count);
            if (fails)
            {
                throw new IOException("The transfer failed.");
            }
        }
    }
}
