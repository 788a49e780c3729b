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
        Option<string> notResubmitted = SharedOptions.Text(
            "--not-resubmitted", "WHY", "These are other panels than those of a refused lot with the same order and date code.");
        Option<string> like = SharedOptions.Text(
            "--like", "FILE", "Takes the module, plan, supplier, part and serial pattern of that lot, unless they are given.");
        panel.Required = false;
        Array.ForEach<Option>([resubmitted, notResubmitted, like], command.Add);
        var options = new PlanOptions(command, needsSize: false);
        command.SetAction(given =>
        {
            string path = given.GetRequiredValue(file);
            string title = ReadText(given, name) ?? Path.GetFileNameWithoutExtension(path);
            LotHeader? model = given.GetValue(like) is { } other ? LotReader.Read(other, terminal.Warn).Header : null;
            LotPlan plan = options.Read(given, model?.Plan);
            JsonElement module = given.GetValue(panel) is { } chosen
                ? PanelFile.Write(ModuleChoice.Read(chosen, terminal))
                : model?.Panel ?? throw new InputException($"Option '{panel.Name}' is required.");
            string? pattern = ReadText(given, serials, model?.SerialPattern);
            string? described = pattern is null ? null : new SerialPattern(pattern).Describe();
            string? denial = ReadText(given, notResubmitted);
            if (given.GetResult(notResubmitted) is not null && (denial is null || given.GetValue(resubmitted)))
            {
                throw new InputException($"{notResubmitted.Name} needs a reason, and does not go with {resubmitted.Name}.");
            }

            var header = new LotHeader(LotHeader.CurrentVersion, $"{Guid.NewGuid():N}"[..8], title, LotRecord.Now, module, plan)
            {
                Resubmitted = given.GetValue(resubmitted),
                Supplier = ReadText(given, supplier, model?.Supplier),
                PartNumber = ReadText(given, part, model?.PartNumber),
                Order = ReadText(given, order),
                DateCode = ReadText(given, dateCode),
                Inspector = ReadText(given, inspector),
                SerialPattern = pattern,
            };
            IEnumerable<string> warnings = Start(path, header, denial);
            terminal.Out.WriteLine(PlanText.Describe(plan));
            if (described is not null)
            {
                terminal.Out.WriteLine($"Serial numbers must fit {described}.");
            }

            terminal.Out.WriteLine($"\nStarted {path}. Next: 'cog lot run' with --port, or with --simulate to try it out.");
            Array.ForEach([.. warnings], terminal.Warn);
        });
        return command;
    }

    /// <summary>Writes the lot file.</summary>
    /// <param name="denial">Why the lot is not resubmitted, if a person says so.</param>
    /// <returns>The warnings that the folder's earlier lots call for.</returns>
    private static IEnumerable<string> Start(string path, LotHeader header, string? denial)
    {
        string module = PanelFile.Read(header.Panel, path).Name;
        var history = new FolderHistory(FolderCheck.FolderOf(path), module, header.Supplier);
        LotSummary? refused = history.Memory.RefusedWithPapersOf(header, module);

        // A simulated lot says nothing of a real one, and only the first unit shows which this is. FolderCheck asks again then.
        LotRecord?[] first =
        [
            refused is null || (refused.IsSimulated && denial is null) ? null : EarlierLotRecord.Of(refused),
            denial is null ? null : new NotResubmittedRecord(header.At, denial),
        ];
        LotWriter.Create(path, header, first.OfType<LotRecord>());
        IEnumerable<string> due = history.WarningsFor(header.Plan);
        if (refused is null)
        {
            return due;
        }

        string outcome = (denial, refused.IsSimulated) switch
        {
            (not null, _) => "As you say, it is not a resubmitted lot. The report shows your reason.",
            _ when header.Resubmitted => "As you say, it is a resubmitted lot.",
            (_, var isSimulated) =>
                (isSimulated ? "That lot was simulated. If this one is too, it is" : "So it is") + " a resubmitted lot.\n"
                + "  If these are other panels, start the lot anew with --not-resubmitted WHY.",
        };
        return due.Prepend($"{Words.English.Earlier(EarlierLotRecord.Of(refused))}\n  {outcome}");
    }

    private static Option<string> Text(string name, string description) => SharedOptions.Text(name, "TEXT", description);

    /// <returns>Null if the option is blank, or is absent and has no default.</returns>
    public static string? ReadText(ParseResult given, Option<string> option, string? byDefault = null)
    {
        string? text = given.GetValue(option) ?? byDefault;
        if (text?.Length > LongestText)
        {
            throw new InputException($"{option.Name} has {text.Length} characters, and may have at most {LongestText}.");
        }

        return string.IsNullOrWhiteSpace(text) ? null : text;
    }
}
