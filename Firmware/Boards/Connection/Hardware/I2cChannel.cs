using System;
using System.Device.I2c;
using CogFirmware.Display;

namespace CogFirmware.Boards;

internal delegate I2cDevice I2cDeviceSource();

/// <summary>An I2C device that is opened whenever it is needed, and whose faults carry the name of its signals.</summary>
internal sealed class I2cChannel(string signals, int address, I2cDeviceSource create) : I2cPort
{
    private I2cDevicePort? _port;

    public override int Address => address;

    public override string? Write(byte[] bytes, int count)
    {
        I2cPort port = _port ?? Open();
        try
        {
            return port.Write(bytes, count);
        }
        catch (Exception problem)
        {
            Close();
            throw SignalFault.CannotUse(signals, problem);
        }
    }

    public override void Close()
    {
        I2cPort? port = _port;
        _port = null;
        port?.Close();
    }

    private I2cDevicePort Open()
    {
        try
        {
            return _port = new I2cDevicePort(create());
        }
        catch (Exception problem)
        {
            throw SignalFault.CannotOpen(signals, problem);
        }
    }
}
