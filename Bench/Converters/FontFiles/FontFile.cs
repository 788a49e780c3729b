using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Converters;

internal enum FontKind
{
    Bdf,
    Gfx,
    TrueType,

    /// <summary>Any other text. It may hold a table of glyphs in C or C#.</summary>
    Table,
}

/// <summary>A font file, and the kind that its contents show it to be.</summary>
/// <remarks><paramref name="Text"/> is empty for a TrueType font.</remarks>
internal sealed partial record FontFile(FontKind Kind, byte[] Bytes, string Text)
{
    private const int LargestFile = 32 * InputFile.MiB;

    public static FontFile Open(string path)
    {
        byte[] bytes = InputFile.ReadBytes(path, "a font", LargestFile);
        if (TrueTypeReader.Recognises(bytes))
        {
            return new FontFile(FontKind.TrueType, bytes, "");
        }

        string text = InputFile.Decode(bytes) ?? throw new InputException(
            $"{path} is not a BDF font, a TrueType or OpenType font, or C text. Unpack a .gz file, "
            + "and convert a PCF font with pcf2bdf.");
        if (BdfStart().IsMatch(text) || path.EndsWith(".bdf", StringComparison.OrdinalIgnoreCase))
        {
            return new FontFile(FontKind.Bdf, bytes, text);
        }

        return new FontFile(GfxReader.Recognises(text) ? FontKind.Gfx : FontKind.Table, bytes, text);
    }

    [GeneratedRegex(@"^[ \t]*START(FONT|CHAR)\b", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex BdfStart();
}
