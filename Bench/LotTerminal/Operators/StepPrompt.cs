using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.LotTerminal;

/// <summary>
/// Asks about a step or the code, and works out what the answer means. A person who is not understood is asked again.
/// A script is not, because its next line was written for the next question.
/// </summary>
/// <param name="isLive">Whether a person answers, and not a script.</param>
internal sealed class StepPrompt(Lot lot, SerialNumbers serials, StepScreen screen, Keyboard keyboard, bool isLive)
{
    private const string Classes = "major: it does not work, or a line is bad. minor: a spot or blemish.";
    private const string AskForCode = "The code has four digits. If the glass shows none, type f.";
    private const string AskForClass = "Is that defect major or minor? If there is none, type back.";
    private const string AskForKind = "Say what kind of defect it is, before its class. If there is none, type back.";

    // Where each defect that needs no pattern was entered. The board knows nothing of them, so it cannot take them back.
    private readonly Stack<string?> _stepsOfOwnDefects = [];

    private bool _lastWasOwnDefect;

    // The technician has asked for the walking line, and has not said that the step fails.
    private bool _isLooking;

    // A defect that still lacks its class or its kind. It is recorded when it has both.
    private string? _described;

    // A script's line that is understood only if a class follows it.
    private string? _awaitsClass;

    // A person's major defect. The board, which would end the unit, is told only when they confirm it.
    private StepAnswer? _unconfirmed;

    /// <summary>The piped line that has ended a unit, because it was not understood. The run must end too.</summary>
    public string? NotUnderstood { get; private set; }

    private Panel Panel => lot.Module.Panel;

    /// <returns>The answer, or null if the board has moved on without one.</returns>
    public StepAnswer? Ask(BoardStatus status, Func<BoardStatus> askAgain)
    {
        _isLooking &= status.State != BoardState.Step;
        bool wantsCode = status.State == BoardState.Code && _unconfirmed is null;
        Action<string> tell = wantsCode ? _ => screen.Tell(AskForCode) : screen.Tell;
        for (bool isNew = true; ; isNew = false)
        {
            screen.Show(status, isNew);
            string? line = keyboard.Ask(Prompt(status), () => HasMovedOn(status, askAgain), tell);
            screen.Notice = "";
            if (line is null)
            {
                _lastWasOwnDefect = false;
                ForgetUnfinishedDefect();
                return null;
            }

            if (TryInterpret(line, status) is { } answer)
            {
                bool mustConfirm = isLive && _unconfirmed is null && answer.Defect?.Class == Grade.Major;
                Remember(answer, status);
                if (answer.Defect is { } defect && Words.English.Raised(defect) is { } raised)
                {
                    screen.Tell(raised);
                }

                return mustConfirm ? Postpone(answer) : answer;
            }
        }
    }

    public void EndUnit()
    {
        _isLooking = _lastWasOwnDefect = false;
        _stepsOfOwnDefects.Clear();
        ForgetUnfinishedDefect();
        screen.Notice = "";
    }

    private static bool IsSweeping(BoardStatus status) => status.State == BoardState.Step && status.Step.SweepsContrast;

    private static bool HasKind(DefectWords words, BoardStatus status) =>
        new Defect(null, status.StepName, words.Line?.Name, words.Kind).Kind != DefectKind.NotStated;

    private void ForgetUnfinishedDefect() => (_described, _awaitsClass, _unconfirmed) = (null, null, null);

    private void Remember(StepAnswer answer, BoardStatus status)
    {
        _lastWasOwnDefect = answer.Defect is { Step: null };
        if (_lastWasOwnDefect)
        {
            _stepsOfOwnDefects.Push(status.StepName);
        }

        _isLooking = answer.Command == BoardCommand.Walk || (_isLooking && answer.Defect?.Step is null);
        if (answer.Defect is not { Class: null } && answer.Command != BoardCommand.Walk)
        {
            ForgetUnfinishedDefect();
        }
    }

    // The defect is stored at once, so that no kill can lose it. Only the code's waits, as that cannot be taken back.
    private StepAnswer Postpone(StepAnswer major)
    {
        _unconfirmed = major;
        return new StepAnswer(BoardCommand.Status, major.Defect!.Step == CheckName.Code ? null : major.Defect);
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
        if (_unconfirmed?.Defect is { } major)
        {
            return $"{Words.English.Kind(major.Kind)}: major. Fail the unit, and end it?\ny: yes; back: take the defect back";
        }

        bool hasFailed = status.State is not (BoardState.Step or BoardState.Code);
        string back = !status.CanGoBack ? "" : _isLooking ? "Enter: no defect" : "back: a slip";
        if (isLive && (hasFailed || _described is not null))
        {
            return HasKind(new DefectWords(Class: null, _described ?? ""), status)
                ? $"{Classes}\nClass? {back}"
                : $"{DefectWords.KindNames}\nWhat kind of defect? You can add a line, as in 'open column 37'\n{back}";
        }

        if (status.State == BoardState.Code)
        {
            return "The code; f: no picture; back; x: fixture trouble; q";
        }

        if (hasFailed)
        {
            return $"{Classes}\nClass? Add a kind and a line if known: 'major open column 37'\n{back}";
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
            RefuseScan(line, status);
            return _unconfirmed is { } major ? Confirm(major, line, status) : Interpret(line, status);
        }
        catch (Exception slip) when (slip is OperatorSlip or Refusal)
        {
            screen.Tell(OperatorSlip.Explain(slip, lot));
            NotUnderstood = isLive ? null : _awaitsClass ?? line;
            return NotUnderstood is null ? null : StepAnswer.NotUnderstood;
        }
    }

    // A label may read like an answer: "20" in the contrast step, or "F 0042".
    private void RefuseScan(string line, BoardStatus status)
    {
        string text = TypedText.Narrow(line);
        bool isLabel = status.State != BoardState.Code && text.Any(char.IsAsciiDigit) && !text.Any(char.IsLower)
            && DefectWords.Read(text).Class is null
            && (serials.IsExpected(text) || text.Length == lot.Attempt?.Begin.Serial?.Length);
        if (isLive && (keyboard.WasScanned || isLabel))
        {
            throw new OperatorSlip("A scan answers no step." + (IsSweeping(status) ? " Type a value as in: p 20" : ""));
        }
    }

    private StepAnswer Confirm(StepAnswer major, string line, BoardStatus status)
    {
        Defect? notStored = major.Defect!.Step == CheckName.Code ? major.Defect : null;
        return TypedText.Plain(line) switch
        {
            "y" or "yes" => major with { Defect = notStored },
            "b" or "back" or "n" or "no" => status switch
            {
                _ when notStored is not null => new StepAnswer(BoardCommand.Status),
                _ when major.Defect.Step is null => TakeBackOwnDefect(),
                { State: BoardState.Failing or BoardState.Walk, CanGoBack: true } => new StepAnswer(BoardCommand.Back),
                _ => StepAnswer.TakeBackFailure(status.Step),
            },
            "x" => StepAnswer.FixtureTrouble with { Defect = notStored },
            Keyboard.Quit => StepAnswer.Stop with { Defect = notStored },
            _ => throw new OperatorSlip("Type y or back."),
        };
    }

    private StepAnswer? Interpret(string line, BoardStatus status)
    {
        bool canPass = status.State == BoardState.Step;
        bool isCode = status.State == BoardState.Code;
        string[] words = TypedText.Plain(line).Split([' ', '='], StringSplitOptions.RemoveEmptyEntries);
        switch (words)
        {
            case [] or ["p" or "pass"] when canPass && (words is not [] || line == ""):
                return Pass(status, status.Step.SweepsContrast ? screen.VolumeShown : null);
            case [_] or ["p" or "pass", _]
                when IsSweeping(status) && words[^1].Length <= 2 && int.TryParse(words[^1], out int best):
                return Pass(status, RequireInSweep(best));
            case [_, ..] when isCode && string.Concat(words) is { Length: 4 } code && code.All(char.IsAsciiDigit):
                RequireNothingDescribed(status);
                return new StepAnswer(BoardCommand.Code(int.Parse(code, provider: null)));
            case [] when _isLooking && status.CanGoBack:
                return _awaitsClass is null ? Back(status) : throw new OperatorSlip(AskForClass);
            case ["b" or "back"]:
                return Back(status);
            case ["f" or "fail", ..]:
                int afterWord = TypedText.Plain(line).IndexOf('f') + words[0].Length;
                return Fail(DefectWords.Read(TypedText.From(line, afterWord)), status);
            case ["w" or "walk"] when !isCode:
                return new StepAnswer(BoardCommand.Walk, status.CanGoBack ? null : new Defect(null, status.Step.Name));
            case ["x"] or [Keyboard.Quit] when _awaitsClass is not null:
                throw new OperatorSlip(AskForClass);
            case ["x"]:
                return StepAnswer.FixtureTrouble;
            case [Keyboard.Quit]:
                return StepAnswer.Stop;
            case ["e"]:
                screen.PrefersExpected = !screen.PrefersExpected;
                return null;
            case [">" or "<"]:
                screen.ShowsRightPart = words[0] == ">";
                return null;
            case ["?" or "help"]:
                return Say(DefectWords.KindNames);

            // The step has failed, so a script's attempt to pass it can pass nothing.
            case [] or ["p" or "pass"] when !isLive && !canPass && !isCode:
                return Say("Type major or minor.");
            default:
                return DefectWords.Read(line) is { Class: not null } defect ? Fail(defect, status) : Describe(line, status);
        }
    }

    private StepAnswer? Say(string message)
    {
        screen.Tell(message);
        return null;
    }

    /// <summary>Takes a line that is none of the answers as the first half of a defect, if it reads like one.</summary>
    private StepAnswer? Describe(string line, BoardStatus status)
    {
        Lookalike? found = Lookalike.Of(line);
        DefectWords meant = DefectWords.Read(found?.Meant ?? "");
        var words = new DefectWords(Class: null, meant.Class is null ? line : meant.Text);
        if (found?.IsDefect != true && meant.Class is null && !(isLive && words.Line is not null))
        {
            throw new OperatorSlip(status.State switch
            {
                _ when isLive && _described is not null => WhatIsMissing(status),
                BoardState.Code => AskForCode,
                BoardState.Step => "That is none of the answers.",
                _ => isLive ? WhatIsMissing(status) : "Type major or minor.",
            });
        }

        // Words that named no kind stay with the kind that follows them.
        bool keepsEarlierWords = isLive && _described is not null && !HasKind(words with { Text = _described }, status);
        _described = keepsEarlierWords ? $"{words.Text} {_described}".Trim() : words.Text;
        _awaitsClass ??= isLive ? null : line;
        return isLive && words.Kind?.LeastClass() == Grade.Major
            ? Fail(new DefectWords(Grade.Major, ""), status)
            : Say(WhatIsMissing(status));
    }

    private string WhatIsMissing(BoardStatus status) =>
        !isLive || HasKind(new DefectWords(Class: null, _described ?? ""), status) ? AskForClass : AskForKind;

    // A hurried Enter, or a script's next line, must not drop a defect that was described.
    private void RequireNothingDescribed(BoardStatus status)
    {
        if (_described is not null)
        {
            throw new OperatorSlip(WhatIsMissing(status));
        }
    }

    private int RequireInSweep(int volume)
    {
        var sweep = new ContrastSweep(Panel);
        return volume >= sweep.Lowest && volume <= sweep.Highest
            ? volume
            : throw new OperatorSlip($"The best value must be from {sweep.Lowest} to {sweep.Highest}.");
    }

    private StepAnswer Pass(BoardStatus status, int? bestVolume)
    {
        RequireNothingDescribed(status);
        return keyboard.WasHasty
            ? throw new OperatorSlip("That was too soon to have seen the picture. Look, and then answer.")
            : new StepAnswer(BoardCommand.Pass(status.Step, bestVolume));
    }

    private StepAnswer? Back(BoardStatus status)
    {
        if (isLive && _described is not null && status.State is BoardState.Step or BoardState.Code)
        {
            _described = null;
            return Say("No defect is recorded.");
        }

        // A person can go back to where such a defect was entered, and take it back there.
        bool isHere = _stepsOfOwnDefects.TryPeek(out string? step) && step == status.StepName;
        if (isHere && (_lastWasOwnDefect || (isLive && status.State is BoardState.Step or BoardState.Code)))
        {
            return TakeBackOwnDefect();
        }

        return status.CanGoBack
            ? new StepAnswer(BoardCommand.Back)
            : throw new OperatorSlip("This firmware cannot go back. Finish the unit, and then type redo.");
    }

    private StepAnswer TakeBackOwnDefect()
    {
        _stepsOfOwnDefects.Pop();
        screen.Tell("That defect is taken back.");
        return StepAnswer.TakeBackOwnDefect;
    }

    private StepAnswer? Fail(DefectWords typed, BoardStatus status)
    {
        DefectWords words = typed.Text == "" ? typed with { Text = _described ?? "" } : typed;
        UnitEdits.CheckText(words.Text);
        DefectKind? kind = words.Kind;
        bool isCode = status.State == BoardState.Code;

        // A code that cannot be read has its kind already: no picture.
        if (isLive && words.Class is not null && !HasKind(words, status) && !(isCode && words.Class == Grade.Major))
        {
            _described = words.Text;
            return Say(AskForKind);
        }

        // There is no class to ask for.
        if (isLive && words.Class is null && kind?.LeastClass() == Grade.Major)
        {
            words = words with { Class = Grade.Major };
        }

        if (isCode)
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

        if (words.Line is { } line && line.Number >= line.CountOn(Panel))
        {
            // The line is mistyped, but the step has failed.
            string lines = $"a column (0 to {Panel.Width - 1}) or a row (0 to {Panel.Height - 1})";
            screen.Tell($"Type {(isLive ? "the kind" : "major or minor")}, and perhaps {lines}.");
            _described = null;
            return StepAnswer.FailWithNoClass(status.Step);
        }

        // A script that says minor has answers for the other steps. So the board goes on, even if the class is raised.
        var answer = StepAnswer.Fail(status.Step, defectClass, kind, words.Line, words.DetailBesideTheLine);
        return isLive ? answer : answer with { Command = BoardCommand.Fail(status.Step, defectClass, words.Line) };
    }

    private StepAnswer OwnDefect(DefectWords words, DefectKind kind)
    {
        var answer = StepAnswer.OwnDefect(words.Class!.Value, kind, words.Detail);
        screen.Tell($"Noted: {UserText.Printable(answer.Defect!.Summary())}.");
        return answer;
    }
}
