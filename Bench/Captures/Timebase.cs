using System.Globalization;

namespace CogFirmware.Bench.Captures;

/// <summary>What the times of a capture mean. They are seconds, unless <see cref="Counted"/> is set.</summary>
/// <param name="SamplePeriod">The time between two samples, or null if the capture does not state it.</param>
internal sealed record Timebase(double? SamplePeriod)
{
    /// <summary>For times that have no known unit, the word that goes before one: "sample" or "time".</summary>
    public string? Counted { get; init; }

    /// <summary>What was assumed about the times, or what they cannot show.</summary>
    public string? Warning { get; init; }

    public bool IsSeconds => Counted is null;

    /// <param name="time">A time in the capture.</param>
    /// <param name="secondsFormat">The format of the number, if it is in seconds.</param>
    public string Describe(double time, string secondsFormat) => IsSeconds
        ? time.ToString(secondsFormat, CultureInfo.InvariantCulture) + " s"
        : $"{Counted} {time.ToString("0.#########", CultureInfo.InvariantCulture)}";
}
