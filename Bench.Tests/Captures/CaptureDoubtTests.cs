namespace CogFirmware.Bench.Tests;

/// <summary>Faults of the capture itself, which must not be blamed on the driver.</summary>
[TestClass]
public class CaptureDoubtTests
{
    [TestMethod]
    [DataRow("sr")]
    [DataRow("vcd")]
    [DataRow("csv")]
    public void ASlowCaptureIsNamedFirstAndMakesTheFindingsUnsure(string format)
    {
        using var cog = new Cog();
        string file = cog.Save("bus." + format, LosesAPulse(halfClock: 1).In(format));
        Outcome run = Cog.Run("replay", file, "--panel", "COG12864C378");
        Assert.MatchesRegex(@"\ADecoding.*\nwarning: the sample rate is too low.*unsure", run.Error);
        Assert.StartsWith("The capture is too slow", run.Out);
        Assert.Contains("warning: unsure: the glass is blank", run.Error);
        Cog.Run("replay", file, "--learn", cog["mine.json"]).Refused("sample rate is too low");
    }

    [TestMethod]
    [DataRow("sr")]
    [DataRow("vcd")]
    [DataRow("csv")]
    public void ALostPulseInAFastCaptureIsNotBlamedOnTheRate(string format)
    {
        // The waits of 2 samples, or of 13, show that a pulse of 12 is not one sample.
        Waveform offGrid = new Waveform("SCK", "MOSI", "A0") { HalfClock = 12 }.Bits(0xAF).Wait(1).Bits(5, count: 3);
        foreach (Waveform bus in new[] { LosesAPulse(halfClock: 12), offGrid })
        {
            string messages = DecodedCapture.Of(bus.In(format)).Messages;
            Assert.Contains("fewer than 8 bits", messages);
            Assert.DoesNotContain("too low", messages);
        }
    }

    [TestMethod]
    public void WholeBytesAreDoubtedOnlyAtAStatedRate()
    {
        string vcd = new Waveform("SCK", "MOSI", "A0", "CS") { HalfClock = 1 }.Spi(isData: false, [0xAF]).Vcd();
        Assert.DoesNotContain("warning", DecodedCapture.Of(vcd).Messages);
        Assert.Contains("too low", DecodedCapture.Of("$comment Acquisition with 4/8 channels at 1 MHz $end\n" + vcd).Messages);
    }

    [TestMethod]
    [DataRow("sr")]
    [DataRow("vcd")]
    [DataRow("csv")]
    public void EveryChannelThatMovesAndIsNotUsedIsNamed(string format)
    {
        string Messages(string names, string? channels = null)
        {
            Waveform bus = CaptureTests.Sample(names).Set(Waveform.Reset, true).Wait(2);
            return DecodedCapture.Of(bus.In(format), channels).Messages;
        }

        Assert.Contains("channels 3 'blue', 4 'green' move, and are not used", Messages("SCK,MOSI,A0,blue,green"));
        Assert.Contains("No channel is res. To name one: --channels res=NUMBER", Messages("SCK,MOSI,A0,CS,green"));
        Assert.DoesNotContain("warning", Messages("SCK,MOSI,A0,CS,green", "res=4"));
        Assert.Contains("res='RSE'", Messages("SCL,SI,RS,CS,RSE"));
        Assert.DoesNotContain("warning", DecodedCapture.Of(CaptureTests.Sample("SCK,MOSI,A0,CS,still").In(format)).Messages);
    }

    private static Waveform LosesAPulse(int halfClock) => new Waveform("SCK", "MOSI", "A0", "CS") { HalfClock = halfClock }
        .Spi(isData: false, [0xA2]).Set(Waveform.Select, false).Wait(2).Bits(0x2F, count: 7).Spi(isData: false, [0xAF]);
}
