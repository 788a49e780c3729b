using CogFirmware.Bench.Link;
using CogFirmware.Station;

namespace CogFirmware.Bench.Lots.Operators;

/// <summary>What an operator says of a step.</summary>
/// <param name="Command">What to tell the board.</param>
/// <param name="Defect">The defect to write down first, if one was entered.</param>
internal sealed record StepAnswer(BoardCommand Command, Defect? Defect = null)
{
    /// <summary>Takes back the last defect that needs no pattern. The board never knew of it.</summary>
    public static StepAnswer TakeBackOwnDefect { get; } = new(BoardCommand.Status) { TakesBack = true };

    /// <summary>Why the unit is ended as an error, where that is not just a stop.</summary>
    public CauseCode? Trouble { get; init; }

    public bool TakesBack { get; private init; }

    public static StepAnswer Fail(Step step, Grade defectClass, DefectKind? kind, GlassLine? line = null) =>
        new(BoardCommand.Fail(step, defectClass, line), new Defect(defectClass, step.Name, line?.Name, kind));
}
