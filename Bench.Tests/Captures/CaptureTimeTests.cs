namespace CogFirmware.Bench.Tests;

/// <summary>The ways in which a CSV gives its times. The sample's first byte ends at sample 34, and a sample is 1 µs.</summary>
[TestClass]
public class CaptureTimeTests
{
    private const string Traffic = "cAF c81 d55 d01";
    private const string Names = "; Channels (4/8): SCK, MOSI, A0, CS\n";

    [TestMethod]
    [DataRow("Time [ns]", 1000, "")]
    [DataRow("TIME(µs)", 1, "")]
    [DataRow("time_us", 1, "")]
    [DataRow("Time/μs", 1, "")]
    [DataRow("Time in ms", 0.001, "")]
    [DataRow("Timestamp (picoseconds)", 1e6, "")]
    [DataRow("nanoseconds", 1000, "")]
    [DataRow("t [usec]", 1, "")]
    [DataRow("时间（微秒）", 1, "")]
    [DataRow("Time", 1000, " ns")]
    [DataRow("Time [s]", 0.001, "ms")]
    [DataRow("; Samplerate: 1 MHz\nTime", 1, "")]
    [DataRow("; Samplerate: 200 MHz\nTime (sample_rate)", 1000, "")]
    [DataRow("; Sample rate: 2 MHz\n; Sample count: 1 K Samples\nSample", 2, "")]
    public void TheUnitComesFromTheHeadingTheValuesOrTheRate(string heading, double unitsInSample, string suffix) =>
        AssertTimes(CaptureTests.Sample().Csv(heading, at => $"{at * unitsInSample:0.######}{suffix}"));

    [TestMethod]
    public void DatesAndLargeTimesKeepTheirNanoseconds()
    {
        // Midnight comes at sample 20.
        static FormattableString Date(int at) => at < 20
            ? (FormattableString)$"2026-02-28T23:59:59.{999_980 + at}007+08:00"
            : $"2026-02-28T16:00:00.{at - 20:D6}007Z";
        AssertTimes(CaptureTests.Sample().Csv("Time [s]", Date));
        AssertTimes(CaptureTests.Sample().Csv("Time", at => $"09:00:00.{at:D6}"));
        AssertTimes(CaptureTests.Sample().Csv("Time [s]", at => $"1772355600.{at:D6}007"));
    }

    [TestMethod]
    [DataRow(Names + "; Samplerate: 1 MHz\nlogic,logic,logic,logic\n", null)]
    [DataRow(Names + "; Samplerate: 1000\u00A0kHz\n", null)]
    [DataRow("META samplerate: 1000000\nSCK,MOSI,A0,CS\n", null)]
    [DataRow("; Samplerate: 1 MHz\nlogic,logic,logic,logic\n", "sck=0,mosi=1,a0=2,cs=3")]
    public void WithNoTimesEachRowIsASample(string heading, string? channels) =>
        AssertTimes(heading + CaptureTests.Sample().Rows(), channels);

    // At 400 kHz a sample is 2.5 µs, and libsigrok 0.5 counts 2, 4, 6.
    [TestMethod]
    public void SigroksRoundedPeriodIsCorrected()
    {
        string csv = CaptureTests.Sample().Csv("; Samplerate: 400 kHz\nTime", at => $"{2 * (at + 1)}");
        Assert.AreEqual(35 * 2.5e-6, DecodedCapture.Of(csv).Seconds[0], 1e-12);
    }

    [TestMethod]
    public void SecondsAreAssumedOnlyWithAWarning()
    {
        var decoded = DecodedCapture.Of(CaptureTests.Sample().Csv("Time", at => $"{at / 1e6:F6}"));
        Assert.AreEqual(34e-6, decoded.Seconds[0], 1e-12);
        Assert.Contains("taken as seconds", decoded.Messages);
    }

    [TestMethod]
    public void RulesOfTimeAreCheckedOnlyWhereTheUnitIsKnown()
    {
        using var cog = new Cog();
        Outcome Replay(string csv) => Cog.Run("replay", cog.Save("bus.csv", csv), "--panel", "HJ12864-COG-7");
        Waveform bus = new Waveform("SCK", "MOSI", "A0", "CS", "RES").Set(Waveform.Reset, true).Wait(2)
            .Set(Waveform.Reset, false).Wait(2).Set(Waveform.Reset, true).Spi(isData: false, [0xA2, 0x8D]);
        const string Timed = "short-reset.*\n.*clock-too-fast.*\n.*command-too-soon.*\n.*undefined-command";
        Assert.MatchesRegex(Timed, Replay(bus.Csv("; Samplerate: 1 GHz\nTime", at => $"{at * 5}")).Out);

        (string Csv, string Place)[] untimed =
        [
            ("SCK,MOSI,A0,CS,RES\n" + bus.Rows(), "sample 70"),
            (bus.Csv("Time", at => $"{at * 5}"), "time 350"),
            (bus.Csv("Time [ticks]", at => $"{at / 1e5}"), "time 0.0007"),
        ];
        foreach ((string csv, string place) in untimed)
        {
            Outcome run = Replay(csv);
            Assert.StartsWith($"at {place}: undefined-command: 0x8D is not a command of this controller\n\n", run.Out);
            Assert.MatchesRegex("clock-too-fast, short-reset .*command-too-soon.* cannot be checked", run.Error);
        }
    }

    private static void AssertTimes(string csv, string? channels = null)
    {
        var decoded = DecodedCapture.Of(csv, channels);
        Assert.AreEqual(Traffic, decoded.Traffic);
        Assert.AreEqual(34e-6, decoded.Seconds[0], 1e-12);
        Assert.DoesNotContain("warning", decoded.Messages);
    }
}
