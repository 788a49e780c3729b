using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Converters;

internal enum FontKind
{
    Bdf,
    Gfx,
    TrueType,

    /// <summary>Any other text. It may hold a table of glyphs in C or C#.</summary>
    Table,

    /// <summary>Any other binary file. It may hold glyphs and nothing else, as HZK16 does.</summary>
    Raw,
}

/// <summary>A font file, and the kind that its contents show it to be.</summary>
/// <remarks><paramref name="Text"/> is empty for a binary file.</remarks>
internal sealed partial record FontFile(string Path, FontKind Kind, byte[] Bytes, string Text)
{
    private const int LargestFile = 32 * InputFile.MiB;

    // How gzip, zip, PCF, PSF 1 and 2, WOFF and PNG files start. Their bytes are not raw glyphs.
    private static readonly byte[][] OtherFormats =
    [
        [0x1F, 0x8B, 8], [.. "PK"u8, 3, 4], [1, .. "fcp"u8], [0x36, 4], [0x72, 0xB5, 0x4A, 0x86], [.. "wOF"u8],
        [0x89, .. "PNG"u8],
    ];

    /// <summary>Whether its text is in none of the encodings that cog recognises.</summary>
    public bool IsReadAsLatin1 => Kind == FontKind.Table && InputFile.WideEncoding(Bytes) is null
        && InputFile.DecodeNarrow(Bytes) is null;

    public static string NotAFont(string path) => $"{path} is not a BDF font, a TrueType or OpenType font, or C text.";

    public static FontFile Open(string path)
    {
        byte[] bytes = InputFile.ReadBytes(path, "a font", LargestFile);
        if (TrueTypeReader.Recognises(bytes))
        {
            return new FontFile(path, FontKind.TrueType, bytes, "");
        }

        string? text = InputFile.Decode(bytes);
        if (text is null || OnlyPassesForText(path, bytes, text))
        {
            if (IsMostlyHexNumbers(bytes))
            {
                throw new InputException($"{path} seems to be C text, but it holds a zero byte. Save it again in an editor.");
            }

            return OtherFormats.Any(start => bytes.AsSpan().StartsWith(start))
                ? throw new InputException($"{NotAFont(path)} Unpack a .gz or .zip file, and convert another font to BDF, "
                    + "as pcf2bdf does for PCF.")
                : new FontFile(path, FontKind.Raw, bytes, "");
        }

        if (BdfStart().IsMatch(text) || path.EndsWith(".bdf", StringComparison.OrdinalIgnoreCase))
        {
            return new FontFile(path, FontKind.Bdf, bytes, text);
        }

        return new FontFile(path, GfxReader.Recognises(text) ? FontKind.Gfx : FontKind.Table, bytes, text);
    }

    private static bool IsMostlyHexNumbers(ReadOnlySpan<byte> bytes) =>
        bytes.Count("0x"u8) + bytes.Count("0X"u8) > Math.Max(2, bytes.Length / 50);

    // A few glyphs can also be decoded as UTF-16 or Latin-1. They then give few of the signs that source is made of.
    private static bool OnlyPassesForText(string path, byte[] bytes, string text) =>
        (bytes.Any(value => value < '\t') || path.EndsWith(".bin", StringComparison.OrdinalIgnoreCase))
        && text.Count(c => char.IsAsciiLetterOrDigit(c) || c is ' ' or ',' or '\n') * 2 < text.Length
        && text.AsSpan().Count("0x") + text.AsSpan().Count(",") < 4;

    [GeneratedRegex(@"^[ \t]*START(FONT|CHAR)\b", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex BdfStart();
}
