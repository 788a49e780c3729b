using CogFirmware.Station;

namespace CogFirmware.Bench.Runs;

/// <summary>What an operator says of a step.</summary>
/// <param name="Command">What to tell the board.</param>
/// <param name="Defect">The defect to write down first, if one was entered.</param>
internal sealed record StepAnswer(BoardCommand Command, Defect? Defect = null)
{
    /// <summary>Takes back the last defect that needs no pattern. The board never knew of it.</summary>
    public static StepAnswer TakeBackOwnDefect { get; } = new(BoardCommand.Status) { TakesBack = true };

    public static StepAnswer Stop { get; } = new(BoardCommand.Abort);

    public static StepAnswer FixtureTrouble { get; } = Stop with { Trouble = CauseCode.FixtureTrouble };

    /// <summary>Ends the unit as an error, because an answer could not be read and nobody can be asked again.</summary>
    public static StepAnswer NotUnderstood { get; } = Stop with { Trouble = CauseCode.NotUnderstood };

    /// <summary>Why the unit is ended as an error, where that is not just a stop.</summary>
    public CauseCode? Trouble { get; init; }

    public bool TakesBack { get; private init; }

    /// <summary>The step whose defect is taken back; null for a defect that needs no pattern.</summary>
    public string? TakesBackStep { get; private init; }

    /// <summary>Records that the step has failed, but does not tell the board yet. So the pattern stays on the glass.</summary>
    public static StepAnswer FailAndKeepPattern(Step step) => new(BoardCommand.Status, new Defect(null, step.Name));

    /// <summary>Takes back <see cref="FailAndKeepPattern"/>.</summary>
    public static StepAnswer TakeBackFailure(Step step) => TakeBackOwnDefect with { TakesBackStep = step.Name };

    /// <summary>Takes back the last defect, which the board has not been told of.</summary>
    public static StepAnswer TakeBack(Defect defect) => TakeBackOwnDefect with { TakesBackStep = defect.Step };

    /// <summary>Fails the step in that class, or in the least class of the kind if that is worse.</summary>
    public static StepAnswer Fail(Step step, Grade defectClass, DefectKind? kind, GlassLine? line = null, string? detail = null)
    {
        Defect defect = new Defect(defectClass, step.Name, line?.Name, kind, detail).WithLeastClass();
        return new(BoardCommand.Fail(step, defect.Class!.Value, line), defect);
    }

    /// <summary>Fails the step, and leaves the class to be given next.</summary>
    public static StepAnswer FailWithNoClass(Step step) => new(BoardCommand.Fail(step), new Defect(null, step.Name));

    /// <summary>The code cannot be read. That is major, and means no picture unless the operator names another kind.</summary>
    public static StepAnswer FailCode(DefectKind? kind = null, string? detail = null) =>
        new(BoardCommand.FailCode, new Defect(Grade.Major, CheckName.Code, StatedKind: kind ?? DefectKind.Dead, Detail: detail));

    /// <summary>A defect that no pattern shows. After a minor one, the step is asked again. A major one ends the unit.</summary>
    public static StepAnswer OwnDefect(Grade defectClass, DefectKind kind, string? detail)
    {
        Defect defect = new Defect(defectClass, Step: null, StatedKind: kind, Detail: detail).WithLeastClass();
        return new(defect.Class == Grade.Major ? BoardCommand.Abort : BoardCommand.Status, defect);
    }
}
