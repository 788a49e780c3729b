using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Net;

namespace CogFirmware.Bench.Page;

public static class StationCommand
{
    public static CogCommand Create(Terminal terminal)
    {
        const string Description = "Serves the bench's page on this PC: lots, inspection, reports and trends.";
        Argument<string> folder = new("DIR") { Description = "The folder of the lot files.", DefaultValueFactory = _ => "." };
        Option<string> port = SharedOptions.Text("--port", "PORT", "The board's serial port. [default: choose it on the page]");
        Option<bool> simulate = new("--simulate") { Description = "Uses a simulated board, and simulated panels." };
        Option<string> listen = SharedOptions.Text(
            "--listen", "NUMBER", $"The page's TCP port; 0 takes any free one. [default: {StationServer.UsualPort} if free]");
        Option<bool> noBrowser = new("--no-browser") { Description = "Only prints the page's address." };
        var command = new CogCommand("station", Description, "cog station lots --simulate")
        {
            folder, port, simulate, listen, noBrowser,
        };
        command.SetAction(given =>
        {
            var setup = new StationSetup(given.GetRequiredValue(folder))
            {
                Port = given.GetValue(port),
                IsSimulated = given.GetValue(simulate),
                Listen = ReadListen(given.GetValue(listen)),
            };
            Run(setup, !given.GetValue(noBrowser), terminal);
        });
        return command;
    }

    private static int? ReadListen(string? text) => text switch
    {
        null => null,
        _ when int.TryParse(text, out int number) && number is >= 0 and <= IPEndPoint.MaxPort => number,
        _ => throw new InputException($"--listen takes 0 to {IPEndPoint.MaxPort}, not {InputException.Quote(text)}."),
    };

    private static void Run(StationSetup setup, bool opensBrowser, Terminal terminal)
    {
        if (setup is { IsSimulated: true, Port: not null })
        {
            throw new InputException("Give either --port PORT or --simulate, not both.");
        }

        using var server = new StationServer(setup, terminal);
        terminal.Out.WriteLine(server.Address);
        terminal.Out.WriteLine($"Open that address on this PC. The lots are in {Path.GetFullPath(setup.Folder)}. Ctrl+C stops.");
        terminal.Out.Flush();
        if (opensBrowser)
        {
            OpenBrowser(server.Address, terminal);
        }

        server.WaitForShutdown();
    }

    private static void OpenBrowser(Uri address, Terminal terminal)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address.ToString()) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            terminal.Warn("no browser could be started. Copy the address into one.");
        }
    }
}
