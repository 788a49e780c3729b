using System.Numerics;

namespace CogFirmware.Bench;

/// <summary>Reads how the camera was held, from the EXIF data of a JPEG or a PNG.</summary>
/// <remarks>Skia does not read it from a PNG.</remarks>
public static class Exif
{
    /// <summary>The orientation of a picture that needs no turning.</summary>
    public const int Upright = 1;

    private const int OrientationTag = 0x0112;
    private const int ExifEntryBytes = 12;

    /// <summary>What stands before the data in a JPEG.</summary>
    public static ReadOnlySpan<byte> Name => "Exif\0\0"u8;

    /// <summary>Whether the camera was held on its side.</summary>
    public static bool ExchangesAxes(int orientation) => orientation >= 5;

    /// <summary>The place in the stored picture of a place in the upright one.</summary>
    /// <param name="right">The greatest x of the stored picture.</param>
    /// <param name="bottom">Its greatest y.</param>
    public static (T X, T Y) StoredPlace<T>(int orientation, T x, T y, T right, T bottom)
        where T : INumber<T>
    {
        (x, y) = ExchangesAxes(orientation) ? (y, x) : (x, y);
        return (orientation is 2 or 3 or 7 or 8 ? right - x : x, orientation is 3 or 4 or 6 or 7 ? bottom - y : y);
    }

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
