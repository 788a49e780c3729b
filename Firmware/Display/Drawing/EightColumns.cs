using System;

namespace CogFirmware.Display;

/// <summary>
/// Eight columns of a page as one long, the first column lowest. The interpreter takes as long for a step on a long as for
/// one on a byte. Where all eight are there, <c>BitConverter.ToInt64</c> reads them. Its <c>GetBytes</c> would leave garbage.
/// </summary>
internal static class EightColumns
{
    /// <summary>A byte times this is a long that holds the byte eight times.</summary>
    public const long EachByte = 0x0101010101010101;

    /// <summary>Reads the fewer than eight columns before <paramref name="end"/>.</summary>
    public static long ReadLast(byte[] bytes, int from, int end)
    {
        long columns = 0;
        while (end > from)
        {
            columns = (columns << 8) | bytes[--end];
        }

        return columns;
    }

    /// <summary>Whether eight or more columns have no dot in the given rows.</summary>
    public static bool IsBlank(byte[] bytes, int from, int count, int rows)
    {
        long mask = unchecked(rows * EachByte);
        int last = from + count - 8;
        while (from < last && (BitConverter.ToInt64(bytes, from) & mask) == 0)
        {
            from += 8;
        }

        return from >= last && (BitConverter.ToInt64(bytes, last) & mask) == 0;
    }

    /// <summary>Writes the first <paramref name="count"/> columns, or all eight if it is more.</summary>
    public static void Write(byte[] bytes, int at, long columns, int count)
    {
        if (count >= 8)
        {
            bytes[at] = (byte)columns;
            bytes[at + 1] = (byte)(columns >> 8);
            bytes[at + 2] = (byte)(columns >> 16);
            bytes[at + 3] = (byte)(columns >> 24);
            bytes[at + 4] = (byte)(columns >> 32);
            bytes[at + 5] = (byte)(columns >> 40);
            bytes[at + 6] = (byte)(columns >> 48);
            bytes[at + 7] = (byte)(columns >> 56);
            return;
        }

        for (; count > 0; count--, columns >>= 8)
        {
            bytes[at++] = (byte)columns;
        }
    }
}
