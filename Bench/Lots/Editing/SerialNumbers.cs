using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Lots;

/// <summary>What can be a serial number in one lot.</summary>
internal sealed partial class SerialNumbers(Lot lot)
{
    private const int Longest = 100;

    public SerialPattern? Pattern { get; } = lot.Header.SerialPattern is { } text ? new SerialPattern(text) : null;

    private IEnumerable<string> InTheLot => lot.Entries.Select(entry => entry.Record.Serial).OfType<string>();

    /// <returns>The serial number as it is stored.</returns>
    /// <exception cref="Refusal">It is too long, or does not fit the lot's pattern.</exception>
    public string Check(string typed)
    {
        string serial = TypedText.Limited(TypedText.Narrow(typed), Longest);
        return Pattern?.Fits(serial) == false ? throw new Refusal("not-a-serial", serial, lot.Header.SerialPattern) : serial;
    }

    /// <summary>As <see cref="Check"/>, for a keyboard or a scanner, whose keys may have gone through an input method.</summary>
    /// <exception cref="Refusal">Also if it has Chinese text, and neither the lot's pattern nor its units have that.</exception>
    public string CheckTyped(string typed)
    {
        string text = TypedText.Narrow(typed);
        bool isMangled = Chinese().IsMatch(text) && !Chinese().IsMatch(TypedText.Narrow(lot.Header.SerialPattern ?? ""))
            && !InTheLot.Contains(text, StringComparer.OrdinalIgnoreCase);
        return isMangled ? throw new Refusal("input-method", text) : Check(typed);
    }

    /// <summary>Whether the lot's pattern, or a serial number that the lot already has, says that this is one too.</summary>
    public bool IsExpected(string typed)
    {
        string text = TypedText.Narrow(typed);
        string shape = ShapeOf(text);
        return Pattern?.Fits(text) == true
            || InTheLot.Any(known => known.Equals(text, StringComparison.OrdinalIgnoreCase) || ShapeOf(known) == shape);
    }

    /// <summary>Whether text that was asked for as a note or a reason is more likely to have come from a scanner.</summary>
    public bool LooksScanned(string typed)
    {
        string text = TypedText.Narrow(typed);

        // Commas and quotes are signs of a sentence. So are words with no digit, which a wide pattern such as "*" fits too.
        bool isWords = Pattern is not null && !text.Any(char.IsAsciiDigit) && text.Any(c => c is ' ' or >= 'a');
        bool isSentence = isWords || text.Any(",;'\"".Contains);
        return Label().IsMatch(text) || (IsExpected(text) && !isSentence);
    }

    // "SN-0042" has the shape "AA-9999".
    private static string ShapeOf(string text) =>
        string.Concat(text.Select(c => char.IsAsciiDigit(c) ? '9' : char.IsAsciiLetterUpper(c) ? 'A' : c));

    // Hanzi, and the marks that an input method gives for keys such as the full stop, the quotes and the underscore.
    [GeneratedRegex(@"[\u00B7\u2014\u2018-\u2026\u2E80-\uFFFF]")]
    private static partial Regex Chinese();

    // One word of ASCII with a digit, perhaps after "Serial" or "S/N:". Or no small letter, and four digits in a row.
    [GeneratedRegex(@"^((?i:serial|s/?n):? +)?(?=[!-~]*[0-9])[!-~]+$|^(?=.*[0-9]{4})[ -`]+$")]
    private static partial Regex Label();
}
