using System.Text;

namespace CogFirmware.Bench.Lots;

/// <summary>The style rule that prints the lot's name, the report's number and the page's number on each page.</summary>
internal static class PageMargins
{
    private const int LongestName = 40;

    public static Html Rule(Lot lot, ReportWords words)
    {
        Rune[] letters = [.. Terminal.Printable(lot.Header.Name).EnumerateRunes()];
        string name = string.Concat(letters.Take(LongestName)) + (letters.Length > LongestName ? "…" : "");
        string decision = words.Join(words.Decision(lot.Assessment.Decision), lot.IsSimulated ? words.SimulatedUnit : null);
        (string before, string between, string after) = words.PageNumber;
        return Html.Trusted($$"""
            @page {
            @top-left { content: {{Quoted(words.LotName + words.Colon + name)}}; }
            @top-right { content: {{Quoted(words.ReportNumber + words.Colon + ReportNumber.Of(lot))}}; }
            @bottom-left { content: {{Quoted(words.Title + words.Colon + decision)}}; }
            @bottom-right { content: {{Quoted(before)}} counter(page) {{Quoted(between)}} counter(pages) {{Quoted(after)}}; }
            }

            """);
    }

    // HTML's escapes mean nothing in a style sheet. With CSS's own, no text can end the string, or the style element.
    private static string Quoted(string text)
    {
        static string Escaped(Rune letter) =>
            Rune.IsLetterOrDigit(letter) || letter.Value is ' ' or '-' ? $"{letter}" : $"\\{letter.Value:X} ";
        return $"\"{string.Concat(text.EnumerateRunes().Select(Escaped))}\"";
    }
}
