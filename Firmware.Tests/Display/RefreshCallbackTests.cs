namespace CogFirmware.Tests;

/// <summary>A callback of Refresh that uses the display. It is tried after the first, a middle and the last page.</summary>
[TestClass]
public class RefreshCallbackTests
{
    private delegate void Use(TestFixture fixture, CogDisplay display);

    [TestMethod]
    public void NothingIsSentAfterItPowersDownAndNoPageIsLost() => AfterEachKindOfPage((fixture, display) => display.PowerDown());

    [TestMethod]
    public void ItMayPowerUpAgain() => AfterEachKindOfPage((fixture, display) => display.PowerUp());

    [TestMethod]
    public void ItMayTurnAndScrollThePicture() => AfterEachKindOfPage((fixture, display) =>
    {
        display.Portrait = !display.Portrait;
        Noise.Draw(display.Canvas, seed: 5);
        display.Rotated = true;
        display.ScrollOffset = 3;
    });

    [TestMethod]
    public void ItMayHideAFailedTransfer() => AfterEachKindOfPage((fixture, display) =>
    {
        fixture.Wires.TransfersUntilFailure = 0;
        Check.Refused("The transfer failed.", () => display.Rotated = true);
    });

    [TestMethod]
    public void ItMayDisposeTheDisplay()
    {
        var fixture = new TestFixture(Modules.Hj);
        CogDisplay display = fixture.PoweredDisplay();
        display.Refresh(display.Dispose);
        Assert.AreEqual("", fixture.Module.Rules.ToString());
    }

    [TestMethod]
    public void OneThatOnlyDrawsIsCalledAfterEveryPage()
    {
        var fixture = new TestFixture(Modules.Hj);
        CogDisplay display = fixture.PoweredDisplay();
        int calls = 0;
        display.Refresh(() => display.Canvas.DrawLine(calls, 0, calls++, 63));
        display.Flush();
        fixture.Shows(new Dots(128, 64).Paint((x, y) => x < 8).Pages);
    }

    private static void AfterEachKindOfPage(Use use)
    {
        for (int run = 0; run < 6; run++)
        {
            var fixture = new TestFixture(Modules.Hj);
            CogDisplay display = fixture.PoweredDisplay();
            display.Portrait = run >= 3;
            Noise.Show(display, seed: 2);
            int pagesLeft = new[] { 1, 4, 8 }[run % 3];
            Recorder afterwards = null;
            display.Refresh(() =>
            {
                if (--pagesLeft == 0)
                {
                    use(fixture, display);
                    afterwards = fixture.Record();
                }
            });
            Assert.AreEqual("", afterwards.Text);

            fixture.Module.Listener = null;
            if (!display.IsPowered)
            {
                display.PowerUp();
            }

            display.Flush();
            fixture.Shows(RandomUse.Expected(display), "run " + run);
        }
    }
}
