namespace CogFirmware.Bench.Tests;

[TestClass]
public class SpiDecoderTests
{
    // The chip reads A0 at the eighth clock edge. A slow analyser can see the change for the next byte in that same sample.
    [TestMethod]
    [DataRow(false, "cAF d55")]
    [DataRow(true, "dAF c55")]
    public void AnA0ThatChangesWithTheEighthEdgeBelongsToTheNextByte(bool firstIsData, string traffic)
    {
        Waveform bus = new Waveform("SCK", "MOSI", "A0", "CS").Set(Waveform.Select, true).Set(Waveform.A0, firstIsData).Wait(2)
            .Set(Waveform.Select, false).Wait(2).Bits(0xAF >> 1, count: 7)
            .Set(Waveform.Clock, false).Wait(2).Set(Waveform.Clock, true).Set(Waveform.A0, !firstIsData).Wait(2)
            .Bits(0x55).Set(Waveform.Select, true).Wait(2);
        Assert.AreEqual(traffic, DecodedCapture.Of(bus.Csv()).Traffic);
    }
}
