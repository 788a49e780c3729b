using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Converters;

/// <summary>Finds the character that a comment beside a glyph names.</summary>
internal static partial class GlyphComment
{
    // From a character of ASCII to its full-width form.
    private const int FullWidthOffset = 0xFEE0;

    /// <returns>Null if the comment names no character.</returns>
    public static string? CharacterIn(string comment)
    {
        string text = Marks().Replace(comment, "").Trim(' ', '\t');
        if (UnicodeName().Match(text) is { Success: true } unicode)
        {
            return ((char)Convert.ToUInt16(unicode.Groups[1].Value, 16)).ToString();
        }

        // The code may be in any charset, so it counts only where it shows that a letter is the full-width one.
        if (NameAndCode().Match(text) is { Success: true } both)
        {
            int code = Convert.ToInt32(both.Groups["code"].Value, 16);
            string name = both.Groups["name"].Value;
            return code == name[0] + FullWidthOffset ? ((char)code).ToString() : name;
        }

        foreach (Regex pattern in (Regex[])[Quoted(), Alone(), Announced(), Framed()])
        {
            if (pattern.Match(text) is { Success: true } match)
            {
                return match.Groups["name"].Value;
            }
        }

        if (Space().IsMatch(text))
        {
            return " ";
        }

        return Letter().Matches(text) is [Match only] ? only.Value : null;
    }

    [GeneratedRegex(@"^(?:/[/*]|;)|(?<=^/\*.*)\*/$", RegexOptions.Singleline)]
    private static partial Regex Marks();

    // U+0391 (Alpha)
    [GeneratedRegex(@"\bU\+([0-9A-Fa-f]{4})\b")]
    private static partial Regex UnicodeName();

    // 山 [0x5C71], or F (0x46)
    [GeneratedRegex(@"^(?<name>\S)\s+[\[(]?0[xX](?<code>[0-9A-Fa-f]{2,4})[\])]?$")]
    private static partial Regex NameAndCode();

    // Any text with 'F' or "F" in it
    [GeneratedRegex(@"(?<q>['""])(?<name>.)\k<q>")]
    private static partial Regex Quoted();

    // "F", "F 38" or "0x46 F"
    [GeneratedRegex(@"^\s*(?:(?:0x)?[0-9A-F]{2,3}\s+)?(?<name>\S)(?:\s+[0-9]+)?\s*$")]
    private static partial Regex Alone();

    // "Code for char F", "12 --> F", "0x46: F" or "Ascii = [F]"
    [GeneratedRegex(@"(?:\b[Cc]har(?:acter)?:?|[-=]>|^0x[0-9A-Fa-f]+ ?[-:,]?)\s+(?<name>\S)$|=\s*\[(?<name>.)\]$")]
    private static partial Regex Announced();

    // "-- F --" or "* F *"
    [GeneratedRegex(@"^(?<frame>[-*=]+) +(?<name>\S) +\k<frame>$")]
    private static partial Regex Framed();

    // "sp", "<Space>", "0x20 space", or "Code for char" with nothing after it
    [GeneratedRegex(@"^(?:[\W\d]|0x)*(?:sp|space|空格)[\W\d]*$|^(?:code for )?char$|[-=]>$", RegexOptions.IgnoreCase)]
    private static partial Regex Space();

    // A letter that is a word by itself, as in "letter Ж, upper case". "a" is English, and "x" stands in sizes.
    [GeneratedRegex(@"(?<=^|\s)(?![ax] )\p{L}(?=$|[\s,])")]
    private static partial Regex Letter();
}
