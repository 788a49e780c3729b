namespace CogFirmware.Tests;

[TestClass]
public class DemoLoopTests
{
    [TestMethod]
    public void OnePressIsOneStepHoweverItBounces()
    {
        var station = new TestStation(new TestFixture(Modules.Tm));
        var dice = new Dice(7);
        for (int press = 1; press <= 20; press++)
        {
            for (int edge = 0; edge < 2; edge++)
            {
                for (int bounce = dice.Next(0, 12); bounce > 0; bounce--)
                {
                    station.Fixture.KeyIsHeld = !station.Fixture.KeyIsHeld;
                    station.Run(dice.Next(1, 8), stepMs: 1);
                }

                station.Fixture.KeyIsHeld = edge == 0;
                station.Run(dice.Next(40, 600));
            }

            Assert.AreEqual(press % 6, station.Loop.Player.Screen);
        }
    }

    [TestMethod]
    public void AHeldKeyDoesNotRepeat()
    {
        var station = new TestStation(new TestFixture(Modules.Tm));
        station.Tap(950);
        Assert.AreEqual(1, station.Loop.Player.Screen);
        Check.Has("state=demo", station.Type("status"));
        station.Tap(5000);
        Assert.AreEqual(2, station.Loop.Player.Screen);
    }

    [TestMethod]
    public void AnUpsetIsRepairedWhileWaitingForTheKey()
    {
        var fixture = new TestFixture(Modules.Hj);
        var station = new TestStation(fixture);
        fixture.Module.Write(false, Hex.Bytes("A7 C0 81"), 0, 3);
        fixture.Module.Controller.Ram.Scramble(5);
        station.Run(1100);
        fixture.Shows(new Dots(128, 64).Paint((x, y) => y % 2 == 0).Pages);
    }

    [TestMethod]
    public void ASpikeIsNoPress()
    {
        var station = new TestStation(new TestFixture(Modules.Tm));
        station.Tap(10);
        Assert.AreEqual(0, station.Loop.Player.Screen);
    }

    [TestMethod]
    public void AnExceptionIsReportedAndTheSameScreenComesBack()
    {
        var fixture = new TestFixture(Modules.Hj);
        var station = new TestStation(fixture);
        fixture.Wires.TransfersUntilFailure = 3;
        station.Tap();
        Check.Has("The transfer failed.", fixture.Reports);
        Assert.IsFalse(fixture.BacklightIsOn);

        station.Run(1100);
        fixture.Shows(new Dots(128, 64).Paint((x, y) => x % 2 == 0).Pages);
        Assert.IsTrue(fixture.BacklightIsOn);
    }

    [TestMethod]
    public void ALastingFaultIsReportedOnceASecond()
    {
        var fixture = new TestFixture(Modules.Wide) { Wires = { SpiHz = 8_000_000 } };
        new TestStation(fixture).Run(2500);
        Check.Has("at most 4000000 Hz", fixture.Reports);
        Assert.AreEqual(3, fixture.Reports.Trim().Split('\n').Length);
    }
}
