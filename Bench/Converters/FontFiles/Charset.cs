using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Converters;

/// <summary>The way in which a font numbers its characters.</summary>
internal sealed partial class Charset
{
    public const string Unicode = "ISO10646-1";

    /// <summary>Stands for a charset that only the user can name. Until then, only ASCII can be read.</summary>
    public const string NotStated = "not stated";

    public const string Examples = "Unicode, ISO8859-1, CP1251, KOI8-R, CP437, GBK, Big5 or Shift-JIS";

    private const int NoCode = -1;

    private static readonly ConcurrentDictionary<string, Charset?> ByName = new();

    // The beginnings of names that X11 and users write, with the Windows code pages that hold the same characters.
    private static readonly (string Start, int CodePage)[] Families =
    [
        ("GB", 54936), ("EUCCN", 54936), ("BIG5", 950), ("KSC5601", 949), ("KSX1001", 949), ("EUCKR", 949),
        ("JISX0208", 51932), ("EUCJP", 51932), ("JISX0201", 932), ("SHIFTJIS", 932), ("SJIS", 932), ("TIS620", 874),
        ("ISO885911", 874), ("KOI8R", 20866), ("KOI8U", 21866), ("APPLEROMAN", 10000), ("MACROMAN", 10000),
    ];

    private static readonly string[] UnicodeStarts = ["ISO10646", "ISO646", "UNICODE", "UTF", "UCS"];

    // Null where the codes are Unicode's.
    private readonly Encoding? _encoding;

    private Charset(Encoding? encoding, bool isGrid = false)
    {
        _encoding = encoding;
        IsGrid = isGrid;
    }

    /// <summary>Whether its codes of two bytes are rows of 94 places. X11 fonts leave the top bit off both bytes.</summary>
    public bool IsGrid { get; }

    public bool IsUnicode => _encoding is null;

    /// <summary>Finds a charset, in any letter case and with or without dashes. Null if the name is not known.</summary>
    public static Charset? Named(string name) => ByName.GetOrAdd(name, LookUp);

    /// <summary>A character's code, or a negative number if the charset lacks it.</summary>
    public int CodeOf(Rune character)
    {
        if (_encoding is null)
        {
            return character.Value;
        }

        return _encoding.GetBytes(character.ToString()) switch
        {
            [byte only] => only,
            [byte high, byte low] => (high << 8) | low,
            _ => NoCode,
        };
    }

    private static Charset? LookUp(string name)
    {
        string plain = string.Concat(name.Where(char.IsAsciiLetterOrDigit)).ToUpperInvariant();
        bool StartsWith(string start) => plain.StartsWith(start, StringComparison.Ordinal);

        // The codes of Latin-1 are the first 256 of Unicode.
        if (plain is "ISO88591" or "LATIN1" || UnicodeStarts.Any(StartsWith))
        {
            return new Charset(null);
        }

        int codePage = Families.FirstOrDefault(family => StartsWith(family.Start)).CodePage;
        if (codePage == 0 && int.TryParse(CodePageNumber().Match(plain).Groups[1].Value, out int number))
        {
            codePage = number;
        }

        var dropUnknown = new EncoderReplacementFallback("");
        EncodingProvider provider = CodePagesEncodingProvider.Instance;
        string webName = StartsWith("ISO8859") ? "ISO-8859-" + plain["ISO8859".Length..] : name;
        Encoding? encoding = codePage == 0
            ? provider.GetEncoding(webName, dropUnknown, DecoderFallback.ReplacementFallback)
            : provider.GetEncoding(codePage, dropUnknown, DecoderFallback.ReplacementFallback);
        bool isGrid = StartsWith("GB2312") || StartsWith("JISX0208") || StartsWith("KS");
        return encoding is null ? null : new Charset(encoding, isGrid);
    }

    [GeneratedRegex("^(?:MICROSOFT|WINDOWS|WIN|IBM|DOS|OEM)?(?:CP)?([0-9]{3,4})$")]
    private static partial Regex CodePageNumber();
}
