using System.Globalization;
using System.Text;

namespace CogFirmware.Bench;

/// <summary>Pieces of generated C#. Whatever users' text holds, it stays a string, a comment or a name.</summary>
public static class CSharpText
{
    public static string Literal(string text)
    {
        var literal = new StringBuilder("\"");
        foreach (char c in text)
        {
            literal.Append(c switch
            {
                '"' or '\\' => $"\\{c}",
                _ when IsPlain(c) => c.ToString(),
                _ => $"\\u{(int)c:X4}",
            });
        }

        return literal.Append('"').ToString();
    }

    /// <summary>Text that is safe after "//".</summary>
    public static string Comment(string text) => string.Concat(text.Select(c => IsPlain(c) ? c : ' ')).Trim();

    /// <summary>A Pascal-case name made from a file's. It starts with a capital, so it is no keyword.</summary>
    public static string Identifier(string text, string suffix)
    {
        string spaced = string.Concat(text.Select(c => char.IsLetterOrDigit(c) ? c : ' '));
        string[] words = spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        string name = string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
        if (name.Length == 0)
        {
            return "My" + suffix;
        }

        return char.IsDigit(name[0]) ? suffix + name : name;
    }

    /// <summary>An array expression that C# 9, the default of an .nfproj, accepts.</summary>
    public static string Bytes(IEnumerable<byte> bytes, string indent, int perLine = 16) =>
        $"new byte[]\n{indent}{{\n"
        + string.Concat(bytes.Chunk(perLine).Select(line => $"{indent}    {string.Join(' ', line.Select(b => $"0x{b:X2},"))}\n"))
        + $"{indent}}}";

    public static string Bitmap(Picture picture, string indent) =>
        $"new MonoBitmap({picture.Width}, {picture.Height}, {Bytes(picture.ToPages(), indent)})";

    private static bool IsPlain(char c) => char.GetUnicodeCategory(c) switch
    {
        UnicodeCategory.SpaceSeparator => c == ' ',
        UnicodeCategory.Control or UnicodeCategory.Format => false,
        UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator => false,
        UnicodeCategory.Surrogate or UnicodeCategory.PrivateUse or UnicodeCategory.OtherNotAssigned => false,
        _ => true,
    };
}
