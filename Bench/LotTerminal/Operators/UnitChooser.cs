namespace CogFirmware.Bench.LotTerminal;

/// <summary>Asks the questions that find out which panel has been plugged in. <see cref="UnitQueue"/> has the rules.</summary>
internal sealed class UnitChooser(Lot lot, UnitQueue queue, SerialNumbers serials, Keyboard keyboard, Terminal terminal)
{
    public const string RepeatWarning =
        "Units that share a serial number may be one panel, so they keep the lot from being accepted.";

    /// <summary>Leaves the unfinished unit open, and goes on to another panel.</summary>
    public void Skip()
    {
        SayThatItStaysOpen(queue.Unfinished);
        queue.Skip();
    }

    public BeginRecord Another(string? serial)
    {
        LotEntry? unfinished = queue.Unfinished;
        BeginRecord unit = queue.Another(serial);
        SayThatItStaysOpen(unfinished);
        return unit;
    }

    /// <returns>The unit, or null if the operator must be asked again.</returns>
    public BeginRecord? WithScan(string typed, Func<bool> keyHasStarted) => WithSerial(SerialOf(typed), keyHasStarted);

    /// <summary>As <see cref="WithScan"/>, for a serial number that has been checked.</summary>
    public BeginRecord? WithSerial(string serial, Func<bool> keyHasStarted)
    {
        if (queue.AwaitingVerdict(serial) is { } retried)
        {
            return GoOn(retried, serial, reason: "", keyHasStarted);
        }

        if (queue.VerdictOf(serial) is { } twin)
        {
            return WithRepeatedSerial(twin, serial, keyHasStarted);
        }

        if (queue.IsFinished)
        {
            throw new OperatorSlip("Type more to inspect another unit.");
        }

        if (queue.Unfinished is not { Record.Serial: null } unnamed)
        {
            return Another(serial);
        }

        return keyboard.Ask($"Is this the panel of unit {unnamed.Number}? y: yes; n: it is another", keyHasStarted) switch
        {
            { } answer when TypedText.IsYes(answer) => GoOn(unnamed, serial, reason: "", keyHasStarted),
            { } answer when !TypedText.IsNo(answer) => GiveUp(answer),
            _ => Another(serial),
        };
    }

    /// <summary>Goes on with a panel that has no verdict. A person must scan it, and say why if they had stopped it.</summary>
    /// <returns>The unit, or null if the operator gives up.</returns>
    public BeginRecord? GoOn(LotEntry open, string? scanned, string reason, Func<bool> keyHasStarted)
    {
        if (!terminal.IsInteractive)
        {
            return queue.Again(open, scanned, reason);
        }

        if (open.Record.Serial is not null && scanned is null)
        {
            string? scan = AskUnlessSkipped($"Plug in the panel of unit {open.Number}, and scan its label", open, keyHasStarted);
            if (scan is null)
            {
                return null;
            }

            scanned = scan == "" ? null : serials.CheckTyped(scan);
        }

        UnitQueue.RequireScanOf(open, scanned);
        while (UnitQueue.NeedsReason(open) && (reason == "" || serials.LooksScanned(reason)))
        {
            if (AskUnlessSkipped("Say in words why it was stopped, and can go on now", open, keyHasStarted) is not { } typed)
            {
                return null;
            }

            reason = typed;
        }

        return queue.Again(open, scanned, reason);
    }

    /// <summary>Asks for the panel of a unit that is to be inspected again, and for the reason.</summary>
    /// <returns>The unit, or null if the operator gives up.</returns>
    public BeginRecord? Redo(LotEntry unit, string reason, Func<bool> keyHasStarted)
    {
        terminal.Out.WriteLine(unit.Summary(terminal));
        WarnOfRedo(unit);
        return terminal.IsInteractive && unit.Verdict == Station.Verdict.Error
            ? GoOn(unit, scanned: null, reason, keyHasStarted)
            : AskForPanel(unit, reason, scanned: null, keyHasStarted);
    }

    private string SerialOf(string typed) => terminal.IsInteractive ? serials.CheckTyped(typed) : serials.Check(typed);

    /// <returns>Null if the operator gives up, or types a command.</returns>
    private string? AskUnlessSkipped(string request, LotEntry unit, Func<bool> keyHasStarted)
    {
        string? line = keyboard.Ask($"{request} (skip: do not)", keyHasStarted);
        if (line is null or Keyboard.Quit || UnitCommand.Parse(line) is { MayBeSentence: false })
        {
            terminal.Out.WriteLine($"Unit {unit.Number} is left as it is.");
            return null;
        }

        return line;
    }

    private BeginRecord? AskForPanel(LotEntry unit, string reason, string? scanned, Func<bool> keyHasStarted)
    {
        bool needsReason = lot.CountedOf(unit.Number) is not null;
        while (true)
        {
            string request = needsReason && reason == "" ? "type why it is inspected again" : "press Enter";
            string? line = keyboard.Ask($"Plug it in again, then {request} (skip: do not)", keyHasStarted);
            if (line == Keyboard.Quit || UnitCommand.Parse(line ?? "") is { MayBeSentence: false })
            {
                terminal.Out.WriteLine($"Unit {unit.Number} is left as it is.");
                return UnitCommand.Parse(line!)?.Word is "skip" or "n" or "no" ? null : GiveUp(line);
            }

            bool isScan = line is not (null or "") && serials.LooksScanned(line);
            if (isScan && !unit.Record.MayBe(TypedText.Narrow(line!)))
            {
                throw new OperatorSlip($"That is not the serial number of {unit.Title()}, so the unit is left as it is.");
            }

            scanned = isScan && unit.Record.Serial is not null ? unit.Record.Serial : scanned;
            reason = isScan || string.IsNullOrEmpty(line) ? reason : line;

            // A script, or the key, may go on with no reason.
            bool mayLackReason = line is null || (line == "" && !terminal.IsInteractive);
            if (reason != "" || !needsReason || mayLackReason)
            {
                return UnitQueue.Redo(unit, reason, scanned);
            }
        }
    }

    private BeginRecord? WithRepeatedSerial(LotEntry twin, string serial, Func<bool> keyHasStarted)
    {
        terminal.Out.WriteLine($"That serial number is already in the lot. {twin.Summary(terminal)}\n{RepeatWarning}");
        WarnOfRedo(twin);
        string question = $"redo WHY: inspect unit {twin.Number} again; new: it is another panel; Enter: scan again";
        string? line = keyboard.Ask(question, keyHasStarted);

        // A person who types "n" may mean "no".
        if (TypedText.Plain(line ?? "") == "new" || (TypedText.Plain(line ?? "") == "n" && !terminal.IsInteractive))
        {
            BeginRecord unit = Another(serial);
            terminal.Warn($"units {twin.Number} and {unit.Number} have the same serial number. "
                + "A correction does not lift that doubt. If a label was misread, correct it, and then redo that unit.");
            return unit;
        }

        // The board's key, and a bare "r", also mean a redo.
        UnitCommand? command = line is null or "r" ? new("redo", null, "") : UnitCommand.Parse(line);
        if (command?.Word != "redo")
        {
            return line == "" ? null : GiveUp(line);
        }

        bool mustAskWhy = command.Text == "" && line is not null && terminal.IsInteractive;
        return mustAskWhy ? AskForPanel(twin, "", serial, keyHasStarted) : UnitQueue.Redo(twin, command.Text, serial);
    }

    private BeginRecord? GiveUp(string? unread)
    {
        keyboard.Unread ??= unread;
        return null;
    }

    private void WarnOfRedo(LotEntry unit)
    {
        if (lot.CountedOf(unit.Number)?.Verdict == Station.Verdict.Fail)
        {
            terminal.Out.WriteLine(
                "First results stand: this failure still counts against the lot, even if the panel passes now.");
        }
    }

    private void SayThatItStaysOpen(LotEntry? open)
    {
        if (open is not null && lot.CountedOf(open.Number) is null)
        {
            terminal.Out.WriteLine($"{open.Title()} stays open. Later, type retry, condemn or withdraw, with {open.Number}.");
        }
    }
}
