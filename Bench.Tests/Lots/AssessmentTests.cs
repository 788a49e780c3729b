using CogFirmware.Station;

namespace CogFirmware.Bench.Tests;

/// <summary>
/// The rule on records alone. A tray is a text with a letter for each unit: "." passed, "M" and "m" failed as major and minor,
/// "R" and "r" failed so and passed a redo, "w" was withdrawn after an error, and "e" was left after one.
/// </summary>
[TestClass]
public class AssessmentTests
{
    // The default plan for a lot of 50: major 20 units, reject at 1; minor 8 units, reject at 1.
    [TestMethod]
    [DataRow("....................", "accept")]
    [DataRow("...................", "incomplete")]
    [DataRow(".......m", "reject")]
    [DataRow(".......r............", "hold")]
    [DataRow("...................M", "reject")]
    [DataRow("....................M", "hold")]
    [DataRow("...................R", "hold")]
    [DataRow("...e................", "hold")]

    // At 1.5%, one minor defect or more in 20 units has a chance of 26%, and two or more have 3.6%.
    [DataRow("........m...........", "accept")]
    [DataRow("........m.........r.", "hold")]
    [DataRow("........m.........m.", "hold")]

    // In 24 units, two or more have 4.98%, and in 25 they have 5.4%. But more good units do not lift a hold.
    [DataRow("........m..............m", "hold")]
    [DataRow("........m...............m", "accept")]
    [DataRow("........m.........m...........", "hold")]

    // A withdrawn unit moves the end of the sample on by one, also when it was the sample's last.
    [DataRow(".......wm", "reject")]
    [DataRow(".......wwm", "reject")]
    [DataRow(".......w.m", "incomplete")]
    [DataRow("........wm", "incomplete")]
    [DataRow("...................w", "incomplete")]
    [DataRow("...................w.", "hold")]
    public void ALotOf50IsDecided(string tray, string decision) => Assert.AreEqual(decision, Of(50, tray).Decision.Name());

    // A lot of 500: major 80 units, reject at 2; minor 50 units, reject at 3.
    [TestMethod]
    [DataRow("w", 81, "accept")]
    [DataRow("e", 80, "accept")]
    [DataRow("R", 80, "accept")]
    [DataRow("Rw", 81, "hold")]
    [DataRow("Me", 80, "hold")]
    [DataRow("mmR", 80, "accept")]
    [DataRow("mmr", 80, "hold")]
    public void WhatThePlanAllowsIsAcceptedAtTheWorstToo(string start, int units, string decision) =>
        Assert.AreEqual(decision, Of(500, start.PadRight(units, '.')).Decision.Name());

    [TestMethod]
    [DataRow("..Rrwe.M", 8, 3, 5)]
    [DataRow("", 0, 0, 0)]
    public void BothYieldsCountEveryPanelThatWasStarted(string tray, int panels, int passedFirst, int passed) =>
        Assert.AreEqual(new Yield(panels, passedFirst, passed), Of(500, tray).Yield);

    [TestMethod]
    public void AYieldIsNeverRoundedUpTo100() => Assert.AreEqual(99.9, new Yield(5000, 4999, 5000).FirstPassPercent);

    [TestMethod]
    public void OneSerialNumberOnSeveralUnitsHoldsTheLot()
    {
        Assessment found = Of(3, "...", serialOf: number => number == 2 ? "B" : number == 1 ? "A" : "a");
        Assert.AreEqual(Decision.Hold, found.Decision);
        Assert.StartsWith("Units 1, 3 have the same serial number", found.Doubts.Single().Describe());
    }

    [TestMethod]
    public void GivingAGoodUnitTheSerialNumberOfASilentOneSettlesNothing()
    {
        Lot lot = LotOf(3, "e..", serialOf: number => $"S{number}");
        lot.Add(new NoteRecord(2, Serial: "S1"));
        Assert.AreEqual(Decision.Hold, lot.Assessment.Decision);
    }

    private static Assessment Of(int size, string tray, Func<int, string> serialOf = null) =>
        LotOf(size, tray, serialOf).Assessment;

    private static Lot LotOf(int size, string tray, Func<int, string> serialOf)
    {
        LotPlan plan = LotPlan.For(size, "II", 0.65m, 1.5m, isTightened: false, isAll: false);
        var lot = new Lot(new LotHeader(3, "0000000a", "tray", default, default, plan), ModuleChoice.Read("COG12832TM550"));
        foreach ((int index, char letter) in tray.Index())
        {
            var pass = new UnitRecord(index + 1, default, Verdict.Pass, Simulated: true)
            {
                Serial = serialOf?.Invoke(index + 1),
                Steps = new() { ["all-on"] = Grade.Pass },
            };
            Grade failedAs = char.IsUpper(letter) ? Grade.Major : Grade.Minor;
            UnitRecord fail = pass with { Verdict = Verdict.Fail, Class = failedAs, FailedOn = "all-on" };
            UnitRecord error = pass with { Verdict = Verdict.Error, Causes = [new(CauseCode.FixtureTrouble)] };
            LotRecord[] records = letter switch
            {
                '.' => [pass],
                'M' or 'm' => [fail],
                'R' or 'r' => [fail, pass],
                'e' => [error],
                _ => [error, new WithdrawRecord(index + 1, default, "dropped")],
            };
            Array.ForEach(records, lot.Add);
        }

        return lot;
    }
}
