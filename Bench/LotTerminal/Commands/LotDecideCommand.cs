using System.CommandLine;

namespace CogFirmware.Bench.LotTerminal;

internal sealed class LotDecideCommand(Terminal terminal)
{
    private const int LongestText = 1000;

    private readonly Argument<string> _file = LotCommands.FileArgument();
    private readonly Option<bool> _accept = new("--accept") { Description = "Accepts the lot as it is." };
    private readonly Option<bool> _reject = new("--reject") { Description = "Rejects the lot." };
    private readonly Option<string> _by = SharedOptions.Text("--by", "NAME", "Who decides.", required: true);
    private readonly Option<string> _reason = SharedOptions.Text("--reason", "TEXT", "Why. The report shows it.", required: true);

    public static CogCommand Create(Terminal terminal) => new LotDecideCommand(terminal).Describe();

    private static string ReadText(ParseResult given, Option<string> option)
    {
        string text = given.GetRequiredValue(option).Trim();
        if (text.Length is 0 or > LongestText)
        {
            throw new InputException($"{option.Name} needs 1 to {LongestText} characters.");
        }

        return text;
    }

    private CogCommand Describe()
    {
        const string Example = "cog lot decide tray7.jsonl --reject --by \"Quality lead\" --reason \"12 of 32 panels are dead\"";
        var command = new CogCommand("decide", "Records a person's decision, which overrules the plan's.", Example)
        {
            _file, _accept, _reject, _by, _reason,
        };
        command.SetAction(Run);
        return command;
    }

    private void Run(ParseResult given)
    {
        if (given.GetValue(_accept) == given.GetValue(_reject))
        {
            throw new InputException("Give either --accept or --reject.");
        }

        Decision decision = given.GetValue(_accept) ? Decision.Accept : Decision.Reject;
        var record = new DecisionRecord(LotRecord.Now, decision, ReadText(given, _by), ReadText(given, _reason));
        using var file = new LotWriter(given.GetRequiredValue(_file), terminal.Warn, record.By);
        Lot lot = file.Lot;

        // A unit that was cut off may hold a defect, which the decision must be made with.
        file.RecordCutOffUnitIfItCounts();
        file.Append(record);
        terminal.Out.WriteLine(LotText.Describe(lot, terminal.IsInteractive));
    }
}
