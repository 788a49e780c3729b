using CogFirmware.Bench;

namespace CogFirmware.Tools;

/// <summary>The GB2312 codes of the ROM's 32-byte cells, in the order in which it stores them.</summary>
internal static class Gb2312Cells
{
    public static int[] Symbols { get; } = Rows(0xA1, 0xA2, 0xA3, 0xA9);

    public static int[] Hanzi { get; } = Rows([.. Enumerable.Range(0xB0, 72)]);

    /// <summary>A cell's character, or null where GB2312 has none; GBK fills some of those gaps, but the ROM does not.</summary>
    public static char? Character(int code) =>
        code is (>= 0xA2A1 and <= 0xA2B0) or 0xA2E3 or 0xA2E4 or 0xA2EF or 0xA2F0 or 0xA2FD or 0xA2FE
            or (>= 0xA9A1 and <= 0xA9A3) or (>= 0xA9F0 and <= 0xA9FE) or (>= 0xD7FA and <= 0xD7FE)
            ? null
            : InputFile.Gbk.GetString([(byte)(code >> 8), (byte)code]).Single();

    private static int[] Rows(params int[] rows) => [.. rows.SelectMany(row => Enumerable.Range((row << 8) | 0xA1, 94))];
}
