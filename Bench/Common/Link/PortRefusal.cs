namespace CogFirmware.Bench;

/// <summary>Says why a port did not open or stopped working, and what to do.</summary>
public static class PortRefusal
{
    // The values of errno, which are the same on Linux and macOS.
    private const int NotPermitted = 1;
    private const int AccessDenied = 13;
    private const int Busy = 16;

    /// <param name="port">A port that exists.</param>
    /// <param name="problem">What SerialPort.Open threw.</param>
    public static string Cause(string port, Exception problem) => problem switch
    {
        // Linux and macOS report every refusal as "access denied", with the true errno inside. Windows has nothing inside.
        UnauthorizedAccessException { InnerException: null or { HResult: Busy } } => BusyWith(PortUsers.Of(port)),
        UnauthorizedAccessException { InnerException.HResult: NotPermitted or AccessDenied } =>
            "you lack the right to use it. On Linux, join the port's group (dialout or uucp), and log in again.",
        _ => "it is not a serial port, or its adapter does not work. Plug it in again.",
    };

    /// <param name="problem">What a read or a write threw. The systems' errors do not tell the causes apart any further.</param>
    public static string CauseOfLoss(Exception problem) => problem is TimeoutException
        ? "it takes no more data."
        : "its adapter was unplugged, or has stopped working.";

    public static string BusyWith(string? users) =>
        $"it is busy with {users ?? "another program, such as a terminal or Visual Studio"}. Close that, and try again.";
}
