namespace CogFirmware.Bench.Tests.Flash;

/// <summary>How .pe files become an image. The checksums were worked out apart from the code under test.</summary>
[TestClass]
public class NanoImageTests
{
    private static readonly byte[] Compiled = Pe(0xE8431E7D, 0xDBAA7EC2, 0x00000086, 0x40000081);
    private static readonly byte[] Marked = Pe(0xAEADE2B9, 0xD670544F, 0x80000086, 0xC0000081);

    [TestMethod]
    public void EveryMethodIsMarkedAgainstInliningAndTheChecksumsFit()
    {
        using var cog = new Cog();
        CollectionAssert.AreEqual(Marked, NanoImage.Join([cog.Save("a.pe", Compiled)]));
    }

    [TestMethod]
    public void EachPeFileStartsOnAWholeWord()
    {
        using var cog = new Cog();
        byte[] expected = [.. Marked, 7, 0, 0, 0, .. Marked];
        CollectionAssert.AreEqual(expected, NanoImage.Join([cog.Save("a.pe", [.. Marked, 7]), cog.Save("b.pe", Marked)]));
    }

    [TestMethod]
    public void ADamagedFileIsRefusedAndNotGivenGoodChecksums()
    {
        using var cog = new Cog();
        for (int at = 0; at < Compiled.Length; at++)
        {
            byte[] changed = [.. Compiled];
            changed[at] ^= 0x80;
            foreach (byte[] damaged in new[] { changed, Compiled[..at] })
            {
                string path = cog.Save("a.pe", damaged);
                Assert.StartsWith("a.pe is damaged", Assert.ThrowsExactly<InputException>(() => NanoImage.Join([path])).Message);
            }
        }
    }

    // The header, then 4 bytes of the table before the methods, two methods, and 8 bytes of code.
    private static byte[] Pe(uint headerCrc, uint bodyCrc, uint firstFlags, uint secondFlags)
    {
        uint[] tableStarts = [124, 124, 124, 124, 124, 124, 128, 160, 160, 160, 160, 160, 160, 160, 160, 168];
        uint[] words =
        [
            headerCrc, bodyCrc, .. new uint[6], .. tableStarts, .. new uint[5],
            0x11111111,
            0x22222222, firstFlags, 0x22222222, 0x22222222,
            0x22222222, secondFlags, 0x22222222, 0x22222222,
            0x33333333, 0x33333333,
        ];
        return [.. "NFMRK1\0\0"u8, .. words.SelectMany(BitConverter.GetBytes)];
    }
}
