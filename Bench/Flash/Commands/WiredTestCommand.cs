using System.CommandLine;

namespace CogFirmware.Bench.Flash;

/// <summary>"cog test": builds the wired tests, puts them on a board, and reads their results from its console.</summary>
public static class WiredTestCommand
{
    public static CogCommand Create(Terminal terminal)
    {
        const string Example = "cog test --board esp32 --panel HJ12864-COG-7 --port /dev/ttyUSB0 --console /dev/ttyUSB1";
        var command = new CogCommand("test", "Tests a panel and its wiring on a board, in place of its program.", Example);
        var console = new Option<string>("--console")
        {
            Description = "The serial port of the board's console. Given alone, it runs the tests that the board already holds.",
            HelpName = "PORT",
        };

        // A board is described, built for and deployed to with the very options of "cog flash".
        Option[] flashOptions = [.. FlashCommand.Create(terminal).Options.Where(option => option.Name != "--app")];
        foreach (Option option in flashOptions)
        {
            option.Required = false;
            command.Add(option);
        }

        command.Add(console);
        command.SetAction(given =>
        {
            bool builds = flashOptions.Any(option => given.GetResult(option) is { Implicit: false });
            return Run(given, builds, given.GetValue(console), terminal);
        });
        return command;
    }

    private static int Run(ParseResult given, bool builds, string? console, Terminal terminal)
    {
        string? port = given.GetValue<string>("--port");
        if (console == null && (port != null || given.GetValue<string>("--out") == null))
        {
            throw new InputException(
                "Give --console PORT, where the results will come from, or only build the tests, with --out FILE.bin.");
        }

        if (console != null && console == port)
        {
            throw new InputException(
                "--port is the board's own USB port, and --console is its console's adapter. They must differ.");
        }

        if (builds && (given.GetValue<string>("--board") == null || (console != null && port == null)))
        {
            throw new InputException(
                "To put the tests on a board, give --board and --port. To run them again, give --console alone.");
        }

        // It is opened first, so that a wrong name is refused before the board loses its program.
        using SerialLine? line = console == null ? null : new SerialLine(console);
        if (builds)
        {
            new ImageRequest(given, terminal).BuildAndDeploy(WiredTestFiles.Assemblies);
        }

        return line == null ? ExitCode.Fine : new WiredTestRun(line, terminal, TimeProvider.System).Run();
    }
}
