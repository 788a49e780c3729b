namespace CogFirmware.Bench;

/// <summary>Finds out whether a port is the console's adapter or the board's own USB port, and opens the console on it.</summary>
public static class ConsolePort
{
    // The second round is long enough to hear a board that is busy, and says so every two seconds.
    private static readonly double[] SecondsOnUart = [0.5, 2.5];

    /// <summary>
    /// For the station. The UART is tried first, so that a console which answers never gets the debugger's bytes.
    /// </summary>
    public static BoardLine Open(string name) => Open(new SerialBytePort(name));

    /// <inheritdoc cref="Open(string)"/>
    public static BoardLine Open(BytePort port) => Choose(port, () =>
    {
        var uart = new UartLine(port);
        foreach (double seconds in SecondsOnUart)
        {
            port.TrySetBaudRate(UartLine.BaudRate);
            if (new ConsoleClient(uart).IsThere(TimeSpan.FromSeconds(seconds)))
            {
                return uart;
            }

            if (BoardDebugger.Find(port, rounds: 1) is { } board)
            {
                return new UsbLine(board);
            }
        }

        throw ConsoleClient.NoBoard(port.Name);
    });

    /// <summary>
    /// For a program that says nothing on its UART until it is set to work. If no debugger answers, it is the UART.
    /// </summary>
    public static BoardLine OpenUnasked(BytePort port) => Choose(port, () =>
    {
        if (BoardDebugger.Find(port, rounds: 1) is { } board)
        {
            return new UsbLine(board);
        }

        port.TrySetBaudRate(UartLine.BaudRate);
        return new UartLine(port);
    });

    private static BoardLine Choose(BytePort port, Func<BoardLine> find)
    {
        try
        {
            return find();
        }
        catch
        {
            port.Dispose();
            throw;
        }
    }
}
