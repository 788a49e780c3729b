namespace CogFirmware.Tests;

[TestClass]
public class ConsoleWireTests
{
    [TestMethod]
    public void NothingIsReadWhileALineIsArriving()
    {
        var station = new TestStation(new TestFixture(Modules.Tm));
        SimulatedUart link = station.Fixture.Link;
        var dice = new Dice(11);
        for (int tag = 1; tag <= 20; tag++)
        {
            link.SendSlowly(LineChecksum.Append("@" + tag + " status") + "\r");
            while (link.Arrive(dice.Next(1, 12)))
            {
                station.Run(10);
            }

            station.Run(20);
            Assert.IsFalse(link.IsOutOfStep);
            Check.Has("@" + tag + " ok state=demo", link.TakeOutput());
        }
    }

    [TestMethod]
    public void ALineWhoseEndIsKeptBackIsAnsweredAndThePortRecovers()
    {
        var station = new TestStation(new TestFixture(Modules.Tm));
        SimulatedUart link = station.Fixture.Link;
        link.IsOutOfStep = true;
        link.Send(LineChecksum.Append("@1 next") + "\r");
        station.Run(300);
        Check.Has("@1 ok state=demo screen=2", link.TakeOutput());
        Assert.IsFalse(link.IsOutOfStep);
    }

    [TestMethod]
    [DataRow("@1 nxt *0000")]
    [DataRow("7@1 next *0000")]
    [DataRow("ne\u00FFxt")]
    public void AGarbledLineMakesThePortRecover(string line)
    {
        var station = new TestStation(new TestFixture(Modules.Tm));
        station.Fixture.Link.IsOutOfStep = true;
        Check.Has("error ", station.Type(line + "\r"));
        Check.Has("ok state=demo screen=1", station.Type("status"));
    }

    [TestMethod]
    public void LongRepliesAreWholeAfterThePortWasOpenedAgain()
    {
        var station = new TestStation(new TestFixture(Modules.Hj));
        station.Type("");
        string before = station.Type("rom 0 128") + station.Type("help");
        Check.Has("error The line's checksum is wrong.", station.Type("@1 nxt *0000"));
        Assert.AreEqual(before, station.Type("rom 0 128") + station.Type("help"));
    }

    [TestMethod]
    public void OpeningThePortAgainDoesNotCutTheLastReply()
    {
        var station = new TestStation(new TestFixture(Modules.Tm));
        string info = LineChecksum.Append("@1 info");
        station.Type("");
        string reply = station.Type(info);

        // The garbled line is served in the next turn, while the reply is still in the FIFO.
        station.Fixture.Link.Send(info + "\r@2 nxt *0000\r");
        station.Run(60, stepMs: 1);
        Assert.AreEqual(reply + "error The line's checksum is wrong.\r\n", station.Fixture.Link.TakeOutput());
    }

    [TestMethod]
    public void HalfALineIsNotCarriedOutHoweverLongItWaits()
    {
        var station = new TestStation(new TestFixture(Modules.Tm));
        station.Fixture.Link.Send("next");
        station.Run(500);
        Assert.AreEqual(0, station.Loop.Player.Screen);
        Check.Has("screen=2", station.Type(""));
    }
}
