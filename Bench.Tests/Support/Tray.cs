using CogFirmware.Station;

namespace CogFirmware.Bench.Tests;

/// <summary>
/// Lots made of records alone, with no file and no board. A tray is a text with a letter for each unit: "." passed,
/// "M" and "m" failed as major and minor, "R" and "r" failed so and passed a redo, "w" was withdrawn after an error,
/// and "e" was left after one.
/// </summary>
internal static class Tray
{
    public static LotPlan DefaultPlan(int size) => LotPlan.For(size, "II", 0.65m, 1.5m, isTightened: false, isAll: false);

    public static Lot EmptyLot(LotPlan plan) =>
        new(new LotHeader(3, "0000000a", "tray", default, default, plan), ModuleChoice.Read("COG12832TM550"));

    public static Lot LotOf(int size, string tray, Func<int, string> serialOf = null)
    {
        Lot lot = EmptyLot(DefaultPlan(size));
        foreach ((int index, char letter) in tray.Index())
        {
            int number = index + 1;
            string serial = serialOf?.Invoke(number);
            UnitRecord fail = Fail(number, char.IsUpper(letter) ? Grade.Major : Grade.Minor, serial);
            LotRecord[] records = letter switch
            {
                '.' => [Pass(number, serial)],
                'M' or 'm' => [fail],
                'R' or 'r' => [fail, Pass(number, serial)],
                'e' => [Error(number, serial)],
                _ => [Error(number, serial), Withdrawal(number)],
            };
            Array.ForEach(records, lot.Add);
        }

        return lot;
    }

    /// <summary>The assessment of a tray and the records that follow it.</summary>
    public static Assessment After(int size, string tray, params LotRecord[] records)
    {
        Lot lot = LotOf(size, tray);
        Array.ForEach(records, lot.Add);
        return lot.Assessment;
    }

    public static UnitRecord Pass(int number, string serial = null) =>
        new(number, default, Verdict.Pass, Simulated: true) { Serial = serial, Steps = new() { ["all-on"] = Grade.Pass } };

    public static UnitRecord Fail(int number, Grade failedAs, string serial = null) =>
        Pass(number, serial) with { Verdict = Verdict.Fail, Class = failedAs, FailedOn = "all-on" };

    public static UnitRecord Error(int number, string serial = null) =>
        Pass(number, serial) with { Verdict = Verdict.Error, Causes = [new(CauseCode.FixtureTrouble)] };

    public static UnitRecord Stop(int number, string serial = null) =>
        Error(number, serial) with { Causes = [new(CauseCode.Stopped)] };

    public static WithdrawRecord Withdrawal(int number) => new(number, default, "dropped");
}
