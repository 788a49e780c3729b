using System.Buffers.Binary;
using System.IO.Hashing;

namespace CogFirmware.Bench;

/// <summary>Handles the metadata and the checksums of a PNG.</summary>
public static class PngFile
{
    private const int Signature = 8;

    // A chunk is its length, its name, its data and a checksum. All but the data have four bytes.
    private const int Framing = 12;

    private static readonly string[] NeededChunks = ["IHDR", "PLTE", "tRNS", "IDAT", "IEND"];

    public static bool Recognises(ReadOnlySpan<byte> file) => file is [0x89, (byte)'P', (byte)'N', (byte)'G', ..];

    /// <summary>Names the faults that Skia would pass over, or would refuse with no cause.</summary>
    public static void Check(byte[] file, Action<long, long> checkSize)
    {
        uint Number(int at) => BinaryPrimitives.ReadUInt32BigEndian(file.AsSpan(at));
        if (file.Length < 33 || !file.AsSpan(12).StartsWith("IHDR"u8))
        {
            throw new InputException("The PNG is cut short or damaged: it has no header.");
        }

        checkSize(Number(16), Number(20));
        foreach ((_, Range place) in Chunks(file))
        {
            if (Crc32.HashToUInt32(file.AsSpan(place)[4..^4]) != Number(place.End.Value - 4))
            {
                throw new InputException($"The PNG is damaged: the checksum of its part at byte {place.Start} is wrong.");
            }
        }
    }

    /// <returns>The EXIF orientation, from 1 to 8.</returns>
    public static int ReadOrientation(byte[] file) => Chunks(file)
        .Where(chunk => chunk.Name == "eXIf")
        .Select(chunk => Exif.ReadOrientation(file[chunk.Place][8..^4]))
        .FirstOrDefault(Exif.Upright);

    /// <summary>The same picture, with only the chunks that a decoder needs.</summary>
    public static byte[] WithoutMetadata(byte[] file)
    {
        var bare = new MemoryStream();
        bare.Write(file.Take(Signature).ToArray());
        foreach ((_, Range place) in Chunks(file).Where(chunk => NeededChunks.Contains(chunk.Name)))
        {
            bare.Write(file.AsSpan(place));
        }

        return bare.ToArray();
    }

    private static List<(string Name, Range Place)> Chunks(byte[] file)
    {
        List<(string Name, Range Place)> chunks = [];
        for (int start = Signature; chunks is not [.., ("IEND", _)]; start = chunks[^1].Place.End.Value)
        {
            int room = file.Length - start - Framing;
            if (room < 0 || BinaryPrimitives.ReadUInt32BigEndian(file.AsSpan(start)) > room)
            {
                throw new InputException("The PNG is cut short.");
            }

            int end = start + Framing + BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(start));
            chunks.Add((System.Text.Encoding.ASCII.GetString(file, start + 4, 4), start..end));
        }

        return chunks;
    }
}
