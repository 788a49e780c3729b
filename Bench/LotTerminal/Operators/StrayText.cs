using CogFirmware.Station;

namespace CogFirmware.Bench.LotTerminal;

/// <summary>
/// Keeps mistyped commands, defects and scans from being stored as serial numbers or notes. A person is asked what was meant.
/// A script is only told, because its next line is not an answer.
/// </summary>
/// <param name="toObey">Gets the commands that the text turns out to mean.</param>
internal sealed class StrayText(Lot lot, SerialNumbers serials, Keyboard keyboard, Terminal terminal, Queue<string> toObey)
{
    /// <summary>Whether a line that is no command can be taken as a serial number. If not, the operator is told.</summary>
    public bool PassesAsSerial(string line, Func<bool> keyHasStarted)
    {
        if (Lookalike.Of(line) is not { } found)
        {
            return true;
        }

        if (found.Likeness == Likeness.Faint && (!terminal.IsInteractive || serials.IsExpected(line)))
        {
            return true;
        }

        string advice = serials.Pattern?.Fits(TypedText.Narrow(line)) == false
            ? $"This lot's are {serials.Pattern.Describe()}."
            : $"If it is one, type: unit {UserText.Printable(line)}";
        terminal.Out.WriteLine($"{TypedText.Quoted(line)} is not taken as a serial number. {advice}");
        keyboard.Unread ??= line;
        KeepIfItMayBeADefect(line, found);
        if (!found.IsDefect)
        {
            Suggest(found.Meant, keyHasStarted);
        }
        else if (terminal.IsInteractive && lot.LastEntry is { } unit)
        {
            AskIfDefect(line, unit, isOtherwiseANote: false, keyHasStarted);
        }
        else
        {
            terminal.Out.WriteLine("If it is a defect, start with its class: major or minor.");
        }

        return false;
    }

    /// <summary>Takes what was typed where a note on a unit that has failed was asked for.</summary>
    public void TakeAsNote(string line, LotEntry unit, Func<bool> keyHasStarted)
    {
        string toKeepIt = $"type: note {UserText.Printable(line)}";
        UnitCommand? command = UnitCommand.Parse(line);
        if (terminal.IsInteractive && command is { Word: "major" or "minor", Number: null } && NamesNoKind(command.Text))
        {
            // As in "minor damage only". A defect cannot be taken out of the count again, so it is not guessed.
            AskIfDefect(line, unit, isOtherwiseANote: true, keyHasStarted);
        }
        else if (command is not null)
        {
            toObey.Enqueue(IsMeant(command, keyHasStarted) ? line : NoteOf(unit, line));
        }
        else if (Lookalike.Of(line) is { Likeness: Likeness.Command } found)
        {
            terminal.Out.WriteLine($"That looks like a command, so it is not kept as a note. To keep it, {toKeepIt}");
            Suggest(found.Meant, keyHasStarted);
        }
        else if (serials.LooksScanned(line))
        {
            // With a scanner, it is easy to scan the next panel without reading the prompt.
            terminal.Out.WriteLine($"That looks like a serial number, so it is not kept as a note. Scan it again, or {toKeepIt}");
            keyboard.Unread ??= line;
        }
        else if (terminal.IsInteractive && DescribesAnotherDefect(line, unit))
        {
            AskIfDefect(line, unit, isOtherwiseANote: true, keyHasStarted);
        }
        else
        {
            toObey.Enqueue(NoteOf(unit, line));
        }
    }

    // Nobody may read what a script is told. Without the note, the unit's pass would be all that the report shows.
    private void KeepIfItMayBeADefect(string line, Lookalike found)
    {
        bool mayBeDefect = found.IsDefect || DefectWords.Read(found.Meant ?? "").Class is not null;
        if (mayBeDefect && !terminal.IsInteractive && lot.LastEntry is { Verdict: Verdict.Pass } unit)
        {
            terminal.Warn($"{TypedText.Quoted(line)} may be a defect of unit {unit.Number}, which passed. It is only a note.");
            toObey.Enqueue(NoteOf(unit, line));
        }
    }

    private static string NoteOf(LotEntry unit, string text) => $"note #{unit.Number} {text}";

    private static bool NamesNoKind(string text) => text != "" && new DefectWords(Class: null, text).Kind is null;

    private static bool DescribesAnotherDefect(string line, LotEntry unit)
    {
        var words = new DefectWords(Class: null, line);
        return words.MentionsAClass || (words.Kind is { } kind && unit.KeptDefects.All(defect => defect.Kind != kind));
    }

    // A note may begin with a command's word, as in "keep away from light" or "operator dropped it".
    private bool IsMeant(UnitCommand command, Func<bool> keyHasStarted) => command switch
    {
        { Word: "serial", Number: null, Text: not "" } =>
            serials.LooksScanned(command.Text) || serials.LooksScanned(command.WithBareNumber()?.Text ?? ""),
        { Word: "keep" or "why" or "unit", Number: null, Text: not "" } => false,
        { Word: "operator", Text: not "" } => terminal.IsInteractive
            && TypedText.IsYes(keyboard.Ask("Is that a new operator? y: yes; Enter: only a note", keyHasStarted) ?? ""),
        _ => true,
    };

    private void Suggest(string? meant, Func<bool> keyHasStarted)
    {
        if (meant is null || !terminal.IsInteractive)
        {
            terminal.Out.WriteLine(meant is null ? "Type help for the commands." : $"Did you mean {TypedText.Quoted(meant)}?");
            return;
        }

        string answer = keyboard.Ask($"Did you mean {TypedText.Quoted(meant)}? y: yes; Enter: no", keyHasStarted) ?? "";
        ObeyUnlessNo(TypedText.IsYes(answer) ? meant : answer);
    }

    private void AskIfDefect(string words, LotEntry unit, bool isOtherwiseANote, Func<bool> keyHasStarted)
    {
        string otherwise = isOtherwiseANote ? "only a note" : "no";
        string question = $"Another defect of unit {unit.Number}? major or minor; Enter: {otherwise}";
        string answer;
        do
        {
            answer = keyboard.Ask(question, keyHasStarted) ?? "";
            if (DefectWords.Read(answer) is { Class: { } defectClass, Text: "" })
            {
                toObey.Enqueue($"{defectClass.Name()} #{unit.Number} {words}");
                return;
            }
        }
        while (TypedText.IsYes(answer) || Lookalike.Of(answer)?.Meant is "major" or "minor");

        if (isOtherwiseANote)
        {
            toObey.Enqueue(NoteOf(unit, words));
        }

        ObeyUnlessNo(answer);
    }

    // An operator who has not read the question goes on with a scan or a command.
    private void ObeyUnlessNo(string answer)
    {
        if (answer != "" && !TypedText.IsNo(answer))
        {
            toObey.Enqueue(answer);
        }
    }
}
