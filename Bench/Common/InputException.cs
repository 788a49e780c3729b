namespace CogFirmware.Bench;

/// <summary>Bad usage or input. Its message is all that the user is shown.</summary>
public class InputException(string message) : Exception(message)
{
    private const int LongestQuote = 40;

    /// <summary>Quotes a user's text, cut short and with no control characters for the terminal to act on.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        string start = text[..Math.Min(text.Length, LongestQuote)].ToString();
        string more = text.Length > LongestQuote ? "..." : "";
        return $"'{UserText.Printable(start)}{more}'";
    }
}
