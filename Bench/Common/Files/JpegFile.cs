using System.Buffers.Binary;

namespace CogFirmware.Bench;

/// <summary>Handles the metadata of a JPEG, and finds whether it is whole: Skia would show half of a progressive one.</summary>
public static class JpegFile
{
    // A segment is a marker, its kind, and a length of two bytes that counts itself.
    private const byte Marker = 0xFF;
    private const int SegmentHead = 4;

    private const byte StartOfImage = 0xD8;
    private const byte EndOfImage = 0xD9;
    private const byte StartOfScan = 0xDA;
    private const byte JfifSegment = 0xE0;
    private const byte ExifSegment = 0xE1;
    private const byte AdobeSegment = 0xEE;

    public static bool Recognises(ReadOnlySpan<byte> file) => file is [Marker, StartOfImage, Marker, ..];

    /// <returns>The EXIF orientation, from 1 to 8.</returns>
    public static int CheckAndReadOrientation(ReadOnlySpan<byte> file)
    {
        foreach (Range place in Segments(file))
        {
            ReadOnlySpan<byte> segment = file[place];
            if (segment[1] == ExifSegment && segment[SegmentHead..].StartsWith(Exif.Name))
            {
                return Exif.ReadOrientation(segment[(SegmentHead + Exif.Name.Length)..].ToArray());
            }
        }

        return Exif.Upright;
    }

    /// <summary>The same picture, with only the segments that a decoder needs. It is not compressed again.</summary>
    public static byte[] WithoutMetadata(ReadOnlySpan<byte> file)
    {
        var bare = new MemoryStream();
        bare.Write([Marker, StartOfImage]);
        foreach (Range place in Segments(file))
        {
            bare.Write(NeededPartOf(file[place]));
        }

        bare.Write([Marker, EndOfImage]);
        return bare.ToArray();
    }

    private static ReadOnlySpan<byte> NeededPartOf(ReadOnlySpan<byte> segment)
    {
        const int AdobeTransform = 11;
        ReadOnlySpan<byte> body = segment[SegmentHead..];
        switch (segment[1])
        {
            // Frames, tables and scans.
            case (>= 0xC0 and <= 0xCF) or (>= StartOfScan and <= 0xDF):
                return segment;

            // These two say how the colours are coded. They are written anew, as they can also hold a thumbnail or other data.
            case JfifSegment when body.StartsWith("JFIF\0"u8):
                return (byte[])[Marker, JfifSegment, 0, 16, .. "JFIF\0"u8, 1, 1, 0, 0, 1, 0, 1, 0, 0];
            case AdobeSegment when body.StartsWith("Adobe"u8) && body.Length > AdobeTransform:
                return (byte[])[Marker, AdobeSegment, 0, 14, .. "Adobe"u8, 0, 100, 0, 0, 0, 0, body[AdobeTransform]];
            default:
                return [];
        }
    }

    // They stop at the end mark, which need not be last: a phone may put a short video after it.
    private static List<Range> Segments(ReadOnlySpan<byte> file)
    {
        List<Range> segments = [];
        bool hasScan = false;

        // Some cameras put padding between segments.
        for (int start = NextMarker(file, 2); start < file.Length;)
        {
            byte kind = file[start + 1];
            if (kind == EndOfImage && hasScan)
            {
                return segments;
            }

            bool hasLength = start + SegmentHead <= file.Length;
            int end = hasLength ? start + 2 + BinaryPrimitives.ReadUInt16BigEndian(file[(start + 2)..]) : 0;
            if (kind == EndOfImage || end < start + SegmentHead || end > file.Length)
            {
                break;
            }

            // A scan's data follows its segment, up to the next marker.
            int next = NextMarker(file, end);
            segments.Add(start..(kind == StartOfScan ? next : end));
            hasScan |= kind == StartOfScan;
            start = next;
        }

        throw new InputException("The JPEG is cut short or damaged. Copy it from the camera again.");
    }

    /// <returns>The file's length if there is none.</returns>
    private static int NextMarker(ReadOnlySpan<byte> file, int from)
    {
        for (int at = from; at + 1 < file.Length; at++)
        {
            // Within a scan, FF 00 is the byte FF, and FF D0 to FF D7 are restart marks.
            if (file[at] == Marker && file[at + 1] is not (0 or Marker or (>= 0xD0 and <= 0xD7)))
            {
                return at;
            }
        }

        return file.Length;
    }
}
