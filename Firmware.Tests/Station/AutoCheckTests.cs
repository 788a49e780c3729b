namespace CogFirmware.Tests;

[TestClass]
public class AutoCheckTests
{
    [TestMethod]
    [DataRow(Modules.Zx, (int)BusKind.Spi, "link=unchecked rom=none")]
    [DataRow(Modules.Tm, (int)BusKind.I2c, "link=acknowledged rom=none")]
    [DataRow(Modules.Hj, (int)BusKind.Parallel8080, "link=read-back rom=unfamiliar romsum=")]
    [DataRow(Modules.Wide, (int)BusKind.Parallel6800, "link=read-back rom=none")]
    public void TheRecordClaimsOnlyWhatTheBusCanShow(string module, int bus, string claim)
    {
        var fixture = new TestFixture(module, (BusKind)bus);
        var station = new TestStation(fixture);
        Check.Has("step 1/", station.Type("start"));
        fixture.Shows(new Dots(fixture.Panel.Width, fixture.Panel.Height).Paint((x, y) => true).Pages);
        Check.Has("verdict=error " + claim, station.Type("abort"));
    }

    [TestMethod]
    public void AMissingRomIsMajorAndAnUnwiredOneIsAnError()
    {
        var fixture = new TestFixture(Modules.Hj);
        fixture.Module.Rom.Contents = null;
        string noneRun = StepTable.StoppedAfter("", hasRom: true);
        Check.Has("verdict=fail class=major on=font-rom link=unchecked rom=absent steps=" + noneRun + " ", Inspect(fixture));
        Check.Has("verdict=error", Inspect(new TestFixture(Modules.Hj) { RomIsWired = false }));
    }

    [TestMethod]
    public void ANackIsAnErrorThatNamesTheAddress()
    {
        string said = Inspect(new TestFixture(Modules.Tm, BusKind.I2c) { I2cAddress = 0x3E });
        Check.Has("verdict=error", said);
        Check.Has("why=I2C address 0x3E: no acknowledge.", said);
    }

    [TestMethod]
    public void EachStuckDataLineIsNamedBeforeAnyCommandIsSent()
    {
        for (int fault = 0; fault < 16; fault++)
        {
            var fixture = new TestFixture(Modules.Tm, fault % 3 == 0 ? BusKind.Parallel6800 : BusKind.Parallel8080);
            var station = new TestStation(fixture);
            station.Type("off");
            fixture.Module.StuckLow = fault < 8 ? 1 << fault : 0;
            fixture.Module.StuckHigh = fault < 8 ? 0 : 1 << (fault - 8);
            Recorder wire = fixture.Record();
            string said = station.Type("start");
            Check.Has("class=major on=data-line link=failed", said);
            Check.Has("why=D" + (fault % 8) + (fault < 8 ? " stuck low. *" : " stuck high. *"), said);
            Assert.AreEqual(7, wire.ByteCount);
        }
    }

    [TestMethod]
    public void AnEmptySocketIsAnError()
    {
        var fixture = new TestFixture(Modules.Tm, BusKind.Parallel8080);
        fixture.Module.StuckLow = 0xFF;
        string said = Inspect(fixture);
        Check.Has("verdict=error", said);
        Check.Has("Nothing answers", said);
    }

    [TestMethod]
    [DataRow(0, 0)]
    [DataRow(8, 131)]
    public void ABadRamByteIsFoundEvenOffTheGlass(int page, int column)
    {
        var fixture = new TestFixture(Modules.Tm, BusKind.Parallel8080);
        fixture.Module.Controller.Ram.DeadByte = (page * 132) + column;
        string said = Inspect(fixture);
        Check.Has("class=major on=ram", said);
        Check.Has("RAM page " + page + " column " + column + " gave 00", said);
    }

    private static string Inspect(TestFixture fixture) => new TestStation(fixture).Type("start");
}
