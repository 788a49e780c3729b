namespace CogFirmware.Tests;

/// <summary>The code that proves that a panel has a picture.</summary>
[TestClass]
public class CodeTests
{
    private static string AllPassed => "steps=" + StepTable.PassedUntil('p');

    [TestMethod]
    public void OnlyTheCodeOnTheGlassPassesAndNoReplyGivesItAway()
    {
        TestStation station = AtTheCode("pass");
        station.Tap();
        Check.Has("error No step is on show.", station.Type("pass"));
        Check.Has("error A code that cannot be read is a major defect.", station.Type("fail minor"));
        Check.Has("error No step is on show.", station.Type("challenge 1111"));
        string said = station.Type("code 1111") + station.Type("status");
        Check.Has("error That is not the code on the glass.", said);
        Check.Has("ok state=code passed=0 failed=0 errors=0 held=0 " + AllPassed, said);
        Assert.IsTrue(said.IndexOf("4071") < 0);
        Check.Has("verdict=pass link=unchecked rom=none volume=16 " + AllPassed + " code=typed *", station.Type("code 4071"));
    }

    [TestMethod]
    public void AMinorFailureNeedsTheCodeTooAndTheNextUnitDoesNot()
    {
        TestStation station = AtTheCode("fail minor");
        string said = station.Type("code 4071");
        Check.Has("class=minor on=" + StepTable.LastName + " link=unchecked rom=none ", said);
        Check.Has("steps=" + StepTable.PassedUntil('m') + " code=typed", said);
        station.Type("start");
        Check.Has("error No code is on show.", station.Type("code 4071"));
        Check.Has(AllPassed + " *", PassAllButTheLast(station).Type("pass"));
    }

    [TestMethod]
    [DataRow("fail", "verdict=fail class=major on=code link")]
    [DataRow("fail major", "verdict=fail class=major on=code link")]
    [DataRow("abort", "verdict=error")]
    public void ACodeThatIsNotTypedIsNoPass(string command, string result)
    {
        string said = AtTheCode("fail minor").Type(command);
        Check.Has(result, said);
        Assert.IsTrue(said.IndexOf("code=typed") < 0);
    }

    [TestMethod]
    public void AHoldOfTheKeyFailsIt()
    {
        TestStation station = AtTheCode("pass");
        station.Hold();
        Check.Has("verdict=fail class=major on=code", station.Fixture.Link.TakeOutput());
    }

    [TestMethod]
    public void BackForgetsTheLastStepAndAMajorDefectNeedsNoCode()
    {
        TestStation station = AtTheCode("pass");
        string last = StepTable.LastName;
        string letters = StepTable.PassedUntil('-');
        Check.Has("step=" + last + " passed=0 failed=0 errors=0 held=0 steps=" + letters, station.Type("back"));
        string said = station.Type("fail major");
        Check.Has("class=major on=" + last + " link=unchecked rom=none ", said);
        Check.Has("steps=" + StepTable.PassedUntil('M') + " *", said);
    }

    [TestMethod]
    [DataRow("height=32", 4, 16, 0)]
    [DataRow("height=8", 1, 52, 0)]
    [DataRow("width=50", 2, 1, 8)]
    public void TheCodeIsAsLargeAsTheGlassAllows(string size, int times, int left, int top)
    {
        TestStation station = AtTheCode("pass", size);
        Canvas canvas = station.Loop.MountedPanel.PowerUp().Canvas;
        byte[] cells = BuiltInGlyphs.Cells6x8();
        char[] digits = "4071".ToCharArray();
        for (int y = 0; y < 8 * times; y++)
        {
            for (int x = 0; x < 24 * times; x++)
            {
                bool isDark = Dots.Bit(cells, (digits[x / times / 6] - ' ') * 6, 6, x / times % 6, y / times);
                Assert.IsTrue(isDark == canvas.GetPixel(left + x, top + y));
            }
        }
    }

    [TestMethod]
    public void ACodeThatCouldNotBeShownIsRefused()
    {
        var station = new TestStation(new TestFixture(Modules.Tm));
        Check.Has("error No step is on show.", station.Type("challenge 4071"));
        station.Type("set width=23");
        station.Type("start");
        Check.Has("error The code must be 1000 to 9999", station.Type("challenge 999"));
        Check.Has("error The glass is too narrow for a code.", station.Type("challenge 4071"));
    }

    private static TestStation AtTheCode(string lastAnswer, string size = "height=32")
    {
        var station = new TestStation(new TestFixture(Modules.Tm));
        Check.Has("ok firmware", station.Type("set " + size));
        station.Type("start");
        station.Type("challenge 4071");
        Check.Has("ok state=code", PassAllButTheLast(station).Type(lastAnswer));
        return station;
    }

    private static TestStation PassAllButTheLast(TestStation station) => StepTable.PassUpTo(station, StepTable.LastName);
}
