namespace CogFirmware.Tests;

/// <summary>The lines of docs/console.md: which have a checksum, and when the board writes one without being asked.</summary>
[TestClass]
public class ConsoleFramingTests
{
    [TestMethod]
    public void TheChecksumCoversPrintableAsciiAndNeedsNoText()
    {
        Check.Has("? ~? *", LineChecksum.Append("\u001F ~\u007F"));

        // With no bytes, the CRC is its starting value.
        Assert.AreEqual("", LineChecksum.Remove(" *FFFF"));
        Assert.IsNull(LineChecksum.Remove("*FFFF"));
    }

    [TestMethod]
    public void TheBoardGreetsAndThenSaysNothingUnasked()
    {
        var station = new TestStation(new TestFixture(Modules.Tm));
        station.Run(100);
        Assert.AreEqual("CogFirmware " + Product.Version + ". Type help.\r\n", station.Fixture.Link.TakeOutput());
    }

    [TestMethod]
    [DataRow("help")]
    [DataRow("?")]
    public void HelpEndsWithOk(string line) => Check.Has("keeps the results\r\nok\r\n", Quiet().Type(line));

    [TestMethod]
    public void APersonGetsAChecksumOnlyOnAResult()
    {
        TestStation station = Quiet();
        Check.Has("held=0\r\n", station.Type("status"));
        station.Type("start");
        station.Type("abort");
        string said = station.Type("result");
        Check.Has("ok seq=1 verdict=error", "" + LineChecksum.Remove(said.Substring("result\r\n".Length).Trim()));
    }

    [TestMethod]
    public void ATagWithNoCommandIsRefused() =>
        Assert.AreEqual("error The line's checksum is wrong.\r\n", Quiet().Type(LineChecksum.Append("@1")));

    [TestMethod]
    public void BusyIsSaidOnlyToSomeoneWhoWaits()
    {
        TestStation station = Quiet();
        Assert.AreEqual("", DuringLongWork(station));
        station.Fixture.Link.Send("status\r");
        Check.Has(LineChecksum.Append("busy") + "\r\n", DuringLongWork(station));
    }

    // Opening the port again empties its buffer, and so puts it back in step.
    [TestMethod]
    [DataRow("status", false)]
    [DataRow("frobnicate", false)]
    [DataRow("7@1 status", true)]
    public void OnlyAGarbledLineOpensThePortAgain(string line, bool opens)
    {
        TestStation station = Quiet();
        station.Fixture.Link.IsOutOfStep = true;
        station.Type(line + "\r");
        Assert.AreEqual(!opens, station.Fixture.Link.IsOutOfStep);
    }

    [TestMethod]
    public void AGarbledLineDoesNotLoseTheLongLineThatWaitsBehindIt() =>
        Check.Has("ok state=demo screen=2", Quiet().Type("@1 nxt *0000\r" + new string(' ', 100) + "next"));

    private static TestStation Quiet()
    {
        var station = new TestStation(new TestFixture(Modules.Tm));
        station.Fixture.Link.TakeOutput();
        return station;
    }

    // The station's second thread runs on while the first is at work.
    private static string DuringLongWork(TestStation station)
    {
        for (int watch = 0; watch < 100; watch++)
        {
            station.Loop.Watch();
        }

        return station.Fixture.Link.TakeOutput();
    }
}
