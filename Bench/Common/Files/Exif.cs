namespace CogFirmware.Bench;

/// <summary>Reads how the camera was held, from the EXIF data of a JPEG or a PNG.</summary>
public static class Exif
{
    /// <summary>The orientation of a picture that needs no turning.</summary>
    public const int Upright = 1;

    private const int OrientationTag = 0x0112;
    private const int ExifEntryBytes = 12;

    /// <summary>What stands before the data in a JPEG.</summary>
    public static ReadOnlySpan<byte> Name => "Exif\0\0"u8;

    // EXIF data starts with its byte order, and has the position of its list of entries at byte 4.
    // An entry has its tag at byte 0 and its value at byte 8. Damage here does no harm to the picture, so it is forgiven.
    public static int ReadOrientation(byte[] exif)
    {
        bool isBigEndian = exif is [(byte)'M', ..];
        long Number(long start, int length)
        {
            if (start + length > exif.Length)
            {
                return 0;
            }

            IEnumerable<byte> bytes = exif.Skip((int)start).Take(length);
            return (isBigEndian ? bytes : bytes.Reverse()).Aggregate(0L, (number, next) => (number << 8) | next);
        }

        long list = Number(4, 4);
        for (int i = 0; i < Number(list, 2); i++)
        {
            long entry = list + 2 + (i * ExifEntryBytes);
            if (Number(entry, 2) == OrientationTag)
            {
                long value = Number(entry + 8, 2);
                return value is >= 1 and <= 8 ? (int)value : Upright;
            }
        }

        return Upright;
    }
}
