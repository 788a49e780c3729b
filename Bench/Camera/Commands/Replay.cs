namespace CogFirmware.Bench.Camera;

/// <summary>What comes of judging a recording again.</summary>
/// <param name="ByEye">Why the camera gave up, if it did.</param>
/// <param name="IsAsRecorded">Whether the station had the same result.</param>
public sealed record Replay(
    Judgement Judgement, string? ByEye, IReadOnlyList<string>? StepsByEye, Estimate? BestVolume, bool IsAsRecorded)
{
    internal IEnumerable<string> Notes()
    {
        if (BestVolume is not null)
        {
            yield return FormattableString.Invariant($"best volume: {BestVolume.Value:0.0} +/- {BestVolume.Error:0.0}");
        }

        if (ByEye is not null)
        {
            yield return $"The camera gave up: {ByEye}.";
        }

        if (StepsByEye is [_, ..])
        {
            yield return $"Left to the eye: {string.Join(", ", StepsByEye)}.";
        }

        yield return IsAsRecorded ? "The station had the same result." : "The station had another result.";
    }
}
