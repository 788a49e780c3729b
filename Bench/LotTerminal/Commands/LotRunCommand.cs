using System.CommandLine;
using CogFirmware.Display;

namespace CogFirmware.Bench.LotTerminal;

internal sealed class LotRunCommand(Terminal terminal)
{
    private readonly Argument<string> _file = LotCommands.FileArgument();
    private readonly Option<string> _rom = SharedOptions.Rom();
    private readonly Option<string> _bus = SharedOptions.Bus();
    private readonly Option<string> _operator = SharedOptions.Text(
        "--operator", "NAME", "Who is at the bench. Each record says so. [default: the lot's inspector]");

    private readonly Option<bool> _auto = new("--auto")
    {
        Description = "Stands in for the operator, by comparing the simulated glass with the expected picture.",
    };

    private readonly Option<string[]> _faults = new("--fault")
    {
        Description = $"A fault of a simulated unit; may be repeated. Kinds: {FaultOption.Kinds}.",
        HelpName = "UNIT:KIND[=N]",
    };

    public static CogCommand Create(Terminal terminal) => new LotRunCommand(terminal).Describe();

    private CogCommand Describe()
    {
        const string Description = "Inspects units, resuming where the file ends. It exits with 1 on reject or hold.";
        const string Example = "cog lot run tray7.jsonl --simulate --auto --fault 3:open-column=40";
        var command = new CogCommand("run", Description, Example) { _file };
        var target = new BoardOptions(command, _auto, _faults, _bus);
        command.Add(_rom);
        command.Add(_operator);
        command.SetAction(given => Run(given, target.Port(given)));
        return command;
    }

    private static void Inspect(LotWriter file, BoardLine line, Operator inspector, SimulatedLot? modules)
    {
        new LotRun(file, new BoardClient(line), inspector, modules).Run();
        if (inspector is HumanOperator { ScriptFault: { } fault })
        {
            throw new InputException(fault);
        }
    }

    private int Run(ParseResult given, string? port)
    {
        string path = given.GetRequiredValue(_file);
        using var file = new LotWriter(path, terminal.Warn, OperatorOf(given));
        var folder = new FolderCheck(file, path, isSimulated: port is null, terminal);
        byte[] rom = RomImage.Load(given.GetValue(_rom));
        var pictures = new ExpectedPictures(file.Lot.Module, rom);
        if (port is null)
        {
            Simulate(given, file, rom, pictures, folder);
        }
        else
        {
            using BoardLine line = ConsolePort.Open(port);
            Inspect(file, line, new HumanOperator(terminal, file, pictures, folder, simulated: null), modules: null);
        }

        return LotCommands.Conclude(file.Lot, terminal);
    }

    private string? OperatorOf(ParseResult given) =>
        LotNewCommand.ReadText(given, _operator) ?? (given.GetValue(_auto) ? "cog --auto" : null);

    private void Simulate(ParseResult given, LotWriter file, byte[] rom, ExpectedPictures pictures, FolderCheck folder)
    {
        Lot lot = file.Lot;
        Panel panel = lot.Module.Panel;
        BusKind bus = SharedOptions.ReadBus(given.GetRequiredValue(_bus), panel);
        string[] texts = given.GetValue(_faults) ?? [];
        SimulatedFault[] faults = [.. texts.Select(text => FaultOption.Read(text, panel, bus, lot.Plan.Size))];
        var board = new SimulatedBoard(lot.Module, bus, rom);
        var modules = new SimulatedLot(board, panel, faults);
        Operator inspector = given.GetValue(_auto)
            ? new AutoOperator(lot, board, pictures, terminal, folder)
            : new HumanOperator(terminal, file, pictures, folder, board);
        using var line = new SimulatedLine(board);
        Inspect(file, line, inspector, modules);
        if (modules.FaultyUnitsNotTried.Any())
        {
            string units = string.Join(", ", modules.FaultyUnitsNotTried);
            terminal.Warn($"these units have a --fault but were not inspected in this run: {units}.");
        }
    }
}
