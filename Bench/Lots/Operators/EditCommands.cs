namespace CogFirmware.Bench.Lots;

/// <summary>Works out which unit and what text a typed command means, and gives it to <see cref="UnitEdits"/>.</summary>
internal sealed class EditCommands(Lot lot, UnitEdits edits, Keyboard keyboard, Terminal terminal)
{
    // Takes back the defect or the photograph that the last command added.
    private Func<string>? _undo;

    public bool CanTakeBack => _undo is not null;

    /// <summary>Called when the operator does something else, which "back" then refers to.</summary>
    public void ForgetLast() => _undo = null;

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
            "note" => edits.Note(edits.UnitOf(command.Number), TextOf(command, "TEXT")),
            "serial" => edits.Serial(edits.UnitOf(command.Number), TextOf(command, "TEXT")),
            "photo" => Photo(command),
            "unphoto" => edits.TakeBackPhoto(edits.UnitOf(command.Number)),
            "condemn" => edits.Condemn(edits.UnitOf(command.Number)),
            "withdraw" => edits.Withdraw(edits.UnitOf(command.Number), command.Text),
            "keep" => edits.Keep(edits.UnitOf(command.Number)),
            "why" => edits.Why(edits.UnitOf(command.Number), command.Text),
            "operator" => edits.Operator(command.Number is null ? command.Text : $"#{command.Number} {command.Text}".Trim()),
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

        bool canBeUnit = lot.UnitOf(number) is not null && numbered.Text != "";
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
        if (!terminal.IsInteractive || number == lot.LastEntry?.Number)
        {
            return false;
        }

        string question = $"Which unit is that about: {number}, or the last one, {lot.LastEntry?.Number}?";
        string answer = TypedText.Narrow(keyboard.Ask(question, keyHasStarted) ?? "");
        return answer == $"{number}" || answer == $"{lot.LastEntry?.Number}"
            ? answer == $"{number}"
            : throw new OperatorSlip($"Nothing is added. To name a unit, write #{number}.");
    }

    private string Defect(UnitCommand command)
    {
        LotEntry unit = edits.UnitOf(command.Number);
        var words = new DefectWords(DefectWords.ClassOf(command.Word), command.Text);
        if (!command.Text.Any(char.IsLetter))
        {
            throw new OperatorSlip($"Say what the defect is, as in '{command.Word} glass'. The kinds: {DefectWords.KindNames}.");
        }

        string said = edits.Defect(unit, words.Class!.Value, words.Kind ?? DefectKind.Other, words.Detail);
        _undo = () => edits.TakeBackDefect(unit);
        return said;
    }

    private string Photo(UnitCommand command)
    {
        LotEntry unit = edits.UnitOf(command.Number);
        string said = edits.Photo(unit, DraggedPath.Read(TextOf(command, "FILE")));
        _undo = () => edits.TakeBackPhoto(edits.UnitOf(unit.Number));
        return said + " If it is the wrong one, type back.";
    }
}
