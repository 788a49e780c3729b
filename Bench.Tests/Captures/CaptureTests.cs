using System.Buffers.Binary;
using System.Text;

namespace CogFirmware.Bench.Tests;

[TestClass]
public class CaptureTests
{
    private const string SampleTraffic = "cAF c81 d55 d01";

    internal static Waveform Sample(string names = "SCK,MOSI,A0,CS", int mode = 0) =>
        new Waveform(names.Split(',')).Spi(isData: false, [0xAF, 0x81], mode).Spi(isData: true, [0x55, 0x01], mode);

    [TestMethod]
    [DataRow("sr", 0)]
    [DataRow("sr", 3)]
    [DataRow("vcd", 0)]
    [DataRow("vcd", 3)]
    [DataRow("csv", 0)]
    [DataRow("csv", 3)]
    public void SpiHasItsBytesTimesAndClock(string format, int mode)
    {
        var decoded = DecodedCapture.Of(Sample(mode: mode).In(format));
        Assert.AreEqual(SampleTraffic, decoded.Traffic);
        Assert.DoesNotContain("warning", decoded.Messages);

        // The first byte starts at 4 µs, and each bit takes 4 µs with its edge in the middle. So the clock is 250 kHz.
        Assert.AreEqual(34e-6, decoded.Seconds[0], 1e-12);
        Assert.IsInRange(230e3, 249e3, decoded.LeastClockHz);
    }

    [TestMethod]
    [DataRow("sr")]
    [DataRow("vcd")]
    [DataRow("csv")]
    public void I2cGivesWritesAndPassesOverReads(string format)
    {
        Waveform bus = new Waveform("SCL", "SDA").I2c([0x7E, 0x00, 0xAF]).I2c([0x7F, 0x12]).Stop()
            .I2c([0x78], acknowledged: false).Stop().I2c([0x7E, 0x40, 0x55]);
        var decoded = DecodedCapture.Of(bus.In(format));
        Assert.AreEqual("3F:00AF 3C? 3F:4055", decoded.Traffic);
        Assert.DoesNotContain("warning", decoded.Messages);
    }

    [TestMethod]
    [DataRow(1, 1)]
    [DataRow(1, 2)]
    [DataRow(2, 3)]
    [DataRow(2, 9)]
    public void SigrokHasVersionsAndUnitSizes(int version, int unitSize) =>
        Assert.AreEqual(SampleTraffic, DecodedCapture.Of(Waveform.Zip(Sample().SigrokFiles(version, unitSize))).Traffic);

    [TestMethod]
    [DataRow("sr", "SCK,MOSI,A0,CS")]
    [DataRow("vcd", "SCK,MOSI,A0")]
    [DataRow("csv", "SCK,MOSI,A0")]
    public void ALongTransferCrossesEveryBuffer(string format, string names)
    {
        var bytes = new byte[9000];
        new Random(2).NextBytes(bytes);
        byte[] file = new Waveform(names.Split(',')).Spi(isData: true, bytes).In(format);
        Assert.AreEqual(string.Join(' ', bytes.Select(value => $"d{value:X2}")), DecodedCapture.Of(file).Traffic);
    }

    [TestMethod]
    public void ResetComesInOrderWithTheBytes()
    {
        Waveform bus = new Waveform("SCK", "MOSI", "A0", "unused", "RST").Wait(5).Set(Waveform.Reset, true).Wait(5)
            .Bits(0xAF).Set(Waveform.Reset, false).Wait(1);
        Assert.AreEqual("RES low high cAF low", DecodedCapture.Of(bus.Csv()).Traffic);
    }

    [TestMethod]
    public void TrafficForAnotherChipAndPartialBytesAreLeftOut()
    {
        Waveform bus = Sample().Bits(0x03).Set(Waveform.Select, false).Wait(2).Bits(0x12).Bits(7, count: 3);
        var decoded = DecodedCapture.Of(bus.Spi(isData: false, [0xA6]).Csv());
        Assert.AreEqual(SampleTraffic + " d12 cA6", decoded.Traffic);
        Assert.Contains("fewer than 8 bits (once", decoded.Messages);
    }

    [TestMethod]
    public void WithNoSelectThePausesGiveTheStep()
    {
        static Waveform Bus() => new("SCK", "MOSI", "A0");
        Waveform lateStart = Bus().Bits(5, count: 3).Bits(0xAF).Wait(50).Bits(0x81).Wait(50).Bits(0x20);
        Waveform glitch = Bus().Bits(0xAF).Wait(50).Bits(1, count: 1).Wait(50).Bits(0x81).Wait(50).Bits(0x20);
        Waveform interrupt = Bus().Bits(0xAF).Bits(0x8, count: 4).Wait(50).Bits(0x1, count: 4).Wait(50).Bits(0x20);
        foreach (Waveform bus in new[] { lateStart, glitch, interrupt })
        {
            Assert.AreEqual("cAF c81 c20", DecodedCapture.Of(bus.Csv()).Traffic);
        }
    }

    [TestMethod]
    public void CoarseSamplingIsWarnedOf()
    {
        Waveform bus = new Waveform("SCK", "MOSI", "A0", "CS") { HalfClock = 1 }.Spi(isData: false, [0xAF]);
        Assert.Contains("sample rate is too low", DecodedCapture.Of(bus.In("sr")).Messages);
        Waveform late = Sample().Set(Waveform.Data, false).Set(Waveform.Select, false).Wait(2)
            .Set(Waveform.Clock, true).Set(Waveform.Data, true).Wait(2);
        Assert.Contains("same sample as the clock", DecodedCapture.Of(late.Csv()).Messages);
    }

    [TestMethod]
    [DataRow("SCL,SDA,A0,CS", null)]
    [DataRow("lcd_sclk,SPI1 SI,D/C,/CS1", null)]
    [DataRow("CLK,Data,Data/Command,CS#", null)]
    [DataRow("Channel 4,Channel 5,Channel 6,Channel 7", "sck=4, mosi=channel 5,A0=6,cs=7")]
    [DataRow("SCK,MOSI,blue,CS", "a0=blue")]
    [DataRow("a,b,c,d", "scl=0,sda=1,dc=2,cs=none")]
    public void ChannelsAreGuessedOrGiven(string names, string? channels) =>
        Assert.AreEqual(SampleTraffic, DecodedCapture.Of(Sample(names).Csv(), channels).Traffic);

    [TestMethod]
    [DataRow("D0,D1,D2,D3", null, "The channels are 0 'D0', 1 'D1', 2 'D2', 3 'D3'.")]
    [DataRow("SCL,SDA,x,CS", null, "which is a0")]
    [DataRow("SCK,MOSI,A0,CLK", null, "could be sck")]
    [DataRow("SCK,MOSI,A0,CS", "sck=9", "no channel '9'")]
    [DataRow("SCK,MOSI,A0,CS", "sck=0,mosi=SCK", "on two wires")]
    [DataRow("SCK,MOSI,A0,CS", "miso=1", "not a wire")]
    [DataRow("SCK,MOSI,A0,CS", "sck=CS,cs=SCK", "holds no bytes")]
    public void WrongChannelsAreExplained(string names, string? channels, string words) =>
        AssertRefused(Sample(names).In("csv"), words, channels);

    [TestMethod]
    public void CsvIsReadAsPeopleSaveIt()
    {
        string csv = Sample().Csv(firstMicrosecond: -100);
        Assert.AreEqual(-66e-6, DecodedCapture.Of(csv).Seconds[0], 1e-12);
        string logic1 = csv.Replace("Time [s]", "Time[s]").Replace(",", ", ").Replace("\n", "\r\n");
        string spreadsheet = "sep=;\n" + csv.Replace(',', ';').Replace('.', ',') + ";;;;\n";
        string quoted = "\"" + csv.TrimEnd().Replace(",", "\",\"").Replace("\n", "\"\r\"") + "\"";
        string timeLast = string.Join('\n', csv.Split('\n').Select(row => string.Join(',', Enumerable.Reverse(row.Split(',')))));
        foreach (string text in new[] { logic1, spreadsheet, quoted, timeLast })
        {
            foreach (Encoding encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode })
            {
                Assert.AreEqual(SampleTraffic, DecodedCapture.Of([.. encoding.Preamble, .. encoding.GetBytes(text)]).Traffic);
            }
        }
    }

    [TestMethod]
    public void VcdHasScopesVectorsAndUnknownLevels()
    {
        const string Start = """
            $date today $end $timescale
              1us
            $end
            $scope module top $end $var wire 1 ! clk $end $var reg 8 # data [7:0] $end $var real 64 r volts $end
            $scope module lcd $end $var wire 1 ! sck $end $var wire 1 $ si $end $var wire 1 a0 dc $end $upscope $end
            $scope module rom $end $var wire 1 % si $end $upscope $end $upscope $end $enddefinitions $end
            #0 $dumpvars x! z$ b0 a0 bxxxxxxxx # r3.3 r $end $comment 1! #9 $end
            #1 1! 1$ b1010 #

            """;
        string clocks = string.Concat(Enumerable.Range(1, 7).Select(bit => $"#{bit}0\n0!\n#{bit}5\n1!\n")) + "#80 0! x$ #85 1!";
        var decoded = DecodedCapture.Of(Start + clocks, "mosi=lcd.si");
        Assert.AreEqual("cFF", decoded.Traffic);
        Assert.AreEqual(85e-6, decoded.Seconds[0], 1e-12);
        Assert.Contains("x or z", decoded.Messages);
    }

    [TestMethod]
    [DataRow("Time [s],Packet ID,MOSI,MISO\n0.1,0,0xAF,0x00\n", "decoded export")]
    [DataRow("name,type,start_time,duration,\"mosi\"\n", "decoded export")]
    [DataRow("Time [s],SCK,MOSI,A0\n0,0,0,0\n1,3.3,0,0\n", "line 3: channel 0 'SCK' is '3.3'")]
    [DataRow("Time [s],SCK,MOSI,A0\r\n1,0,0,0\r\n0,1,0,0\r\n", "line 3: the time goes backwards")]
    [DataRow("Time [s],SCK,MOSI,A0\nNaN,0,0,0\n", "not a time")]
    [DataRow("Time [s],SCK,MOSI,A0\n0,0,0,0\n", "the clock never rises")]
    [DataRow("$var wire 1 ! SCK $end $enddefinitions $end", "no $timescale")]
    [DataRow("$timescale 1 ns $end $var wire", "cut short")]
    public void BadTextIsExplained(string text, string words) => AssertRefused(Encoding.UTF8.GetBytes(text), words);

    [TestMethod]
    [DataRow(0x7000_0000, "at most 1 GiB")]
    [DataRow(100, "damaged")]
    [DataRow(100_000, "damaged")]
    public void AZipIsHeldToTheSizeThatItStates(int size, string words)
    {
        // The samples are the last file. Their size is 24 bytes into the last record of the ZIP's directory.
        byte[] zip = Waveform.Zip(Sample().SigrokFiles(version: 1));
        BinaryPrimitives.WriteInt32LittleEndian(zip.AsSpan(zip.AsSpan().LastIndexOf("PK\x01\x02"u8) + 24), size);
        AssertRefused(zip, words);
    }

    [TestMethod]
    public void AMissingChunkIsRefused() => AssertRefused(
        Waveform.Zip([.. Sample().SigrokFiles().Where(file => file.Name != "logic-1-3")]), "'logic-1-3' are missing");

    [TestMethod]
    public void ATraceIsNoCaptureWhateverItsName()
    {
        using var cog = new Cog();
        Assert.IsFalse(Capture.IsCapture(cog.Save("trace.csv", "# Time [s]\n\ncmd af\n")));
        Assert.IsTrue(Capture.IsCapture(cog.Save("capture.txt", Sample().Csv())));
    }

    private static void AssertRefused(byte[] file, string words, string? channels = null) =>
        Assert.Contains(words, Assert.ThrowsExactly<InputException>(() => DecodedCapture.Of(file, channels)).Message);
}
