namespace CogFirmware.Bench.Tests.Flash;

[TestClass]
public class FlashCommandTests
{
    [TestMethod]
    [DataRow("--board esp8266", "esp32, esp32-s3, esp32-c3, stm32")]
    [DataRow("--board esp32 --pin res=24", "RES cannot be on GPIO 24: the esp32 has no such pin")]
    [DataRow("--board ESP32 --pin A0=gpio35", "A0 cannot be on GPIO 35: that pin is only an input")]
    [DataRow("--board esp32 --pin rom_cs=IO7", "ROM-CS cannot be on GPIO 7: that pin belongs to the flash")]
    [DataRow("--board esp32 --pin dc=27", "GPIO 27 is used for both RES and A0")]
    [DataRow("--board esp32 --pin res=D8", "as in 27")]
    [DataRow("--board esp32 --pin res=-2", "no such pin")]
    [DataRow("--board esp32 --pin res=99999999999", "no such pin")]
    [DataRow("--board esp32 --pin a0=none", "A0 needs a pin")]
    [DataRow("--board esp32 --pin res", "NAME=PIN")]
    [DataRow("--board esp32 --pin led=4", "The signals are: res, a0")]
    [DataRow("--board esp32 --pin res=2 --pin RST=5", "RES twice")]
    [DataRow("--board esp32 --pin sda=5", "SDA, which is not used with --bus spi")]
    [DataRow("--board esp32 --pin tx=none --pin rx=5", "TX needs a pin")]
    [DataRow("--board esp32-s3 --pin key=19", "belongs to the USB port")]
    [DataRow("--board esp32-c3 --bus 8080", "too few free pins")]
    [DataRow("--board stm32 --pin cs=d8", "D8 (PJ4) is used for both RES and CS")]
    [DataRow("--board stm32 --pin cs=PJ8", "CS cannot be on PJ8: the stm32 has no such pin")]
    [DataRow("--board stm32 --pin cs=PA16", "as in D8 or PJ4")]
    [DataRow("--board stm32 --pin mosi=A0", "fixes it to D11 (PB15)")]
    [DataRow("--board stm32 --bus i2c", "HJ12864-COG-7 has no i2c bus")]
    [DataRow("--board stm32 --panel COG12832TM550 --bus i2c --address 0x78", "0x3C")]
    [DataRow("--board stm32 --address 0x3F", "--bus i2c")]
    [DataRow("--board stm32 --panel COG19264-32 --spi-hz 8000000", "at most 4000000 Hz")]
    [DataRow("--board stm32 --spi-hz 0", "--spi-hz must be")]
    [DataRow("--board esp32 --port P --baud 12345", "460800")]
    [DataRow("--board stm32 --port P --baud 115200", "--baud is for an ESP32")]
    public void ABadChoiceIsRefusedBeforeAnythingIsBuilt(string options, string words)
    {
        using var cog = new Cog();
        Outcome outcome = Cog.Run(["flash", .. options.Split(' '), "--source", cog[""], "--out", cog["image.bin"]]);
        outcome.Refused(words);
        Assert.DoesNotContain("Restoring", outcome.Error);
    }

    [TestMethod]
    [DataRow("esp32-c3 --panel COG12864C378 --pin mosi=10", "MOSI +GPIO 10", "ROM-CS")]
    [DataRow("esp32-c3 --panel COG12864C378 --pin res=5", "MISO +GPIO 10 +leave it open", "ROM-CS")]
    [DataRow("esp32-c3 --panel COG12864C378 --pin res=5 --pin mosi=10", "MISO +GPIO 3 ", "ROM-CS")]
    [DataRow("esp32 --panel COG12832TM550 --bus i2c --pin sda=23", "SDA +GPIO 23", "MOSI")]
    [DataRow("esp32-c3 --panel HJ12864-COG-7 --pin mosi=10", "used for both MOSI and ROM-CS", "Restoring")]
    public void AFontRomThatTheModuleLacksTakesNoPin(string options, string present, string absent)
    {
        using var cog = new Cog();
        Outcome outcome = Cog.Run(["flash", "--board", .. options.Split(' '), "--source", cog[""], "--out", cog["image.bin"]]);
        Assert.MatchesRegex(present, outcome.Out + outcome.Error);
        Assert.DoesNotContain(absent, outcome.Out + outcome.Error);
    }

    [TestMethod]
    public void SomewhereToPutTheImageAndToGetThePackagesIsCheckedFirst()
    {
        using var cog = new Cog();
        string[] flash = ["flash", "--board", "esp32", "--source", cog[""]];
        Cog.Run(flash).Refused("--port", "--out");
        Cog.Run([.. flash, "--out", cog["image.hex"]]).Refused(".bin");
        Cog.Run([.. flash, "--port", "COM5", "--nanoff", cog["nanoff"]]).Refused("dotnet tool install --global nanoff");
        Cog.Run("flash", "--board", "esp32", "--source", cog["feed"], "--out", cog["image.bin"]).Refused("there is no folder");
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    public void AMissingPortIsNamedWithThoseThatExist()
    {
        using var nanoff = new StandInNanoff();
        Cog.Run("flash", "--board", "esp32", "--source", nanoff.Folder, "--port", "/dev/ttyNone", "--nanoff", nanoff.Program)
            .Refused("There is no port '/dev/ttyNone'", "The serial ports here are");
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    public void APortThatDoesNotOpenIsRefusedBeforeTheBuild()
    {
        using var nanoff = new StandInNanoff();
        Cog.Run("flash", "--board", "stm32", "--source", nanoff.Folder, "--port", "/dev/full", "--nanoff", nanoff.Program)
            .Refused("Cannot open the port");
        Assert.IsEmpty(nanoff.Calls);
    }

    [TestMethod]
    public void ThePinsArePrintedAndMissingPackagesAreNamed()
    {
        using var cog = new Cog();
        string image = cog.Save("image.bin", "the last image");
        Outcome outcome = Cog.Run(
            "flash", "--board", "esp32", "--bus", "8080", "--pin", "res=12", "--source", cog[""], "--out", image);

        outcome.Refused("  nanoFramework.Hardware.Esp32 1.6.37\n", "MetadataProcessor.MsBuildTask 3.0.100\n", "--source");
        outcome.Refused("RES is on GPIO 12, which is a strapping pin", "this wiring has no ROM-CS");
        Assert.MatchesRegex(@"RES +GPIO 12\n", outcome.Out);
        Assert.MatchesRegex(@"KEY +GPIO 34 .*10 kΩ", outcome.Out);
        Assert.MatchesRegex(@"CS +ground\n", outcome.Out);
        Assert.AreEqual("the last image", File.ReadAllText(image));
    }
}
