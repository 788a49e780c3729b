namespace CogFirmware.Bench.Page;

/// <summary>Works out from a request which panel has been plugged in. <see cref="UnitQueue"/> has the rules.</summary>
internal sealed class PageUnits
{
    private readonly Lot _lot;
    private readonly Showing _showing;
    private readonly SerialNumbers _serials;
    private readonly UnitEdits _edits;

    public PageUnits(LotWriter file, Showing showing)
    {
        _lot = file.Lot;
        _showing = showing;
        _serials = new SerialNumbers(_lot);
        _edits = new UnitEdits(file, _serials);
        Queue = new UnitQueue(file);
    }

    public UnitQueue Queue { get; }

    public object View() => new
    {
        Number = _lot.NextNumber,
        Unfinished = Queue.Unfinished is { } open ? UnitsView.Inspection(_lot, open) : null,
        Queue.IsFinished,
        Queue.HasMorePanels,
    };

    /// <returns>The unit to inspect, or null if the request only changes the question.</returns>
    public BeginRecord? Choose(PageRequest request)
    {
        switch (request.Do)
        {
            case "scan":
                return Scanned(_serials.Check(request.RequiredText()));
            case "another" when request.Text != "":
                return Another(_serials.Check(request.Text));
            case "another":
                // With no scan, only a pause tells a new panel from the last unit's Enter, pressed twice.
                _showing.RequireALook();
                return Another(serial: null);
            case "same" when Queue.Unfinished is { } open && open.Number == request.Unit:
                return open.Record.Serial is null && request.Text != ""
                    ? new BeginRecord(open.Number, _serials.Check(request.Text))
                    : Queue.Again(open);
            case "redo":
                LotEntry unit = _edits.UnitOf(request.Unit ?? 0);
                bool needsReason = _lot.CountedOf(unit.Number) is not null;
                return UnitQueue.Redo(unit, needsReason ? _edits.CheckReason(request.Text) : request.Text);
            case "skip":
                Queue.Skip();
                return null;
            case "more":
                Queue.AskForMore();
                return null;
            default:
                throw new Refusal("stale");
        }
    }

    // The page answers "repeated-serial" and "maybe-same" with a question to the operator.
    private BeginRecord Scanned(string serial)
    {
        if (Queue.AwaitingVerdict(serial) is { } retried)
        {
            return Queue.Again(retried);
        }

        if (Queue.VerdictOf(serial) is { } twin)
        {
            throw new Refusal("repeated-serial", twin.Number, serial);
        }

        return Queue.Unfinished is { Record.Serial: null } unnamed
            ? throw new Refusal("maybe-same", unnamed.Number, serial)
            : Another(serial);
    }

    private BeginRecord Another(string? serial) => Queue.IsFinished ? throw new Refusal("finished") : Queue.Another(serial);
}
