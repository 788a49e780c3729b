namespace CogFirmware.Shared;

/// <summary>The checksum at the end of a line: " *" and four hex digits of CRC-16/CCITT-FALSE.</summary>
internal static class LineChecksum
{
    private const int ChecksumLength = 6;

    /// <summary>Adds the checksum. What is not printable ASCII becomes "?", so that text cannot end or forge a line.</summary>
    public static string Append(string text)
    {
        char[] chars = text.ToCharArray();
        int crc = 0xFFFF;
        bool changed = false;
        for (int i = 0; i < chars.Length; i++)
        {
            if (chars[i] < ' ' || chars[i] > '~')
            {
                chars[i] = '?';
                changed = true;
            }

            // One byte of the CRC, with no table: the shifts are the terms of x^16 + x^12 + x^5 + 1.
            int top = (crc >> 8) ^ chars[i];
            top ^= top >> 4;
            crc = ((crc << 8) ^ (top << 12) ^ (top << 5) ^ top) & 0xFFFF;
        }

        return (changed ? new string(chars) : text) + " *" + crc.ToString("X4");
    }

    /// <returns>The line without its checksum, or null if that is wrong or missing.</returns>
    public static string? Remove(string line)
    {
        if (line.Length < ChecksumLength)
        {
            return null;
        }

        string text = line.Substring(0, line.Length - ChecksumLength);
        return Append(text) == line ? text : null;
    }
}
