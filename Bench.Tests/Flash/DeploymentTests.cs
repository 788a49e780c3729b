using static CogFirmware.Bench.Tests.Flash.StandInNanoff;

namespace CogFirmware.Bench.Tests.Flash;

[TestClass]
[OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
public class DeploymentTests
{
    private const string Quiet = " --suppressnanoffversioncheck";

    [TestMethod]
    [DataRow("esp32", "ESP32_REV3", "ESP32")]
    [DataRow("esp32-s3", "ESP32_S3_OCTAL", "ESP32")]
    [DataRow("esp32-c3", "XIAO_ESP32C3", "ESP32")]
    [DataRow("stm32", "ST_STM32F769I_DISCOVERY", "STM32F7")]
    public void FirmwareThatSuitsIsKept(string board, string target, string platform)
    {
        using var nanoff = new StandInNanoff();
        nanoff.Answer("details", Details(target, platform));
        new TestDeployment(nanoff, board) { Image = new byte[200_000] }.Succeeds();
        Assert.HasCount(2, nanoff.Calls);
        Assert.AreEqual("--nanodevice --devicedetails --serialport P" + Quiet, nanoff.Calls[0]);
        Assert.MatchesRegex($"^--nanodevice --deploy --serialport P --image .+image.bin{Quiet}$", nanoff.Calls[1]);
    }

    [TestMethod]
    [DataRow("esp32-c3", "ESP32_C3", "ESP32", "--update --platform esp32 --serialport P --masserase -v m")]
    [DataRow("stm32", "ST_STM32F769I_DISCOVERY", "STM32F7", "--update --target ST_STM32F769I_DISCOVERY --jtag")]
    public void ABareBoardGetsFirmwareFirst(string board, string target, string platform, string update)
    {
        using var nanoff = new StandInNanoff();
        nanoff.Holds("ESP32-C3");
        nanoff.Answer("details-after", Details(target, platform));
        new TestDeployment(nanoff, board).Succeeds();
        Assert.Contains(update + Quiet, nanoff.Calls);
    }

    [TestMethod]
    [DataRow("1.17.0.257", false)]
    [DataRow("1.17", false)]
    [DataRow("1.17.0.25", true)]
    [DataRow("1.17.0.300", true)]
    public void TheVersionThatIsAskedForIsInstalledThoughAnotherSuits(string version, bool differs)
    {
        using var nanoff = new StandInNanoff();
        nanoff.Answer("details", Details("ESP32_REV0", clr: "1.17.0.257"));
        nanoff.Answer("details-after", Details("ESP32_REV0", clr: version));
        string unagreed = new TestDeployment(nanoff, "esp32") { Version = version, Yes = false }.Run();
        Assert.AreEqual(differs, unagreed.Contains($"has nanoFramework 1.17.0.257, and --firmware-version asks for {version}"));
        Assert.IsFalse(nanoff.Erased);

        new TestDeployment(nanoff, "esp32") { Version = version }.Succeeds();
        Assert.AreEqual(differs, nanoff.Calls.Any(call => call.Contains($"--masserase --fwversion {version} ")));
    }

    [TestMethod]
    public void AVersionThatNanoffCannotDownloadIsRefusedBeforeTheErase()
    {
        using var nanoff = new StandInNanoff();
        Assert.Contains("all four numbers", new TestDeployment(nanoff, "esp32") { Version = "1.17" }.Refusal());
        Assert.IsFalse(nanoff.Erased);
    }

    [TestMethod]
    public void AnAbsentEsp32IsNotBlamedOnTheRate()
    {
        using var nanoff = new StandInNanoff();
        nanoff.Answer("chip", NoRomLoader, 4000);
        nanoff.Answer("update", "E4000", 4000);
        string refusal = new TestDeployment(nanoff, "esp32") { Erase = true }.Refusal();
        Assert.Contains("No ESP32 answers", refusal);
        Assert.DoesNotContain("--baud", refusal);
    }

    [TestMethod]
    public void ASilentStm32IsSaidToBeSilentBeforeItsStLinkIsBlamed()
    {
        using var nanoff = new StandInNanoff();
        nanoff.Answer("probes", Probes(0));
        Assert.StartsWith("The board on P does not answer", new TestDeployment(nanoff, "stm32").Refusal());
    }

    [TestMethod]
    public void WhatNanoffDeploysIsNoSuccessUntilItIsSeenToStart()
    {
        using var nanoff = new StandInNanoff();
        nanoff.Answer("details", Details("ESP32_REV0"));
        var deployment = new TestDeployment(nanoff, "esp32");
        Assert.Contains("could not see the program start", deployment.Run());
        Assert.IsFalse(deployment.WasSeenToStart);

        nanoff.Answer("deploy", DeployFailed, 2002);
        Assert.Contains("old program has been erased", deployment.Refusal());
        Assert.HasCount(1 + 3, nanoff.Calls.Where(call => call.Contains("--deploy")));
    }

    [TestMethod]
    [DataRow("chip", "Error E4000: Error executing ESP32 serial command. (The operation has timed out.)", 4000)]
    [DataRow("update", "E4000", 4000)]
    [DataRow("update", "E4003", 4003)]
    public void ABridgeThatIsTooSlowGetsALowerRate(string job, string output, int code)
    {
        using var nanoff = new StandInNanoff();
        nanoff.Answer(job, output, code);
        nanoff.Answer(job + "-slow", Chip("ESP32"));
        nanoff.Answer("details-after", Details("ESP32_REV0"));
        new TestDeployment(nanoff, "esp32").Succeeds();
        Assert.EndsWith("--baud 460800" + Quiet, nanoff.Calls.Last(call => call.Contains("--update")));
    }

    [TestMethod]
    public void ARateThatTheUserChoseIsTheOnlyOneTried()
    {
        using var nanoff = new StandInNanoff();
        nanoff.Answer("update", "E4003", 4003);
        Assert.Contains("--baud 115200", new TestDeployment(nanoff, "esp32") { Baud = 230400 }.Refusal());
        string[] romCalls = [.. nanoff.Calls.Where(call => call.Contains("--platform esp32"))];
        Assert.HasCount(2, romCalls);
        Assert.IsTrue(romCalls.All(call => call.Contains("--baud 230400")));
    }

    [TestMethod]
    [DataRow("esp32", "details", "Error E6002", 6002, "Another nanoFramework tool holds the port")]
    [DataRow("esp32", "chip", NoRomLoader, 4000, "BOOT button")]
    [DataRow("esp32", "update", "E4000", 4000, "--baud 115200")]
    [DataRow("esp32", "update", "E9007", 9007, "could not be downloaded")]
    [DataRow("esp32", "update", "No operation was performed with the options supplied.", 0, "could not install the firmware")]
    [DataRow("esp32", "details-after", NoAnswer, 2001, "was installed, but does not answer")]
    [DataRow("esp32", "deploy", DeployFailed, 2002, "the image: Error E2002")]
    [DataRow("esp32", "version", ".NET nanoFramework Firmware Flasher v3.0.0-preview.1", 0, "nanoff 3.0.0 takes other arguments")]
    [DataRow("esp32", "version", "You must install or update .NET to run this application.", 150, "--allow-roll-forward")]
    [DataRow("stm32", "probes", "No JTAG devices found", 0, "Zadig")]
    [DataRow("stm32", "probes", "Error E5000: Error executing STM32 Programmer CLI command.", 5000, "libusb")]
    [DataRow("stm32", "reset", "Error E5001: No JTAG device found.", 5001, "udev")]
    [DataRow("stm32", "update", "Error E5001: No JTAG device found.", 5001, "libusb")]
    public void AFailureSaysWhatToDo(string board, string job, string output, int code, string words)
    {
        using var nanoff = new StandInNanoff();
        nanoff.Answer("details-after", Details("ESP32_REV0"));
        nanoff.Answer(job, output, code);
        Assert.Contains(words, new TestDeployment(nanoff, board).Refusal());
    }

    [TestMethod]
    public void AnImageIsNotDeployedToAnotherChipOrToFirmwareThatStillDiffers()
    {
        using var nanoff = new StandInNanoff();
        nanoff.Answer("details", Details("ESP32_S3_QUAD"));
        Assert.Contains("Give --board esp32-s3", new TestDeployment(nanoff, "esp32") { Erase = true }.Refusal());
        Assert.HasCount(1, nanoff.Calls);

        nanoff.Answer("details", NoAnswer, 2001);
        nanoff.Answer("details-after", Details("ESP32_REV0", spi: "100.2.0.0"));
        Assert.Contains("version of ESP32_REV0 as --firmware-version", new TestDeployment(nanoff, "esp32").Refusal());
        Assert.IsNull(nanoff.Deployed);
    }

    // The sizes are those of the partition tables of nf-interpreter.
    [TestMethod]
    [DataRow("esp32", "ESP32", 2, 0x10000, "4 MB of flash or more")]
    [DataRow("esp32", "ESP32", 4, 0x1C0000, "8 MB of flash or more")]
    [DataRow("esp32", "ESP32", 16, 0x2B0000, "Make the program smaller")]
    [DataRow("esp32-c3", "ESP32-C3", 2, 0x10000, "4 MB of flash or more")]
    [DataRow("esp32-c3", "ESP32-C3", 8, 0x1F0000, "Make the program smaller")]
    [DataRow("esp32-s3", "ESP32-S3", 4, 0x1F0000, "8 MB of flash or more")]
    [DataRow("esp32-s3", "ESP32-S3", 8, 0x2E0000, "Make the program smaller")]
    [DataRow("stm32", "ST_STM32F769I_DISCOVERY", 2, 1280 * 1024, "Make the program smaller")]
    public void ABoardIsNotErasedForAnImageThatWillNotFit(string board, string chip, int megabytes, int area, string cure)
    {
        using var nanoff = new StandInNanoff();
        nanoff.Holds(chip, megabytes);
        nanoff.Answer("details", Details(chip, platform: chip, spi: "100.1.1.0"));
        nanoff.Answer("details-after", Details(chip, platform: chip));
        string refusal = new TestDeployment(nanoff, board) { Image = new byte[area + 4] }.Refusal();
        Assert.MatchesRegex($"deployment area .* {area} bytes.*{cure}", refusal);
        Assert.IsFalse(nanoff.Erased);
        new TestDeployment(nanoff, board) { Image = new byte[area] }.Succeeds();
    }

    [TestMethod]
    public void AFailedDeploymentIsBlamedOnTheDeploymentAreaOnlyIfThatIsTooSmall()
    {
        using var nanoff = new StandInNanoff();
        nanoff.Answer("details", Details("ESP32_REV0"));
        nanoff.Answer("deploy", DeployFailed, 2002);
        var deployment = new TestDeployment(nanoff, "esp32") { Image = new byte[200_000] };
        Assert.DoesNotContain("deployment area", deployment.Refusal());
        nanoff.Holds("ESP32", megabytes: 2);
        Assert.Contains("with 2 MB of flash is 65536 bytes", deployment.Refusal());
        nanoff.Answer("chip", NoRomLoader, 4000);
        Assert.MatchesRegex("(?s)E2002.*may be too small.*4 MB", deployment.Refusal());
    }
}
