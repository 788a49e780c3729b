extern alias flash;

using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using System.Text.Json;
using CogFirmware.Display;
using CogFirmware.Station;
using flash::CogFirmware.Boards;

namespace CogFirmware.Bench.Tests;

/// <summary>Modules with another chip, another height or no reset pin, from the panel file to the glass.</summary>
[TestClass]
public class OtherGlassTests
{
    private const string NewKeys = """ "controller": "uc1701", "reset": false, "rotated-start-line": 32 """;

    [TestMethod]
    public void TheNewKeysReachTheLotTheBoardAndTheImage()
    {
        ModuleChoice stored = PanelFile.Read(PanelFile.Write(Module(NewKeys)), "");
        string command = BoardCommand.Panel(stored).ToString();
        var board = new SimulatedBoard(stored, BusKind.Spi, RomImage.Load(null));
        Assert.Contains("controller=UC1701 reset=no rotated-start-line=32", Type(board, command));

        FlashBoard esp32 = FlashBoard.All["esp32"];
        var setup = new Setup(esp32.Profile, stored.Panel, BusKind.Spi);
        PinOptions.Apply([], setup);
        Assert.AreEqual(Pinout.None, setup.ToPinout()[Signal.Res]);
        Assert.Contains("Controller = Controller.Uc1701", ChoiceSource.Write(esp32, "", setup));
        Assert.Contains("HasResetPin = false", ChoiceSource.Write(esp32, "", setup));
    }

    [TestMethod]
    public void OlderFirmwareGetsNoNeedlessKeyAndItsRefusalIsExplained()
    {
        Assert.EndsWith("font-rom=no", Module(""" "controller": "ST7565R", "reset": true, "rotated-start-line": 0 """).Settings);
        var reply = new Reply("error Unknown key 'reset'. The keys are: width height.");
        reply.Lack = FirstFirmware.LackIn(reply.Error);
        Assert.Contains("too old for the panel's key 'reset'", Assert.ThrowsExactly<InputException>(reply.OrThrow).Message);
    }

    [TestMethod]
    public void AnotherControllerKeepsTheVoltageUnlessARatioIsGiven()
    {
        Assert.AreEqual(2, Module(""" "controller": "Ist3020" """).Panel.Ratio);
        Assert.AreEqual(4, Module(""" "ratio": 4, "controller": "Ist3020" """).Panel.Ratio);
        Assert.Contains("UC1701", Assert.ThrowsExactly<ArgumentException>(() => Module(""" "controller": "x" """)).Message);
    }

    [TestMethod]
    [DataRow(BusKind.Spi, "ST7565R", 8, "unchecked")]
    [DataRow(BusKind.Spi, "UC1701", 48, "unchecked")]
    [DataRow(BusKind.I2c, "ST7567A", 65, "acknowledged")]
    [DataRow(BusKind.Parallel8080, "UC1701", 15, "read-back")]
    [DataRow(BusKind.Parallel6800, "IST3020", 33, "read-back")]
    public void AUnitWithNoResetPinIsInspected(BusKind bus, string chip, int height, string link)
    {
        ModuleChoice module = Module($""" "controller": "{chip}", "height": {height}, "reset": false """);
        var board = new SimulatedBoard(module, bus, RomImage.Load(null));
        Type(board, "start");
        foreach (Step step in Steps.For(hasRom: false))
        {
            if (!step.SweepsContrast)
            {
                Assert.IsEmpty(board.Look().Differences(new ExpectedPictures(module, RomImage.Load(null)).Of(step)), step.Name);
            }

            Type(board, "pass");
        }

        Assert.Contains("verdict=pass link=" + link, Type(board, "result"));
        Type(board, "off");
        Assert.AreEqual(0, board.Module.Controller.Registers.Power);
        Assert.AreEqual("", board.Module.Rules.ToString() + string.Concat(board.Fixture.Reports));
    }

    [TestMethod]
    public void AStuckLineFailsAUnitWithNoResetPinBeforeItIsPowered()
    {
        for (int fault = 0; fault < 16; fault++)
        {
            var board = new SimulatedBoard(Module(""" "reset": false """), BusKind.Parallel8080, RomImage.Load(null));
            Type(board, "off");
            SimulatedModule unit = board.ChangeModule();
            unit.StuckLow = (1 << fault) & 0xFF;
            unit.StuckHigh = (1 << fault) >> 8;
            var result = new UnitResult(hasRom: false);
            ReadBack.Run(board.Fixture, new MountedPanel(board.Fixture, Module(""" "reset": false """).Panel), result);
            Assert.AreEqual(0, unit.Controller.Registers.Power);

            // D4 stuck high spoils both of the commands that set the address, so that line cannot be named.
            Assert.StartsWith(fault == 12 ? "RAM page" : $"D{fault % 8} stuck", result.Why);
        }
    }

    [TestMethod]
    public void EveryPictureWorksAtEveryHeight()
    {
        for (int height = 8; height <= 65; height++)
        {
            var canvas = new Canvas(128, height);
            StepPictures.Border(canvas, null, 0);
            Assert.IsFalse(Enumerable.Range(1, 126).Any(x => canvas.GetPixel(x, height - 2)), "The F must not reach the frame.");
            for (int row = 0; row < height; row++)
            {
                canvas.Clear();
                new GlassLine(isColumn: false, row).Draw(canvas);
                Assert.IsTrue(Enumerable.Range(0, 128).All(x => canvas.GetPixel(x, row)), $"Row {row} of {height} has a gap.");
            }

            var board = new SimulatedBoard(Module($""" "height": {height} """), BusKind.Spi, RomImage.Load(null));
            for (int screen = 0; screen < 5; screen++)
            {
                Assert.Contains("ok state=demo", Type(board, "next"));
            }

            Assert.AreEqual("", board.Module.Rules.ToString() + string.Concat(board.Fixture.Reports));
        }
    }

    [TestMethod]
    public void AFourPinModuleNeedsNoGpio()
    {
        ModuleChoice choice = Module(""" "controller": "ST7567A", "reset": false """);
        var time = new VirtualClock();
        var module = new SimulatedModule(choice.Spec, time) { I2cAddress = 0x3F };
        var device = new SimulatedI2cDevice(new I2cConnectionSettings(1, 0x3F), () => module, new SharedDma());
        using var display = new CogDisplay(choice.Panel, new I2cDisplayBus(device), new VirtualSleep(time));
        display.PowerUp();
        display.Canvas.DrawPixel(3, 10);
        display.Flush();
        byte[] expected = new byte[128 * 8];
        expected[128 + 3] = 0b100;
        CollectionAssert.AreEqual(expected, module.Glass.Look());
        Assert.AreEqual("", module.Rules.ToString());
    }

    [TestMethod]
    public void AConstructorThatThrowsLeavesNoPinOpen()
    {
        var module = new SimulatedModule(ModuleSpec.Named("COG12864C378"), new VirtualClock());
        using var device = new SimulatedSpiDevice(new SpiConnectionSettings(1, 1), () => module, new SharedDma(), null);
        for (int taken = 0; taken < 13; taken++)
        {
            var pins = new SimulatedGpioDriver();
            using var gpio = new GpioController(pins);
            pins[taken].IsReserved = true;
            Assert.Throws<Exception>(
                () => new ParallelDisplayBus(BusKind.Parallel8080, gpio, [0, 1, 2, 3, 4, 5, 6, 7], 8, 9, 10, 11, 12));
            Assert.Throws<Exception>(() => new SpiDisplayBus(device, gpio, taken, 13));
            Assert.Throws<Exception>(() => new SpiDisplayBus(device, gpio, 13, taken));
            Assert.AreEqual(1, Enumerable.Range(0, 14).Count(pin => pins[pin].IsReserved));
        }

        Assert.AreEqual("gpio", Assert.Throws<ArgumentNullException>(() => new SpiDisplayBus(device, null!, 1, 2)).ParamName);
        Assert.AreEqual("device", Assert.Throws<ArgumentNullException>(() => new I2cDisplayBus(null!)).ParamName);
    }

    private static ModuleChoice Module(string keys)
    {
        using var json = JsonDocument.Parse($$"""{ "base": "COG12864C378", {{keys}} }""");
        return PanelFile.Read(json.RootElement, "mine");
    }

    private static string Type(SimulatedBoard board, string line)
    {
        board.Fixture.Uart.Send(line + "\r");
        board.Run(40);
        return board.Fixture.Uart.TakeOutput();
    }
}
