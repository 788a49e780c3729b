using System.Diagnostics;
using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Flash;

/// <summary>nanoFramework's flasher. The arguments and exit codes are those of its version 2.5.162.</summary>
internal sealed partial class Nanoff
{
    public const string Install = "dotnet tool install --global nanoff --version 2.5.162 --allow-roll-forward";
    private const string NoVersionCheck = "--suppressnanoffversioncheck";

    // nanoff starts at 1,500,000 baud, which some CH340 bridges cannot do. Its own retry keeps that rate.
    private const int SecondBaud = 460_800;

    private readonly string _program;
    private readonly Terminal _terminal;
    private string _lastEcho = "";

    /// <summary>Checks that nanoff runs, and is a version whose arguments are known.</summary>
    /// <param name="program">Its path.</param>
    /// <param name="terminal">Where its progress is shown.</param>
    public Nanoff(string program, Terminal terminal)
    {
        (_program, _terminal) = (program, terminal);
        ProcessResult answer = ChildProcess.Run(Start("--version"));
        if (answer.ExitCode != 0)
        {
            throw new InputException($"nanoff does not start. It says:\n{answer.Output}Install it again with:\n  {Install}");
        }

        Match version = VersionNumber().Match(answer.Output);
        if (version.Success && version.Groups["major"].Value != "2")
        {
            throw new InputException(
                $"nanoff {version.Value} takes other arguments than version 2. Replace it with:\n"
                + $"  dotnet tool uninstall --global nanoff\n  {Install}");
        }
    }

    /// <summary>The rate for an ESP32's ROM loader. Null starts at nanoff's own, and lowers it if that fails.</summary>
    public int? Baud { get; set; }

    /// <summary>Asks the board about its firmware. Null means silence, or that the port did not open.</summary>
    public DeviceDetails? ReadDetails(string port)
    {
        ProcessResult result = Run("--nanodevice", "--devicedetails", "--serialport", port);
        if (NanoffException.IsSilence(result))
        {
            return null;
        }

        NanoffException.ThrowIfFailed(result, "read the board's details");
        return DeviceDetails.Parse(result.Output) ?? throw NotUnderstood("the board's details");
    }

    /// <summary>Asks an ESP32's ROM loader, which answers whatever the flash holds. This resets the board.</summary>
    /// <param name="port">The board's port.</param>
    /// <param name="copy">A file that gets all of the flash, or null.</param>
    public Esp32Chip ReadChip(string port, FileInfo? copy = null)
    {
        string[] backup = copy == null ? [] : ["--backuppath", copy.DirectoryName!, "--backupfile", copy.Name];
        ProcessResult result = AtAWorkingBaud(
            ["--platform", "esp32", "--devicedetails", "--serialport", port, .. backup], RunAndEcho);
        NanoffException.ThrowIfFailed(result, "read the ESP32");
        return Esp32Chip.Parse(result.Output) ?? throw NotUnderstood("the chip's details");
    }

    public int CountStLinks()
    {
        ProcessResult result = Run("--listjtag");
        NanoffException.ThrowIfFailed(result, "look for an ST-LINK");

        // Their serial numbers stand between two lines of dashes.
        return result.Output.Split('\n')
            .SkipWhile(line => !line.StartsWith("-- Connected", StringComparison.Ordinal))
            .Skip(1)
            .TakeWhile(line => !line.StartsWith("--", StringComparison.Ordinal))
            .Count();
    }

    public void ResetThroughStLink() => NanoffException.ThrowIfFailed(Run("--platform", "stm32", "--reset"), "reset the board");

    /// <summary>Erases the board, and puts nanoFramework on it.</summary>
    public void InstallFirmware(FlashBoard board, string port, string? version)
    {
        // Given a platform and no target, nanoff picks the variant for the chip, its revision and its PSRAM.
        List<string> arguments = board.IsEsp32
            ? ["--update", "--platform", "esp32", "--serialport", port, "--masserase"]
            : ["--update", "--target", board.Profile.Firmware, "--jtag"];
        if (version != null)
        {
            arguments.AddRange("--fwversion", version);
        }

        // nanoff moves the cursor while it flashes an ESP32, and fails if it has no terminal. At minimal verbosity it does not.
        if (board.IsEsp32 && !_terminal.IsInteractive)
        {
            arguments.AddRange("-v", "m");
        }

        Func<string[], ProcessResult> run = _terminal.IsInteractive ? RunOnTerminal : RunAndEcho;
        ProcessResult result = board.IsEsp32 ? AtAWorkingBaud([.. arguments], run) : run([.. arguments]);
        NanoffException.ThrowIfFailed(result, "install the firmware");
    }

    /// <summary>The firmware knows where an image goes, so no address is given.</summary>
    public void Deploy(string port, string imageFile) => NanoffException.ThrowIfFailed(
        RunAndEcho("--nanodevice", "--deploy", "--serialport", port, "--image", imageFile), "deploy the image");

    private static NanoffException NotUnderstood(string what) =>
        new($"nanoff gave only a part of {what}. Reset the board, and try again.");

    [GeneratedRegex(@"(?<major>\d+)\.\d+\.\d+")]
    private static partial Regex VersionNumber();

    // The flash is read in small blocks, with a line for each. Only every tenth per cent is shown.
    [GeneratedRegex(@"^Reading flash\.\.\. \d*[1-9]%")]
    private static partial Regex SmallStep();

    private ProcessResult AtAWorkingBaud(string[] arguments, Func<string[], ProcessResult> run)
    {
        ProcessResult result = run(Baud == null ? arguments : [.. arguments, "--baud", $"{Baud}"]);
        if (Baud != null || !NanoffException.MayBeTooFast(result))
        {
            return result;
        }

        Baud = SecondBaud;
        _terminal.Error.WriteLine($"That failed. Some USB bridges need a lower rate, so trying again at {Baud} baud...");
        return AtAWorkingBaud(arguments, run);
    }

    private ProcessResult Run(params string[] arguments) => ChildProcess.Run(Start([.. arguments, NoVersionCheck]));

    private ProcessResult RunAndEcho(params string[] arguments) => ChildProcess.Run(Start([.. arguments, NoVersionCheck]), Echo);

    private ProcessResult RunOnTerminal(string[] arguments) => ChildProcess.RunOnTerminal(Start([.. arguments, NoVersionCheck]));

    private ProcessStartInfo Start(params string[] arguments)
    {
        // nanoff is built for .NET 8, and would not start on a PC that has only a later one.
        var start = new ProcessStartInfo(Path.GetFullPath(_program), arguments);
        start.Environment["DOTNET_ROLL_FORWARD"] = "Major";
        return start;
    }

    private void Echo(string line)
    {
        if (line != _lastEcho && !SmallStep().IsMatch(line))
        {
            _terminal.Error.WriteLine("  " + UserText.Printable(line.TrimEnd()));
        }

        _lastEcho = line;
    }
}
