using StbImageWriteSharp;

namespace CogFirmware.Bench.Tests;

/// <summary>JPEG, GIF and RLE BMP. The GIF and the BMPs are written by hand from their specifications.</summary>
[TestClass]
public class PackedPictureTests
{
    private static readonly string[] Figure = ["11111", "10100", "00011"];

    // The rows from the bottom: a jump and a run; five pixels as they are; a run.
    private static readonly byte[] Rle8 = Bmp(8, [0, 2, 3, 0, 2, 1, 0, 0, 0, 5, 1, 0, 1, 0, 0, 0, 0, 0, 5, 1, 0, 1]);
    private static readonly byte[] Rle4 = Bmp(4, [3, 0, 2, 0x11, 0, 0, 0, 5, 0x10, 0x10, 0, 0, 0, 0, 5, 0x11, 0, 1]);

    [TestMethod]
    public void EachGivesTheFigure()
    {
        CollectionAssert.AreEqual(Figure, Convert(Rle8));
        CollectionAssert.AreEqual(Figure, Convert(Rle4));
        CollectionAssert.AreEqual(Figure, Convert(Gif()));
        CollectionAssert.AreEqual(Figure, Convert(Jpeg()));
    }

    [TestMethod]
    [DataRow(3, "11000 00101 11111")]
    [DataRow(6, "011 001 011 101 101")]
    [DataRow(8, "101 101 110 100 110")]
    public void AJpegIsTurnedUpright(int orientation, string picture)
    {
        byte[] exif = [.. "Exif\0\0MM"u8, 0, 42, 0, 0, 0, 8, 0, 1, 1, 0x12, 0, 3, 0, 0, 0, 1, 0, (byte)orientation, 0, 0];
        CollectionAssert.AreEqual(picture.Split(' '), Convert([0xFF, 0xD8, 0xFF, 0xE1, 0, 30, .. exif, .. Jpeg()[2..]]));
    }

    [TestMethod]
    public void APngIsTurnedUprightToo()
    {
        byte[] png = Samples.Png(5, 3, (x, y) => Figure[y][x] == '1' ? 0x000000FF : 0xFFFFFFFF);
        byte[] chunk = [.. "eXIfMM"u8, 0, 42, 0, 0, 0, 8, 0, 1, 1, 0x12, 0, 3, 0, 0, 0, 1, 0, 6, 0, 0];
        byte[] checksum = [.. System.IO.Hashing.Crc32.Hash(chunk).AsEnumerable().Reverse()];
        string[] upright = ["011", "001", "011", "101", "101"];
        CollectionAssert.AreEqual(upright, Convert([.. png[..33], 0, 0, 0, 22, .. chunk, .. checksum, .. png[33..]]));
    }

    [TestMethod]
    public void AGifNeedNotClearItsFullTableOfCodes()
    {
        string[] rows = Convert(File.ReadAllBytes(Cog.Data("pictures/late-clear.gif")));
        string Row(int y) => string.Concat(Enumerable.Range(0, 128).Select(x => ((x / 16) + (y / 16)) % 2 == 1 ? '1' : '0'));
        CollectionAssert.AreEqual(Enumerable.Range(0, 72).Select(Row).ToArray(), rows);
    }

    [TestMethod]
    public void WhatABmpLeavesOpenIsSettled()
    {
        // The first colour is black here, and the jump in the bottom row skips three pixels.
        string[] inverse = ["00000", "01011", "11100"];
        CollectionAssert.AreEqual(inverse, Convert([.. Rle8[..54], 0, 0, 0, 0, 255, 255, 255, 0, .. Rle8[62..]]));

        // A palette of two colours that states no size.
        CollectionAssert.AreEqual(Figure, Convert([.. Rle8[..46], 0, .. Rle8[47..]]));

        // Two black pixels of 32 bits, the lower one first. Their spare bytes are their opacity, unless all are 0.
        static byte[] Column(int lower) =>
            [.. "BM"u8, .. new[] { 62, 0, 54, 40, 1, 2, 0x200001, 0, 8, 0, 0, 0, 0, lower, 0 }.SelectMany(BitConverter.GetBytes)];
        CollectionAssert.AreEqual(new[] { "0", "1" }, Convert(Column(0xFF << 24)));
        CollectionAssert.AreEqual(new[] { "1", "1" }, Convert(Column(0)));
    }

    [TestMethod]
    public void AJpegWithABadCodeIsRefused()
    {
        // No code of a JPEG is all ones. In a scan, FF 00 stands for the byte FF.
        byte[] jpeg = Jpeg();
        int scan = jpeg.AsSpan().IndexOf<byte>([0xFF, 0xDA]);
        int data = scan + 2 + jpeg[scan + 3];
        using var cog = new Cog();
        string file = cog.Save("in", [.. jpeg[..data], 0xFF, 0, 0xFF, 0, 0xFF, 0, .. jpeg[data..]]);
        Cog.Run("image", file, "--out", cog["out.pbm"]).Refused("The JPEG is damaged");
    }

    [TestMethod]
    public void CutAndHugeFilesAreRefused()
    {
        using var cog = new Cog();
        foreach (byte[] file in new[] { Rle8, Rle4, Gif(), Jpeg() })
        {
            Cog.Run("image", cog.Save("in", file[..^5]), "--out", cog["out.pbm"]).Refused("cut short");
        }

        byte[] jpeg = Jpeg();
        jpeg[jpeg.AsSpan().IndexOf<byte>([0xFF, 0xC0]) + 5] = 0x20;
        byte[][] huge = [jpeg, [.. Gif()[..7], 0x20, .. Gif()[8..]], [.. Rle8[..19], 0x20, .. Rle8[20..]]];
        Array.ForEach(huge, file => Cog.Run("image", cog.Save("in", file), "--out", cog["out.pbm"]).Refused("4096"));
    }

    [TestMethod]
    public void DamagedFilesAreReadOrRefused() =>
        Array.ForEach([Rle8, Rle4, Gif(), Jpeg()], file => FuzzTests.Fuzz(file, "out.pbm", "image", "{}"));

    private static byte[] Bmp(int depth, byte[] pixels)
    {
        int compression = depth == 8 ? 1 : 2;
        int[] words = [62 + pixels.Length, 0, 62, 40, 5, 3, (depth << 16) | 1, compression, pixels.Length, 0, 0, 2, 0];
        return [.. "BM"u8, .. words.SelectMany(BitConverter.GetBytes), 255, 255, 255, 0, 0, 0, 0, 0, .. pixels];
    }

    // With codes of 8 bits, each pixel is one byte. 0x80 clears the table of codes, and 0x81 ends the data.
    private static byte[] Gif() =>
    [
        .. "GIF89a"u8, 5, 0, 3, 0, 0x80, 0, 0, 255, 255, 255, 0, 0, 0,
        0x21, 0xFE, 2, .. "hi"u8, 0,
        0x2C, 0, 0, 0, 0, 5, 0, 3, 0, 0,
        7, 17, 0x80, .. string.Concat(Figure).Select(dot => (byte)(dot - '0')), 0x81, 0, 0x3B,
    ];

    private static byte[] Jpeg()
    {
        byte[] greys = [.. string.Concat(Figure).Select(dot => dot == '1' ? byte.MinValue : byte.MaxValue)];
        using var file = new MemoryStream();
        new ImageWriter().WriteJpg(greys, 5, 3, ColorComponents.Grey, file, 100);
        return file.ToArray();
    }

    private static string[] Convert(byte[] file)
    {
        using var cog = new Cog();
        Cog.Run("image", cog.Save("in", file), "--out", cog["out.pbm"]).Succeeded();
        return Cog.Rows(cog["out.pbm"]);
    }
}
