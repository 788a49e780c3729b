using CogFirmware.Station;

namespace CogFirmware.Bench.Runs;

/// <summary>Gives the camera's results to the board as the answers to its steps, and keeps count of who judged each.</summary>
internal sealed class CameraAnswers
{
    private readonly Dictionary<string, (BoardCommand Command, bool IsByCamera)> _waiting = [];
    private StepAnswer? _ending;

    /// <summary>The camera answers no step.</summary>
    /// <param name="ending">How a person has ended the unit meanwhile, or null.</param>
    public CameraAnswers(CameraRecord record, StepAnswer? ending)
    {
        Record = record;
        _ending = ending;
    }

    /// <param name="defects">Those that stand. They are already in the lot file.</param>
    public CameraAnswers(CameraResult result, Step[] steps, IReadOnlyList<Defect> defects)
    {
        IsProven = result.Record.Proof is not null;
        foreach (Step step in steps.Where(step => !result.StepsByEye.Contains(step.Name)))
        {
            if (defects.Where(defect => defect.Step == step.Name).Reverse().MaxBy(defect => defect.Class) is { } worst)
            {
                _waiting[step.Name] = (BoardCommand.Fail(step, worst.Class ?? Grade.Major, LineOf(worst)), worst.IsByCamera);
            }
            else if (IsProven)
            {
                _waiting[step.Name] = (BoardCommand.Pass(step, step.SweepsContrast ? result.BestVolume : null), true);
            }
        }

        Record = result.Record with { Steps = [.. _waiting.Where(step => step.Value.IsByCamera).Select(step => step.Key)] };
    }

    /// <summary>Whether the proof has shown that the panel has a picture, so that no code is needed.</summary>
    public bool IsProven { get; }

    /// <summary>Its steps include those that the camera has yet to answer. It changes if a person goes back to one.</summary>
    public CameraRecord Record { get; private set; }

    /// <returns>Null if a person must answer. The camera answers a step only once, so a person can go back to it.</returns>
    public StepAnswer? To(BoardStatus status)
    {
        if (_ending is { } ending)
        {
            _ending = null;
            return ending;
        }

        if (status is not { State: BoardState.Step, StepName: { } step })
        {
            return null;
        }

        if (_waiting.Remove(step, out var answer))
        {
            return new StepAnswer(answer.Command);
        }

        if (Record.Steps.Contains(step))
        {
            Record = Record with { Steps = [.. Record.Steps.Except([step])] };
        }

        return null;
    }

    private static GlassLine? LineOf(Defect defect) => defect.Line?.Split('-') is [string kind, string number]
        ? new GlassLine(kind == GlassLine.Column, int.Parse(number, provider: null))
        : null;
}
