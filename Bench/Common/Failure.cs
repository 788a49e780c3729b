using System.ComponentModel;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace CogFirmware.Bench;

/// <summary>The one place that turns an exception into words for a user.</summary>
/// <remarks>
/// The text of the runtime's or a library's exception is written for programmers, differs between systems, and may name
/// our temporary files. So it is never shown. Each cause here is the end of a sentence, such as "the disk is full."
/// </remarks>
public static partial class Failure
{
    private const string OurNamespace = "CogFirmware";
    private const int MostMethodsNamed = 3;

    /// <summary>Whether we wrote the exception's message, for people.</summary>
    public static bool IsOurs(Exception problem) => IsOurs(problem.GetType())
        || (problem is ArgumentException or InvalidDataException && IsOurs(problem.TargetSite?.DeclaringType));

    /// <summary>Whether opening, reading or writing a file can fail in this way. An impossible name is an argument.</summary>
    public static bool IsAboutAFile(Exception problem) =>
        problem is IOException or UnauthorizedAccessException || IsBadName(problem);

    public static string Why(Exception problem) => problem switch
    {
        _ when IsOurs(problem) => problem.Message,
        FileNotFoundException => "there is no such file.",
        DirectoryNotFoundException => "there is no such file, because its folder is missing.",
        PathTooLongException => "its name is too long.",
        EndOfStreamException => "it is cut short.",
        UnauthorizedAccessException => SystemError.NoPermission,
        IOException => SystemError.Cause(problem.HResult),
        Win32Exception system => SystemError.Cause(system.NativeErrorCode),
        InvalidDataException => "it is damaged, or packed in a way that cog cannot unpack.",
        RegexParseException pattern => $"{WhyNoPattern(pattern.Error)}, at character {pattern.Offset}.",
        OutOfMemoryException => "there is not enough memory.",
        _ when IsBadName(problem) => "no file can have that name.",
        _ => $"cog has a fault of its own ({PlaceOf(problem)}). Please report it, with the command and its files.",
    };

    public static string WhyUnreadable(string path, Exception problem) =>
        Directory.Exists(path) ? "it is a folder." : Why(problem);

    public static string WhyUnwritable(string path, Exception problem) => problem switch
    {
        _ when IsOurs(problem) || IsBadName(problem) => Why(problem),
        _ when Directory.Exists(path) => "it is a folder.",
        _ when FileAbove(path) is { } file => $"'{file}' is a file, not a folder.",

        // Missing folders are made first, so these mean that the system takes no new files there.
        FileNotFoundException or DirectoryNotFoundException => "its folder is missing, or takes no new files.",

        // This is how .NET reports the system's error "File too large".
        ArgumentOutOfRangeException => "it is larger than the disk or the limit on file size allows.",
        _ => Why(problem),
    };

    /// <summary>A whole message, for a caller that does not know what was being done.</summary>
    public static string Describe(Exception problem)
    {
        if (IsOurs(problem) || !IsAboutAFile(problem))
        {
            return Why(problem);
        }

        // .NET gives the path only inside its text.
        Match path = QuotedPath().Match(problem is ArgumentException ? "" : problem.Message);
        return $"Cannot use {(path.Success ? UserText.Printable(path.Value) : "a file")}: {Why(problem)}";
    }

    private static bool IsOurs(Type? type) => type?.Namespace?.StartsWith(OurNamespace, StringComparison.Ordinal) == true;

    private static bool IsBadName(Exception problem) =>
        problem is ArgumentException { ParamName: "path" or "fileName" or "linkPath" };

    private static string? FileAbove(string path)
    {
        string? folder = Path.GetDirectoryName(path);
        return folder is null || File.Exists(folder) ? folder : FileAbove(folder);
    }

    // What a report of the fault needs: its kind, and the innermost of our methods.
    private static string PlaceOf(Exception problem)
    {
        IEnumerable<string> methods = new StackTrace(problem).GetFrames().Select(frame => frame.GetMethod())
            .Where(method => IsOurs(method?.DeclaringType)).Take(MostMethodsNamed)
            .Select(method => $"{method!.DeclaringType!.Name}.{method.Name}");
        return string.Join(" in ", [problem.GetType().Name.Replace("Exception", "", StringComparison.Ordinal), .. methods]);
    }

    private static string WhyNoPattern(RegexParseError error) => error switch
    {
        RegexParseError.UnterminatedBracket => "a '[' has no ']'",
        RegexParseError.InsufficientClosingParentheses => "a '(' has no ')'",
        RegexParseError.InsufficientOpeningParentheses => "a ')' has no '('",
        RegexParseError.QuantifierAfterNothing or RegexParseError.NestedQuantifiersNotParenthesized =>
            "a '*', '+', '?' or '{' has nothing to repeat",
        RegexParseError.ReversedCharacterRange or RegexParseError.ReversedQuantifierRange => "a range runs backwards",
        RegexParseError.UnescapedEndingBackslash or RegexParseError.UnrecognizedEscape => @"what follows a '\' has no meaning",
        _ => "something cannot be understood",
    };

    [GeneratedRegex("'.+'")]
    private static partial Regex QuotedPath();
}
