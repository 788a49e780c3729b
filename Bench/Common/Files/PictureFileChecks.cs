using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;
using StbImageSharp;

namespace CogFirmware.Bench;

/// <summary>Checks a picture file before the codec reads it.</summary>
/// <remarks>The codec fills a short BMP with zeros, ignores a PNG's checksums, and allocates any size that is stated.</remarks>
public static class PictureFileChecks
{
    public static void Png(ReadOnlySpan<byte> file)
    {
        const int Signature = 8;
        const int Framing = 12;
        if (file.Length < 33 || !file[12..].StartsWith("IHDR"u8))
        {
            throw new InputException("The PNG is cut short or damaged: it has no header.");
        }

        long width = BinaryPrimitives.ReadUInt32BigEndian(file[16..]);
        long height = BinaryPrimitives.ReadUInt32BigEndian(file[20..]);
        Picture.CheckSize(width, height);
        var packed = new MemoryStream();
        for (ReadOnlySpan<byte> rest = file[Signature..]; !rest.StartsWith("\0\0\0\0IEND"u8);)
        {
            if (rest.Length < Framing || BinaryPrimitives.ReadUInt32BigEndian(rest) > rest.Length - Framing)
            {
                throw new InputException("The PNG is cut short.");
            }

            ReadOnlySpan<byte> chunk = rest.Slice(4, 4 + BinaryPrimitives.ReadInt32BigEndian(rest));
            if (Crc32.HashToUInt32(chunk) != BinaryPrimitives.ReadUInt32BigEndian(rest[(4 + chunk.Length)..]))
            {
                int position = file.Length - rest.Length;
                throw new InputException($"The PNG is damaged: the checksum of its part at byte {position} is wrong.");
            }

            packed.Write(chunk.StartsWith("IDAT"u8) ? chunk[4..] : []);
            rest = rest[(chunk.Length + 8)..];
        }

        // Eight bytes a pixel at most, and a few for each row of each interlace pass.
        packed.Position = 0;
        if (!Unpacks(packed, (8 * width * height) + (16 * height)))
        {
            throw new InputException($"The PNG is damaged: its data is not that of a {width}x{height} picture.");
        }
    }

    /// <returns>The file as the codec can read it.</returns>
    public static byte[] Bmp(ReadOnlySpan<byte> file)
    {
        const int FileHeader = 14;
        if (file.Length < 54 || BinaryPrimitives.ReadInt32LittleEndian(file[FileHeader..]) is not (40 or 56 or 108 or 124))
        {
            throw new InputException("The BMP is cut short, or is not a Windows one. Save it again as a PNG.");
        }

        long offset = BinaryPrimitives.ReadUInt32LittleEndian(file[10..]);
        long width = BinaryPrimitives.ReadInt32LittleEndian(file[18..]);
        long height = Math.Abs((long)BinaryPrimitives.ReadInt32LittleEndian(file[22..]));
        int depth = BinaryPrimitives.ReadUInt16LittleEndian(file[28..]);
        Picture.CheckSize(width, height);
        int compression = BinaryPrimitives.ReadInt32LittleEndian(file[30..]);
        if ((compression, depth) is (1, 8) or (2, 4) && offset >= FileHeader + file[FileHeader] && offset <= file.Length)
        {
            return Bmp(RunLengthBmp.Unpack(file, (int)offset, (int)width, (int)height, depth));
        }

        if (compression is not (0 or 3) || depth is not (1 or 4 or 8 or 16 or 24 or 32))
        {
            throw new InputException(
                "The BMP is damaged, or has an unusual compression or colour depth. Save it again as a PNG.");
        }

        long needed = offset + (((width * depth) + 31) / 32 * 4 * height);
        if (offset < FileHeader + file[FileHeader] + (depth <= 8 ? 4 : 0) || file.Length < needed)
        {
            throw new InputException(
                $"The BMP is cut short or damaged: at {width}x{height} it needs {needed} bytes, and has {file.Length}.");
        }

        // A true-colour BMP can have a gap between its header and its pixels, such as an optional palette.
        // The codec skips that gap twice, so it is cut out here.
        int headerEnd = FileHeader + file[FileHeader] + (file[FileHeader] == 40 && file[30] == 3 ? 12 : 0);
        int pixels = depth > 8 ? Math.Min(headerEnd, (int)offset) : (int)offset;
        byte[] plain = [.. file[..pixels], .. file[(int)offset..]];
        BinaryPrimitives.WriteInt32LittleEndian(plain.AsSpan(10), pixels);
        return plain;
    }

    /// <returns>The EXIF orientation.</returns>
    public static int Jpeg(byte[] file)
    {
        int orientation = JpegFile.CheckAndReadOrientation(file);
        ImageInfo? size;
        try
        {
            size = ImageInfo.FromStream(new MemoryStream(file));
        }
        catch (Exception problem) when (problem is not OutOfMemoryException)
        {
            size = null;
        }

        if (size is null)
        {
            throw new InputException("The JPEG is damaged, or of an unusual kind. Save it again as a PNG.");
        }

        Picture.CheckSize(size.Value.Width, size.Value.Height);
        return orientation;
    }

    /// <returns>The number of frames.</returns>
    public static int Gif(ReadOnlySpan<byte> file)
    {
        const int Header = 13;
        const int FrameHeader = 10;
        const byte Frame = 0x2C;
        const byte Extension = 0x21;
        static int PaletteLength(byte flags) => flags >= 0x80 ? 6 << (flags & 7) : 0;
        const string CutShort = "The GIF is cut short or damaged.";
        if (file.Length < Header)
        {
            throw new InputException(CutShort);
        }

        Picture.CheckSize(BinaryPrimitives.ReadUInt16LittleEndian(file[6..]), BinaryPrimitives.ReadUInt16LittleEndian(file[8..]));
        int frames = 0;
        int at = Header + PaletteLength(file[10]);
        while (at < file.Length && file[at] is Frame or Extension)
        {
            bool isFrame = file[at] == Frame;
            frames += isFrame ? 1 : 0;
            at += isFrame && at + FrameHeader < file.Length ? FrameHeader + PaletteLength(file[at + 9]) + 1 : 2;

            // The data is in blocks that each start with their length. An empty block is the last.
            while (at < file.Length && file[at] != 0)
            {
                at += file[at] + 1;
            }

            at++;
        }

        return at <= file.Length && frames > 0 ? frames : throw new InputException(CutShort);
    }

    private static bool Unpacks(Stream packed, long mostBytes)
    {
        using var unpacked = new ZLibStream(packed, CompressionMode.Decompress);
        var chunk = new byte[1 << 16];
        try
        {
            for (int count; mostBytes >= 0 && (count = unpacked.Read(chunk)) > 0;)
            {
                mostBytes -= count;
            }

            return mostBytes >= 0;
        }
        catch (Exception problem) when (problem is InvalidDataException or IOException)
        {
            return false;
        }
    }
}
