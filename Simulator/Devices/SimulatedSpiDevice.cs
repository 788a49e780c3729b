using System;
using System.Device.Spi;

namespace CogFirmware.Simulator;

/// <summary>The panel or the font ROM, as the firmware's <see cref="SpiDevice"/>.</summary>
public sealed class SimulatedSpiDevice : SpiDevice
{
    private readonly Func<SimulatedModule> _module;
    private readonly SharedDma _dma;
    private readonly SimulatedGpioDriver.Line? _a0;

    /// <summary>As on the real STM32 firmware, creating a device clocks four bytes out under its chip select.</summary>
    /// <param name="settings">The firmware's settings.</param>
    /// <param name="module">Whichever module is plugged in.</param>
    /// <param name="dma">The stream that the board's buses share.</param>
    /// <param name="a0">The wire on A0 for the panel's device; null for the font ROM's.</param>
    public SimulatedSpiDevice(
        SpiConnectionSettings settings, Func<SimulatedModule> module, SharedDma dma, SimulatedGpioDriver.Line? a0)
    {
        ConnectionSettings = settings;
        _module = module;
        _dma = dma;
        _a0 = a0;
        TransferFullDuplex([0x00, 0x00, 0xFF, 0xFF], new byte[4]);
    }

    public override SpiConnectionSettings ConnectionSettings { get; }

    public override void Read(Span<byte> buffer) => TransferFullDuplex([], buffer);

    public override void Write(ReadOnlySpan<byte> buffer) => TransferFullDuplex(buffer, []);

    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        SimulatedModule module = _module();
        _dma.Take(this, module.Rules);
        if (writeBuffer.Length != readBuffer.Length)
        {
            module.Rules.Add(
                RuleLog.UnequalBuffers,
                $"{writeBuffer.Length} bytes out and {readBuffer.Length} in; "
                + "a board runs past the shorter buffer, or repeats an old length");
        }

        var send = new byte[Math.Max(writeBuffer.Length, readBuffer.Length)];
        var receive = new byte[send.Length];
        writeBuffer.CopyTo(send);
        if (_a0 is null)
        {
            module.RomExchange(ConnectionSettings.ClockFrequency, send, 0, receive, send.Length);
        }
        else
        {
            if (!_a0.IsDriven)
            {
                module.Rules.Add(RuleLog.FloatingPin, "bytes went to the panel while nothing drove A0");
            }

            module.SpiWrite(ConnectionSettings.ClockFrequency, _a0.High, send, 0, send.Length);
        }

        receive.AsSpan(0, readBuffer.Length).CopyTo(readBuffer);
    }

    protected override void Dispose(bool disposing)
    {
        _dma.Release(this);
        base.Dispose(disposing);
    }
}
