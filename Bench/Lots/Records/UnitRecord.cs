using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>One inspection of one unit. The values are those of the board's result line.</summary>
internal sealed record UnitRecord(int Number, DateTimeOffset At, Verdict Verdict, bool Simulated) : LotRecord
{
    /// <summary>In <see cref="FailedOn"/>: the operator judged that an error was the panel's fault.</summary>
    public const string Condemned = "no-response";

    /// <summary>In <see cref="FailedOn"/>: the operator ended the unit for a major defect that no pattern shows.</summary>
    public const string Appearance = "appearance";

    public string? Serial { get; init; }

    public Grade? Class { get; init; }

    public string? FailedOn { get; init; }

    public string? Line { get; init; }

    public IReadOnlyList<Cause>? Causes { get; init; }

    public LinkCheck? Link { get; init; }

    public RomCheck? Rom { get; init; }

    public string? RomSum { get; init; }

    public int? BestVolume { get; init; }

    public Dictionary<string, Grade>? Steps { get; init; }

    /// <summary>True if the operator typed the code that the glass showed, so it had a picture. Otherwise null.</summary>
    public bool? CodeTyped { get; init; }

    /// <summary>Null if the station had no camera on.</summary>
    public CameraRecord? Camera { get; init; }

    /// <summary>The run's token and the board's sequence number. By it, a result fetched twice is stored once.</summary>
    public string? Source { get; init; }

    /// <summary>A unit that has no result from the board.</summary>
    public static UnitRecord Error(BeginRecord unit, DateTimeOffset at, bool simulated, CauseCode cause) =>
        new(unit.Number, at, Verdict.Error, simulated) { Serial = unit.Serial, Causes = [new(cause)] };

    /// <summary>Whether it lacks a verdict only because the run was stopped, and not because of a fault.</summary>
    public bool IsStop() => Verdict == Verdict.Error && Causes is [{ Code: CauseCode.Stopped }];

    /// <summary>Null if a person chose the best volume.</summary>
    public double? BestVolumeError() => Camera?.Steps.Contains("contrast") == true ? Camera.BestVolumeError : null;

    /// <summary>Whether this can be the panel with that serial number. It can unless the two numbers differ.</summary>
    public bool MayBe(string? serial) => Serial is null || serial is null || HasSerial(serial);

    public bool HasSerial(string? serial) => serial is not null && serial.Equals(Serial, StringComparison.OrdinalIgnoreCase);

    public override string? Flaw()
    {
        if (Number < 1)
        {
            return "units are numbered from 1";
        }

        if (Causes?.Any(cause => cause is null) == true)
        {
            return "one of its causes is empty";
        }

        bool allStepsPass = Steps is { Count: > 0 } && Steps.Values.All(grade => grade == Grade.Pass);
        if (Verdict == Verdict.Pass && (Class is not null || !allStepsPass))
        {
            return "the unit passes, but not all of its steps do";
        }

        if (Verdict == Verdict.Fail && (Class is not (Grade.Major or Grade.Minor) || FailedOn is null))
        {
            return "the unit fails, but with no class or no step";
        }

        return BestVolume is < 0 or > 63 ? "the best volume is not 0 to 63" : null;
    }

    /// <summary>The defects that the result itself shows.</summary>
    public IEnumerable<Defect> FoundDefects()
    {
        foreach ((string step, Grade grade) in Steps ?? [])
        {
            if (grade >= Grade.Minor && step != FailedOn)
            {
                yield return new Defect(grade, step);
            }
        }

        if (Verdict == Verdict.Fail)
        {
            DefectKind? kind = FailedOn == CheckName.Code ? DefectKind.Dead : null;
            yield return new Defect(Class, FailedOn == Appearance ? null : FailedOn, Line, kind);
        }
    }
}
