using CogFirmware.Bench.Link;
using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.Lots.Operators;

/// <summary>Asks the technician about a step, and works out what the answer means.</summary>
internal sealed class StepPrompt(Panel panel, StepScreen screen, Keyboard keyboard)
{
    private const string Classes = "major: it does not work, or a line is bad. minor: a spot or blemish.";
    private const string Kinds = "dead open short dot spot flicker shifted glass polariser pins backlight other";

    // The technician has asked for the walking line, and has not said that the step fails.
    private bool _isLooking;

    // The last answer was a defect that needs no pattern, which the board knows nothing of.
    private bool _hasOwnDefect;

    /// <returns>The answer, or null if the board has moved on without one.</returns>
    public StepAnswer? Ask(BoardStatus status, Func<BoardStatus> askAgain)
    {
        _isLooking &= status.State != BoardState.Step;
        for (bool isNew = true; ; isNew = false)
        {
            screen.Show(status, isNew);
            string? line = keyboard.Ask(Prompt(status), () => HasMovedOn(status, askAgain));
            screen.Notice = "";
            if (line is null)
            {
                _hasOwnDefect = false;
                return null;
            }

            if (Interpret(line, status) is { } answer)
            {
                _hasOwnDefect = answer.Defect is { Step: null };
                _isLooking = answer.Command == BoardCommand.Walk || (_isLooking && answer.Defect?.Step is null);
                return answer;
            }
        }
    }

    public void EndUnit()
    {
        _isLooking = false;
        _hasOwnDefect = false;
        screen.Notice = "";
    }

    private bool HasMovedOn(BoardStatus asked, Func<BoardStatus> askAgain)
    {
        screen.LetTimePass();
        BoardStatus now = askAgain();
        if (now.HasMovedFrom(asked))
        {
            return true;
        }

        screen.Draw(now, keyboard.Pending);
        return false;
    }

    private string Prompt(BoardStatus status)
    {
        if (status.State != BoardState.Step)
        {
            string back = _isLooking ? "Enter: no defect" : "back: a slip";
            return $"{Classes}\nClass? Add a kind and a line if known: 'major open column 37'\n{(status.CanGoBack ? back : "")}";
        }

        string pass = status.Step.SweepsContrast ? "Enter: this value is best; or type one" : "Enter: pass";
        string more = status.CanGoBack ? "w: look with a walking line; back" : "w: fail, and find the line";
        return $"{pass}; f: fail; ?: kinds of defect\n{more}; x: fixture trouble; q";
    }

    /// <returns>The answer, or null to ask again.</returns>
    private StepAnswer? Interpret(string line, BoardStatus status)
    {
        Step step = status.Step;
        bool canPass = status.State == BoardState.Step;
        string[] words = TypedText.Narrow(line).ToLowerInvariant().Split([' ', '='], StringSplitOptions.RemoveEmptyEntries);
        switch (words)
        {
            case [] or ["p" or "pass"] when canPass:
                return Pass(step, step.SweepsContrast ? screen.VolumeShown : null);
            case [{ Length: <= 2 } digits] when canPass && step.SweepsContrast && int.TryParse(digits, out int best):
                return Pass(step, best);
            case [] when _isLooking && status.CanGoBack:
            case ["b" or "back"]:
                return Back(status);
            case ["f" or "fail"]:
                return FailWithNoClass(step);
            case ["f" or "fail" or "major" or "minor", ..]:
                return Fail(step, words[0] is "f" or "fail" ? words[1..] : words, line);
            case ["w" or "walk"]:
                return new StepAnswer(BoardCommand.Walk, status.CanGoBack ? null : new Defect(null, step.Name));
            case ["x"]:
                return new StepAnswer(BoardCommand.Abort) { Trouble = CauseCode.FixtureTrouble };
            case [Keyboard.Quit]:
                return new StepAnswer(BoardCommand.Abort);
            default:
                ChangeView(words, canPass);
                return null;
        }
    }

    private void ChangeView(string[] words, bool canPass)
    {
        switch (words)
        {
            case ["e"]:
                screen.PrefersExpected = !screen.PrefersExpected;
                break;
            case [">" or "<"]:
                screen.ShowsRightPart = words[0] == ">";
                break;
            case ["?" or "help"]:
                screen.Tell(Kinds);
                break;
            default:
                screen.Tell(canPass ? "That is none of the answers." : "Type major or minor.");
                break;
        }
    }

    private StepAnswer? Pass(Step step, int? bestVolume)
    {
        if (keyboard.WasHasty)
        {
            screen.Tell("That was too soon to have seen the picture. Look, and then answer.");
            return null;
        }

        return new StepAnswer(BoardCommand.Pass(step, bestVolume));
    }

    private StepAnswer? Back(BoardStatus status)
    {
        if (_hasOwnDefect)
        {
            screen.Tell("That defect is taken back.");
            return StepAnswer.TakeBackOwnDefect;
        }

        if (!status.CanGoBack)
        {
            screen.Tell("This firmware cannot go back. Finish the unit, and then type redo.");
            return null;
        }

        return new StepAnswer(BoardCommand.Back);
    }

    private static StepAnswer FailWithNoClass(Step step) => new(BoardCommand.Fail(step), new Defect(null, step.Name));

    /// <param name="step">The step on show.</param>
    /// <param name="words">The class, and then perhaps a kind and a line.</param>
    /// <param name="typed">The whole answer, as it was typed.</param>
    private StepAnswer Fail(Step step, string[] words, string typed)
    {
        Grade? defectClass = TypedText.ClassOf(words[0]);
        DefectKind? kind = words.Length > 1 ? TypedText.KindOf(words[1]) : null;
        string[] rest = words[(kind is null ? 1 : 2)..];
        if (defectClass is not null && kind?.NeedsNoPattern() == true)
        {
            int afterKind = TypedText.Narrow(typed).IndexOf(words[1], StringComparison.OrdinalIgnoreCase) + words[1].Length;
            return OwnDefect(defectClass.Value, kind.Value, typed[afterKind..].Trim());
        }

        GlassLine? line = ReadLine(rest);
        if (defectClass is null || (rest.Length > 0 && line is null))
        {
            // The rest of the answer is mistyped, but the step has failed.
            string lines = $"a column (0 to {panel.Width - 1}) or a row (0 to {panel.Height - 1})";
            screen.Tell($"Type major or minor, and perhaps {lines}.");
            return FailWithNoClass(step);
        }

        return StepAnswer.Fail(step, defectClass.Value, kind, line);
    }

    // It says nothing of the pattern, so after a minor one the same step is asked again. A major one ends the unit.
    private StepAnswer OwnDefect(Grade defectClass, DefectKind kind, string detail)
    {
        var defect = new Defect(defectClass, Step: null, StatedKind: kind, Detail: detail == "" ? null : detail);
        screen.Tell($"Noted: {Terminal.Printable(defect.Summary())}.");
        return new StepAnswer(defectClass == Grade.Major ? BoardCommand.Abort : BoardCommand.Status, defect);
    }

    private GlassLine? ReadLine(string[] words)
    {
        if (words is not [GlassLine.Column or GlassLine.Row, string digits] || !byte.TryParse(digits, out byte number))
        {
            return null;
        }

        var line = new GlassLine(words[0] == GlassLine.Column, number);
        return number < line.CountOn(panel) ? line : null;
    }
}
