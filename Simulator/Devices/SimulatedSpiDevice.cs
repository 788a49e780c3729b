using System;
using System.Device.Spi;

namespace CogFirmware.Simulator;

/// <summary>The panel or the font ROM, as the firmware's <see cref="SpiDevice"/>.</summary>
internal sealed class SimulatedSpiDevice : SpiDevice
{
    private readonly Func<SimulatedModule> _module;
    private readonly Func<bool>? _a0;

    /// <param name="settings">The firmware's settings.</param>
    /// <param name="module">Whichever module is plugged in.</param>
    /// <param name="a0">The level on A0 for the panel's device; null for the font ROM's.</param>
    public SimulatedSpiDevice(SpiConnectionSettings settings, Func<SimulatedModule> module, Func<bool>? a0)
    {
        ConnectionSettings = settings;
        _module = module;
        _a0 = a0;
    }

    public override SpiConnectionSettings ConnectionSettings { get; }

    public override void Read(Span<byte> buffer) => TransferFullDuplex([], buffer);

    public override void Write(ReadOnlySpan<byte> buffer) => TransferFullDuplex(buffer, []);

    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        SimulatedModule module = _module();
        if (writeBuffer.Length != readBuffer.Length)
        {
            module.Rules.Add(
                RuleLog.UnequalBuffers,
                $"{writeBuffer.Length} bytes out and {readBuffer.Length} in; a board runs past the shorter buffer, or repeats an old length");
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
            module.SpiWrite(ConnectionSettings.ClockFrequency, _a0(), send, 0, send.Length);
        }

        receive.AsSpan(0, readBuffer.Length).CopyTo(readBuffer);
    }
}
