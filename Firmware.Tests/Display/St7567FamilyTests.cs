namespace CogFirmware.Tests;

/// <summary>Sellers mix up the ST7567, ST7567A and ST7567S, so each profile is driven against each chip.</summary>
[TestClass]
public class St7567FamilyTests
{
    private const int Width = 16;

    [TestMethod]
    [DataRow("ST7567", true)]
    [DataRow("ST7567", false)]
    [DataRow("ST7567A", true)]
    [DataRow("ST7567A", false)]
    [DataRow("ST7567S", true)]
    [DataRow("ST7567S", false)]
    public void NothingThatTheDriverSendsBreaksARuleOf(string chip, bool hasResetPin)
    {
        foreach (Controller profile in new[] { Controller.St7567, Controller.St7567A })
        {
            foreach (BusKind bus in new[] { BusKind.Spi, BusKind.I2c, BusKind.Parallel6800, BusKind.Parallel8080 })
            {
                if (bus != BusKind.I2c || (chip != "ST7567" && profile == Controller.St7567A))
                {
                    UseEverything(Fixture(profile, chip, bus, hasResetPin));
                }
            }
        }
    }

    [TestMethod]
    [DataRow("ST7567", "81 F8 85 FE FF E2 E0 A5 AE A7 A1 C0 28 27 55")]
    [DataRow("ST7567A", "81 F8 85 FE E2 E0 A5 AE A7 A1 C0 28 27 55")]
    [DataRow("ST7567S", "81 F8 85 FE FF E2 E0 A5 AE A7 A1 C0 28 27 55")]
    public void RefreshRepairsStrayCommandsWithEitherProfile(string chip, string strays)
    {
        foreach (Controller profile in new[] { Controller.St7567, Controller.St7567A })
        {
            TestFixture fixture = Fixture(profile, chip, BusKind.Spi, hasResetPin: true);
            CogDisplay display = fixture.PoweredDisplay();
            byte[] picture = Noise.Show(display, seed: 4);
            foreach (byte stray in Hex.Bytes(strays))
            {
                fixture.Module.Write(false, [stray], 0, 1);
                fixture.Module.Rules.Clear();
                display.Refresh();
                fixture.Shows(picture, "after " + stray.ToString("X2"));
                Assert.AreEqual("6.71", fixture.Module.Controller.Volts.ToString("F2"));
            }
        }
    }

    [TestMethod]
    public void PowerUpEndsTheModesThatOnlyTheSt7567AHas()
    {
        var fixture = new TestFixture(Modules.Tm);
        CogDisplay display = fixture.PoweredDisplay();
        byte[] picture = Noise.Show(display, seed: 4);
        BareModule.Send(fixture.Module, "85 03 FF");
        display.PowerUp();
        display.Flush();
        fixture.Shows(picture);
        Assert.IsFalse(fixture.Module.Controller.Registers.LineInversion);
    }

    [TestMethod]
    public void ThePlainChipHasNoI2c() => Check.Refused(
        "the controller must be ST7567A", () => Fixture(Controller.St7567, "ST7567", BusKind.I2c, true).NewDisplay());

    // The glass is narrow, because the parallel buses are slow on the nanoCLR.
    private static TestFixture Fixture(Controller profile, string chip, BusKind bus, bool hasResetPin)
    {
        var spec = new ModuleSpec(chip + " as " + profile.Name + " on " + BusNames.Of(bus), Chip.Named(chip), 6.71)
        {
            Width = Width,
            Height = 32,
            StrapRows = 32,
            TopCommon = 31,
            HasResetPin = hasResetPin,
        };
        var panel = new Panel(Panel.Cog12832Tm550) { Controller = profile, Width = Width, HasResetPin = hasResetPin };
        return new TestFixture(spec, panel, bus);
    }

    private static void UseEverything(TestFixture fixture)
    {
        CogDisplay display = fixture.PoweredDisplay();
        byte[] picture = Noise.Show(display, seed: 3);
        display.Bias = Bias.High;
        display.SetVolts(display.Panel.MaxVolts);
        display.SetContrast(3, 16);
        display.Inverse = true;
        display.AllOn = true;
        display.IsOn = false;
        display.Sleep();
        display.Refresh();
        display.IsOn = true;
        display.Inverse = false;
        display.Wake();
        display.WriteRam(0, 0, [0x55]);
        if (fixture.Bus == BusKind.Parallel6800 || fixture.Bus == BusKind.Parallel8080)
        {
            display.ReadStatus();
            display.ModifyRam(1, 0, 2, 0xFF, Ink.Invert);
        }

        display.Refresh();
        fixture.Shows(picture);

        display.Rotated = true;
        display.ScrollOffset = 8;
        display.Flush();
        fixture.Shows(Noise.Seen(picture, Width, scroll: 8, turned: true));

        display.Dispose();
        fixture.Shows(new byte[picture.Length]);
        Assert.AreEqual(0, fixture.Module.Controller.Registers.Power);
    }
}
