using System.IO.Ports;

namespace CogFirmware.Bench;

/// <summary>One of this PC's serial ports.</summary>
public sealed class SerialBytePort : BytePort
{
    private const int ShortWaitMs = 50;
    private const int WriteLimitMs = 2000;

    private readonly byte[] _buffer = new byte[4096];
    private int _baudRate = UartLine.BaudRate;
    private Port _port;

    public SerialBytePort(string name)
    {
        Name = name;
        try
        {
            _port = Open();
        }
        catch (Exception problem) when (IsPortFault(problem))
        {
            string cause = Exists(name) ? PortRefusal.Cause(name, problem) : "there is no such port.";
            throw new InputException($"Cannot open the port '{UserText.Printable(name)}': {cause} {PortList()}");
        }
    }

    public override string Name { get; }

    public static bool Exists(string name) =>
        File.Exists(name) || SerialPort.GetPortNames().Contains(name, StringComparer.OrdinalIgnoreCase);

    /// <summary>A sentence that names this PC's serial ports.</summary>
    public static string PortList() =>
        $"The serial ports here are: {string.Join(", ", SerialPort.GetPortNames().Order().DefaultIfEmpty("none"))}.";

    public override bool TrySetBaudRate(int rate)
    {
        try
        {
            _baudRate = _port.BaudRate = rate;
            return true;
        }
        catch (Exception problem) when (IsPortFault(problem))
        {
            return false;
        }
    }

    public override byte[] Read()
    {
        try
        {
            return _buffer[.._port.Read(_buffer, 0, _buffer.Length)];
        }
        catch (TimeoutException)
        {
            return [];
        }
        catch (Exception problem) when (IsPortFault(problem))
        {
            throw Lost(problem);
        }
    }

    public override void Write(byte[] bytes)
    {
        try
        {
            _port.Write(bytes, 0, bytes.Length);
        }
        catch (Exception problem) when (IsPortFault(problem) || problem is TimeoutException)
        {
            throw Lost(problem);
        }
    }

    public override bool TryReopen()
    {
        // Linux gives a returning device its old name only if nothing still holds the old one.
        Dispose();
        try
        {
            _port = Open();
            return true;
        }
        catch (Exception problem) when (IsPortFault(problem))
        {
            Thread.Sleep(ShortWaitMs);
            return false;
        }
    }

    public override void Dispose()
    {
        try
        {
            _port.Dispose();
        }
        catch (Exception problem) when (IsPortFault(problem))
        {
            // An adapter that has been unplugged cannot be flushed, and the run has already said that it is gone.
        }
    }

    private static bool IsPortFault(Exception problem) => problem
        is IOException or UnauthorizedAccessException or InvalidOperationException or OperationCanceledException
        or ArgumentException;

    private Port Open()
    {
        var port = new Port { PortName = Name, BaudRate = _baudRate, ReadTimeout = ShortWaitMs, WriteTimeout = WriteLimitMs };
        ModemLines.Open(port, OperatingSystem.IsWindows());
        return port;
    }

    private LinkException Lost(Exception problem) => new($"The port {Name} has gone: {PortRefusal.CauseOfLoss(problem)}");

    private sealed class Port : SerialPort, IModemPort;
}
