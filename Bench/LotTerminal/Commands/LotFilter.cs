using System.CommandLine;
using System.Globalization;

namespace CogFirmware.Bench.LotTerminal;

/// <summary>The options that choose which lots the history lists.</summary>
internal sealed class LotFilter
{
    private readonly Option<string> _match = SharedOptions.Text(
        "--match", "TEXT", "Lists only the lots with this in their name, module, supplier, part, order or date code.");

    private readonly Option<string> _decision =
        SharedOptions.Text("--decision", "KIND", "Lists only the lots that stand at accept, reject, hold or incomplete.");

    private readonly Option<string> _since =
        SharedOptions.Text("--since", "DATE", "Lists only the lots started on or after this day, as in 2026-03-31.");

    private readonly Option<string> _until =
        SharedOptions.Text("--until", "DATE", "Lists only the lots started on or before this day.");

    public LotFilter(Command command) => Array.ForEach<Option>([_match, _decision, _since, _until], command.Add);

    public Func<LotSummary, bool> Read(ParseResult given)
    {
        string text = LotSeries.Bare(given.GetValue(_match));
        Decision? decision = given.GetValue(_decision) is { } word
            ? SharedOptions.Choose(_decision.Name, word, Enum.GetValues<Decision>().ToDictionary(Decisions.Name))
            : null;
        DateTime first = ReadDay(given, _since) ?? DateTime.MinValue;
        DateTime last = ReadDay(given, _until) ?? DateTime.MaxValue;
        return lot => (decision is null || lot.Decision == decision)
            && lot.Header.At.Date >= first && lot.Header.At.Date <= last
            && PapersOf(lot).Any(paper => LotSeries.Bare(paper).Contains(text, StringComparison.Ordinal));
    }

    private static string?[] PapersOf(LotSummary lot) =>
        [lot.Header.Name, lot.Module, lot.Header.Supplier, lot.Header.PartNumber, lot.Header.Order, lot.Header.DateCode];

    private static DateTime? ReadDay(ParseResult given, Option<string> option)
    {
        if (given.GetValue(option) is not { } text)
        {
            return null;
        }

        return DateTime.TryParseExact(text, "yyyy-M-d", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime day)
            ? day
            : throw new InputException($"{option.Name} takes a day, as in 2026-03-31; not {InputException.Quote(text)}.");
    }
}
