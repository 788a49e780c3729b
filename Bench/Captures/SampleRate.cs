using System.Globalization;
using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Captures;

/// <summary>Reads a sample rate as analysers write it: "24 MHz", "500 kS/s" or "2000000".</summary>
internal static partial class SampleRate
{
    /// <returns>Null if the text is not a rate above zero.</returns>
    public static double? Hertz(string text)
    {
        Match rate = Rate().Match(text);
        double number = rate.Success ? double.Parse(rate.Groups[1].Value.Replace(',', '.'), CultureInfo.InvariantCulture) : 0;
        return number == 0 ? null : number * rate.Groups[2].Value.ToUpperInvariant() switch
        {
            "K" => 1e3,
            "M" => 1e6,
            "G" => 1e9,
            _ => 1,
        };
    }

    [GeneratedRegex(@"^([0-9]{1,12}(?:[.,][0-9]{1,12})?(?:e\+?0?[0-9])?)\s*([kMG]?)(?:Hz|Sa?/s|sps)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Rate();
}
