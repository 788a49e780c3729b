namespace CogFirmware.Bench;

/// <summary>The members of a SerialPort that move its DTR and RTS lines.</summary>
public interface IModemPort
{
    bool DtrEnable { set; }

    void Open();
}

/// <summary>An ESP32 board is held in reset while RTS is on and DTR is off, so a port must avoid that state.</summary>
public static class ModemLines
{
    /// <summary>Opens a port and leaves both lines off. Closing it then moves neither.</summary>
    public static void Open(IModemPort port, bool isWindows)
    {
        // Linux and macOS turn both lines on as the port opens. .NET then sets DTR first, and turns RTS off second.
        port.DtrEnable = !isWindows;
        try
        {
            port.Open();
        }
        catch (IOException) when (!isWindows)
        {
            // A port with no such lines, such as a pseudo-terminal, opens only with DTR off.
            port.DtrEnable = false;
            port.Open();
            return;
        }

        if (!isWindows)
        {
            port.DtrEnable = false;
        }
    }
}
