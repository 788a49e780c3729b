using System.IO.Ports;

namespace CogFirmware.Bench;

public sealed class SerialLine : BoardLine
{
    private const int ConsoleBaudRate = 115_200;

    private readonly Port _port = new() { BaudRate = ConsoleBaudRate, ReadTimeout = 50, WriteTimeout = 2000 };
    private readonly byte[] _buffer = new byte[1024];

    public SerialLine(string name)
    {
        Name = name;
        try
        {
            _port.PortName = name;
            ModemLines.Open(_port, OperatingSystem.IsWindows());
        }
        catch (Exception problem) when (IsPortFault(problem) || problem is ArgumentException)
        {
            string cause = Exists(name) ? PortRefusal.Cause(name, problem) : "there is no such port.";
            throw new InputException($"Cannot open the port '{Terminal.Printable(name)}': {cause} {PortList()}");
        }
    }

    public override string Name { get; }

    public static bool Exists(string name) =>
        File.Exists(name) || SerialPort.GetPortNames().Contains(name, StringComparer.OrdinalIgnoreCase);

    /// <summary>A sentence that names this PC's serial ports.</summary>
    public static string PortList() =>
        $"The serial ports here are: {string.Join(", ", SerialPort.GetPortNames().Order().DefaultIfEmpty("none"))}.";

    public override void Send(string text)
    {
        try
        {
            _port.Write(text);
        }
        catch (Exception problem) when (IsPortFault(problem) || problem is TimeoutException)
        {
            throw Lost(problem);
        }
    }

    public override void Pause(int milliseconds) => Thread.Sleep(milliseconds);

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

    protected override byte[] Read()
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

    private static bool IsPortFault(Exception problem) =>
        problem is IOException or UnauthorizedAccessException or InvalidOperationException or OperationCanceledException;

    private LinkException Lost(Exception problem) => new($"The port {Name} has gone: {PortRefusal.CauseOfLoss(problem)}");

    private sealed class Port : SerialPort, IModemPort;
}
