namespace CogFirmware.Bench.LotTerminal;

/// <summary>Works out which unit and what text a typed command means, and gives it to <see cref="UnitEdits"/>.</summary>
internal sealed class EditCommands(LotWriter file, UnitEdits edits, FolderCheck folder, Keyboard keyboard, Terminal terminal)
{
    private readonly Lot _lot = file.Lot;

    // Takes back the defect or the photograph that the last command added.
    private Func<string>? _undo;

    public bool CanTakeBack => _undo is not null;

    /// <summary>Called when the operator does something else, which "back" then refers to.</summary>
    public void ForgetLast() => _undo = null;

    /// <summary>With no number, it is the last unit.</summary>
    public LotEntry UnitOf(UnitCommand command) => command.Number is { } number
        ? edits.UnitOf(number)
        : _lot.LastEntry ?? throw new OperatorSlip("No unit has been inspected yet.");

    /// <returns>What to tell the operator.</returns>
    public string Obey(UnitCommand typed, Func<bool> keyHasStarted)
    {
        Func<string>? undo = _undo;
        _undo = null;
        UnitCommand command = WithUnit(typed, keyHasStarted);
        return command.Word switch
        {
            "back" when undo is not null => undo(),
            "major" or "minor" => Defect(command),
            "note" => Note(UnitOf(command), TextOf(command, "TEXT")),
            "serial" => Serial(UnitOf(command), TextOf(command, "TEXT")),
            "photo" => Photo(UnitOf(command), DraggedPath.Read(TextOf(command, "FILE"))),
            "unphoto" => TakeBackPhoto(UnitOf(command)),
            "condemn" => Condemn(UnitOf(command)),
            "withdraw" => Withdraw(UnitOf(command), command.Text),
            "keep" => Keep(UnitOf(command)),
            "why" => Why(UnitOf(command), command.Text),
            "operator" => ChangeOperator(command.Number is null ? command.Text : $"#{command.Number} {command.Text}".Trim()),
            "not-resubmitted" => DenyResubmission(TextOf(command, "WHY")),
            "help" or "?" => UnitCommand.Help,
            _ => throw new OperatorSlip($"'{command.Word}' does nothing here. Type help."),
        };
    }

    private static string TextOf(UnitCommand command, string what) =>
        command.Text != "" ? command.Text : throw new OperatorSlip($"Type: {command.Word} {what}");

    /// <summary>Takes a bare number as the unit, as in "note 1 scratched", unless it is a part of the text.</summary>
    private UnitCommand WithUnit(UnitCommand command, Func<bool> keyHasStarted)
    {
        if (command.WithBareNumber() is not { Number: { } number } numbered)
        {
            return command;
        }

        bool canBeUnit = _lot.UnitOf(number) is not null && numbered.Text != "";
        bool isUnit = command.Word switch
        {
            "major" or "minor" when !command.StartsWithACount => true,
            "major" or "minor" when canBeUnit && new DefectWords(Class: null, numbered.Text).StartsWithKindName => true,
            "major" or "minor" or "note" => canBeUnit && (!command.StartsWithACount || AskIfUnit(number, keyHasStarted)),
            "photo" => numbered.Text != "" && !File.Exists(DraggedPath.Read(command.Text)),
            "serial" => canBeUnit,
            _ => false,
        };
        return isUnit ? numbered : command;
    }

    // A script is not asked, because its next line is not an answer.
    private bool AskIfUnit(int number, Func<bool> keyHasStarted)
    {
        if (!terminal.IsInteractive || number == _lot.LastEntry?.Number)
        {
            return false;
        }

        string question = $"Which unit is that about: {number}, or the last one, {_lot.LastEntry?.Number}?";
        string answer = TypedText.Narrow(keyboard.Ask(question, keyHasStarted) ?? "");
        return answer == $"{number}" || answer == $"{_lot.LastEntry?.Number}"
            ? answer == $"{number}"
            : throw new OperatorSlip($"Nothing is added. To name a unit, write #{number}.");
    }

    private string Defect(UnitCommand command)
    {
        LotEntry unit = UnitOf(command);
        var words = new DefectWords(DefectWords.ClassOf(command.Word), command.Text);
        if (!command.Text.Any(char.IsLetter))
        {
            throw new OperatorSlip($"Say what the defect is, as in '{command.Word} glass'. The kinds: {DefectWords.KindNames}.");
        }

        Defect added = edits.Defect(unit, words.Class!.Value, words.Kind ?? DefectKind.Other, words.Detail);
        _undo = () => TakeBackDefect(unit);
        string?[] lines = [Words.English.Raised(added), $"Added: {added.Summary()}.", VerdictOf(unit)];
        return string.Join('\n', lines.OfType<string>());
    }

    private string TakeBackDefect(LotEntry unit)
    {
        edits.TakeBackDefect(unit);
        bool stillCounts = _lot.CountedOf(unit.Number) is not null;
        return VerdictOf(unit) + (stillCounts ? "\nFirst results stand: that defect still counts against the lot." : "");
    }

    private string Note(LotEntry unit, string text)
    {
        edits.Note(unit, text);
        return $"{unit.Title()} has the note {TypedText.Quoted(text)}.";
    }

    private string Serial(LotEntry unit, string typed)
    {
        edits.Serial(unit, terminal.IsInteractive ? new SerialNumbers(_lot).CheckTyped(typed) : typed);
        LotEntry now = edits.UnitOf(unit.Number);
        Array.ForEach(folder.OfSerial(now.Record.Serial!), terminal.Warn);
        LotEntry? twin =
            _lot.Counted.FirstOrDefault(other => other.Number != now.Number && other.Record.HasSerial(now.Record.Serial));
        string warning = twin is null ? "" : $" Unit {twin.Number} has the same serial number. {UnitChooser.RepeatWarning}";
        return $"{unit.Title()} is now {now.Title()}.{warning}";
    }

    private string Photo(LotEntry unit, string path)
    {
        try
        {
            (string mediaType, byte[] bytes) = PhotoFile.Read(path);
            edits.Photo(unit, Path.GetFileName(path), mediaType, bytes);
        }
        catch (InputException problem) when (problem is not CodedException)
        {
            throw new OperatorSlip(UserText.Printable(problem.Message));
        }

        _undo = () => TakeBackPhoto(edits.UnitOf(unit.Number));
        int count = edits.UnitOf(unit.Number).Photos.Count;
        return $"{unit.Title()} now has {count} photograph(s). If it is the wrong one, type back.";
    }

    private string TakeBackPhoto(LotEntry unit)
    {
        edits.TakeBackPhoto(unit);
        return $"{unit.Title()} no longer has the photograph {TypedText.Quoted(unit.Photos[^1].Name)}.";
    }

    private string Condemn(LotEntry unit)
    {
        edits.Condemn(unit);
        return _lot.Entries[^1].Summary(terminal);
    }

    private string Withdraw(LotEntry unit, string reason)
    {
        edits.Withdraw(unit, reason);
        bool counts = _lot.Assessment.WithNoVerdict.Any(entry => entry.Number == unit.Number);
        return $"That inspection of unit {unit.Number} is withdrawn. The report shows it, with your reason."
            + (counts ? "\nThe panel counts against the lot as major until it has a verdict." : "");
    }

    private string Keep(LotEntry unit)
    {
        edits.Keep(unit);
        return VerdictOf(unit);
    }

    private string Why(LotEntry unit, string reason)
    {
        edits.Why(unit, reason);
        return "The report shows your reason. First results stand, so the defect still counts against the lot.";
    }

    private string DenyResubmission(string reason)
    {
        edits.DenyResubmission(reason);
        return "The report shows the earlier lot, and your reason."
            + (_lot.IsResubmitted ? " But the lot was started as resubmitted, and stays so." : " The lot is not resubmitted.");
    }

    private string ChangeOperator(string name)
    {
        file.Operator = name == "" ? file.Operator : TypedText.Limited(name, UnitEdits.LongestName);
        return $"The operator is {UserText.Printable(file.Operator ?? "not named")}.";
    }

    private string VerdictOf(LotEntry unit) => (_lot.CountedOf(unit.Number) ?? edits.UnitOf(unit.Number)).Summary(terminal);
}
