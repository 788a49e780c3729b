namespace CogFirmware.Bench.Lots;

/// <summary>What all prompts do with the text that an operator types.</summary>
internal static class TypedText
{
    /// <summary>What may stand between two words, in narrowed text.</summary>
    public const string Gaps = " ,:;、。";

    private const int LongestQuote = 60;

    /// <summary>
    /// Gives full-width letters, digits and spaces, as a Chinese input method types them, their ASCII forms.
    /// The length stays the same, so a place in the narrow text is the same place in the typed one.
    /// </summary>
    public static string Narrow(string text) => string.Concat(text.Select(c => c switch
    {
        >= '\uFF01' and <= '\uFF5E' => (char)(c - '\uFF01' + '!'),
        '\u3000' => ' ',
        _ => c,
    }));

    /// <summary>Narrow and in lower case, to be compared with the words that a prompt knows.</summary>
    public static string Plain(string text) => Narrow(text).ToLowerInvariant();

    /// <summary>The text from a place on, without the spaces and commas that it starts with.</summary>
    public static string From(string text, int start) => text[^Narrow(text[start..]).TrimStart([.. Gaps]).Length..].Trim();

    public static bool IsQuit(string text) => Plain(text) is "q" or "quit" or "exit" or "stop";

    public static bool IsYes(string text) => Plain(text) is "y" or "yes";

    public static bool IsNo(string text) => Plain(text) is "n" or "no";

    /// <summary>The text in quotes, for a message.</summary>
    public static string Quoted(string text) =>
        $"'{UserText.Printable(text.Length > LongestQuote ? text[..LongestQuote] + "…" : text)}'";

    /// <exception cref="Refusal">It is longer than that.</exception>
    public static string Limited(string text, int longest) =>
        text.Length <= longest ? text : throw new Refusal("too-long", longest, text.Length);
}
