using CogFirmware.Station;
using static CogFirmware.Bench.Tests.Tray;

namespace CogFirmware.Bench.Tests;

/// <summary>The rule of docs/decision.md, on records alone. <see cref="Tray"/> explains the letters.</summary>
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
        Assert.StartsWith("Units 1, 3 have or had the same serial number", Words.English.Doubt(found.Doubts.Single()));
    }

    [TestMethod]
    public void GivingASilentUnitTheSerialNumberOfAGoodOneSettlesNothing()
    {
        Lot lot = LotOf(3, "e..", serialOf: number => $"S{number}");
        lot.Add(new NoteRecord(1, Serial: "S2"));
        Assert.AreEqual(Decision.Hold, lot.Assessment.Decision);
    }

    [TestMethod]
    [DataRow(false, 1)]
    [DataRow(true, 0)]
    public void ARedoUnderACorrectedSerialNumberSettlesAnotherUnitOnlyIfThatWasScanned(bool isScanned, int withNoVerdict)
    {
        Lot lot = LotOf(3, "e..", serialOf: number => $"S{number}");
        lot.Add(new NoteRecord(2, Serial: "S1"));
        lot.Add(UnitQueue.Redo(lot.Latest(2), "misread label", isScanned ? "S1" : null));
        lot.Add(TestRecords.Passed(2) with { Serial = "S1" });
        Assert.HasCount(withNoVerdict, lot.Assessment.WithNoVerdict);
    }

    [TestMethod]
    public void GivingAGoodUnitTheSerialNumberOfASilentOneSettlesNothing()
    {
        Lot lot = LotOf(3, "e..", serialOf: number => $"S{number}");
        lot.Add(new NoteRecord(2, Serial: "S1"));
        Assert.AreEqual(Decision.Hold, lot.Assessment.Decision);
    }

    [TestMethod]
    [DataRow(50, "....................", false, false, false)]
    [DataRow(50, "...................", true, false, false)]
    [DataRow(50, "...................w", true, false, false)]
    [DataRow(50, "M", true, false, true)]
    [DataRow(3, "...", false, false, false)]
    [DataRow(3, "..w", false, true, false)]
    public void MorePanelsAreNeededOnlyWhileTheLotHasThem(int size, string tray, bool needsMore, bool isShort, bool isFinal)
    {
        Assessment found = Of(size, tray);
        Assert.AreEqual((needsMore, isShort, isFinal), (found.NeedsMorePanels, found.IsShort, found.IsFinal));
    }

    // A lot of 50 has a minor sample of 8 units. The withdrawn unit 2 moves its end to unit 9.
    [TestMethod]
    public void EachClassIsCountedInItsOwnSample()
    {
        Assessment found = Of(50, ".wm.e...mmrM");
        ClassCount minor = found.Of(Grade.Minor), major = found.Of(Grade.Major);
        Assert.AreEqual((9, 10, 7, 2, 1), (minor.LastNumber, minor.Judged, minor.Inspected, minor.Bad, minor.BeyondSample));
        Assert.AreEqual((21, 10, 10, 1, 0), (major.LastNumber, major.Judged, major.Inspected, major.Bad, major.BeyondSample));
        Assert.AreEqual((4, 2), (minor.Worst.Count, minor.WorstBeyondSample));
        Assert.AreEqual(1, found.Withdrawn);
    }

    [TestMethod]
    public void OnlyWithdrawalsInsideTheSampleMoveItsEndInWhateverOrderTheyCome()
    {
        Assert.AreEqual(8, Of(50, "........w").Minor.LastNumber);
        Assert.AreEqual(10, After(50, "", Error(9), Withdrawal(9), Error(8), Withdrawal(8)).Minor.LastNumber);
    }

    [TestMethod]
    [DataRow("...", "reject")]
    [DataRow("M..", "accept")]
    [DataRow("R..", "accept")]
    [DataRow(".", "accept")]
    public void APersonDecidesALotInAnyState(string tray, string decision)
    {
        Assessment found = After(3, tray, By(Decision.Reject), By(Enum.Parse<Decision>(decision, ignoreCase: true)));
        Assert.AreEqual(decision, found.Decision.Name());
        Assert.AreEqual(Of(3, tray).Decision, found.DecisionByPlan);
        Assert.IsTrue(found.IsFinal);
    }

    [TestMethod]
    public void AnAcceptanceLapsesAtNewEvidenceAndARejectionDoesNot()
    {
        LotRecord[] evidence = [Error(2), Fail(2, Grade.Minor), new DefectRecord(1, Grade.Minor), new BrokenChain(7)];
        foreach (LotRecord record in evidence)
        {
            Assert.IsNull(After(3, "R..", By(Decision.Accept), record).DecisionInForce, $"{record}");
            Assert.IsNotNull(After(3, "R..", record, By(Decision.Accept)).DecisionInForce, $"{record}");
            Assert.IsNotNull(After(3, "R..", By(Decision.Reject), record).DecisionInForce, $"{record}");
        }

        Assert.AreEqual(Decision.Accept, After(3, "R.", By(Decision.Accept), Pass(3)).Decision);
    }

    private static Assessment Of(int size, string tray, Func<int, string> serialOf = null) =>
        LotOf(size, tray, serialOf).Assessment;

    private static DecisionRecord By(Decision decision) => new(default, decision, "Quality lead", "A loose cable");
}
