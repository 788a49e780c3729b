namespace CogFirmware.Bench.Flash;

/// <summary>A job that nanoff could not do. <see cref="Deployment"/> looks for a better cause before it shows this one.</summary>
internal sealed class NanoffException(string message) : Exception(message)
{
    public const string StLinkAdvice = "nanoff needs raw USB access to the board's ST-LINK socket:\n"
        + "  Linux: install libusb (libusb-1.0-0), and add a udev rule for the vendor 0483.\n"
        + "  macOS: install libusb (brew install libusb).\n"
        + "  Windows: use Zadig to give 'ST-Link Debug' the WinUSB driver, in place of ST's own.\n"
        + "Close any other program that uses the ST-LINK.";

    private const int NoAnswer = 2001;
    private const string BootButtonAdvice = "If the board has a BOOT button, hold it while you reset the board, and try again.";

    private static readonly int[] Esp32TransferCodes = [4000, 4002, 4003, 4004];

    private static readonly (int[] Codes, string Advice)[] Failures =
    [
        ([NoAnswer, 2002], "Reset the board, and try again."),
        ([6002], "Another nanoFramework tool holds the port. Close it, or Visual Studio's Device Explorer, and try again."),
        (Esp32TransferCodes, $"Try a lower rate, with --baud 115200, or a shorter cable. {BootButtonAdvice}"),
        ([4005, 6000], "The port did not open. Close any program that uses it, and try again."),
        ([4001], "nanoFramework has no firmware for this board's size of flash."),
        ([9005, 9006, 9007], "The firmware could not be downloaded. Check the network, and any --firmware-version."),
        ([5000, 5001, 5002, 5041, 9010], StLinkAdvice),
    ];

    /// <summary>Whether nanoff never reached the board, and so changed nothing on it.</summary>
    public bool BoardWasSilent { get; private init; }

    /// <summary>The same exit code also stands for firmware that answered, and then broke off.</summary>
    public static bool IsSilence(ProcessResult result) =>
        HasCode(result, NoAnswer) && !result.Output.Contains("Couldn't retrieve device details");

    public static bool MayBeTooFast(ProcessResult result) =>
        Esp32TransferCodes.Any(code => HasCode(result, code)) && !NeverConnected(result);

    public static void ThrowIfFailed(ProcessResult result, string job)
    {
        if (result.ExitCode == 0 && !result.Output.Contains("No operation was performed"))
        {
            return;
        }

        string lastLine = result.Output.TrimEnd().Split('\n')[^1].Trim();
        string said = lastLine == "" ? $"exit code {result.ExitCode}" : UserText.Printable(lastLine);
        string? advice = NeverConnected(result)
            ? $"No ESP32 answers. Check that --port is the board's own USB port. {BootButtonAdvice}"
            : Failures.FirstOrDefault(failure => failure.Codes.Any(code => HasCode(result, code))).Advice;
        advice ??= "Check the board's cable, reset the board, and try again.";
        throw new NanoffException($"nanoff could not {job}: {said}\n{advice}")
        {
            BoardWasSilent = IsSilence(result) || NeverConnected(result),
        };
    }

    // nanoff first connects at 115,200 baud, so a lower rate cannot help here.
    private static bool NeverConnected(ProcessResult result) => result.Output.Contains("Failed to connect to ESP32 bootloader");

    // Linux and macOS keep only the low byte of an exit code.
    private static bool HasCode(ProcessResult result, int code) => result.ExitCode == code || result.ExitCode == (code & 0xFF);
}
