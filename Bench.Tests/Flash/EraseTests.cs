using static CogFirmware.Bench.Tests.Flash.StandInNanoff;

namespace CogFirmware.Bench.Tests.Flash;

/// <summary>A board is never erased on a guess. Unless a test says otherwise, the user has given --yes.</summary>
[TestClass]
[OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
public class EraseTests
{
    private const string Stm32 = "ST_STM32F769I_DISCOVERY";

    [TestMethod]
    [DataRow(null, false)]
    [DataRow("", false)]
    [DataRow("\n", false)]
    [DataRow("no\n", false)]
    [DataRow(" Y\n", true)]
    public void NothingIsErasedUnlessTheUserAgrees(string? typed, bool agrees)
    {
        using var nanoff = new StandInNanoff();
        nanoff.Answer("details", Details("ESP32_REV0", spi: "100.1.1.0"));
        nanoff.Answer("details-after", Details("ESP32_REV0"));
        string said = new TestDeployment(nanoff, "esp32") { Yes = false, Typed = typed }.Run();
        Assert.Contains("System.Device.Spi: the image needs 100.1.2.0 (checksum 0x3F6E2A7E); the board has 100.1.1.0", said);
        Assert.Contains(typed == null ? "add --yes" : "[y/N]", said);
        Assert.AreEqual(agrees, nanoff.Erased);
    }

    // The port is taken before the board is asked, while it is asked, or while it is asked again.
    [TestMethod]
    [DataRow("stm32", 0, true)]
    [DataRow("stm32", 1, true)]
    [DataRow("stm32", 2, false)]
    [DataRow("esp32", 0, false)]
    [DataRow("esp32", 1, false)]
    [DataRow("esp32", 2, false)]
    public void ABusyPortIsNotTakenForABlankBoard(string board, int timesFree, bool erase)
    {
        using var nanoff = new StandInNanoff();
        Assert.AreEqual("P is busy.", new TestDeployment(nanoff, board) { TimesFree = timesFree, Erase = erase }.Refusal());
        Assert.IsFalse(nanoff.Erased);
    }

    [TestMethod]
    public void ABusyPortIsNamedWithWhatTheBoardNowHolds()
    {
        using var nanoff = new StandInNanoff();
        nanoff.Answer("details", Details("ESP32_REV0"));
        nanoff.Answer("deploy", DeployFailed, 2002);
        string refusal = new TestDeployment(nanoff, "esp32") { TimesFree = 1 }.Refusal();
        Assert.Contains("P is busy.\nThe board's old program has been erased", refusal);
    }

    [TestMethod]
    [DataRow("stm32", "details", BrokenOff, 2001, "Reset the board")]
    [DataRow("stm32", "details", "DeviceInfo is not valid!", 0, "only a part")]
    [DataRow("stm32", "details", $"  Target: {Stm32}\n  CLR Version: 1.17.0.257", 0, "only a part")]
    [DataRow("esp32", "chip", NoRomLoader, 4000, "No ESP32 answers")]
    [DataRow("esp32", "chip", "Connected to:\nESP32\nFlash size 8MB", 0, "did not read all of the flash")]
    [DataRow("esp32", "chip", "Connected to:\nESP32-C3\nFlash size 4MB", 0, "Give --board esp32-c3")]
    [DataRow("esp32", "chip", "Connected to:\nESP32-H4\nFlash size 4MB", 0, "no image for that board")]
    public void ABoardThatIsNotUnderstoodIsLeftAlone(string board, string job, string output, int code, string words)
    {
        using var nanoff = new StandInNanoff();
        nanoff.Answer(job, output, code);
        Assert.Contains(words, new TestDeployment(nanoff, board).Refusal());
        Assert.IsFalse(nanoff.Erased);
        Assert.IsFalse(nanoff.Calls.Any(call => call.Contains("--baud")));
    }

    [TestMethod]
    [DataRow("esp32", "ESP32", "Reset the board")]
    [DataRow("esp32-s3", "ESP32-S3", "two USB sockets")]
    [DataRow("esp32-c3", "ESP32-C3", "two USB sockets")]
    public void SilentNanoFrameworkIsErasedOnlyOnAnOrder(string board, string chip, string advice)
    {
        using var nanoff = new StandInNanoff();
        nanoff.Holds(chip, 4, (1, 2), (1, 1), (0, 0), (1, 0x84), (1, 0x83));
        Assert.MatchesRegex($"(?s)holds nanoFramework.*{advice}.*--erase", new TestDeployment(nanoff, board).Refusal());
        Assert.IsFalse(nanoff.Erased);

        string refusal = new TestDeployment(nanoff, board) { Erase = true, Yes = false }.Refusal();
        Assert.MatchesRegex($"was installed.*{advice}", refusal);
        Assert.IsTrue(nanoff.Erased);
    }

    [TestMethod]
    public void TheUserIsToldWhatAnEraseWouldLose()
    {
        using var nanoff = new StandInNanoff();
        var deployment = new TestDeployment(nanoff, "esp32") { Yes = false };
        string said = deployment.Run();
        Assert.MatchesRegex("(?s)is blank.*add --yes", said);
        Assert.ContainsSingle(said.Split('\n').Where(line => line.Contains("Reading flash...")));
        nanoff.Holds("ESP32", 4, (1, 2), (0, 0), (1, 0x82));
        Assert.MatchesRegex("(?s)holds other firmware.*add --yes", deployment.Run());
        nanoff.Answer("details", BootLoader);
        Assert.MatchesRegex("(?s)Only nanoFramework's boot loader.*add --yes", (deployment with { Board = "stm32" }).Run());
        Assert.IsFalse(nanoff.Erased);
    }

    [TestMethod]
    [DataRow("esp32", "ESP32_REV0", "ESP32")]
    [DataRow("stm32", Stm32, "STM32F7")]
    public void FirmwareThatAnswersAfterAResetIsKept(string board, string target, string platform)
    {
        using var nanoff = new StandInNanoff();
        nanoff.Answer("details-reset", Details(target, platform));
        new TestDeployment(nanoff, board).Succeeds();
        Assert.IsFalse(nanoff.Erased);
    }

    [TestMethod]
    public void AnStm32IsNotErasedWhenItMayBeAnotherBoardThanThePorts()
    {
        using var nanoff = new StandInNanoff();
        Assert.Contains("not an ST-LINK's port", new TestDeployment(nanoff, "stm32") { MayBeStLink = false }.Refusal());
        nanoff.Answer("probes", Probes(2));
        Assert.Contains("2 ST-LINKs", new TestDeployment(nanoff, "stm32").Refusal());
        Assert.IsFalse(nanoff.Calls.Any(call => call.Contains("--reset")));
        nanoff.Answer("details", Details(Stm32, "STM32F7", spi: "100.1.1.0"));
        Assert.Contains("2 ST-LINKs", new TestDeployment(nanoff, "stm32") { Erase = true }.Refusal());
        Assert.IsFalse(nanoff.Erased);
    }
}
