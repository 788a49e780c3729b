using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using CogFirmware.Bench.Applications;
using CogFirmware.Bench.Camera;
using CogFirmware.Bench.Captures;
using CogFirmware.Bench.Converters;
using CogFirmware.Bench.Flash;
using CogFirmware.Bench.LotTerminal;
using CogFirmware.Bench.Page;

namespace CogFirmware.Bench;

public static class Cli
{
    private const string Description = "Flashes CogFirmware, simulates LCD modules, and tests real ones.";

    public static int Run(string[] args, Terminal terminal)
    {
        RootCommand root = Commands(terminal);
        HelpOption help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExample((HelpAction)help.Action!);

        // Response files are off, so that text may start with "@".
        var parsing = new ParserConfiguration { ResponseFileTokenReplacer = null };
        ParseResult parsed = root.Parse(args.Length == 0 ? ["--help"] : args, parsing);
        try
        {
            if (parsed.Errors.Count > 0 && parsed.Action is ParseErrorAction)
            {
                string example = parsed.CommandResult.Command is CogCommand command ? $"\nExample: {command.Example}" : "";
                string errors = string.Join(' ', parsed.Errors.Select(error => error.Message));
                throw new InputException($"{errors} Add --help to see what is accepted.{example}");
            }

            var invocation = new InvocationConfiguration
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            };
            return parsed.Invoke(invocation);
        }
        catch (Exception problem) when (problem is InputException or InvalidDataException || Failure.IsAboutAFile(problem))
        {
            terminal.Error.WriteLine("cog: " + Failure.Describe(problem));
            return ExitCode.BadInput;
        }
    }

    public static RootCommand Commands(Terminal terminal) => new(Description)
    {
        NewCommand.Create(terminal),
        FlashCommand.Create(terminal),
        MonitorCommand.Create(terminal),
        WiredTestCommand.Create(terminal),
        PanelsCommand.Create(terminal),
        DemoCommand.Create(terminal),
        TextCommand.Create(terminal),
        ReplayCommand.Create(terminal),
        ImageCommand.Create(terminal),
        FontCommand.Create(terminal),
        StationCommand.Create(terminal),
        LotCommands.Create(terminal),
        CameraCommands.Create(terminal, Runs.CameraReplay.Judge),
        RomCommand.Create(terminal),
    };

    private sealed class HelpWithExample(HelpAction standard) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            int code = standard.Invoke(parseResult);
            string example = (parseResult.CommandResult.Command as CogCommand)?.Example ?? "cog demo";
            parseResult.InvocationConfiguration.Output.WriteLine($"Example:\n  {example}");
            return code;
        }
    }
}
