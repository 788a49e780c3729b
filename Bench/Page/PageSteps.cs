using CogFirmware.Station;

namespace CogFirmware.Bench.Page;

/// <summary>Works out what a request says of a step or of the code.</summary>
internal sealed class PageSteps(Lot lot, Showing showing)
{
    /// <summary>The defects of the unit that is being inspected.</summary>
    public IEnumerable<Defect> KeptDefects => lot.Attempt?.KeptDefects ?? [];

    /// <summary>The board's state, except that a step is failing once the page has failed it, until it has a class.</summary>
    public BoardState StateOf(BoardStatus status) =>
        status.State == BoardState.Step && KeptDefects.Any(defect => defect.Class is null && defect.Step == status.StepName)
            ? BoardState.Failing
            : status.State;

    public StepAnswer Interpret(PageRequest request, BoardStatus status) => (request.Do, StateOf(status)) switch
    {
        ("pass", BoardState.Step) => Pass(status.Step, request.Volume),
        ("code", BoardState.Code) => Code(TypedText.Narrow(request.Text)),
        ("fail", BoardState.Code) => StepAnswer.FailCode(),
        ("fail", BoardState.Step) when request.Class is null => StepAnswer.FailAndKeepPattern(status.Step),
        ("fail", _) => Fail(status.Step, request),
        ("damage", _) => StepAnswer.OwnDefect(request.RequiredClass(), request.Kind ?? DefectKind.Other, request.TextOrNull()),
        ("walk", not BoardState.Code) =>
            new StepAnswer(BoardCommand.Walk, status.CanGoBack ? null : new Defect(null, status.Step.Name)),
        ("back", BoardState.Failing) when status.State == BoardState.Step => StepAnswer.TakeBackFailure(status.Step),
        ("back", _) when status.CanGoBack => new StepAnswer(BoardCommand.Back),
        ("undamage", _) when KeptDefects.Any(defect => defect.Step is null) => StepAnswer.TakeBackOwnDefect,
        ("trouble", _) => new StepAnswer(BoardCommand.Abort) { Trouble = CauseCode.FixtureTrouble },
        ("stop", _) => new StepAnswer(BoardCommand.Abort),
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
        showing.RequireALook();
        return new StepAnswer(BoardCommand.Pass(step, best));
    }

    private StepAnswer Fail(Step step, PageRequest request)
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
        return StepAnswer.Fail(step, request.RequiredClass(), request.Kind, line, detail);
    }
}
