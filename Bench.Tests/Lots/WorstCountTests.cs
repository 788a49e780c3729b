using CogFirmware.Station;
using static CogFirmware.Bench.Tests.Tray;

namespace CogFirmware.Bench.Tests;

/// <summary>The table "The count at its worst" of docs/decision.md, row by row.</summary>
[TestClass]
public class WorstCountTests
{
    private static readonly BeginRecord Begin = new(1);
    private static readonly DefectRecord Spot = new(1, Grade.Minor, "all-on");
    private static readonly DefectRecord NoClass = new(1, Class: null, "all-on");
    private static readonly BackRecord Back = new(1, "all-on");

    [TestMethod]
    public void AFailureCountsOnceAlthoughARedoPassed()
    {
        CountsAs("major", Fail(1, Grade.Major), Fail(1, Grade.Major), Pass(1));
        CountsAs("minor", Fail(1, Grade.Minor), Pass(1));
    }

    [TestMethod]
    public void ADefectCountsAlthoughItsInspectionWasStopped() => CountsAs("minor", Begin, Spot, Stop(1), Pass(1));

    [TestMethod]
    public void AStepWithNoClassIsMajorUnlessThatStepIsGivenOne()
    {
        CountsAs("major", Begin, NoClass, Stop(1), Pass(1));
        CountsAs("minor", Begin, NoClass, Stop(1), Fail(1, Grade.Minor));
        CountsAs("major minor", Fail(1, Grade.Minor), Begin, NoClass, Stop(1));
        CountsAs("major minor", Begin, NoClass with { Step = "border" }, Stop(1), Fail(1, Grade.Minor));
        CountsAs("major minor", Fail(1, Grade.Minor), Fail(1, Grade.Major));
    }

    [TestMethod]
    public void ADefectThatIsTakenBackCountsOnlyIfTheVerdictCameFirst()
    {
        CountsAs("minor", Pass(1), Spot, Back);
        CountsAs("", Begin, Spot, Back, Pass(1));
    }

    [TestMethod]
    public void APanelWithNoVerdictIsMajor()
    {
        CountsAs("major", Error(1));
        CountsAs("major", Stop(1));
        CountsAs("major", Error(1), Withdrawal(1));
        CountsAs("major", Pass(1), Error(1));
    }

    [TestMethod]
    public void ASettledErrorAndARedoThatWasGivenUpAreNothing()
    {
        CountsAs("", Error(1), Pass(1));
        CountsAs("", Pass(1), Stop(1));
        CountsAs("", Pass(1, "A"), Stop(1, "B"));
    }

    [TestMethod]
    public void OnlyALaterVerdictOfTheSamePanelSettlesAnErrorUnderAnotherNumber()
    {
        CountsAs("", Error(1, "A"), Pass(2, "a"));
        CountsAs("major", Pass(2, "A"), Error(1, "A"));
        CountsAs("major", Error(1, "A"), Pass(2, "B"));
    }

    // Only a version 1 file can give one number to two panels.
    [TestMethod]
    public void APanelThatLostItsNumberStillCountsOnItsOwn()
    {
        CountsAs("major", Stop(1, "A"), Pass(1, "B"));
        CountsAs("major", Stop(1, "A"), Pass(1, "B"), Stop(1));
        CountsAs("major major", Error(1, "A"), Fail(1, Grade.Major, "B"));
        CountsAs("major major", Error(1, "A"), Error(1, "B"));
        CountsAs("major", Error(1, "A"), Error(1, "A"));
        CountsAs("major", Fail(1, Grade.Major, "A"), Fail(1, Grade.Major, "B"));
        CountsAs("major", Fail(1, Grade.Major, "A"), Error(1, "B"));
        Assert.AreEqual(new Yield(2, 1, 1), After(3, "", Error(1, "A"), Pass(1, "B"), Error(1, "B"), Pass(1, "B")).Yield);
    }

    [TestMethod]
    public void OnlyErrorsThatAreNeitherSettledNorWithdrawnAreOpen()
    {
        Assessment found = After(50, ".wee", Pass(3), Error(1), Error(1));
        Assert.AreEqual("4 1 1", string.Join(' ', found.Open.Select(entry => entry.Number)));
        Assert.AreEqual("1 2 4", string.Join(' ', found.WithNoVerdict.Select(entry => entry.Number)));
        Assert.IsEmpty(After(50, "Mm").WithNoVerdict);
    }

    [TestMethod]
    public void ADefectIsDroppedIfTheLatestVerdictIsBetter()
    {
        Assessment found = After(50, "rRmM.emM", Error(5), Fail(7, Grade.Major), Fail(8, Grade.Minor));
        IEnumerable<string> dropped = Enumerable.Range(1, 8).Select(number => found.DroppedDefectOf(number)?.Class.Name() ?? "-");
        Assert.AreEqual("minor major - - - - - major", string.Join(' ', dropped));
    }

    [TestMethod]
    public void AnErrorAfterAPassTakesThePanelOutOfBothYields() =>
        Assert.AreEqual(new Yield(2, 1, 1), After(3, "..", Error(1)).Yield);

    private static void CountsAs(string classes, params LotRecord[] records)
    {
        Assessment found = After(50, "", records);
        Assert.AreEqual(classes, string.Join(' ', found.Major.Worst.Concat(found.Minor.Worst).Select(mark => mark.Class.Name())));
    }
}
