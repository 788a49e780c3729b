using CogFirmware.Station;

namespace CogFirmware.Bench.LotTerminal;

/// <summary>The technician at the terminal, between units. <see cref="StepPrompt"/> asks about the steps.</summary>
internal sealed class HumanOperator : TerminalOperator
{
    private const string OutOfStep = "The run is ended, because the lines after it cannot be matched to their questions.";

    private readonly LotWriter _file;
    private readonly Lot _lot;
    private readonly FolderCheck _folder;
    private readonly Keyboard _keyboard;
    private readonly StepScreen _screen;
    private readonly StepPrompt _steps;
    private readonly SerialNumbers _serials;
    private readonly UnitQueue _queue;
    private readonly UnitChooser _chooser;
    private readonly EditCommands _commands;
    private readonly StrayText _stray;

    // Lines to obey before the next prompt. They come from the answers to other questions.
    private readonly Queue<string> _typedEarly = [];

    /// <param name="terminal">Where the technician sits.</param>
    /// <param name="file">The lot.</param>
    /// <param name="pictures">What each step should look like.</param>
    /// <param name="folder">What the other lots know.</param>
    /// <param name="simulated">The board whose glass is drawn in the terminal, or null where there is a real one.</param>
    public HumanOperator(
        Terminal terminal, LotWriter file, ExpectedPictures pictures, FolderCheck folder, SimulatedBoard? simulated)
        : base(terminal)
    {
        _file = file;
        _lot = file.Lot;
        _folder = folder;
        _keyboard = terminal.IsInteractive ? new LiveKeyboard(terminal) : new PipedKeyboard(terminal);
        _screen = new StepScreen(_lot, pictures, terminal, simulated);
        _serials = new SerialNumbers(_lot);
        _steps = new StepPrompt(_lot, _serials, _screen, _keyboard, terminal.IsInteractive);
        _queue = new UnitQueue(file);
        _chooser = new UnitChooser(_lot, _queue, _serials, _keyboard, terminal);
        _commands = new EditCommands(file, new UnitEdits(file, _serials), folder, _keyboard, terminal);
        _stray = new StrayText(_lot, _serials, _keyboard, terminal, _typedEarly);
    }

    public override bool TypesCodes => Terminal.IsInteractive;

    /// <summary>Why a script's run was ended early, or null. It is told once the board has been switched off.</summary>
    public string? ScriptFault { get; private set; }

    public override BeginRecord? NextUnit(Func<bool> keyHasStarted)
    {
        _queue.MarkCutOffUnitUnfinished();
        _commands.ForgetLast();
        while (ScriptFault is null && (_typedEarly.Count > 0 || !_keyboard.HasQuit))
        {
            string? line = _typedEarly.TryDequeue(out string? early) ? early : AskForUnit(keyHasStarted);
            if (line is null ? !_queue.HasMorePanels : TypedText.IsQuit(line) || (line == "" && _queue.IsFinished))
            {
                break;
            }

            try
            {
                if (Interpret(line, keyHasStarted) is { } unit)
                {
                    _keyboard.Unread = null;
                    PointOutEarlierLots(unit, keyHasStarted);
                    return _keyboard.HasQuit && Terminal.IsInteractive ? null : unit;
                }
            }
            catch (Exception slip) when (slip is OperatorSlip or Refusal)
            {
                Terminal.Out.WriteLine(OperatorSlip.Explain(slip, _lot));
                if (line is not (null or "") && UnitCommand.Parse(line) is not { IsEdit: true })
                {
                    _keyboard.Unread ??= line;
                }
            }
        }

        return null;
    }

    public override StepAnswer? Judge(BoardStatus status, Func<BoardStatus> askAgain) => _steps.Ask(status, askAgain);

    public override void Finished(LotEntry entry, Func<bool> keyHasStarted)
    {
        int number = entry.Number;
        _steps.EndUnit();
        Terminal.Out.WriteLine($"\n{entry.Summary(Terminal)}\nSaved. The panel is off, and may be unplugged.");
        _keyboard.DropEarlyKeys();
        if (_steps.NotUnderstood is { } line)
        {
            _file.Append(new NoteRecord(number, Note: TypedText.Quoted(line)));
            ScriptFault = $"The line {TypedText.Quoted(line)} was not understood, so unit {number} has no verdict. {OutOfStep}";
            return;
        }

        if (entry.Verdict == Verdict.Error && !entry.Record.IsStop())
        {
            Terminal.Out.WriteLine($"Check the fixture, and try again. If other panels work in it, type condemn {number}.");
        }

        if (_lot.Assessment.DroppedDefectOf(number) is { } dropped)
        {
            Terminal.Out.WriteLine(Words.English.Doubt(new DroppedDefect(dropped.Entry, dropped.Defect!)));
        }

        bool wantsNote = entry.Verdict == Verdict.Fail && !_keyboard.HasQuit;
        if (wantsNote && _keyboard.Ask("Note (Enter: none)", keyHasStarted) is { Length: > 0 } note && !_keyboard.HasQuit)
        {
            _stray.TakeAsNote(note, entry, keyHasStarted);
        }
    }

    public override void Warn(string message) => _screen.Warn(message);

    private void PointOutEarlierLots(BeginRecord unit, Func<bool> keyHasStarted)
    {
        string[] sentences = _folder.Of(unit);
        Array.ForEach(sentences, Terminal.Warn);
        if (sentences.Length > 0 && Terminal.IsInteractive)
        {
            // The first step's screen would wipe this out unread.
            Terminal.Out.WriteLine(_lot.IsResubmitted ? $"The report says so. {LotText.HowToDenyResubmission}" : "");
            _keyboard.Ask("Enter: inspect the panel", keyHasStarted);
        }
    }

    private string? AskForUnit(Func<bool> keyHasStarted)
    {
        string progress = ProgressBar.Text(_lot.Assessment.Major.Judged, _lot.Plan.UnitsToInspect());
        Terminal.Out.WriteLine($"\n{progress}\n{LotText.Counts(_lot, Terminal.IsInteractive)}");
        if (_file.Operator is null && Terminal.IsInteractive)
        {
            Terminal.Out.WriteLine("No operator is named, so the records have no name. Type: operator NAME");
        }

        if (_queue.Unfinished is { } open)
        {
            Terminal.Out.WriteLine(open.Summary(Terminal));
            foreach (Defect defect in open.KeptDefects)
            {
                Terminal.Out.WriteLine($"  Entered before that: {defect.Summary()}");
            }

            string answers = !Terminal.IsInteractive ? "y, n, or scan it"
                : open.Record.Serial is null ? "y or n" : "If so, scan it. If not, type n";
            return _keyboard.Ask($"Is the same panel plugged in? {answers} (help; q)", keyHasStarted);
        }

        if (_queue.WantsAnotherPanel)
        {
            string none = _serials.Pattern is null ? "Enter: none; " : "";
            string request = $"plug it in, then scan or type its serial number ({none}help; q)";
            return _keyboard.Ask($"Unit {_lot.NextNumber}: {request}", keyHasStarted);
        }

        foreach (string sentence in LotText.Doubts(_lot).Append(Words.English.Advice(_lot)).OfType<string>())
        {
            Terminal.Out.WriteLine(sentence);
        }

        Decision decision = _lot.Assessment.Decision;
        string state = decision is Decision.Accept or Decision.Reject ? "The lot is decided:" : "The lot's state is";
        string choices = $"Enter: finish; {(_queue.HasMorePanels ? "more: another unit; " : "")}redo N; help";
        return _keyboard.Ask($"{state} {decision.Title()}. {choices}", keyHasStarted);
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
            return _stray.PassesAsSerial(line, keyHasStarted) ? _chooser.WithScan(line, keyHasStarted) : null;
        }

        if (!Terminal.IsInteractive && WhyEnterBeginsNothing() is { } fault)
        {
            ScriptFault = fault;
            return null;
        }

        if (_queue.Unfinished is { } open)
        {
            // A tired hand presses Enter whichever panel is plugged in.
            string howToAnswer = open.Record.Serial is null ? "Type y or n." : "Scan the panel, or type n.";
            return Terminal.IsInteractive ? throw new OperatorSlip(howToAnswer) : _queue.Again(open);
        }

        return _serials.Pattern is { } pattern
            ? throw new OperatorSlip($"This lot's serial numbers are {pattern.Describe()}. If the panel has none, type unit.")
            : _chooser.Another(serial: null);
    }

    // After a line that was not understood, a script's empty lines would begin a unit and then pass all of its steps.
    private string? WhyEnterBeginsNothing() => (_queue.Unfinished, _keyboard.Unread) switch
    {
        ({ Record.Causes: [{ Code: CauseCode.NotUnderstood }] } open, _) =>
            $"{open.Title()} ended on a line that was not understood, so an empty line does not begin it again. "
            + "Give y or its serial number, or n for another panel.",
        (null, _) when _serials.Pattern is not null => null,
        (_, { } line) => $"The line {TypedText.Quoted(line)} began no unit, and an empty line follows it. {OutOfStep}",
        _ => null,
    };

    private BeginRecord? Obey(UnitCommand command, Func<bool> keyHasStarted)
    {
        switch (command.Word)
        {
            case "y" or "yes" when _queue.Unfinished is { } open:
                return _chooser.GoOn(open, scanned: null, reason: "", keyHasStarted);
            case "redo" or "retry":
            case "back" when command.Number is not null || !_commands.CanTakeBack:
                return _chooser.Redo(_commands.UnitOf(command), command.Text, keyHasStarted);
            case "unit" when command.Text != "":
                return _chooser.WithSerial(_serials.Check(command.Text), keyHasStarted);
            case "unit" when _serials.Pattern is not null && _queue.WantsAnotherPanel:
                return _chooser.Another(serial: null);
            case "skip" or "n" or "no" when _queue.Unfinished is not null:
                _chooser.Skip();
                return null;
            case "more":
                _queue.AskForMore();
                return null;
            default:
                Terminal.Out.WriteLine(_commands.Obey(command, keyHasStarted));
                return null;
        }
    }
}
