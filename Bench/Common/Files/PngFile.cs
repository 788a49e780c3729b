using System.Buffers.Binary;

namespace CogFirmware.Bench;

/// <summary>Handles the metadata of a PNG.</summary>
public static class PngFile
{
    private const int Signature = 8;

    // A chunk is its length, its name, its data and a checksum. All but the data have four bytes.
    private const int Framing = 12;

    private static readonly string[] NeededChunks = ["IHDR", "PLTE", "tRNS", "IDAT", "IEND"];

    /// <returns>The EXIF orientation, from 1 to 8.</returns>
    public static int ReadOrientation(byte[] file) => Chunks(file)
        .Where(chunk => chunk.Name == "eXIf")
        .Select(chunk => Exif.ReadOrientation(file[chunk.Place][8..^4]))
        .FirstOrDefault(Exif.Upright);

    /// <summary>The same picture, with only the chunks that a decoder needs.</summary>
    public static byte[] WithoutMetadata(byte[] file)
    {
        var bare = new MemoryStream();
        bare.Write(file.AsSpan(..Signature));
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
