using System.CommandLine;

namespace CogFirmware.Bench.LotTerminal;

internal static class LotReportCommand
{
    public static CogCommand Create(Terminal terminal)
    {
        const string Description = "Writes a lot's report. It exits with 1 on reject or hold.";
        Argument<string> file = LotCommands.FileArgument();
        Option<string> output = SharedOptions.Out("The report to write: .html, .csv or .json.");
        Option<string> language = SharedOptions.Text("--lang", "en|zh", "English, or Simplified Chinese.", byDefault: "en");
        const string Example = "cog lot report tray7.jsonl --out tray7.html";
        var command = new CogCommand("report", Description, Example) { file, output, language };
        command.SetAction(given => Run(
            given.GetRequiredValue(file), given.GetRequiredValue(output), WordsOf(given.GetRequiredValue(language)), terminal));
        return command;
    }

    private static Words WordsOf(string language) => language.ToLowerInvariant() switch
    {
        "en" => Words.English,
        "zh" or "zh-cn" => Words.Chinese,
        _ => throw new InputException($"--lang is en (English) or zh (Chinese), not {InputException.Quote(language)}."),
    };

    private static int Run(string lotPath, string reportPath, Words words, Terminal terminal)
    {
        string format = OutputFile.Format(reportPath, ".html", ".htm", ".csv", ".json");
        OutputFile.RefuseToReplace(reportPath, lotPath);
        Lot lot = LotReader.Read(lotPath, terminal.Warn);
        if (lot.Counted.Any(entry => entry.Record.Number > lot.NextNumber))
        {
            terminal.Warn($"unit {lot.NextNumber} has no verdict although later units have; a line may have been deleted.");
        }

        Action<Stream> write = format switch
        {
            ".csv" => new CsvReport(lot, words).Write,
            ".json" => output => DataReports.WriteJson(lot, output),
            _ => new HtmlReport(lot, words).Write,
        };
        OutputFile.Write(reportPath, write);
        return LotCommands.Conclude(lot, terminal);
    }
}
