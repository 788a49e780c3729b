namespace CogFirmware.Tests;

/// <summary>The pictures that a PC shows for its camera, in place of a step.</summary>
[TestClass]
public class CameraPictureTests
{
    [TestMethod]
    public void NothingPassesAStepWhileAnotherPictureIsOnShow()
    {
        TestStation station = AtTheFirstStep();
        Check.Has("ok state=picture volume=20 step=all-on", station.Type("picture seed=7 volume=20"));
        station.Tap();
        Check.Has("error No step is on show.", station.Type("pass"));
        Check.Has("ok state=picture volume=16 step=all-on", station.Type("picture border"));
        Check.Has("ok state=step volume=16 step=all-on", station.Type("picture"));
        Check.Has("step=all-off", station.Type("pass"));
    }

    [TestMethod]
    public void AHoldOfTheKeyBringsTheStepBack()
    {
        TestStation station = AtTheFirstStep();
        station.Type("picture even=0 odd=0");
        station.Hold();
        Check.Has("ok state=step volume=16 step=all-on", station.Type("status"));
    }

    [TestMethod]
    [DataRow("picture seed=65536")]
    [DataRow("picture even=256")]
    [DataRow("picture volume=63")]
    [DataRow("picture column=128")]
    [DataRow("picture x=3")]
    [DataRow("picture x=3 y=32")]
    [DataRow("picture cat")]
    [DataRow("picture border border")]
    public void ABadPictureChangesNothing(string command)
    {
        TestStation station = AtTheFirstStep();
        Check.Has("\nerror ", station.Type(command));
        Check.Has("ok state=step", station.Type("status"));
    }

    [TestMethod]
    public void APictureNeedsAUnit()
    {
        TestStation station = AtTheFirstStep();
        station.Type("abort");
        Check.Has("error No step is on show.", station.Type("picture seed=1"));
    }

    private static TestStation AtTheFirstStep()
    {
        var station = new TestStation(new TestFixture(Modules.Tm));
        station.Type("start");
        return station;
    }
}
