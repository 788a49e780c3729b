using CogFirmware.Station;
using static CogFirmware.Bench.Tests.Tray;

namespace CogFirmware.Bench.Tests;

/// <summary>Why a lot is held, by docs/decision.md. <see cref="Tray"/> explains the letters.</summary>
[TestClass]
public class DoubtTests
{
    [TestMethod]
    [DataRow(3, "...", "")]
    [DataRow(3, "M.R", "")]
    [DataRow(3, ".R.", "TooManyDefects DroppedDefect")]
    [DataRow(3, ".r.", "TooManyDefects DroppedDefect")]
    [DataRow(3, "e.R", "TooManyDefects NoVerdict DroppedDefect")]
    [DataRow(50, "....................M", "TooManyDefects")]
    [DataRow(50, "........m...........", "")]
    [DataRow(50, "........m.........m.", "UnlikelyMinors")]
    [DataRow(50, ".r......m...........", "TooManyDefects DroppedDefect")]
    public void TheCountComesFirstAndThenEachPanelWhoseVerdictDoesNotShowWhy(int size, string tray, string doubts) =>
        Assert.AreEqual(doubts, Kinds(After(size, tray)));

    [TestMethod]
    public void APanelIsNamedByWhatSaysMostAboutIt()
    {
        Assert.AreEqual("TooManyDefects DroppedDefect", Kinds(After(3, "R..", Error(1))));
        Assessment takenBack = After(3, "...", new DefectRecord(1, Grade.Minor), new BackRecord(1));
        Assert.AreEqual("TooManyDefects DroppedDefect", Kinds(takenBack));
        Assert.AreEqual("TooManyDefects", Kinds(After(50, new string('.', 20) + "R", Fail(21, Grade.Major))));
        Assert.Contains("ended in an error", Words.English.Doubt(After(3, "..", Stop(3), Error(3)).Doubts[1]));
    }

    [TestMethod]
    [DataRow(3, "e..", true)]
    [DataRow(3, "w..", true)]
    [DataRow(3, "...", false)]
    [DataRow(3, "eR.", false)]
    [DataRow(3, "er.", false)]
    public void VerdictsLiftAHoldOnlyIfNothingElseHoldsTheLot(int size, string tray, bool lifts) =>
        Assert.AreEqual(lifts, After(size, tray).VerdictsCanLiftTheHold);

    [TestMethod]
    public void VerdictsDoNotLiftADoubtOfTheEvidence()
    {
        Assert.IsFalse(After(3, "e..", new BrokenChain(4)).VerdictsCanLiftTheHold);
        Assert.IsFalse(After(3, "e", Pass(2, "A"), Pass(3, "A")).VerdictsCanLiftTheHold);
    }

    [TestMethod]
    public void AnEditedFileHoldsEvenAnIncompleteLotButNotARejectedOne()
    {
        Assessment found = After(3, ".", new BrokenChain(4), new BrokenChain(4));
        Assert.AreEqual((Decision.Hold, new ChangedFile(4)), (found.Decision, found.Doubts.Single()));
        Assert.AreEqual(Decision.Reject, After(3, "M", new BrokenChain(4)).Decision);
    }

    [TestMethod]
    public void APlanThatIsNotTheStandardsHoldsTheLot()
    {
        Lot lot = EmptyLot(DefaultPlan(2) with { Size = 50 });
        lot.Add(Pass(1));
        lot.Add(Pass(2));
        Assert.AreEqual((Decision.Hold, "ChangedPlan"), (lot.Assessment.Decision, Kinds(lot.Assessment)));
    }

    [TestMethod]
    public void UnitsWithOneSerialNumberAreListedInOrder() =>
        Assert.StartsWith(
            "Units 1, 3 have", Words.English.Doubt(After(3, "", Pass(3, "A"), Pass(2), Pass(1, "A")).Doubts.Single()));

    [TestMethod]
    public void AStopInTheLastInspectionIsOnlyAPause()
    {
        Assessment paused = After(3, "..", Stop(3));
        Assert.AreEqual((Decision.Incomplete, "", new Yield(2, 2, 2)), (paused.Decision, Kinds(paused), paused.Yield));
        Assert.AreEqual("TooManyDefects NoVerdict", Kinds(After(3, "e.", Stop(3))));

        // What was entered before the pause already counts.
        Assessment marked = After(3, "..", new BeginRecord(3), new DefectRecord(3, Grade.Major), Stop(3));
        Assert.AreEqual("TooManyDefects DroppedDefect", Kinds(marked));
    }

    [TestMethod]
    public void AnyOtherStopIsNoPause()
    {
        Assert.AreEqual(Decision.Hold, After(3, ".", Stop(2), Pass(3)).Decision);
        Assert.AreEqual(Decision.Hold, After(3, "..", Stop(3), Withdrawal(3)).Decision);
        Assert.AreEqual(Decision.Hold, After(50, new string('.', 20), Stop(21)).Decision);
        Assert.AreEqual(Decision.Accept, After(3, "...", Stop(3)).Decision);
    }

    private static string Kinds(Assessment found) => string.Join(' ', found.Doubts.Select(doubt => doubt.GetType().Name));
}
