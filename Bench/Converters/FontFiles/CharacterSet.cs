using System.Text;

namespace CogFirmware.Bench.Converters;

/// <summary>The sets of characters that <c>cog font --set</c> names. Each is ASCII and some rows of GB2312.</summary>
internal static class CharacterSet
{
    private static readonly Encoding Gbk = CodePagesEncodingProvider.Instance.GetEncoding(936)!;

    public static Rune[] Ascii => [.. Enumerable.Range(' ', '~' - ' ' + 1).Select(code => new Rune(code))];

    public static Dictionary<string, Func<Rune[]>> ByName { get; } = new()
    {
        ["common"] = () => [.. Ascii, .. Punctuation(), .. CommonHanzi()],
        ["gb2312"] = () => [.. Ascii, .. Punctuation(), .. OtherSymbols(), .. CommonHanzi(), .. Between(5601, 8794)],
    };

    public static bool IsHanzi(Rune character) => character.Value is >= 0x4E00 and <= 0x9FFF;

    // Punctuation, signs such as ℃ and ±, and the full-width forms of ASCII, among which are the Chinese comma and brackets.
    private static Rune[] Punctuation() => [.. Between(101, 194), .. Between(301, 394)];

    private static IEnumerable<Rune> CommonHanzi() => Between(1601, 5589);

    // Numerals, kana, Greek, Cyrillic, pinyin, bopomofo and box lines. GBK fills some of the gaps, but GB2312 does not.
    private static Rune[] OtherSymbols() =>
    [
        .. Between(217, 266), .. Between(269, 278), .. Between(281, 292), .. Between(401, 483), .. Between(501, 586),
        .. Between(601, 624), .. Between(633, 656), .. Between(701, 733), .. Between(749, 781),
        .. Between(801, 826), .. Between(837, 873), .. Between(904, 979),
    ];

    // GB2312 numbers a character as 100 times its row, plus its place in the row, which is 1 to 94.
    private static IEnumerable<Rune> Between(int first, int last) =>
        from number in Enumerable.Range(first, last - first + 1)
        where number % 100 is >= 1 and <= 94
        select new Rune(Gbk.GetString([(byte)(0xA0 + (number / 100)), (byte)(0xA0 + (number % 100))])[0]);
}
