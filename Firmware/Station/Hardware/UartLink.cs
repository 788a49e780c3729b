using System;
using System.IO.Ports;

namespace CogFirmware.Station;

internal sealed class UartLink : SerialLink, IDisposable
{
    private const int TimeoutMs = 1000;

    // Two of the longest lines: a program sends one again while the board is busy.
    private const int ReceiveBytes = 512;

    private readonly SerialPort _port;

    public UartLink(string portName)
    {
        _port = new SerialPort(portName, BaudRate) { ReadBufferSize = ReceiveBytes, ReadTimeout = TimeoutMs, WriteTimeout = TimeoutMs };
        _port.Open();
    }

    // nanoFramework's Read waits for the whole count, so it is asked only for what is there.
    public override int Read(byte[] buffer)
    {
        int waiting = _port.BytesToRead;
        return waiting == 0 ? 0 : _port.Read(buffer, 0, waiting < buffer.Length ? waiting : buffer.Length);
    }

    public override void Write(byte[] bytes) => _port.Write(bytes, 0, bytes.Length);

    public void Dispose() => _port.Dispose();
}
