using System.Text;

namespace CogFirmware.Bench.Converters;

/// <summary>C# files for a user's .nfproj, in the C# 9 that such a project has by default.</summary>
internal static class FirmwareSource
{
    // An array is copied to RAM when it is made, and an assembly holds under 64 KB of array data in all.
    private const int MostBytes = 32 * 1024;
    private const string Indent = "        ";

    public static byte[] Bitmap(Picture picture, string from, string to)
    {
        int bytes = CheckBytes(picture.Width * ((picture.Height + 7) / 8), "The picture");
        string origin = $"Made by cog image from {Path.GetFileName(from)}: {picture.Width}x{picture.Height} dots.";
        return File(to, "MonoBitmap", [origin], bytes, CSharpText.Bitmap(picture, Indent));
    }

    public static byte[] Font(FontCells font, IEnumerable<string> notices, string from, string to)
    {
        int bytes = CheckBytes(font.ByteCount, $"A font of these {font.Count} characters", " Give --flash to keep it in flash.");
        string widths = font.Widths is null ? "" : ", " + CSharpText.Bytes(font.Widths, Indent);
        string[] notes = [Origin(font, from), .. notices];
        string characters = CSharpText.Literal(font.Characters);
        string glyphs = CSharpText.Bytes(font.Glyphs(), Indent);
        string expression = $"new BitmapFont({font.Width}, {font.Height}, {characters}, {glyphs}{widths})";
        return File(to, "BitmapFont", notes, bytes, $"{expression} {{ Baseline = {font.Baseline} }}");
    }

    public static string Origin(FontCells font, string from) =>
        $"Made by cog font from {Path.GetFileName(from)}: {font.Count} characters in {font.Width}x{font.Height} cells.";

    public static string Comments(string[] notes) => string.Concat(notes.Select(note => $"// {CSharpText.Comment(note)}\n"));

    private static int CheckBytes(int bytes, string what, string advice = "")
    {
        if (bytes > MostBytes)
        {
            throw new InputException(
                $"{what} takes {bytes} bytes, and one for the firmware may take at most {MostBytes}.{advice}");
        }

        return bytes;
    }

    private static byte[] File(string path, string type, string[] notes, int bytes, string expression)
    {
        string name = CSharpText.Identifier(Path.GetFileNameWithoutExtension(path), type);
        return Encoding.UTF8.GetBytes($$"""
            {{'\uFEFF'}}{{Comments(notes)}}using CogFirmware.Display;

            namespace CogFirmware.Assets
            {
                public static class {{(name == type || name == "Create" ? "My" + name : name)}}
                {
                    /// <summary>Each call copies {{bytes}} bytes from flash to RAM, so keep the result.</summary>
                    public static {{type}} Create() => {{expression}};
                }
            }

            """);
    }
}
