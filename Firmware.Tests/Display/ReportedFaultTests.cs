namespace CogFirmware.Tests;

/// <summary>Faults that users of these chips report with other drivers, each on all five modules.</summary>
[TestClass]
public class ReportedFaultTests
{
    private delegate void Case(TestFixture fixture, CogDisplay display, byte[] picture);

    [TestMethod]
    public void ATurnedPictureIsNotShiftedAndTurningBackRestoresIt() => OnEachModule((fixture, display, picture) =>
    {
        string upright = State(fixture);
        display.Rotated = true;
        fixture.Shows(Noise.Seen(picture, display.Canvas.Width, 0, turned: true), "turned");
        display.Rotated = false;
        fixture.Shows(picture, "turned back");
        Assert.AreEqual(upright, State(fixture));
    });

    [TestMethod]
    public void WakingAfterAllOnIsNoBlackScreen() => OnEachModule((fixture, display, picture) =>
    {
        display.AllOn = true;
        display.Sleep();
        Assert.IsTrue(fixture.Module.Controller.InPowerSave);
        Assert.IsTrue(display.IsAsleep);
        display.Wake();
        Assert.IsFalse(display.IsAsleep);
        fixture.Shows(picture);
    });

    [TestMethod]
    public void WhatIsDrawnAsleepIsThereOnWaking() => OnEachModule((fixture, display, picture) =>
    {
        display.Sleep();
        Noise.Show(display, seed: 8);
        display.Refresh();
        fixture.Shows(new byte[picture.Length], "asleep");
        byte[] unflushed = Noise.Draw(display.Canvas, seed: 9);
        display.Wake();
        fixture.Shows(unflushed);
    });

    [TestMethod]
    public void RefreshRepairsAnyStrayCommand() => OnEachModule((fixture, display, picture) =>
    {
        string healthy = State(fixture);
        foreach (byte stray in Hex.Bytes("81 F8 AD 85 FE FF E2 E0 A8 A9 A5 AE A7 A1 A0 C0 C8 28 27 55 A3 F0"))
        {
            fixture.Module.Write(false, [stray], 0, 1);
            Repaired(fixture, display, picture, healthy, "after " + stray.ToString("X2"));
        }
    });

    [TestMethod]
    public void RefreshRepairsBurstsOfNoiseAndAGlitchOnReset() => OnEachModule((fixture, display, picture) =>
    {
        string healthy = State(fixture);
        var dice = new Dice(11);
        for (int burst = 0; burst < 10; burst++)
        {
            fixture.Module.SetReset(burst != 0);
            fixture.Module.SetReset(true);
            fixture.Time.Advance(10_000);
            fixture.Module.Write(false, dice.Bytes(12), 0, 12);
            fixture.Module.Controller.Ram.Scramble((uint)burst);

            // No command that is safe on every chip sets the booster's multiple.
            fixture.Module.Controller.Registers.Booster = 0;
            Repaired(fixture, display, picture, healthy, "burst " + burst);
        }
    });

    [TestMethod]
    public void RefreshNeverChangesAHealthyGlass() => OnEachModule((fixture, display, picture) =>
    {
        fixture.Module.Listener = new Watcher(() => fixture.Shows(picture, "in mid-refresh"));
        display.Refresh();
    });

    [TestMethod]
    public void ATransferThatThrowsLosesNothing() => OnEachModule((fixture, display, picture) =>
    {
        for (uint transfer = 0; transfer < 8; transfer++)
        {
            byte[] next = Noise.Draw(display.Canvas, transfer);
            fixture.Wires.TransfersUntilFailure = (int)transfer;
            Check.Refused("The transfer failed.", display.Flush);
            display.Flush();
            fixture.Shows(next, "after transfer " + transfer);
        }

        // This one stops between 0x81 and its operand.
        fixture.Wires.TransfersUntilFailure = 0;
        Check.Refused("The transfer failed.", () => display.SetContrast(2, 30));
        display.Flush();
        Assert.AreEqual(30, fixture.Module.Controller.Registers.Volume);
        fixture.Shows(display.Canvas.Bytes);
    });

    private static void Repaired(TestFixture fixture, CogDisplay display, byte[] picture, string healthy, string what)
    {
        // The command that ends the ST7567A's extension set is test mode on the ST7567. See St7567FamilyTests.
        fixture.Module.Controller.Registers.ExtensionSet = false;
        display.Refresh();
        fixture.Module.Rules.Clear();
        fixture.Shows(picture, what);
        Assert.AreEqual(healthy, State(fixture), what);
    }

    private static string State(TestFixture fixture)
    {
        Registers r = fixture.Module.Controller.Registers;
        return "seg " + r.ColumnsReversed + " com " + r.RowsReversed + " line " + r.StartLine
            + " bias " + r.Bias + " ratio " + r.Ratio + " volume " + r.Volume
            + " booster " + r.Booster + " modify " + r.ModifyColumn + " pending " + r.Pending;
    }

    private static void OnEachModule(Case test)
    {
        foreach (string module in Modules.All)
        {
            var fixture = new TestFixture(module);
            CogDisplay display = fixture.PoweredDisplay();
            test(fixture, display, Noise.Show(display, seed: 2));
        }
    }

    private sealed class Watcher(Action look) : BusListener
    {
        public override void Reset(bool high) => look();

        public override void Bytes(bool isData, byte[] bytes, int offset, int count)
        {
        }

        public override void EndTransfer() => look();

        public override void RomRead(byte[] request, int offset, int requestLength, int bytesRead)
        {
        }
    }
}
