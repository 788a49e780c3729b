using System.Buffers.Binary;

namespace CogFirmware.Bench;

/// <summary>Unpacks a BMP in RLE4 or RLE8, which the codec does not read.</summary>
public static class RunLengthBmp
{
    private const int EndOfLine = 0;
    private const int EndOfPicture = 1;
    private const int Jump = 2;

    /// <param name="offset">Where the packed pixels start.</param>
    /// <returns>The same picture as an uncompressed BMP of 8 bits a pixel. Pixels that it skips have colour 0.</returns>
    public static byte[] Unpack(ReadOnlySpan<byte> file, int offset, int width, int height, int depth)
    {
        int stride = (width + 3) / 4 * 4;
        byte[] plain = [.. file[..offset], .. new byte[stride * height]];
        BinaryPrimitives.WriteUInt16LittleEndian(plain.AsSpan(28), 8);
        BinaryPrimitives.WriteInt32LittleEndian(plain.AsSpan(30), 0);
        long x = 0;
        int y = 0;

        // In RLE4 a byte holds two pixels, the high half first.
        void Put(byte packed, int index)
        {
            int half = index % 2 == 0 ? packed >> 4 : packed & 0x0F;
            if (x < width)
            {
                plain[offset + (y * stride) + x] = depth == 8 ? packed : (byte)half;
            }

            x++;
        }

        // A pair of bytes is a count and a colour. After a count of 0, the second byte says what follows.
        ReadOnlySpan<byte> rest = file[offset..];
        while (y < height)
        {
            ReadOnlySpan<byte> pair = Take(ref rest, 2);
            if (pair[0] > 0)
            {
                for (int i = 0; i < pair[0] && x < width; i++)
                {
                    Put(pair[1], i);
                }

                continue;
            }

            switch (pair[1])
            {
                case EndOfLine:
                    (x, y) = (0, y + 1);
                    break;
                case EndOfPicture:
                    return plain;
                case Jump:
                    ReadOnlySpan<byte> step = Take(ref rest, 2);
                    (x, y) = (x + step[0], y + step[1]);
                    break;
                default:
                    // So many pixels follow as they are, padded to an even number of bytes.
                    ReadOnlySpan<byte> pixels = Take(ref rest, ((pair[1] * depth) + 15) / 16 * 2);
                    for (int i = 0; i < pair[1]; i++)
                    {
                        Put(pixels[i * depth / 8], i);
                    }

                    break;
            }
        }

        return plain;
    }

    private static ReadOnlySpan<byte> Take(ref ReadOnlySpan<byte> rest, int count)
    {
        if (rest.Length < count)
        {
            throw new InputException("The BMP is cut short: its packed pixels end before its last row.");
        }

        ReadOnlySpan<byte> taken = rest[..count];
        rest = rest[count..];
        return taken;
    }
}
