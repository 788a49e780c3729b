using System.Text;
using System.Text.Json;

namespace CogFirmware.Bench;

/// <summary>Reads JSON that people write: it may have comments and a last comma, and a mistake is shown by its place.</summary>
public static class JsonFile
{
    private static readonly JsonDocumentOptions Options =
        new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };

    /// <param name="path">The file's name, for messages.</param>
    /// <param name="text">Its text, with "\n" at the end of each line.</param>
    /// <param name="read">Takes the values out. It may refuse them with an InputException or an ArgumentException.</param>
    public static T Read<T>(string path, string text, Func<JsonElement, T> read)
    {
        try
        {
            using var json = JsonDocument.Parse(text, Options);
            return read(json.RootElement);
        }
        catch (JsonException problem)
        {
            throw new InputException($"{path} is not valid JSON {Mistake(text, problem)}");
        }
        catch (InvalidOperationException)
        {
            // The parser lets this pass, and fails only when the text is asked for.
            throw new InputException($@"{path} is not valid JSON: a \u code in it is only half of a character.");
        }
        catch (Exception problem) when (problem is InputException or ArgumentException)
        {
            throw new InputException($"{path}: {UserText.Printable(Failure.Why(problem))}");
        }
    }

    private static string Mistake(string text, JsonException problem)
    {
        string[] lines = text.Split('\n');
        int line = (int)Math.Min(problem.LineNumber ?? 0, lines.Length - 1);
        byte[] bytes = Encoding.UTF8.GetBytes(lines[line]);
        string before = Encoding.UTF8.GetString(bytes, 0, (int)Math.Min(problem.BytePositionInLine ?? 0, bytes.Length));
        string rest = string.Join('\n', lines[line..])[Math.Min(before.Length, lines[line].Length)..];
        string cause = rest switch
        {
            _ when string.IsNullOrWhiteSpace(text) => "it is empty.",
            _ when string.IsNullOrWhiteSpace(rest) => "it ends too soon. A closing quote or bracket is missing.",
            _ when before.EndsWith('\\') => @"a '\' in quotes must be written twice.",
            ['\n', ..] => "the line ends too soon. A closing quote may be missing.",
            ['\'' or '“' or '”' or '‘' or '’', ..] => "text must be in plain double quotes.",
            _ => $"{InputException.Quote(rest.Split('\n')[0])} cannot stand there. Check the quotes, commas and brackets.",
        };
        return $"at line {line + 1}, column {before.Length + 1}: {cause}";
    }
}
