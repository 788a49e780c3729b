using System.CommandLine;

namespace CogFirmware.Bench.LotTerminal;

internal static class LotHistoryCommand
{
    public static CogCommand Create(Terminal terminal)
    {
        const string Description = "Shows lots side by side, and says whether tightened inspection is due.";
        Argument<string[]> files = new("FILE")
        {
            Description = "The lot files, in any order. A name may have the wildcards * and ?.",
            Arity = ArgumentArity.OneOrMore,
        };
        Option<bool> json = new("--json") { Description = "Prints the history as JSON." };
        Option<string> serial =
            SharedOptions.Text("--serial", "TEXT", "Lists the units that ever had this in a serial number, and no lots.");
        var command = new CogCommand("history", Description, "cog lot history lots/*.jsonl") { files, json, serial };
        var filter = new LotFilter(command);
        command.SetAction(given =>
        {
            Func<LotSummary, bool> isShown = filter.Read(given);
            IEnumerable<LotSummary> lots = Read(given.GetRequiredValue(files), terminal);
            bool asJson = given.GetValue(json);
            if (given.GetValue(serial) is { } part)
            {
                Sighting[] found = [.. new FolderMemory(lots.Where(isShown)).Search(part)];
                terminal.Out.WriteLine(asJson ? HistoryOfSerials.Json(found) : HistoryOfSerials.Text(part, found));
                return;
            }

            LotSeries[] history = LotSeries.Group(lots);
            terminal.Out.WriteLine(asJson ? HistoryReport.Json(history, isShown) : HistoryReport.Text(history, isShown));
        });
        return command;
    }

    private static IEnumerable<LotSummary> Read(string[] names, Terminal terminal)
    {
        IEnumerable<string> paths = names.SelectMany(Expand).Distinct();
        return LotSummary.WithoutCopies(
            paths.Select(path => LotSummary.Of(LotReader.Read(path, terminal.Warn), path)), terminal.Warn);
    }

    // The shells of Windows leave wildcards to the program.
    private static IEnumerable<string> Expand(string name)
    {
        string pattern = Path.GetFileName(name);
        if (File.Exists(name) || !pattern.AsSpan().ContainsAny('*', '?'))
        {
            return [name];
        }

        string folder = name[..^pattern.Length];
        var searched = new DirectoryInfo(folder == "" ? "." : folder);
        FileInfo[] matches = searched.Exists ? searched.GetFiles(pattern) : [];
        if (matches.Length == 0)
        {
            throw new InputException($"No file matches '{name}'.");
        }

        return matches.Select(match => folder + match.Name).Order(StringComparer.Ordinal);
    }
}
