using System.Text;

namespace CogFirmware.Bench.Tests.Wire;

[TestClass]
public class PacketTests
{
    // CRC-32/CKSUM's published check value is 765E7680. It differs from this CRC only in being inverted.
    [TestMethod]
    public void TheChecksumGivesItsPublishedCheckValue() => Assert.AreEqual(~0x765E7680u, NanoBytes.Crc("123456789"u8));

    [TestMethod]
    public void ARequestHasBothChecksums()
    {
        using var board = new StandInBoard { BaudRate = UartLine.BaudRate };
        byte[] sent = [];
        board.Inbound = bytes => sent = bytes;
        new WireClient(board).Tell(WireCommand.WriteMemory, "123456789"u8.ToArray());
        Assert.AreEqual("NFPKTV1\0", Encoding.ASCII.GetString(sent[..8]));
        Assert.AreEqual((0x89A1897Fu, 3u, 1u, 9u), (sent.Word(12), sent.Word(16), sent.Word(24), sent.Word(28)));
        Assert.AreEqual(NanoBytes.Crc([.. sent[..8], 0, 0, 0, 0, .. sent[12..32]]), sent.Word(8));
    }

    [TestMethod]
    public void APacketThatIsCutOrRunIntoIsDroppedAndTheNextIsKept()
    {
        byte[] damaged = Message("damaged");
        for (int at = 1; at < damaged.Length; at++)
        {
            Assert.AreEqual("one|two", Heard([.. Message("one"), .. damaged[..at], .. Message("two")]), $"cut at {at}");
            Assert.AreEqual("two|end", Heard([.. damaged[..at], .. Message("two"), .. damaged[at..], .. Message("end")]));
        }
    }

    [TestMethod]
    public void PacketsAreFoundWhereverTheReadsEnd()
    {
        byte[] stream = [.. "NFP plain text N"u8, .. Message("one"), .. Message("two")];
        Assert.AreEqual("one|two", HeardIn(stream.Chunk(1)));
    }

    [TestMethod]
    public void AChecksumIsHeldAgainstAPacketThatHasOne()
    {
        byte[] packet = Message("123456789");
        packet.SetWord(12, 0x89A1897F);
        packet.SetWord(8, NanoBytes.Crc(packet.AsSpan(0, 32)));
        Assert.AreEqual("123456789", Heard(packet));
        packet[^1] ^= 1;
        Assert.AreEqual("", Heard(packet));
    }

    private static byte[] Message(string text) => StandInWire.Frame(1, 0, 0x2001, Encoding.ASCII.GetBytes(text));

    private static string Heard(byte[] stream) => HeardIn([stream]);

    private static string HeardIn(IEnumerable<byte[]> reads)
    {
        using var board = new StandInBoard { BaudRate = UartLine.BaudRate };
        var wire = new WireClient(board);
        List<string> heard = [];
        wire.Printed += bytes => heard.Add(Encoding.ASCII.GetString(bytes));
        foreach (byte[] read in reads)
        {
            board.Transmit(read);
            wire.Listen();
        }

        return string.Join('|', heard);
    }
}
