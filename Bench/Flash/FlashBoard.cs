using System.Text.RegularExpressions;
using CogFirmware.Boards;

namespace CogFirmware.Bench.Flash;

/// <summary>One of <see cref="KnownBoards"/>, as the tools see it.</summary>
/// <param name="Entry">The name of its property in <see cref="KnownBoards"/>.</param>
/// <param name="Profile">The value of that property.</param>
internal sealed partial record FlashBoard(string Entry, BoardProfile Profile)
{
    public static IReadOnlyDictionary<string, FlashBoard> All { get; } = typeof(KnownBoards).GetProperties()
        .Select(entry => new FlashBoard(entry.Name, (BoardProfile)entry.GetValue(null)!))
        .ToDictionary(board => board.Profile.Name);

    public bool IsEsp32 => Profile.Firmware.StartsWith("ESP32", StringComparison.Ordinal);

    /// <summary>Its folder in Firmware/Boards.</summary>
    public string Project => IsEsp32 ? "Esp32" : "Stm32";

    /// <summary>Where to turn when the firmware is there, but is silent on the port that was given.</summary>
    public string SilenceAdvice => Profile.Firmware is "ESP32_S3" or "ESP32_C3"
        ? "If the board has two USB sockets and both are plugged in, it answers only on the chip's own, which is often "
            + "marked USB. Give that socket's port. Otherwise reset the board, and check whether its port has a new name."
        : "Reset the board, and check whether its port has a new name.";

    public string DescribeSilence(string port) =>
        $"The board on {port} does not answer. Check that this is its own USB port, and not its console's. {SilenceAdvice}";

    /// <summary>Whether firmware that reports this target and platform is for this board.</summary>
    public bool Runs(string target, string platform)
    {
        if (!platform.StartsWith("ESP32", StringComparison.Ordinal))
        {
            return target == Profile.Firmware;
        }

        // A target is named for its chip or for a product, as in ESP32_S3_OCTAL, XIAO_ESP32C3 and ESP32_REV3.
        Match chip = LaterEsp32Chip().Match($"{target} {platform}");
        return Profile.Firmware == (chip.Success ? "ESP32_" + chip.Value : "ESP32");
    }

    /// <summary>Refuses a board of another kind, where this one's pins could be those of the flash memory.</summary>
    public void RequireSame(string port, string target, string platform)
    {
        if (!Runs(target, platform))
        {
            FlashBoard? actual = All.Values.FirstOrDefault(other => other.Runs(target, platform));
            string advice = actual == null
                ? "cog has no image for that board. Check --port."
                : $"Give --board {actual.Profile.Name}, or another --port.";
            throw new InputException(
                $"The board on {port} is not the {Profile.Name}: it is {UserText.Printable(target)}. {advice}");
        }
    }

    [GeneratedRegex("S2|S31|S3|C2|C3|C5|C6|E22|H2|H4|P4")]
    private static partial Regex LaterEsp32Chip();
}
