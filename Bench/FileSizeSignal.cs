using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CogFirmware.Bench;

/// <summary>Linux and macOS end a program that writes past "ulimit -f". With the signal ignored, only the write fails.</summary>
internal static class FileSizeSignal
{
    private const PosixSignal Sigxfsz = (PosixSignal)25;

    // A registration ends when it is collected, so it is kept here.
    private static PosixSignalRegistration? _registration;

    [ModuleInitializer]
    public static void Ignore()
    {
        if (!OperatingSystem.IsWindows())
        {
            _registration ??= PosixSignalRegistration.Create(Sigxfsz, signal => signal.Cancel = true);
        }
    }
}
