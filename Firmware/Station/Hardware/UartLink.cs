using System;
using System.IO.Ports;

namespace CogFirmware.Station;

internal sealed class UartLink : SerialLink, IDisposable
{
    private const int TimeoutMs = 1000;

    // Input waits here until the line is quiet, and while the board is busy. It is not on the managed heap.
    private const int ReceiveBytes = 2048;

    private readonly SerialPort _port;

    public UartLink(string portName)
    {
        _port = new SerialPort(portName, BaudRate);
        try
        {
            _port.ReadBufferSize = ReceiveBytes;
            _port.ReadTimeout = TimeoutMs;
            _port.WriteTimeout = TimeoutMs;
            _port.Open();
        }
        catch
        {
            _port.Dispose();
            throw;
        }
    }

    public override int Waiting => _port.BytesToRead;

    public override int Read(byte[] buffer, int count) => _port.Read(buffer, 0, count);

    public override void Write(byte[] bytes, int offset, int count) => _port.Write(bytes, offset, count);

    public override void Close() => Dispose();

    public void Dispose() => _port.Dispose();
}
