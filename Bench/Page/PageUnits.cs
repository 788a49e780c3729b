namespace CogFirmware.Bench.Page;

/// <summary>Works out from a request which panel has been plugged in. <see cref="UnitQueue"/> has the rules.</summary>
internal sealed class PageUnits(LotWriter file, Action requireALook)
{
    private readonly Lot _lot = file.Lot;
    private readonly SerialNumbers _serials = new(file.Lot);
    private readonly UnitEdits _edits = new(file, new SerialNumbers(file.Lot));

    public UnitQueue Queue { get; } = new(file);

    public NextView View() => new(
        _lot.NextNumber, Queue.Unfinished is { } open ? InspectionView.Of(_lot, open) : null, Queue.IsFinished,
        Queue.HasMorePanels);

    /// <returns>The unit to inspect, or null if the request only changes the question.</returns>
    public BeginRecord? Choose(Request request)
    {
        switch (request)
        {
            case Do.Scan scan:
                return Scanned(_serials.CheckTyped(scan.RequiredText()), scan);
            case Do.Another { Text: not "" } another:
                return Another(_serials.CheckTyped(another.Text));
            case Do.Another:
                // With no scan, only a pause tells a new panel from the last unit's Enter, pressed twice.
                requireALook();
                return Another(serial: null);
            case Do.Same same when Queue.Unfinished is { } open && open.Number == request.Unit:
                return Queue.Again(open, ScanOf(open, same), ReasonIn(same, UnitQueue.NeedsReason(open)));
            case Do.Redo redo:
                LotEntry unit = _edits.UnitOf(request.Unit ?? 0);
                string? scanned = ScanOf(unit, redo);
                bool needsReason = _lot.CountedOf(unit.Number) is not null || UnitQueue.NeedsReason(unit);
                return UnitQueue.Redo(unit, ReasonIn(redo, needsReason), scanned);
            case Do.Skip:
                Queue.Skip();
                return null;
            case Do.More:
                Queue.AskForMore();
                return null;
            default:
                throw new Refusal("stale");
        }
    }

    // The page answers "why-again", "repeated-serial" and "maybe-same" with a question to the operator.
    private BeginRecord Scanned(string serial, Do.Scan scan)
    {
        if (Queue.AwaitingVerdict(serial) is { } retried)
        {
            return UnitQueue.NeedsReason(retried) && scan.Reason == ""
                ? throw new Refusal("why-again", retried.Number, serial)
                : Queue.Again(retried, serial, ReasonIn(scan, UnitQueue.NeedsReason(retried)));
        }

        if (Queue.VerdictOf(serial) is { } twin)
        {
            throw new Refusal("repeated-serial", twin.Number, serial);
        }

        return Queue.Unfinished is { Record.Serial: null } unnamed
            ? throw new Refusal("maybe-same", unnamed.Number, serial)
            : Another(serial);
    }

    private string? ScanOf(LotEntry unit, WithPanel request)
    {
        string? scanned = request.Text == "" ? null : _serials.CheckTyped(request.Text);
        UnitQueue.RequireScanOf(unit, scanned);
        return scanned;
    }

    private string ReasonIn(WithPanel request, bool isNeeded) => isNeeded ? _edits.CheckReason(request.Reason) : request.Reason;

    private BeginRecord Another(string? serial) => Queue.IsFinished ? throw new Refusal("finished") : Queue.Another(serial);
}
