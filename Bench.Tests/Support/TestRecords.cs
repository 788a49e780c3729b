using CogFirmware.Station;

namespace CogFirmware.Bench.Tests;

/// <summary>Writes records straight into a lot file, for tests of what reads one.</summary>
internal static class TestRecords
{
    public static readonly DateTimeOffset At = new(2026, 3, 4, 9, 30, 0, TimeSpan.FromHours(8));

    public static void Append(TestLot lot, params LotRecord[] records)
    {
        ChecksumChain chain = new LotReader(lot.Path).Chain;
        File.AppendAllText(lot.Path, string.Concat(records.Select(record => chain.Seal(record.ToJson()) + "\n")));
    }

    public static UnitRecord Passed(int number) =>
        new(number, At, Verdict.Pass, Simulated: true) { Serial = $"SN-{number}", Steps = new() { ["all-on"] = Grade.Pass } };

    public static UnitRecord Failed(int number) =>
        new(number, At, Verdict.Fail, Simulated: true) { Serial = $"SN-{number}", Class = Grade.Major, FailedOn = "all-on" };

    public static UnitRecord Error(int number, string why) =>
        new(number, At, Verdict.Error, Simulated: true) { Serial = $"SN-{number}", Causes = CauseSentences.Read(why) };
}
