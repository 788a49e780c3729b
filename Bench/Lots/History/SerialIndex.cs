using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

internal enum SerialOutcome
{
    Passed,

    /// <summary>It failed, and passed when it was inspected again.</summary>
    PassedAfterFailing,
    Failed,
    NoVerdict,
}

/// <summary>What became of one unit, under one of the serial numbers that it had.</summary>
/// <param name="Serial">As that lot spells it.</param>
/// <param name="Number">The unit.</param>
/// <param name="At">When it was last inspected.</param>
/// <param name="Outcome">What became of it.</param>
/// <param name="Class">The worst class that it failed in; null if it never failed.</param>
/// <param name="CorrectedTo">The serial number that it has now, if that is another one.</param>
internal sealed record SerialUse(
    string Serial, int Number, DateTimeOffset At, SerialOutcome Outcome, Grade? Class, string? CorrectedTo);

/// <summary>Every serial number that the units of one lot ever had. Capitals and small letters are the same.</summary>
internal sealed class SerialIndex
{
    // Two units may share a number by a slip. If more do, it is the label of a box.
    private const int MostUnitsOfOnePanel = 2;

    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    private readonly ILookup<string, SerialUse> _uses;
    private readonly int _lotSize;

    public SerialIndex(Lot lot)
    {
        _lotSize = lot.Plan.Size;
        List<SerialUse> uses = [.. lot.Units.OrderBy(unit => unit.Number).SelectMany(unit => UsesIn(unit, lot))];

        // If cog was killed, the unit on the board has no entry yet.
        if (lot.Attempt is { Begin.Serial: { } serial } attempt && !uses.Any(use => AnyCase.Equals(use.Serial, serial)))
        {
            uses.Add(new SerialUse(serial, attempt.Begin.Number, lot.StopOf(attempt).At, SerialOutcome.NoVerdict, null, null));
        }

        _uses = uses.ToLookup(use => use.Serial, AnyCase);
    }

    /// <summary>The serial numbers that can tell its panels from those of another lot.</summary>
    public IEnumerable<string> Telling => _uses.Select(uses => uses.Key).Where(IsTelling);

    public IEnumerable<SerialUse> this[string serial] => _uses[serial];

    public IEnumerable<SerialUse> Containing(string part) =>
        _uses.Where(uses => uses.Key.Contains(part, StringComparison.OrdinalIgnoreCase)).SelectMany(uses => uses);

    /// <summary>False for a label that many units share, and for a number such as 7, which only counts the units.</summary>
    public bool IsTelling(string serial) =>
        !(int.TryParse(serial, out int number) && number <= _lotSize) && _uses[serial].Count() <= MostUnitsOfOnePanel;

    private static IEnumerable<SerialUse> UsesIn(Unit unit, Lot lot)
    {
        // A stop says nothing of a panel that had its verdict later, under this number or another.
        return unit.Entries
            .Where(entry => entry.Verdict != Verdict.Error || entry.WithdrawnBecause is not null || lot.Assessment.IsOpen(entry))
            .SelectMany(entry => entry.Serials, (entry, serial) => (Entry: entry, Serial: serial))
            .GroupBy(pair => pair.Serial, pair => pair.Entry, AnyCase)
            .Select(entries => UseOf(entries.Key, [.. entries]));
    }

    private static SerialUse UseOf(string serial, LotEntry[] entries)
    {
        LotEntry last = entries[^1];
        Grade? worst = entries.Max(entry => entry.Class);
        SerialOutcome outcome = Array.FindLast(entries, entry => entry.Verdict != Verdict.Error)?.Verdict switch
        {
            Verdict.Fail => SerialOutcome.Failed,
            Verdict.Pass when last.Verdict == Verdict.Pass =>
                worst is null ? SerialOutcome.Passed : SerialOutcome.PassedAfterFailing,
            _ => SerialOutcome.NoVerdict,
        };
        return new SerialUse(
            serial, last.Number, last.Record.At, outcome, worst, last.Record.HasSerial(serial) ? null : last.Record.Serial);
    }
}
