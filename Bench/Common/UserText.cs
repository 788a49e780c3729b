namespace CogFirmware.Bench;

public static class UserText
{
    /// <summary>A user's text, with no control characters for a terminal to act on.</summary>
    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? '?' : c));
}
