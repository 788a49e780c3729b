using CogFirmware.Bench.Link;
using CogFirmware.Bench.Pictures;
using CogFirmware.Simulator.Boards;
using CogFirmware.Station;

namespace CogFirmware.Bench.Lots.Operators;

/// <summary>The technician at the terminal, between units. <see cref="StepPrompt"/> asks about the steps.</summary>
internal sealed class HumanOperator : Operator
{
    private readonly LotWriter _file;
    private readonly Lot _lot;
    private readonly Terminal _terminal;
    private readonly Keyboard _keyboard;
    private readonly StepScreen _screen;
    private readonly StepPrompt _steps;
    private readonly UnitChooser _chooser;
    private readonly UnitEdits _edits;

    // A command that was typed where a note was asked for.
    private string? _typedEarly;

    // The unit to which the last command added a defect, which "back" would take back.
    private int? _justMarked;
    private bool _wantsMore;

    /// <param name="terminal">Where the technician sits.</param>
    /// <param name="file">The lot.</param>
    /// <param name="pictures">What each step should look like.</param>
    /// <param name="simulated">The board whose glass is drawn in the terminal, or null where there is a real one.</param>
    public HumanOperator(Terminal terminal, LotWriter file, ExpectedPictures pictures, SimulatedBoard? simulated)
    {
        _file = file;
        _lot = file.Lot;
        _terminal = terminal;
        _keyboard = terminal.IsInteractive ? new LiveKeyboard(terminal) : new PipedKeyboard(terminal);
        _screen = new StepScreen(_lot, pictures, terminal, simulated);
        _steps = new StepPrompt(_lot.Module.Panel, _screen, _keyboard);
        _chooser = new UnitChooser(_lot, _keyboard, terminal);
        _edits = new UnitEdits(file, terminal);
    }

    private bool WantsAnotherPanel => _wantsMore || (!_lot.Assessment.IsFinal && _lot.Assessment.NeedsMorePanels);

    public override BeginRecord? NextUnit(Func<bool> keyHasStarted)
    {
        KeepCutOffUnit();
        while (!_keyboard.HasQuit)
        {
            string? line = _typedEarly ?? AskForUnit(keyHasStarted);
            _typedEarly = null;
            bool isFinished = _chooser.Unfinished is null && !WantsAnotherPanel;
            if (_keyboard.HasQuit || (line == "" && isFinished) || (line is null && !_chooser.HasMorePanels))
            {
                break;
            }

            try
            {
                if (Interpret(line, keyHasStarted) is { } unit)
                {
                    _wantsMore = false;
                    _justMarked = null;
                    return unit;
                }
            }
            catch (OperatorSlip slip)
            {
                _terminal.Out.WriteLine(slip.Message);
            }
        }

        return null;
    }

    public override StepAnswer? Judge(BoardStatus status, Func<BoardStatus> askAgain) => _steps.Ask(status, askAgain);

    public override void Finished(LotEntry entry, Func<bool> keyHasStarted)
    {
        int number = entry.Number;
        _steps.EndUnit();
        _terminal.Out.WriteLine($"\n{entry.Summary()}\nSaved. The panel is off, and may be unplugged.");
        if (entry.Verdict == Verdict.Error && !entry.Record.IsStop())
        {
            _terminal.Out.WriteLine($"Check the fixture, and try again. If other panels work in it, type condemn {number}.");
        }

        if (_lot.Assessment.DroppedDefectOf(number) is { } dropped)
        {
            _terminal.Out.WriteLine(new DroppedDefect(dropped.Entry, dropped.Defect!).Describe());
        }

        if (entry.Verdict == Verdict.Fail && !_keyboard.HasQuit)
        {
            AskForNote(entry, keyHasStarted);
        }
    }

    public override void Warn(string message) => _screen.Warn(message);

    // A run that was killed leaves a unit with no record. The operator must be asked about that panel like any other.
    private void KeepCutOffUnit()
    {
        if (_lot.Attempt is { IsInterrupted: false } attempt && _lot.Latest(attempt.Begin.Number) is null)
        {
            _file.Append(_lot.StopOf(attempt));
        }
    }

    private string? AskForUnit(Func<bool> keyHasStarted)
    {
        string progress = ProgressBar.Text(_lot.Assessment.Major.Judged, _lot.Plan.UnitsToInspect());
        _terminal.Out.WriteLine($"\n{progress}\n{LotStanding.Counts(_lot)}");
        if (_chooser.Unfinished is { } open)
        {
            _terminal.Out.WriteLine(open.Summary());
            foreach (Defect defect in open.Standing)
            {
                _terminal.Out.WriteLine($"  Entered before that: {Terminal.Printable(defect.Summary())}");
            }

            return _keyboard.Ask("Is the same panel plugged in? y, n, or scan it (help; q)", keyHasStarted);
        }

        if (WantsAnotherPanel)
        {
            string request = "plug it in, then scan or type its serial number (Enter: none; help; q)";
            return _keyboard.Ask($"Unit {_lot.NextNumber}: {request}", keyHasStarted);
        }

        foreach (string doubt in LotStanding.Doubts(_lot))
        {
            _terminal.Out.WriteLine(doubt);
        }

        string state = _lot.Assessment.Decision is Decision.Accept or Decision.Reject ? "The lot is decided:" : "The lot's state is";
        return _keyboard.Ask($"{state} {_lot.Assessment.Decision.Title()}. Enter: finish; redo N; more; help", keyHasStarted);
    }

    /// <param name="line">What was typed, or null if the board's key has started a unit.</param>
    /// <param name="keyHasStarted">Asks the board whether its key has started a unit.</param>
    /// <returns>The unit to inspect, or null to ask again.</returns>
    private BeginRecord? Interpret(string? line, Func<bool> keyHasStarted)
    {
        // The key cannot say which panel this is. A new number is safe, because the other panel then stays open.
        if (line is null)
        {
            return _chooser.Another(serial: null);
        }

        if (UnitCommand.Parse(line) is { } command)
        {
            return Obey(command, keyHasStarted);
        }

        if (line != "")
        {
            return WithSerial(line, keyHasStarted);
        }

        if (_chooser.Unfinished is not { } open)
        {
            return _chooser.Another(serial: null);
        }

        // A tired hand presses Enter whichever panel is plugged in.
        return _terminal.IsInteractive ? throw new OperatorSlip("Type y or n.") : _chooser.Again(open);
    }

    private BeginRecord? WithSerial(string typed, Func<bool> keyHasStarted)
    {
        string serial = UnitEdits.CheckSerial(typed);
        bool isKnown = _lot.Entries.Any(entry => entry.Record.HasSerial(serial));
        if (!isKnown && _chooser.Unfinished is null && !WantsAnotherPanel)
        {
            throw new OperatorSlip("Type more to inspect another unit.");
        }

        return _chooser.WithSerial(serial, keyHasStarted);
    }

    private BeginRecord? Obey(UnitCommand command, Func<bool> keyHasStarted)
    {
        int? justMarked = _justMarked;
        _justMarked = null;
        switch (command.Word)
        {
            case "y" or "yes" when _chooser.Unfinished is { } open:
                return _chooser.Again(open);
            case "back" when justMarked is not null:
                _edits.TakeBackDefect(justMarked.Value);
                return null;
            case "redo" or "retry" or "back":
                return _chooser.Redo(_edits.UnitOf(command), command.Text, keyHasStarted);
            case "unit" when command.Text != "":
                return WithSerial(command.Text, keyHasStarted);
            default:
                Edit(command);
                return null;
        }
    }

    private void Edit(UnitCommand command)
    {
        switch (command.Word)
        {
            case "skip" or "n" or "no" when _chooser.Unfinished is not null:
                _chooser.Skip();
                break;
            case "more" when !_chooser.HasMorePanels:
                throw new OperatorSlip($"All {_lot.Plan.Size} units of the lot have been inspected.");
            case "more":
                _wantsMore = true;
                break;
            case "major" or "minor":
                _justMarked = _edits.Defect(command);
                break;
            case "note":
                _edits.Note(command);
                break;
            case "serial":
                _edits.Serial(command);
                break;
            case "photo":
                _edits.Photo(command);
                break;
            case "condemn":
                _edits.Condemn(command);
                break;
            case "withdraw":
                _edits.Withdraw(command);
                break;
            case "keep":
                _edits.Keep(command);
                break;
            case "why":
                _edits.Why(command);
                break;
            case "help" or "?":
                _terminal.Out.WriteLine(UnitCommand.Help);
                break;
            default:
                throw new OperatorSlip($"'{command.Word}' does nothing here. Type help.");
        }
    }

    private void AskForNote(LotEntry entry, Func<bool> keyHasStarted)
    {
        string note = _keyboard.Ask("Note (Enter: none)", keyHasStarted) ?? "";
        if (note == "" || _keyboard.HasQuit)
        {
            return;
        }

        // With a scanner, it is easy to scan the next panel without reading the prompt.
        if (UnitCommand.Parse(note) is null && TypedText.IsLikeSerial(note))
        {
            _terminal.Out.WriteLine("That looks like a serial number, so it is not kept as a note. "
                + $"Scan it again, or type: note {Terminal.Printable(note)}");
            return;
        }

        _typedEarly = IsMeantAsCommand(note) ? note : $"note #{entry.Number} {note}";
    }

    // A note may begin with a command's word, as in "minor scratch near the edge" or "keep away from light".
    private static bool IsMeantAsCommand(string line) => UnitCommand.Parse(line) switch
    {
        null => false,
        { Word: "major" or "minor" } defect => TypedText.KindOf(defect.Text.Split(' ')[0].ToLowerInvariant()) is not null,
        { Word: "keep" or "why" or "unit" or "serial", Number: null, Text: not "" } other =>
            other.Word == "serial" && TypedText.IsLikeSerial(other.Text),
        _ => true,
    };
}
