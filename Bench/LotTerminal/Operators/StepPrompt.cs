using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.LotTerminal;

/// <summary>Asks the technician about a step or the code, and works out what the answer means.</summary>
/// <param name="isLive">Whether a person answers, and not a script.</param>
internal sealed class StepPrompt(Panel panel, StepScreen screen, Keyboard keyboard, bool isLive)
{
    private const string Classes = "major: it does not work, or a line is bad. minor: a spot or blemish.";
    private const string AskForCode = "The code has four digits. If the glass shows none, type f.";

    // The technician has asked for the walking line, and has not said that the step fails.
    private bool _isLooking;

    // The last answer was a defect that needs no pattern, which the board knows nothing of.
    private bool _hasOwnDefect;

    // A defect that was described with no class. It is recorded when the class is typed.
    private string? _described;

    /// <returns>The answer, or null if the board has moved on without one.</returns>
    public StepAnswer? Ask(BoardStatus status, Func<BoardStatus> askAgain)
    {
        _isLooking &= status.State != BoardState.Step;
        Action<string> tell = status.State == BoardState.Code ? _ => screen.Tell(AskForCode) : screen.Tell;
        for (bool isNew = true; ; isNew = false)
        {
            screen.Show(status, isNew);
            string? line = keyboard.Ask(Prompt(status), () => HasMovedOn(status, askAgain), tell);
            screen.Notice = "";
            if (line is null)
            {
                _hasOwnDefect = false;
                _described = null;
                return null;
            }

            if (TryInterpret(line, status) is { } answer)
            {
                _hasOwnDefect = answer.Defect is { Step: null };
                _isLooking = answer.Command == BoardCommand.Walk || (_isLooking && answer.Defect?.Step is null);
                _described = answer.Defect is { Class: null } || answer.Command == BoardCommand.Walk ? _described : null;
                return answer;
            }
        }
    }

    public void EndUnit()
    {
        _isLooking = false;
        _hasOwnDefect = false;
        _described = null;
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
        if (status.State == BoardState.Code)
        {
            return "The code; f: no picture; back; x: fixture trouble; q";
        }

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
    private StepAnswer? TryInterpret(string line, BoardStatus status)
    {
        try
        {
            return Interpret(line, status);
        }
        catch (OperatorSlip slip)
        {
            screen.Tell(slip.Message);
            return null;
        }
    }

    private StepAnswer? Interpret(string line, BoardStatus status)
    {
        bool canPass = status.State == BoardState.Step;
        bool isCode = status.State == BoardState.Code;
        string[] words = TypedText.Plain(line).Split([' ', '='], StringSplitOptions.RemoveEmptyEntries);
        switch (words)
        {
            case [] or ["p" or "pass"] when canPass:
                return Pass(status.Step, status.Step.SweepsContrast ? screen.VolumeShown : null);
            case [{ Length: <= 2 } digits] when canPass && status.Step.SweepsContrast && int.TryParse(digits, out int best):
                return Pass(status.Step, best);
            case [_, ..] when isCode && string.Concat(words) is { Length: 4 } code && code.All(char.IsAsciiDigit):
                RequireNothingDescribed();
                return new StepAnswer(BoardCommand.Code(int.Parse(code, provider: null)));
            case [] when _isLooking && status.CanGoBack:
            case ["b" or "back"]:
                return Back(status);
            case ["f" or "fail", ..]:
                int afterWord = TypedText.Plain(line).IndexOf('f') + words[0].Length;
                return Fail(DefectWords.Read(TypedText.From(line, afterWord)), status);
            case ["w" or "walk"] when !isCode:
                return new StepAnswer(BoardCommand.Walk, status.CanGoBack ? null : new Defect(null, status.Step.Name));
            case ["x"]:
                return new StepAnswer(BoardCommand.Abort) { Trouble = CauseCode.FixtureTrouble };
            case [Keyboard.Quit]:
                return new StepAnswer(BoardCommand.Abort);
            case ["e"]:
                screen.PrefersExpected = !screen.PrefersExpected;
                return null;
            case [">" or "<"]:
                screen.ShowsRightPart = words[0] == ">";
                return null;
            case ["?" or "help"]:
                screen.Tell(DefectWords.KindNames);
                return null;
            default:
                return DefectWords.Read(line) is { Class: not null } defect ? Fail(defect, status) : throw NoAnswer(line, status);
        }
    }

    private OperatorSlip NoAnswer(string line, BoardStatus status)
    {
        Lookalike? found = Lookalike.Of(line);
        DefectWords meant = DefectWords.Read(found?.Meant ?? "");
        if (found?.IsDefect == true || meant.Class is not null)
        {
            _described = meant.Class is null ? line : meant.Text;
            return ClassIsMissing();
        }

        return new OperatorSlip(status.State switch
        {
            BoardState.Code => AskForCode,
            BoardState.Step => "That is none of the answers.",
            _ => "Type major or minor.",
        });
    }

    private static OperatorSlip ClassIsMissing() => new("Is that defect major or minor? If there is none, type back.");

    // A hurried Enter must not drop a defect that was described. A script's next line keeps its meaning.
    private void RequireNothingDescribed()
    {
        if (isLive && _described is not null)
        {
            throw ClassIsMissing();
        }
    }

    private StepAnswer Pass(Step step, int? bestVolume)
    {
        RequireNothingDescribed();
        return keyboard.WasHasty
            ? throw new OperatorSlip("That was too soon to have seen the picture. Look, and then answer.")
            : new StepAnswer(BoardCommand.Pass(step, bestVolume));
    }

    private StepAnswer? Back(BoardStatus status)
    {
        if (isLive && _described is not null && status.State is BoardState.Step or BoardState.Code)
        {
            _described = null;
            screen.Tell("No defect is recorded.");
            return null;
        }

        if (_hasOwnDefect)
        {
            screen.Tell("That defect is taken back.");
            return StepAnswer.TakeBackOwnDefect;
        }

        return status.CanGoBack
            ? new StepAnswer(BoardCommand.Back)
            : throw new OperatorSlip("This firmware cannot go back. Finish the unit, and then type redo.");
    }

    private StepAnswer Fail(DefectWords typed, BoardStatus status)
    {
        DefectWords words = typed.Text == "" ? typed with { Text = _described ?? "" } : typed;
        UnitEdits.CheckText(words.Text);
        DefectKind? kind = words.Kind;
        if (status.State == BoardState.Code)
        {
            return words.Class == Grade.Minor || (words.Class is not null && kind?.NeedsNoPattern() == true)
                ? OwnDefect(words, kind ?? DefectKind.Other)
                : StepAnswer.FailCode(kind, words.Detail);
        }

        if (words.Class is not { } defectClass)
        {
            _described = words.Text == "" ? null : words.Text;
            return StepAnswer.FailWithNoClass(status.Step);
        }

        // Once the step has failed, an everyday word such as "scratch" says why it has.
        if (kind?.NeedsNoPattern() == true && (status.State == BoardState.Step || typed.StartsWithKindName))
        {
            return OwnDefect(words, kind.Value);
        }

        if (words.Line is { } line && line.Number >= line.CountOn(panel))
        {
            // The line is mistyped, but the step has failed.
            string lines = $"a column (0 to {panel.Width - 1}) or a row (0 to {panel.Height - 1})";
            screen.Tell($"Type major or minor, and perhaps {lines}.");
            _described = null;
            return StepAnswer.FailWithNoClass(status.Step);
        }

        return StepAnswer.Fail(status.Step, defectClass, kind, words.Line, words.DetailBesideTheLine);
    }

    private StepAnswer OwnDefect(DefectWords words, DefectKind kind)
    {
        var answer = StepAnswer.OwnDefect(words.Class!.Value, kind, words.Detail);
        screen.Tell($"Noted: {UserText.Printable(answer.Defect!.Summary())}.");
        return answer;
    }
}
