using System;
using System.Device.I2c;
using System.IO;

namespace CogFirmware.Simulator;

/// <summary>The panel as the firmware's <see cref="I2cDevice"/>. As on desktop .NET, a NACK throws.</summary>
public sealed class SimulatedI2cDevice(I2cConnectionSettings settings, Func<SimulatedModule> module, SharedDma dma)
    : I2cDevice
{
    public override I2cConnectionSettings ConnectionSettings => settings;

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        dma.Take(this, module().Rules);
        if (!I2cDecoder.Write(module(), settings.DeviceAddress, buffer.ToArray(), buffer.Length))
        {
            throw new IOException("The address was not acknowledged.");
        }
    }

    public override void Read(Span<byte> buffer) => throw new NotSupportedException("The ST7567A cannot be read over I2C.");

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => Read(readBuffer);

    protected override void Dispose(bool disposing)
    {
        dma.Release(this);
        base.Dispose(disposing);
    }
}
