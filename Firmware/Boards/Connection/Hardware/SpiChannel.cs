using System;
using System.Device.Spi;
using CogFirmware.Display;

namespace CogFirmware.Boards;

internal delegate SpiDevice SpiDeviceSource();

/// <summary>An SPI device that is opened whenever it is needed, and whose faults carry the name of its signals.</summary>
internal sealed class SpiChannel(string signals, int clockHz, SpiDeviceSource create) : SpiPort
{
    private SpiDevicePort? _port;

    public override int ClockHz => clockHz;

    /// <summary>Opening a device clocks four bytes out under its chip select.</summary>
    public SpiPort Open()
    {
        try
        {
            return _port ??= new SpiDevicePort(create());
        }
        catch (Exception problem)
        {
            throw SignalFault.CannotOpen(signals, problem);
        }
    }

    public override void Exchange(byte[] send, int offset, byte[] receive, int count)
    {
        SpiPort port = _port ?? Open();
        try
        {
            port.Exchange(send, offset, receive, count);
        }
        catch (Exception problem)
        {
            Close();
            throw SignalFault.CannotUse(signals, problem);
        }
    }

    public override void Close()
    {
        SpiPort? port = _port;
        _port = null;
        port?.Close();
    }
}
