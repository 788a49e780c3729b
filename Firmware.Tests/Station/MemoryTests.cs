namespace CogFirmware.Tests;

[TestClass]
public class MemoryTests
{
    [TestMethod]
    public void TheKeyAndTheConsoleWorkAgainAfterMemoryRanOut()
    {
        var fixture = new TestFixture(Modules.Tm);
        var station = new TestStation(fixture);
        RunOutOfMemory(station);
        Check.Has("fault The board ran out of memory.", fixture.Link.TakeOutput());

        station.Tap();
        Check.Has("ok state=demo screen=2", station.Type("status"));
        Assert.IsTrue(fixture.BacklightIsOn);
    }

    [TestMethod]
    public void AUnitEndsAsAnErrorThatNamesTheCause()
    {
        var station = new TestStation(new TestFixture(Modules.Tm));
        station.Type("start");
        RunOutOfMemory(station);
        string result = station.Type("result");
        Check.Has("ok seq=1 verdict=error", result);
        Check.Has("why=The board ran out of memory.", result);
    }

    [TestMethod]
    public void GarbageIsCollectedOnlyBetweenTheTurnsOfTheFirstThread()
    {
        var fixture = new TestFixture(Modules.Tm);
        var station = new TestStation(fixture);
        for (int watch = 0; watch < 500; watch++)
        {
            station.Loop.Watch();
        }

        Assert.AreEqual(0, fixture.Collections);
        station.Run(2500);
        Assert.AreEqual(3, fixture.Collections);
    }

    private static void RunOutOfMemory(TestStation station)
    {
        station.Fixture.IsOutOfMemory = true;
        station.Run(100);
        station.Fixture.IsOutOfMemory = false;
        station.Run(1100);
    }
}
