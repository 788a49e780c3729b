namespace CogFirmware.Tests;

/// <summary>The console's second port.</summary>
[TestClass]
public class UsbPortTests
{
    [TestMethod]
    public void ARepeatedRequestActsOnceThoughTheOtherPortWasUsedBetween()
    {
        var station = new TestStation(new TestFixture("HJ12864-COG-7"));
        string request = LineChecksum.Append("@1 next");
        string reply = Post(station, request);
        Check.Has("@1 ok state=demo screen=2 ", reply);
        Check.Has("@9 ok state=demo screen=2 ", station.Type(LineChecksum.Append("@9 status")));
        Assert.AreEqual(reply, Post(station, request));
        Check.Has("screen=2 ", station.Type("status"));
    }

    [TestMethod]
    [DataRow("next")]
    [DataRow("@1 next *0000")]
    [DataRow("")]
    public void ALineWithNoRightChecksumDoesNothing(string line)
    {
        var station = new TestStation(new TestFixture("HJ12864-COG-7"));
        Assert.AreEqual("", Post(station, line));
        Check.Has("screen=1 ", station.Type("status"));
    }

    [TestMethod]
    public void ARequestThatMustWaitIsToldThatTheBoardIsBusy()
    {
        var station = new TestStation(new TestFixture("HJ12864-COG-7"));
        station.Fixture.Mailbox.Line = LineChecksum.Append("@1 status");
        for (int watch = 0; watch < 64; watch++)
        {
            station.Loop.Watch();
        }

        Assert.AreEqual(LineChecksum.Append("busy") + "\n", station.Fixture.Mailbox.Output);
    }

    private static string Post(TestStation station, string line)
    {
        station.Fixture.Mailbox.Output = "";
        station.Fixture.Mailbox.Line = line;
        station.Run(20);
        return station.Fixture.Mailbox.Output;
    }
}
