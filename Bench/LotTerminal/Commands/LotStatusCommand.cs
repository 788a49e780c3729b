using System.CommandLine;
using System.Text.Json;
using CogFirmware.Station;

namespace CogFirmware.Bench.LotTerminal;

internal static class LotStatusCommand
{
    public static CogCommand Create(Terminal terminal)
    {
        const string Description = "Says where a lot stands. It exits with 0 only if the lot is accepted.";
        Argument<string> file = LotCommands.FileArgument();
        Option<bool> json = new("--json") { Description = "Prints it as JSON." };
        var command = new CogCommand("status", Description, "cog lot status tray7.jsonl") { file, json };
        command.SetAction(given =>
        {
            Lot lot = LotReader.Read(given.GetRequiredValue(file), terminal.Warn);
            terminal.Out.WriteLine(given.GetValue(json) ? AsJson(lot) : LotText.Describe(lot));
            return lot.Assessment.Decision == Decision.Accept ? ExitCode.Fine : ExitCode.Fault;
        });
        return command;
    }

    private static string AsJson(Lot lot)
    {
        var status = new
        {
            lot.Assessment.Decision,
            lot.Assessment.DecisionByPlan,
            Decided = lot.Assessment.DecisionInForce,
            Doubts = lot.Assessment.Doubts.Select(Words.English.Doubt),
            lot.Header.Name,
            Simulated = lot.IsSimulated,
            Major = DataReports.ClassFigures(lot, Grade.Major),
            Minor = DataReports.ClassFigures(lot, Grade.Minor),
            lot.Assessment.Yield,
            lot.Assessment.Withdrawn,
            NoVerdict = lot.Assessment.WithNoVerdict.Count(),
            Advice = Words.English.Advice(lot),
        };
        return JsonSerializer.Serialize(status, LotRecord.Json);
    }
}
