using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>Gives the camera's results to the board as the answers to its steps, and keeps count of who judged each.</summary>
internal sealed class CameraAnswers
{
    private readonly CameraRecord _record;
    private readonly Dictionary<string, (BoardCommand Command, bool IsByCamera)> _waiting = [];
    private readonly List<string> _judged = [];
    private StepAnswer? _ending;

    /// <summary>The camera answers no step.</summary>
    /// <param name="ending">How a person has ended the unit meanwhile, or null.</param>
    public CameraAnswers(CameraRecord record, StepAnswer? ending)
    {
        _record = record;
        _ending = ending;
    }

    /// <param name="defects">Those that stand. They are already in the lot file.</param>
    public CameraAnswers(CameraResult result, Step[] steps, IReadOnlyList<Defect> defects)
    {
        _record = result.Record;
        IsProven = _record.Proof is not null;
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
    }

    /// <summary>Whether the proof has shown that the panel has a picture, so that no code is needed.</summary>
    public bool IsProven { get; }

    public CameraRecord Record => _record with { Steps = [.. _judged] };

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

        _judged.Remove(step);
        if (!_waiting.Remove(step, out var answer))
        {
            return null;
        }

        if (answer.IsByCamera)
        {
            _judged.Add(step);
        }

        return new StepAnswer(answer.Command);
    }

    private static GlassLine? LineOf(Defect defect) => defect.Line?.Split('-') is [string kind, string number]
        ? new GlassLine(kind == GlassLine.Column, int.Parse(number, provider: null))
        : null;
}
