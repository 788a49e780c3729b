namespace CogFirmware.Bench.Lots.Operators;

/// <summary>Finds out which panel has been plugged in, so that each panel keeps its own number.</summary>
internal sealed class UnitChooser(Lot lot, Keyboard keyboard, Terminal terminal)
{
    private LotEntry? _skipped;

    /// <summary>The last unit, if it has no verdict and the operator has not yet said whether it is plugged in again.</summary>
    public LotEntry? Unfinished =>
        lot.LastEntry is { } last && last.Position != _skipped?.Position && lot.Assessment.IsOpen(last) ? last : null;

    /// <summary>Whether the lot has a panel that has not been drawn. One that is withdrawn may be replaced.</summary>
    public bool HasMorePanels => lot.NextNumber - lot.Assessment.Withdrawn <= lot.Plan.Size;

    /// <summary>Leaves the unfinished unit open, and goes on to another panel.</summary>
    public void Skip()
    {
        if (Unfinished is { } open && lot.CountedOf(open.Number) is null)
        {
            terminal.Out.WriteLine($"{open.Title} stays open. Later, type retry, condemn or withdraw, with {open.Number}.");
        }

        _skipped = Unfinished ?? _skipped;
    }

    public BeginRecord Another(string? serial)
    {
        if (!HasMorePanels)
        {
            throw new OperatorSlip($"All {lot.Plan.Size} units of the lot have a number.");
        }

        Skip();
        return new BeginRecord(lot.NextNumber, serial);
    }

    public BeginRecord Again(LotEntry open)
    {
        // In a version 1 file, another panel may have taken its number.
        bool hasLostItsNumber = lot.CountedOf(open.Number)?.Record.MayBe(open.Record.Serial) == false;
        return new BeginRecord(hasLostItsNumber ? lot.NextNumber : open.Number, open.Record.Serial);
    }

    /// <returns>The unit, or null if the operator must be asked again.</returns>
    public BeginRecord? WithSerial(string serial, Func<bool> keyHasStarted)
    {
        if (lot.Assessment.Open.LastOrDefault(open => open.Record.HasSerial(serial)) is { } retried)
        {
            return Again(retried);
        }

        if (lot.Counted.FirstOrDefault(unit => unit.Record.HasSerial(serial)) is { } twin)
        {
            return WithRepeatedSerial(twin, serial, keyHasStarted);
        }

        if (Unfinished is { Record.Serial: null } unnamed)
        {
            string? answer = keyboard.Ask($"Is this the panel of unit {unnamed.Number}? y: yes; n: it is another", keyHasStarted);
            return TypedText.Narrow(answer ?? "n").ToLowerInvariant() switch
            {
                "y" or "yes" => new BeginRecord(unnamed.Number, serial),
                "n" or "no" => Another(serial),
                _ => null,
            };
        }

        return Another(serial);
    }

    /// <summary>Asks for the panel of a unit that is to be inspected again, and for the reason.</summary>
    /// <returns>The unit, or null if the operator gives up.</returns>
    public BeginRecord? Redo(LotEntry unit, string reason, Func<bool> keyHasStarted)
    {
        terminal.Out.WriteLine(unit.Summary());
        bool needsReason = lot.CountedOf(unit.Number) is not null;
        while (true)
        {
            string request = needsReason && reason == "" ? "type why it is inspected again" : "press Enter";
            string? line = keyboard.Ask($"Plug it in again, then {request} (skip: do not)", keyHasStarted);
            if (line == Keyboard.Quit || UnitCommand.Parse(line ?? "") is not null)
            {
                terminal.Out.WriteLine($"Unit {unit.Number} is left as it is.");
                return null;
            }

            bool isScan = line is not null && IsSerial(line);
            if (isScan && !unit.Record.MayBe(TypedText.Narrow(line!)))
            {
                throw new OperatorSlip($"That is not the serial number of {unit.Title}, so the unit is left as it is.");
            }

            reason = isScan || string.IsNullOrEmpty(line) ? reason : line;

            // A script, or the key, may go on with no reason. A defect that this replaces then puts the lot on hold.
            bool mayLackReason = line is null || (line == "" && !terminal.IsInteractive);
            if (reason != "" || !needsReason || mayLackReason)
            {
                return new BeginRecord(unit.Number, unit.Record.Serial, reason == "" ? null : UnitEdits.CheckText(reason));
            }
        }
    }

    private bool IsSerial(string line) =>
        TypedText.IsLikeSerial(line) || lot.Entries.Any(entry => entry.Record.HasSerial(TypedText.Narrow(line)));

    private BeginRecord? WithRepeatedSerial(LotEntry twin, string serial, Func<bool> keyHasStarted)
    {
        terminal.Out.WriteLine($"That serial number is already in the lot. {twin.Summary()}");
        string question = $"redo WHY: inspect unit {twin.Number} again; new: it is another panel; Enter: scan again";
        string? line = keyboard.Ask(question, keyHasStarted);
        if (TypedText.Narrow(line ?? "").ToLowerInvariant() is "new" or "n")
        {
            return Another(serial);
        }

        // The board's key, and a bare "r", also mean a redo.
        UnitCommand? command = line is null or "r" ? new("redo", null, "") : UnitCommand.Parse(line);
        if (command?.Word != "redo")
        {
            return null;
        }

        bool mustAskWhy = command.Text == "" && line is not null && terminal.IsInteractive;
        return mustAskWhy
            ? Redo(twin, "", keyHasStarted)
            : new BeginRecord(twin.Number, serial, command.Text == "" ? null : UnitEdits.CheckText(command.Text));
    }
}
