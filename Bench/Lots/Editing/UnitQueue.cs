using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>The rules for which unit comes next, so that each panel keeps its own number. It asks and prints nothing.</summary>
internal sealed class UnitQueue(LotWriter file)
{
    private readonly Lot _lot = file.Lot;
    private LotEntry? _skipped;

    // How many inspections the lot had when the operator asked for one more.
    private int? _askedForMoreAt;

    /// <summary>The last unit, if it has no verdict and the operator has not yet said whether it is plugged in again.</summary>
    public LotEntry? Unfinished =>
        _lot.LastEntry is { } last && last.Position != _skipped?.Position && _lot.Assessment.IsOpen(last) ? last : null;

    /// <summary>Whether the lot has a panel that has not been drawn. One that is withdrawn may be replaced.</summary>
    public bool HasMorePanels => _lot.NextNumber - _lot.Assessment.Withdrawn <= _lot.Plan.Size;

    /// <summary>Whether the plan needs another panel, or the operator has asked for one.</summary>
    public bool WantsAnotherPanel =>
        _askedForMoreAt == _lot.Entries.Count || (!_lot.Assessment.IsFinal && _lot.Assessment.NeedsMorePanels);

    public bool IsFinished => Unfinished is null && !WantsAnotherPanel;

    /// <summary>A run that was killed leaves a unit with no record. This makes it <see cref="Unfinished"/>.</summary>
    public void MarkCutOffUnitUnfinished()
    {
        if (_lot.Attempt is { IsInterrupted: false } attempt && _lot.Latest(attempt.Begin.Number) is null)
        {
            file.Append(_lot.StopOf(attempt));
        }
    }

    public void AskForMore() => _askedForMoreAt = HasMorePanels
        ? _lot.Entries.Count
        : throw new Refusal("all-inspected", _lot.Plan.Size);

    /// <summary>Leaves the unfinished unit open.</summary>
    public void Skip() => _skipped = Unfinished ?? _skipped;

    /// <summary>A panel that is new to the lot.</summary>
    public BeginRecord Another(string? serial)
    {
        if (!HasMorePanels)
        {
            throw new Refusal("no-more-panels", _lot.Plan.Size);
        }

        Skip();
        return new BeginRecord(_lot.NextNumber, serial);
    }

    /// <summary>Whether a person ended the inspection, and so must say why it can go on now.</summary>
    public static bool NeedsReason(LotEntry open) =>
        open.Record.Causes is [{ Code: CauseCode.Stopped or CauseCode.FixtureTrouble }];

    /// <summary>Makes sure that a scan is that of the unit, if the unit has a serial number.</summary>
    /// <param name="unit">The unit.</param>
    /// <param name="scanned">As <see cref="SerialNumbers"/> has checked it; null if nothing was scanned.</param>
    public static void RequireScanOf(LotEntry unit, string? scanned)
    {
        if (unit.Record.Serial is not null && !unit.Record.HasSerial(scanned))
        {
            throw scanned is null ? new Refusal("needs-scan", unit.Number) : new Refusal("other-panel", unit.Number, scanned);
        }
    }

    /// <summary>The panel of an inspection that gave no verdict. A script may go on with no scan and no reason.</summary>
    public BeginRecord Again(LotEntry open, string? scanned = null, string reason = "") =>
        Redo(open, reason, scanned) with { Number = _lot.NumberFor(open), Serial = scanned ?? _lot.SerialFor(open) };

    /// <summary>The panel of a unit that is inspected again.</summary>
    public static BeginRecord Redo(LotEntry unit, string reason, string? scanned = null) =>
        new(unit.Number, scanned ?? unit.Record.Serial, reason == "" ? null : UnitEdits.CheckText(reason))
        {
            Rescanned = scanned is not null,
        };

    /// <summary>The inspection that a scan of this serial number tries again: one that is open, or was withdrawn.</summary>
    public LotEntry? AwaitingVerdict(string serial) =>
        _lot.Assessment.Open.LastOrDefault(open => open.Record.HasSerial(serial))
        ?? (VerdictOf(serial) is null ? _lot.Entries.LastOrDefault(entry => IsWithdrawnAs(entry, serial)) : null);

    /// <summary>The unit that already has a verdict under this serial number, or null.</summary>
    public LotEntry? VerdictOf(string serial) => _lot.Counted.FirstOrDefault(unit => unit.Record.HasSerial(serial))
        ?? _lot.Counted.FirstOrDefault(unit => unit.Serials.Contains(serial, StringComparer.OrdinalIgnoreCase));

    private static bool IsWithdrawnAs(LotEntry entry, string serial) =>
        entry is { WithdrawnBecause: not null, IsSettled: false } && entry.Record.HasSerial(serial);
}
