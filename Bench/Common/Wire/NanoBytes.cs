using System.Buffers.Binary;
using System.Text;

namespace CogFirmware.Bench;

/// <summary>How nanoFramework stores numbers, text and checksums, both in packets and in .pe files.</summary>
public static class NanoBytes
{
    private const uint CrcPolynomial = 0x04C1_1DB7;

    public static byte[] Words(params uint[] words)
    {
        var bytes = new byte[4 * words.Length];
        for (int i = 0; i < words.Length; i++)
        {
            bytes.SetWord(4 * i, words[i]);
        }

        return bytes;
    }

    public static uint Word(this byte[] bytes, int offset) => BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(offset));

    public static void SetWord(this byte[] bytes, int offset, uint value) =>
        BinaryPrimitives.WriteUInt32LittleEndian(bytes.AsSpan(offset), value);

    public static int HalfWord(this byte[] bytes, int offset) => BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(offset));

    public static Version VersionAt(this byte[] bytes, int offset) =>
        new(bytes.HalfWord(offset), bytes.HalfWord(offset + 2), bytes.HalfWord(offset + 4), bytes.HalfWord(offset + 6));

    /// <summary>Text that ends with a zero, or after the most bytes that it may have.</summary>
    public static string TextAt(this byte[] bytes, int offset, int mostBytes = int.MaxValue)
    {
        ReadOnlySpan<byte> rest = bytes.AsSpan(offset, Math.Min(mostBytes, bytes.Length - offset));
        int end = rest.IndexOf((byte)0);
        return Encoding.UTF8.GetString(end < 0 ? rest : rest[..end]);
    }

    /// <summary>
    /// This is not the CRC-32 of zip files: it takes the highest bit first, starts from 0, and is not inverted.
    /// </summary>
    public static uint Crc(ReadOnlySpan<byte> bytes)
    {
        uint crc = 0;
        foreach (byte next in bytes)
        {
            crc ^= (uint)next << 24;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = crc >> 31 == 0 ? crc << 1 : (crc << 1) ^ CrcPolynomial;
            }
        }

        return crc;
    }
}
