using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.Tests;

/// <summary>What firmware lacks is read from its lists, and guessed only where it has none.</summary>
[TestClass]
public class AbilityTests
{
    private static readonly BoardCommand ChoosePanel = new(Verb.Panel, " X width=96 controller=UC1701");

    [TestMethod]
    public void TheListsSayWhatIsLacking()
    {
        static Abilities Listed(string lists) => Abilities.ListedIn(new Reply("ok firmware=1.1.0 " + lists));
        Abilities all = Listed("can=back,challenge keys=width,controller controllers=ST7565R,UC1701");
        Assert.IsNull(all.LackFor(ChoosePanel) ?? all.LackFor(BoardCommand.Challenge(1000)) ?? all.LackFor(BoardCommand.Start));
        Assert.AreEqual(new Lack.OfCommand(), all.LackFor(BoardCommand.EndPicture));
        Assert.AreEqual(new Lack.OfKey("controller"), Listed("can=back keys=width controllers=UC1701").LackFor(ChoosePanel));
        Assert.AreEqual(new Lack.OfController(), Listed("can=back keys=width,controller").LackFor(ChoosePanel));
        Assert.IsNull(Abilities.ListedIn(new Reply("ok firmware=1.0.0 protocol=1")));
    }

    // The texts are those of the released firmware.
    [TestMethod]
    public void TheFirstFirmwareIsKnownByItsRefusals()
    {
        Assert.AreEqual(new Lack.OfCommand(), FirstFirmware.LackIn("Unknown command 'picture'. Type help."));
        Assert.AreEqual(new Lack.OfController(), FirstFirmware.LackIn("Unknown controller 'st7567'. The controllers are: X."));
        Assert.IsNull(FirstFirmware.LackIn("No step is on show."));
    }

    [TestMethod]
    public void TodaysFirmwareListsAllThatCogMayAsk()
    {
        var module = ModuleChoice.Read("COG12832TM550");
        using var line = new SimulatedLine(new SimulatedBoard(module, BusKind.Spi, RomImage.Load(null)));
        Abilities abilities = Abilities.ListedIn(new BoardClient(line).Ask(BoardCommand.Info));
        Assert.IsTrue(Enum.GetValues<Verb>().SkipLast(1).All(verb => abilities.LackFor(new BoardCommand(verb)) is null));
        Assert.IsNull(abilities.LackFor(new(Verb.Panel, $" X {module.Settings} controller=ST7567 reset=no address=0x3F")));
    }
}
