namespace CogFirmware.Tests;

[TestClass]
public class ResultLogTests
{
    [TestMethod]
    public void EachVerdictHasItsTallyAndEachResultTheNextNumber()
    {
        var log = new ResultLog();
        Assert.IsNull(log.Result);
        foreach (Grade grade in new[] { Grade.Pass, Grade.Minor, Grade.Pass, Grade.NotRun, Grade.Major, Grade.Pass })
        {
            log.Add(Unit(grade), null);
        }

        Assert.AreEqual(" passed=3 failed=2 errors=1 held=0", log.Fields);
        Assert.AreEqual("ok 3 fail 2 err 1", log.Tally);
        Check.Has(" seq=6 verdict=pass", log.Result);
    }

    [TestMethod]
    public void WithNoPcAResultIsToldOnceWithItsChecksum()
    {
        var log = new ResultLog();
        Assert.IsNull(log.TakeNews());
        log.Add(Unit(Grade.Major), null);
        Check.Has("result seq=1 verdict=fail class=major", "" + LineChecksum.Remove(log.TakeNews()));
        Assert.IsNull(log.TakeNews());
        Assert.IsFalse(log.MustWait);
    }

    [TestMethod]
    public void ThePcsResultIsHeldUntilItIsSavedAndStopsTheBoardOnlyWhileThePcIsAttached()
    {
        var log = new ResultLog { Token = "pc1" };
        Assert.IsFalse(log.MustWait);
        log.Add(Unit(Grade.Pass), "pc1");
        Assert.IsNull(log.TakeNews());
        Assert.IsTrue(log.MustWait);
        Check.Has(" held=1 token=pc1", log.Fields);

        log.Token = null;
        Assert.IsFalse(log.MustWait);
        log.Add(Unit(Grade.Major), null);
        Check.Has(" seq=1 token=pc1 verdict=pass", log.Result);
        log.Release();
        Check.Has(" seq=2 verdict=fail", log.Result);
        Assert.AreEqual(0, log.HeldNumber);
    }

    // A unit whose steps all get this grade. With none, it ends as an error.
    private static UnitResult Unit(Grade grade)
    {
        var unit = new UnitResult(hasRom: false);
        while (grade != Grade.NotRun && !unit.IsOver)
        {
            unit.Judge(grade);
        }

        return unit;
    }
}
