using System.Globalization;
using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Flash;

/// <summary>What an ESP32's ROM loader says of its chip.</summary>
/// <param name="Name">As in ESP32 or ESP32-C3.</param>
/// <param name="FlashMegabytes">The size of its flash memory.</param>
internal sealed partial record Esp32Chip(string Name, int FlashMegabytes)
{
    /// <summary>Reads nanoff --platform esp32 --devicedetails. Null means that the answer is not whole.</summary>
    public static Esp32Chip? Parse(string output) => Details().Match(output) is { Success: true } details
        ? new Esp32Chip(details.Groups["name"].Value, int.Parse(details.Groups["size"].Value, CultureInfo.InvariantCulture))
        : null;

    [GeneratedRegex(@"(?s)Connected to:\s+(?<name>ESP32\S*).*\nFlash size (?<size>[0-9]{1,4})MB")]
    private static partial Regex Details();
}
