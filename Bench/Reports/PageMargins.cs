using System.Text;

namespace CogFirmware.Bench.Reports;

/// <summary>The style rule that prints the lot's name, the report's number and the page's number on each page.</summary>
internal static class PageMargins
{
    private const int LongestName = 40;

    public static Html Rule(Lot lot, Words words)
    {
        Rune[] letters = [.. UserText.Printable(lot.Header.Name).EnumerateRunes()];
        string name = string.Concat(letters.Take(LongestName)) + (letters.Length > LongestName ? "…" : "");
        string decision =
            words.Join(words.Decision(lot.Assessment.Decision), lot.IsSimulated ? words["report.simulated-unit"] : null);
        string[] pageOf = [.. words.List("report.page-number").Select(Quoted)];
        return Html.Trusted($$"""
            @page {
            @top-left { content: {{Quoted(words["lot"] + words["mark.colon"] + name)}}; }
            @top-right { content: {{Quoted(words["report.report-number"] + words["mark.colon"] + ReportNumber.Of(lot))}}; }
            @bottom-left { content: {{Quoted(words["report.title"] + words["mark.colon"] + decision)}}; }
            @bottom-right { content: {{pageOf[0]}} counter(page) {{pageOf[1]}} counter(pages) {{pageOf[2]}}; }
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
