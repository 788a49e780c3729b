using System.CommandLine;
using System.Runtime.InteropServices;

namespace CogFirmware.Bench.Flash;

public static class MonitorCommand
{
    public static CogCommand Create(Terminal terminal)
    {
        var port = new Option<string>("--port") { Description = "The board's own USB port.", HelpName = "PORT", Required = true };
        var restart = new Option<bool>("--restart") { Description = "Restarts the program first, to show its first lines too." };
        const string Description = "Shows what a board's program prints, and its exceptions, until you press Ctrl+C.";
        var command = new CogCommand("monitor", Description, "cog monitor --port /dev/ttyUSB0") { port, restart };
        command.SetAction(given =>
        {
            string name = given.GetRequiredValue(port);
            new BoardPort(name).RequireFree();
            using var opened = new SerialBytePort(name);
            using var stop = new CancellationTokenSource();
            void Stop(PosixSignalContext signal)
            {
                signal.Cancel = true;
                stop.Cancel();
            }

            using var onControlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
            using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
            new BoardMonitor(opened, terminal) { Restarts = given.GetValue(restart) }.Run(() => stop.IsCancellationRequested);
        });
        return command;
    }
}
