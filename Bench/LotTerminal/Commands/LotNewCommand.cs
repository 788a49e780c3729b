using System.CommandLine;
using System.Text.Json;

namespace CogFirmware.Bench.LotTerminal;

internal static class LotNewCommand
{
    private const string Example = "cog lot new tray7.jsonl --panel HJ12864-COG-7 --size 500 --name \"PO 4711\"";
    private const int LongestText = 200;

    public static CogCommand Create(Terminal terminal)
    {
        Argument<string> file = LotCommands.FileArgument();
        Option<string> panel = SharedOptions.Panel(required: true);
        Option<string> name = Text("--name", "What the report calls the lot. [default: the file's name]");
        Option<string> supplier = Text("--supplier", "Who sent the lot. 'cog lot history' follows each supplier's lots.");
        Option<string> part = Text("--part", "The part number.");
        part.Aliases.Add("--part-number");
        Option<string> order = Text("--order", "The purchase order.");
        Option<string> dateCode = Text("--date-code", "The maker's date code.");
        Option<string> inspector = Text("--inspector", "Who inspects the lot.");
        Option<string> serials = SharedOptions.Text(
            "--serial-pattern", "PATTERN", $"As in \"SN-####\": {SerialPattern.Legend}. A regular expression works too.");
        var command = new CogCommand("new", "Starts a lot file. It never overwrites one.", Example)
        {
            file, panel, name, supplier, part, order, dateCode, inspector, serials,
        };
        Option<bool> resubmitted = new("--resubmitted")
        {
            Description = "These panels were offered before, and not accepted. The switching rules leave such a lot out.",
        };
        command.Add(resubmitted);
        var options = new PlanOptions(command);
        command.SetAction(given =>
        {
            string path = given.GetRequiredValue(file);
            string title = ReadText(given, name) ?? Path.GetFileNameWithoutExtension(path);
            LotPlan plan = options.Read(given);
            JsonElement module = PanelFile.Write(ModuleChoice.Read(given.GetRequiredValue(panel), terminal));
            string? pattern = ReadText(given, serials);
            string? described = pattern is null ? null : new SerialPattern(pattern).Describe();
            string id = $"{Guid.NewGuid():N}"[..8];
            LotWriter.Create(path, new LotHeader(LotHeader.CurrentVersion, id, title, LotRecord.Now, module, plan)
            {
                Resubmitted = given.GetValue(resubmitted),
                Supplier = ReadText(given, supplier),
                PartNumber = ReadText(given, part),
                Order = ReadText(given, order),
                DateCode = ReadText(given, dateCode),
                Inspector = ReadText(given, inspector),
                SerialPattern = pattern,
            });
            terminal.Out.WriteLine(PlanText.Describe(plan));
            if (described is not null)
            {
                terminal.Out.WriteLine($"Serial numbers must fit {described}.");
            }

            terminal.Out.WriteLine($"\nStarted {path}. Next: 'cog lot run' with --port, or with --simulate to try it out.");
            WarnOfWhatIsDue(path, terminal);
        });
        return command;
    }

    private static void WarnOfWhatIsDue(string path, Terminal terminal)
    {
        Lot lot = LotReader.Read(path, terminal.Warn);
        var history = new FolderHistory(Path.GetDirectoryName(Path.GetFullPath(path))!, lot.Module.Name, lot.Header.Supplier);
        foreach (string warning in history.WarningsFor(lot.Plan))
        {
            terminal.Warn(warning);
        }
    }

    private static Option<string> Text(string name, string description) => SharedOptions.Text(name, "TEXT", description);

    /// <returns>Null if the option is absent or blank.</returns>
    public static string? ReadText(ParseResult given, Option<string> option)
    {
        string? text = given.GetValue(option);
        if (text?.Length > LongestText)
        {
            throw new InputException($"{option.Name} has {text.Length} characters, and may have at most {LongestText}.");
        }

        return string.IsNullOrWhiteSpace(text) ? null : text;
    }
}
