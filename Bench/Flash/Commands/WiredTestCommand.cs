using System.CommandLine;

namespace CogFirmware.Bench.Flash;

/// <summary>"cog test": builds the wired tests, puts them on a board, and reads their results.</summary>
public static class WiredTestCommand
{
    public static CogCommand Create(Terminal terminal)
    {
        const string Example = "cog test --board esp32 --panel HJ12864-COG-7 --port /dev/ttyUSB0";
        var command = new CogCommand("test", "Tests a panel and its wiring on a board, in place of its program.", Example);
        var console = new Option<string>("--console")
        {
            Description = "The port of the console's adapter, to get the results there and not on --port.",
            HelpName = "PORT",
        };

        // A board is described, built for and deployed to with the very options of "cog flash".
        Option[] flashOptions =
            [.. FlashCommand.Create(terminal).Options.Where(option => option.Name is not ("--app" or "--image"))];
        foreach (Option option in flashOptions)
        {
            option.Required = false;
            command.Add(option);
        }

        command.Add(console);
        command.SetAction(given =>
        {
            bool builds = flashOptions.Any(option => option.Name != "--port" && given.GetResult(option) is { Implicit: false });
            return Run(given, builds, given.GetValue(console), terminal);
        });
        return command;
    }

    private static int Run(ParseResult given, bool builds, string? console, Terminal terminal)
    {
        string? port = given.GetValue<string>("--port");
        if (console == null && port == null && given.GetValue<string>("--out") == null)
        {
            throw new InputException("Give --port PORT, or only build the tests, with --out FILE.bin.");
        }

        if (builds && (given.GetValue<string>("--board") == null || (console != null && port == null)))
        {
            throw new InputException(
                "To put the tests on a board, give --board and --port. To run them again, give --port alone.");
        }

        // An adapter is opened first, so that a wrong name is refused before the board loses its program.
        using BoardLine? adapter =
            console != null && port != null && console != port ? new UartLine(new SerialBytePort(console)) : null;
        if (builds && !new ImageRequest(given, terminal).BuildAndDeploy(WiredTestFiles.Assemblies))
        {
            return ExitCode.Fault;
        }

        if ((console ?? port) is not { } name)
        {
            return ExitCode.Fine;
        }

        using BoardLine line = adapter ?? ConsolePort.OpenUnasked(new SerialBytePort(name));
        return new WiredTestRun(line is UsbLine ? new AskedTranscript(line) : line, terminal, TimeProvider.System).Run();
    }
}
