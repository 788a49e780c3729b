namespace CogFirmware.Tests;

/// <summary>Inspection from the key alone. The console is only listened to.</summary>
[TestClass]
public class InspectionTests
{
    private const int CaptionMs = 1000;

    [TestMethod]
    [DataRow(Modules.Tm)]
    [DataRow(Modules.Wide)]
    public void AGoodUnitIsCaptionedShownPassedAndPoweredDownWithinAMinute(string module)
    {
        var fixture = new TestFixture(module);
        var station = new TestStation(fixture);
        station.Hold();
        string firstHeading = "1/" + StepTable.Count() + " all-on";
        Assert.IsTrue(GlassText.Says(fixture, firstHeading) && GlassText.Says(fixture, "All dark"));
        int width = fixture.Panel.Width, height = fixture.Panel.Height;
        DotRule[] pictures =
        [
            (x, y) => true, (x, y) => false,
            (x, y) => x % 2 == 0, (x, y) => x % 2 == 1,
            (x, y) => y % 2 == 0, (x, y) => y % 2 == 1,
            (x, y) => y % 4 < 2, (x, y) => y % 4 >= 2,
            (x, y) => (x + y) % 2 == 0, (x, y) => (x + y) % 2 == 1,
        ];
        for (int step = 0; step < StepTable.Count(); step++)
        {
            // Two seconds to look at each.
            station.Run(CaptionMs + 2000, stepMs: 100);
            if (step < pictures.Length)
            {
                fixture.Shows(new Dots(width, height).Paint(pictures[step]).Pages, "step " + step);
            }

            station.Tap();
        }

        Assert.IsTrue(GlassText.Says(fixture, "PASS", tall: true) && GlassText.Says(fixture, "ok 1 fail 0 err 0"));
        Recorder wire = fixture.Record();
        station.Run(2100, stepMs: 100);
        Assert.IsTrue(wire.Text.EndsWith("AE A5 RES0"), wire.Text);
        Assert.IsFalse(fixture.BacklightIsOn);
        Assert.IsTrue(fixture.Milliseconds < 60_000);
        Check.Has("result seq=1 verdict=pass link=unchecked rom=none volume=", fixture.Link.TakeOutput());

        station.Tap();
        Assert.IsTrue(GlassText.Says(fixture, firstHeading));
    }

    [TestMethod]
    public void APressDuringACaptionOnlyEndsTheCaption()
    {
        TestStation station = Started(Modules.Tm, waitForPicture: false);
        station.Hold();
        Check.Has("state=step volume=16 step=all-on", station.Type("status"));
    }

    [TestMethod]
    public void ALongPressFailsAMinorGoesOnAndAMajorEndsTheUnit()
    {
        TestStation station = Started(Modules.Tm);
        station.Hold();
        station.Tap();
        Assert.IsTrue(GlassText.Says(station.Fixture, "hold: minor"));
        station.Hold();
        station.Run(CaptionMs);
        station.Hold();
        station.Tap();
        station.Tap();
        Assert.IsTrue(GlassText.Says(station.Fixture, "FAIL MAJOR", tall: true));
        Assert.IsTrue(GlassText.Says(station.Fixture, "ok 0 fail 1 err 0"));
        string said = station.Fixture.Link.TakeOutput();
        string letters = StepTable.StoppedAfter("mM");
        Check.Has("verdict=fail class=major on=all-off link=unchecked rom=none steps=" + letters + " *", said);
    }

    [TestMethod]
    public void TheWalkingLineIsStoppedSteppedAndMarked()
    {
        TestStation station = Started(Modules.Tm);
        station.Hold();
        station.Hold();
        station.Tap();
        for (int column = 0; column < 3; column++)
        {
            station.Tap();
        }

        Assert.IsTrue(GlassText.Says(station.Fixture, "column 3"));
        Assert.AreEqual("00 00 00 FF 00", Hex.Of(station.Fixture.Module.Glass.Look(), 3 * 128, 5));
        station.Hold();
        station.Tap();
        Check.Has("class=major on=all-on line=column-3", station.Fixture.Link.TakeOutput());
    }

    [TestMethod]
    public void ALocatedLineDoesNotCarryOverToALaterStep()
    {
        TestStation station = Started(Modules.Tm);
        station.Type("walk");
        station.Hold();
        Check.Has("step=all-off", station.Type("fail minor") + station.Type("status"));
        station.Run(CaptionMs);
        Check.Has("class=major on=all-off link=", station.Type("fail major"));
    }

    [TestMethod]
    public void TheStepsKeepTheirReleasedOrder()
    {
        const string First = "all-on all-off columns-a columns-b rows-a rows-b stripes-a stripes-b checker-a checker-b border";
        const string WithRom = First + " crosstalk rom-text contrast";
        const string WithoutRom = First + " crosstalk contrast";
        const string Advice = "A result has one letter for each step, in this order, so no step may move. "
            + "Put a new step last in Steps.All. Then add its name to the end of WithRom in this test, "
            + "and of WithoutRom unless it needs the ROM.";
        Assert.AreEqual(WithRom, NamesOf(Steps.For(hasRom: true)), Advice);
        Assert.AreEqual(WithoutRom, NamesOf(Steps.For(hasRom: false)), Advice);
    }

    [TestMethod]
    public void AWalkThatIsLeftAloneCrossesEveryRowAndEnds()
    {
        TestStation station = Started(Modules.Tm);
        station.Type("walk");
        station.Run(160 * 80, stepMs: 40);
        Assert.IsTrue(GlassText.Says(station.Fixture, "row 31"));
        station.Run(100);
        Assert.IsTrue(GlassText.Says(station.Fixture, "tap: major"));
    }

    [TestMethod]
    public void TheSweepStaysUnderTheLimitAndMarksWhatWasOnShowAtThePress()
    {
        var fixture = new TestFixture(Modules.Tm);
        var station = new TestStation(fixture);
        station.Type("set ratio=7 volume=57");
        station.Type("start");
        StepTable.PassUpTo(station, "contrast");

        int lowest = 63, highest = 0;
        for (int move = 0; move < 16; move++)
        {
            int volume = fixture.Module.Controller.Registers.Volume;
            lowest = volume < lowest ? volume : lowest;
            highest = volume > highest ? volume : highest;
            station.Run(500, stepMs: 100);
        }

        // At ratio 6.5, volume 62 is 13.57 V.
        Assert.AreEqual("47 to 61", lowest + " to " + highest);
        station.Run(200);
        int onShow = fixture.Module.Controller.Registers.Volume;
        station.Tap(900);
        string said = fixture.Link.TakeOutput();
        while (station.Loop.Inspection.HasUnit)
        {
            said += station.Type("pass");
        }

        Check.Has("verdict=pass link=unchecked rom=none volume=" + onShow + " ", said);
        Assert.AreEqual("", fixture.Module.Rules.ToString());
    }

    [TestMethod]
    public void ATransferThatFailsInMidUnitIsAnErrorAndNoPass()
    {
        TestStation station = Started(Modules.Tm);
        station.Fixture.Wires.TransfersUntilFailure = 2;
        station.Tap();
        string said = station.Fixture.Link.TakeOutput();
        Check.Has("verdict=error link=unchecked rom=none steps=" + StepTable.StoppedAfter("p") + " ", said);
        Check.Has("why=The transfer failed.", said);
        Assert.IsTrue(GlassText.Says(station.Fixture, "ok 0 fail 0 err 1"));
    }

    [TestMethod]
    public void ALongPressBetweenUnitsGoesBackToTheDemo()
    {
        var station = new TestStation(new TestFixture(Modules.Hj));
        station.Type("off");
        station.Hold();
        station.Fixture.Shows(new Dots(128, 64).Paint((x, y) => y % 2 == 0).Pages);
    }

    [TestMethod]
    public void EveryCaptionFitsTheSmallestGlass()
    {
        foreach (Step step in Steps.All())
        {
            int lines = Fonts.Ascii5x7.Wrap(step.Caption, 128).Split('\n').Length;
            Assert.IsTrue(lines <= 3, "Shorten the caption of " + step.Name + " to three lines of 21 characters.");
        }
    }

    private static string NamesOf(Step[] steps)
    {
        string names = "";
        foreach (Step step in steps)
        {
            names += step.Name + " ";
        }

        return names.Trim();
    }

    private static TestStation Started(string module, bool waitForPicture = true)
    {
        var station = new TestStation(new TestFixture(module));
        station.Hold();
        station.Run(waitForPicture ? CaptionMs : 0);
        return station;
    }
}
