namespace CogFirmware.Bench.Tests.Flash;

/// <summary>
/// A shell script in place of nanoff. It records its arguments, and answers as a test tells it to.
/// The arguments, output and exit codes are those in the source of nanoff 2.5.162.
/// </summary>
internal sealed class StandInNanoff : IDisposable
{
    /// <summary>nanoff says this both for a silent board and for a port that does not open.</summary>
    public const string NoAnswer =
        "Error E2001: Error occurred with listing nano devices. (Couldn't connect to specified nano device.)";

    public const string BrokenOff =
        "Error E2001: Error occurred with listing nano devices. (Couldn't retrieve device details from nano device.)";

    public const string NoRomLoader = "Error E4000: Error executing ESP32 serial command. "
        + "(Failed to connect to ESP32 bootloader. No sync response received.)";

    public const string DeployFailed =
        "Deploying managed application...FAILED!\nError E2002: Error executing operation with nano device.";

    public const string BootLoader = """
        HAL build info: nanoBooter running @ ST_STM32F769I_DISCOVERY
          Target:     ST_STM32F769I_DISCOVERY
          Platform:   STM32F7
          nanoBooter: v1.17.0.257
          nanoCLR:    v0.0.0.0
        """;

    // JOB-after is the answer after an update, JOB-reset after a reset, and JOB-slow with --baud.
    private const string Script = """
        #!/bin/sh
        cd "$(dirname "$0")"
        case "$*" in
            --version) job=version ;;
            --nanodevice\ --devicedetails*) job=details ;;
            *--devicedetails*) job=chip; touch was-reset ;;
            --listjtag*) job=probes ;;
            *--reset*) job=reset; touch was-reset ;;
            *--update*) job=update ;;
            *--deploy*) job=deploy; cp "$6" deployed.bin ;;
        esac
        [ $job = version ] || echo "$*" >>calls
        [ "$6" = --backuppath ] && [ -e flash.bin ] && cp flash.bin "$7/$9"
        answer=$job
        [ -e was-reset ] && [ -e $job-reset.out ] && answer=$job-reset
        [ -e updated ] && [ -e $job-after.out ] && answer=$job-after
        case "$*" in *--baud*) [ -e $job-slow.out ] && answer=$job-slow ;; esac
        [ $job = update ] && touch updated
        cat $answer.out
        exit $(cat $answer.code)

        """;

    private readonly Cog _files = new();

    /// <summary>It starts with a silent board, which is a blank classic ESP32 or is on the only ST-LINK.</summary>
    public StandInNanoff()
    {
        // Another test's child process can hold a file that this process wrote open, and a file that is open cannot be run.
        string text = _files.Save("script", Script.ReplaceLineEndings("\n"));
        using var install = System.Diagnostics.Process.Start("install", ["-m", "755", text, Program]);
        install.WaitForExit();
        _files.Save("calls", "");
        Answer("version", "nanoff 2.5.162+0123456789");
        Answer("details", NoAnswer, 2001);
        Answer("probes", Probes(1));
        Answer("reset", "Connected to target via ST-LINK probe 066DFF0");
        Answer("update", "");
        Answer("deploy", "Deploying managed application...OK");
        Holds("ESP32");
    }

    public string Folder => _files[""];

    public string Program => _files["nanoff"];

    public string[] Calls => File.ReadAllLines(_files["calls"]);

    public bool Erased => File.Exists(_files["updated"]);

    public byte[]? Deployed => File.Exists(_files["deployed.bin"]) ? File.ReadAllBytes(_files["deployed.bin"]) : null;

    public static string Details(string target, string platform = "ESP32", string spi = "100.1.2.0", string clr = "1.17.0.257") =>
        $"""
        HAL build info: nanoCLR running @ {platform}
          Target:   {target}
          Platform: {platform}

        Firmware build Info:
          CLR Version: {clr}
          Compiler:    GNU ARM GCC v14.2.0

        Target capabilities:
          Has nanoBooter: NO

        Assemblies:
          mscorlib, 1.17.11.0

        Native Assemblies:
          mscorlib v100.5.0.24, checksum 0x1549C856
          System.Device.Gpio v100.1.0.6, checksum 0x097E7BC5
          System.Device.Spi v{spi}, checksum 0x3F6E2A7E
        """;

    public static string Chip(string name, int megabytes = 4) => $"""
        Reading details from chip...OK

        Connected to:
        {name} ({name} (revision v0.4))
        Features WiFi
        Flash size {megabytes}MB W25Q32_V from WINBOND_NEX (manufacturer 0xEF device 0x4016)
        PSRAM: undetermined
        Crystal 40MHz
        """;

    public static string Probes(int count) => count == 0
        ? "No JTAG devices found"
        : $"-- Connected JTAG devices --\n{string.Concat(Enumerable.Range(0, count).Select(n => $"066DFF{n}\n"))}-----------";

    /// <summary>Sets the ESP32, and its partition table. With no partitions the flash is blank.</summary>
    public void Holds(string chip, int megabytes = 4, params (byte Type, byte Subtype)[] partitions)
    {
        var flash = new byte[megabytes << 20];
        Array.Fill(flash, (byte)0xFF);
        for (int at = 0; at < partitions.Length; at++)
        {
            new byte[] { 0xAA, 0x50, partitions[at].Type, partitions[at].Subtype }.CopyTo(flash, 0x8000 + (32 * at));
        }

        _files.Save("flash.bin", flash);
        string progress = "\rReading flash... 9%  \rReading flash... 10%  \rReading flash... 10%  \r";
        Answer("chip", $"{Chip(chip, megabytes)}\n{progress}");
    }

    /// <summary>Sets the answer to one of: version, details, chip, probes, reset, update and deploy.</summary>
    public void Answer(string job, string output, int code = 0)
    {
        _files.Save(job + ".out", output + "\n");
        _files.Save(job + ".code", $"{code & 0xFF}");
    }

    public void Dispose() => _files.Dispose();
}
