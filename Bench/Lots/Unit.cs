using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>All the inspections of the panel that has one number, oldest first. Each change gives a new unit.</summary>
internal sealed class Unit(LotEntry[] entries)
{
    public IReadOnlyList<LotEntry> Entries => entries;

    public int Number => entries[0].Number;

    public LotEntry Latest => entries[^1];

    /// <summary>Its latest pass or fail. An error replaces nothing.</summary>
    public LotEntry? Counted { get; } = Array.Find(entries, entry => entry.Counts);

    /// <summary>Whether it has left the sample, with no verdict.</summary>
    public bool IsWithdrawn => Counted is null && Latest.WithdrawnBecause is not null;

    public Unit With(LotEntry added)
    {
        bool isVerdict = added.Verdict != Verdict.Error;
        if (!isVerdict && Counted is not null)
        {
            return new Unit([.. entries, added]);
        }

        LotEntry Before(LotEntry entry)
        {
            bool isSamePanel = entry.Record.MayBe(added.Record.Serial);
            bool isSettled = entry.IsSettled || (isVerdict && isSamePanel);
            return entry with { Counts = false, IsSettled = isSettled, HasLostItsNumber = !isSettled && !isSamePanel };
        }

        return new Unit([.. entries.Select(Before), added]);
    }

    public Unit ChangingLatest(Func<LotEntry, LotEntry> change) => Changing(entry => ReferenceEquals(entry, Latest), change);

    /// <summary>A defect that is entered after an inspection belongs to the unit's verdict, if it has one.</summary>
    public Unit ChangingVerdict(Func<LotEntry, LotEntry> change) =>
        Changing(entry => ReferenceEquals(entry, Counted ?? Latest), change);

    /// <summary>Gives the reason why its records are replaced, to those that have none yet.</summary>
    public Unit Explained(string reason, bool withCounted) => Changing(
        entry => entry.ReplacedBecause is null && (withCounted || !entry.Counts),
        entry => entry with { ReplacedBecause = reason });

    public Unit Withdrawn(string reason)
    {
        static bool IsOpen(LotEntry entry) => entry is { IsSettled: false, WithdrawnBecause: null };
        return entries.Any(IsOpen)
            ? Changing(IsOpen, entry => entry with { WithdrawnBecause = reason })
            : throw new MisplacedRecordException($"it withdraws unit {Number}, which has no open error");
    }

    private Unit Changing(Func<LotEntry, bool> isChanged, Func<LotEntry, LotEntry> change) =>
        new([.. entries.Select(entry => isChanged(entry) ? change(entry) : entry)]);
}
