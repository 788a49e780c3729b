#nullable enable
using System.IO.Hashing;
using System.Text;
using System.Text.Json.Nodes;
using StbImageWriteSharp;
using ImageResult = StbImageSharp.ImageResult;

namespace CogFirmware.Bench.Tests;

[TestClass]
public class PhotoFileTests
{
    private static readonly byte[] Large = Photo(1600, 400);

    // The stored picture has a white mark at its top left. EXIF says where that corner belongs.
    [TestMethod]
    [DataRow(1, "1280x320 top left")]
    [DataRow(2, "1280x320 top right")]
    [DataRow(3, "1280x320 bottom right")]
    [DataRow(4, "1280x320 bottom left")]
    [DataRow(5, "320x1280 top left")]
    [DataRow(6, "320x1280 top right")]
    [DataRow(7, "320x1280 bottom right")]
    [DataRow(8, "320x1280 bottom left")]
    public void ALargePhotographIsScaledDownAndTurnedUpright(int orientation, string expected)
    {
        Assert.AreEqual(expected, SizeAndMark(Read(WithMetadata(Large, orientation))));
    }

    [TestMethod]
    [DataRow(1, "96x64 top left")]
    [DataRow(3, "96x64 bottom right")]
    [DataRow(6, "64x96 top right")]
    public void ASmallPhotographLosesItsMetadataAndStaysUpright(int orientation, string expected)
    {
        foreach (byte[] file in new[] { Photo(96, 64), Photo(96, 64, asPng: true) })
        {
            byte[] tagged = WithMetadata(file, orientation);
            using var lot = new TestLot(2);
            TestRecords.Append(lot, TestRecords.Passed(1), new PhotoRecord(1, "as it came", "image/png", tagged));
            string inJson = (string)JsonNode.Parse(lot.Read(".json"))!["units"]![0]!["photos"]![0]!["data"]!;
            Assert.Contains($";base64,{inJson}\"", lot.Read(".html"));
            foreach (byte[] bare in new[] { Read(tagged), Convert.FromBase64String(inJson) })
            {
                Assert.DoesNotMatchRegex("(?i)secret|exif", Encoding.Latin1.GetString(bare));
                Assert.AreEqual(expected, SizeAndMark(bare));
                Assert.AreEqual(orientation == 1, bare.SequenceEqual(file));
            }
        }
    }

    [TestMethod]
    public void AStoredPhotographThatIsCutShortIsLeftOut()
    {
        foreach (byte[] file in new[] { Photo(8, 8), Photo(8, 8, asPng: true) })
        {
            Assert.IsNotNull(PhotoFile.Clean(file));
            Assert.IsEmpty(Enumerable.Range(0, file.Length).Where(length => PhotoFile.Clean(file[..length]) is not null));
        }
    }

    [TestMethod]
    public void ASmallPhotographIsKeptAndKnownByItsContent()
    {
        using var folder = new Cog();
        foreach ((string type, byte[] file) in new[] { ("png", Photo(64, 64, asPng: true)), ("jpeg", Photo(64, 64)) })
        {
            (string mediaType, byte[] bytes) = PhotoFile.Read(folder.Save("photo.gif", file));
            Assert.AreEqual("image/" + type, mediaType);
            CollectionAssert.AreEqual(file, bytes);
            Assert.Contains("cut short", Refusal(file[..(file.Length / 2)]));
        }
    }

    [TestMethod]
    public void OtherFilesAndHugePicturesAreRefused()
    {
        Assert.Contains("not a JPEG or a PNG", Refusal([]));
        Assert.Contains("not a JPEG or a PNG", Refusal([.. "<svg/>"u8]));

        byte[] huge = Photo(64, 64);
        int frame = huge.AsSpan().IndexOf<byte>([0xFF, 0xC0]);
        huge[frame + 5] = huge[frame + 7] = 0x30;
        Assert.Contains("megapixels", Refusal(huge));
    }

    private static byte[] Read(byte[] file)
    {
        using var folder = new Cog();
        return PhotoFile.Read(folder.Save("a.jpg", file)).Bytes;
    }

    private static string Refusal(byte[] file) => Assert.ThrowsExactly<InputException>(() => Read(file)).Message;

    private static string SizeAndMark(byte[] file)
    {
        ImageResult image = ImageResult.FromMemory(file, StbImageSharp.ColorComponents.Grey);
        int last = image.Data.Length - 1;
        (string Name, int At)[] corners =
            [("top left", 0), ("top right", image.Width - 1), ("bottom left", last - image.Width + 1), ("bottom right", last)];
        return $"{image.Width}x{image.Height} {corners.Single(corner => image.Data[corner.At] > 230).Name}";
    }

    // The word SECRET stands in each place where a camera or an editor can put something.
    private static byte[] WithMetadata(byte[] file, int orientation)
    {
        byte[] motorola = [.. "MM\0*"u8, 0, 0, 0, 8, 0, 1, 0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, (byte)orientation, 0, 0];
        byte[] intel = [.. "II*\0"u8, 8, 0, 0, 0, 1, 0, 0x12, 0x01, 3, 0, 1, 0, 0, 0, (byte)orientation, 0, 0, 0];
        byte[] secret = [.. "SECRET"u8];
        byte[] exif = [.. orientation % 2 == 0 ? motorola : intel, .. secret];
        if (file[0] == 0xFF)
        {
            static byte[] Segment(int kind, byte[] body) => [0xFF, (byte)kind, 0, (byte)(body.Length + 2), .. body];
            return
            [
                .. file[..2], .. Segment(0xE0, [.. file[6..20], .. secret]), .. Segment(0xE1, [.. "Exif\0\0"u8, .. exif]),
                .. Enumerable.Range(0xE0, 16).SelectMany(kind => Segment(kind, secret)), .. secret,
                .. file[20..^2], .. Segment(0xFE, secret), .. file[^2..], .. secret,
            ];
        }

        static byte[] Chunk(string name, byte[] data)
        {
            byte[] named = [.. Encoding.ASCII.GetBytes(name), .. data];
            return [0, 0, 0, (byte)data.Length, .. named, .. Crc32.Hash(named).AsEnumerable().Reverse()];
        }

        return
        [
            .. file[..33], .. Chunk("eXIf", exif), .. Chunk("iTXt", secret), .. Chunk("prVt", secret),
            .. file[33..^12], .. Chunk("tEXt", secret), .. file[^12..], .. secret,
        ];
    }

    // Dark noise, which does not compress, with a white mark.
    private static byte[] Photo(int width, int height, bool asPng = false)
    {
        var random = new Random(1);
        byte Level(int at) => (byte)(at % width < 32 && at / width < 32 ? 255 : random.Next(160));
        byte[] grey = [.. Enumerable.Range(0, width * height).Select(Level)];
        var file = new MemoryStream();
        if (asPng)
        {
            new ImageWriter().WritePng(grey, width, height, ColorComponents.Grey, file);
        }
        else
        {
            new ImageWriter().WriteJpg(grey, width, height, ColorComponents.Grey, file, quality: 100);
        }

        return file.ToArray();
    }
}
