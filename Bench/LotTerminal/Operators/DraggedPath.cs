using System.Text.RegularExpressions;

namespace CogFirmware.Bench.LotTerminal;

/// <summary>The path of a file that is dragged onto a terminal comes in quotes, with escapes, or as a URL.</summary>
internal static partial class DraggedPath
{
    private static readonly char[] Quotes = ['"', '\'', '“', '”', '‘', '’'];

    public static bool IsPhoto(string typed) => PhotoExtension().IsMatch(typed.TrimEnd(Quotes));

    /// <returns>The first reading that is a file. If none is, the text without its quotes.</returns>
    public static string Read(string typed)
    {
        // PowerShell puts "& " before the quotes.
        string bare = (typed.StartsWith("& ", StringComparison.Ordinal) ? typed[2..] : typed).Trim(Quotes);
        string[] readings =
        [
            bare,
            Escape().Replace(bare, "$1"),
            bare.Replace(@"'\''", "'").Replace("''", "'"),
            Uri.TryCreate(bare, UriKind.Absolute, out Uri? url) && url.IsFile ? url.LocalPath : bare,
        ];
        return readings.Select(WithHome).FirstOrDefault(File.Exists) ?? bare;
    }

    private static string WithHome(string path) => path.StartsWith("~/", StringComparison.Ordinal)
        ? Environment.GetFolderPath(Environment.SpecialFolder.UserProfile) + path[1..]
        : path;

    [GeneratedRegex(@"\\(.)")]
    private static partial Regex Escape();

    [GeneratedRegex(@"\.(jpe?g|png|heic)$", RegexOptions.IgnoreCase)]
    private static partial Regex PhotoExtension();
}
