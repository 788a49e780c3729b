namespace CogFirmware.Tests;

/// <summary>What the driver sends from each state that a program, or a failed transfer, can leave it in.</summary>
[TestClass]
public class PowerStateTests
{
    [TestMethod]
    public void APanelThatWasNeverPoweredGetsNoCommands()
    {
        var fixture = new TestFixture(Modules.Hj);
        Assert.AreEqual("", Traffic.Of(fixture, fixture.NewDisplay().Dispose));
        Assert.AreEqual("RES0 250ms", Traffic.Of(fixture, fixture.NewDisplay().PowerDown));
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void DisposeAfterPowerDownOnlyReleasesTheBusAndDoesSoOnce(bool hasResetPin)
    {
        var fixture = new TestFixture(Modules.Tm);
        var bus = new FailingBus(fixture.OpenBus());
        CogDisplay display = Powered(fixture, bus, hasResetPin);
        display.PowerDown();
        Check.Refused("call PowerUp first", () => display.Refresh());
        Assert.AreEqual("", Traffic.Of(fixture, display.Dispose));
        display.Dispose();
        Assert.AreEqual(1, bus.Releases);
        Check.Refused("The display has been disposed", display.PowerUp);
        Check.Refused("The display has been disposed", display.PowerDown);
    }

    [TestMethod]
    public void APowerUpThatFailsIsNotPoweredAndIsStillDischarged()
    {
        var fixture = new TestFixture(Modules.Hj);
        CogDisplay display = fixture.PoweredDisplay();
        fixture.Wires.TransfersUntilFailure = 3;
        Check.Refused("The transfer failed.", display.PowerUp);
        Assert.IsFalse(display.IsPowered);
        Assert.AreEqual("RES0 250ms", Traffic.Of(fixture, display.Dispose));
    }

    // The reset command does not stop the supplies, and they do not start in power save.
    [TestMethod]
    public void WithNoResetPinPowerUpStopsTheSuppliesFirstAndLeavesPowerSave()
    {
        var fixture = new TestFixture(Modules.Hj);
        fixture.PoweredDisplay();
        var display = new CogDisplay(new Panel(fixture.Panel) { HasResetPin = false }, fixture.OpenBus(), fixture.Clock);
        string sent = Traffic.Of(fixture, display.PowerUp);
        Check.Has("6ms 00 E3 AE A5 28 E2 1ms A4 A2 A0 C8 40 23 81 28 A6 2C 50ms", sent);
        Assert.AreEqual("00 E3 AE A5 28 E2 250ms", Traffic.Of(fixture, display.PowerDown));
    }

    [TestMethod]
    [DataRow(1, "")]
    [DataRow(2, "00 E3 AE A5 28 E2 250ms")]
    public void WithNoResetPinDisposeTriesAgainOnlyIfTheSuppliesWereNotStopped(int failures, string sent)
    {
        var fixture = new TestFixture(Modules.Hj);
        var bus = new FailingBus(fixture.OpenBus());
        CogDisplay display = Powered(fixture, bus, hasResetPin: false);
        bus.Failures = failures;
        Check.Refused("The transfer failed.", display.PowerDown);
        Assert.AreEqual(sent, Traffic.Of(fixture, display.Dispose));
    }

    [TestMethod]
    public void ADisposeThatFailsStillReleasesTheBusOnce()
    {
        var fixture = new TestFixture(Modules.Hj);
        var bus = new FailingBus(fixture.OpenBus());
        CogDisplay display = Powered(fixture, bus, hasResetPin: true);
        bus.Failures = 1;
        Check.Refused("The transfer failed.", display.Dispose);
        display.Dispose();
        Assert.AreEqual(1, bus.Releases);
    }

    [TestMethod]
    public void PowerUpEndsSleepAndLeavesNothingToRepair()
    {
        var fixture = new TestFixture(Modules.Hj);
        CogDisplay display = fixture.NewDisplay();
        display.PowerUp();
        Assert.AreEqual("", Traffic.Of(fixture, display.Flush));
        display.WriteRam(8, 0, [1]);
        fixture.Wires.TransfersUntilFailure = 0;
        Check.Refused("The transfer failed.", display.Sleep);
        display.PowerUp();
        Assert.IsTrue(fixture.Module.Controller.IsDriving);
        Assert.AreEqual(Pages("10 00 [128]"), Traffic.Of(fixture, display.Flush));
        Check.Has("B7 10 00 [128] A4 AF", Traffic.Of(fixture, () => display.Refresh()));
    }

    // The IST3020 also needs its power save ended (E1) and its oscillator started (AB).
    [TestMethod]
    public void RefreshEndsEverySpecialModeAndSendsEveryRegisterAndPage()
    {
        var fixture = new TestFixture(Modules.Wide);
        CogDisplay display = fixture.PoweredDisplay();
        int pages = 0;
        string sent = Traffic.Of(fixture, () => display.Refresh(() => pages++));
        Assert.AreEqual("00 E3 E1 AB EE A2 A1 C0 40 24 81 14 A6 2F " + Pages("12 00 [192]") + " A4 AF", sent);
        Assert.AreEqual(8, pages);
        Assert.AreEqual("", Traffic.Of(fixture, display.Flush));
    }

    [TestMethod]
    public void AFlushAfterARefreshThatFailedDoesTheWholeRefresh()
    {
        var fixture = new TestFixture(Modules.Hj);
        CogDisplay display = fixture.PoweredDisplay();
        string whole = Traffic.Of(fixture, () => display.Refresh());
        fixture.Wires.TransfersUntilFailure = 2;
        Check.Refused("The transfer failed.", () => display.Refresh());
        Assert.AreEqual(whole, Traffic.Of(fixture, display.Flush));
    }

    [TestMethod]
    public void ADisplayTakesItsProfilesBiasAndRefusesAnUnsafeProfile()
    {
        var fixture = new TestFixture(Modules.Hj);
        var high = new CogDisplay(new Panel(fixture.Panel) { Bias = Bias.High }, fixture.OpenBus(), fixture.Clock);
        Check.Has("E2 1ms A3 ", Traffic.Of(fixture, high.PowerUp));
        var tooHigh = new Panel(fixture.Panel) { Ratio = 7, Volume = 62 };
        Check.Refused("13.57 V", () => new CogDisplay(tooHigh, fixture.OpenBus(), fixture.Clock).Dispose());
    }

    [TestMethod]
    public void WithNoClockGivenTheDisplayUsesTheRealOne()
    {
        var fixture = new TestFixture(Modules.Hj);
        var display = new CogDisplay(fixture.Panel, fixture.OpenBus());
        display.PowerUp();
        Assert.IsTrue(display.IsPowered);
    }

    private static CogDisplay Powered(TestFixture fixture, DisplayBus bus, bool hasResetPin)
    {
        // The simulated module needs this pulse in place of its own reset at power-on.
        bus.SetReset(false);
        fixture.Time.Advance(1000);
        bus.SetReset(true);
        var display = new CogDisplay(new Panel(fixture.Panel) { HasResetPin = hasResetPin }, bus, fixture.Clock);
        display.PowerUp();
        return display;
    }

    private static string Pages(string transfer)
    {
        string all = "";
        for (int page = 0; page < 8; page++)
        {
            all += " B" + page + " " + transfer;
        }

        return all.Trim();
    }
}
