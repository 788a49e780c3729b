using CogFirmware.Station;

namespace CogFirmware.Bench.Page;

/// <summary>Works out what a request says of a step or of the code.</summary>
internal sealed class PageSteps(Lot lot, Action requireALook)
{
    // An answer that would end the unit. Its defect is on disk, and the board is told when the person confirms it.
    private (BeginRecord Unit, string? Step, StepAnswer Answer)? _held;

    private IEnumerable<Defect> KeptDefects => lot.Attempt?.KeptDefects ?? [];

    /// <summary>The board's state, except that a step is failing once the page has failed it, until it has a class.</summary>
    public BoardState StateOf(BoardStatus status) =>
        status.State == BoardState.Step && KeptDefects.Any(defect => defect.Class is null && defect.Step == status.StepName)
            ? BoardState.Failing
            : status.State;

    /// <summary>The answer that waits to be confirmed, or null. The board's key may have moved on without it.</summary>
    public StepAnswer? HeldAt(BoardStatus status) =>
        _held is var (unit, step, answer) && ReferenceEquals(unit, lot.Attempt?.Begin) && step == StepView.NameOf(status)
            ? answer
            : null;

    public StepAnswer Interpret(Request request, BoardStatus status)
    {
        if (HeldAt(status) is { } held)
        {
            StepAnswer settled = Settle(held, request, status);
            _held = null;
            return settled;
        }

        StepAnswer answer = Meaning(request, status);
        _held = MayEndTheUnit(answer.Defect) ? (lot.Attempt!.Begin, StepView.NameOf(status), answer) : null;
        return _held is null ? answer : answer with { Command = BoardCommand.Status };
    }

    private bool MayEndTheUnit(Defect? defect) => defect?.Class == Grade.Major
        || (defect?.Class == Grade.Minor && defect.Step == Steps.For(lot.Module.Panel.HasFontRom)[^1].Name);

    private StepAnswer Settle(StepAnswer held, Request request, BoardStatus status)
    {
        switch (request)
        {
            case Do.Confirm:
                requireALook();
                return held with { Defect = null };
            case Do.Back:
                // After the walking line, the board too has the step as failed.
                bool boardKnows = status.State is BoardState.Walk or BoardState.Failing && held.Defect!.Step is not null;
                return boardKnows && status.CanGoBack ? new(BoardCommand.Back) : StepAnswer.TakeBack(held.Defect!);
            default:
                throw new Refusal("unit-in-progress");
        }
    }

    private StepAnswer Meaning(Request request, BoardStatus status) => (request, StateOf(status)) switch
    {
        (Do.Pass pass, BoardState.Step) => Pass(status.Step, pass.Volume),
        (Do.Code code, BoardState.Code) => Code(TypedText.Narrow(code.Text)),
        (Do.Fail, BoardState.Code) => StepAnswer.FailCode(),
        (Do.Fail { Class: null }, BoardState.Step) => StepAnswer.FailAndKeepPattern(status.Step),
        (Do.Fail fail, _) => Fail(status.Step, fail),
        (Do.Damage seen, _) => StepAnswer.OwnDefect(seen.RequiredClass(), seen.RequiredKind(), seen.TextOrNull()),
        (Do.Walk, not BoardState.Code) =>
            new StepAnswer(BoardCommand.Walk, status.CanGoBack ? null : new Defect(null, status.Step.Name)),
        (Do.Back, BoardState.Failing) when status.State == BoardState.Step => StepAnswer.TakeBackFailure(status.Step),
        (Do.Back, _) when status.CanGoBack => new StepAnswer(BoardCommand.Back),
        (Do.Undamage, _) when KeptDefects.Any(defect => defect.Step is null) => StepAnswer.TakeBackOwnDefect,
        (Do.Trouble, _) => StepAnswer.FixtureTrouble,
        (Do.Stop, _) => StepAnswer.Stop,
        _ => throw new Refusal("unit-in-progress"),
    };

    private static StepAnswer Code(string typed) => typed.Length == 4 && typed.All(char.IsAsciiDigit)
        ? new StepAnswer(BoardCommand.Code(int.Parse(typed, provider: null)))
        : throw new Refusal("four-digits");

    private static void RequireWithin(int? number, int lowest, int highest)
    {
        if (number < lowest || number > highest)
        {
            throw new Refusal("out-of-range", number, lowest, highest);
        }
    }

    private StepAnswer Pass(Step step, int? bestVolume)
    {
        var sweep = new ContrastSweep(lot.Module.Panel);
        int? best = step.SweepsContrast ? bestVolume : null;
        RequireWithin(best, sweep.Lowest, sweep.Highest);
        requireALook();
        return new StepAnswer(BoardCommand.Pass(step, best));
    }

    private StepAnswer Fail(Step step, Do.Fail request)
    {
        RequireWithin(request.Column, 0, lot.Module.Panel.Width - 1);
        RequireWithin(request.Row, 0, lot.Module.Panel.Height - 1);
        (GlassLine? line, string? detail) = (request.Column, request.Row) switch
        {
            // A record can locate only a line, so a dot's place goes with the operator's words.
            (int x, int y) => (null, $"x={x} y={y} {request.Text}".Trim()),
            (int x, null) => (new GlassLine(isColumn: true, x), request.TextOrNull()),
            (null, int y) => (new GlassLine(isColumn: false, y), request.TextOrNull()),
            _ => ((GlassLine?)null, request.TextOrNull()),
        };
        return StepAnswer.Fail(step, request.RequiredClass(), request.RequiredKind(), line, detail);
    }
}
