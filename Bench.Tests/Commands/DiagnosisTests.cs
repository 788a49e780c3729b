using System.Text.Json;

namespace CogFirmware.Bench.Tests;

/// <summary>What replay says of other drivers' traffic. The wanted values are those in the modules' manuals.</summary>
[TestClass]
public sealed class DiagnosisTests : IDisposable
{
    private const string C378 = "COG12864C378";
    private const string Reset = "reset 0\nwait 1 ms\nreset 1\nwait 10 ms\n";
    private const string Right = "cmd a2 a0 c8 40 25 81 1a 2f\n";

    private readonly Cog _cog = new();

    public void Dispose() => _cog.Dispose();

    [TestMethod]
    [DataRow("cmd 20 81 00", "blank, because V0 is 3.85 V against a nominal 8.91 V")]
    [DataRow("cmd 81 0a", "pale, because V0")]
    [DataRow("cmd 81 3f", "dark all over, because V0 is 11.55 V")]
    [DataRow("cmd a3", "bias is 0xA3 and the module takes 0xA2")]
    [DataRow("cmd c0", "mirrored top to bottom")]
    [DataRow("cmd 60", "split, and shifted by 32 rows")]
    [DataRow("cmd a5", "dark, because 0xA5")]
    [DataRow("cmd a7", "light on dark")]
    [DataRow("cmd ae", "the display is off")]
    [DataRow("cmd 2c", "not all on")]
    public void AWrongSettingIsExplainedAndIsNoFault(string wrong, string sentence)
    {
        Outcome run = Replay(Reset + Right + Frame() + $"cmd af\n{wrong}\n").Succeeded();
        Assert.Contains(sentence, run.Error);
        Assert.HasCount(1, run.Error.Trim().Split('\n'));
    }

    [TestMethod]
    public void AGlassThatWasNeverDrivenHasOneReason()
    {
        Assert.MatchesRegex(@"\Awarning: the glass is blank.*not all on \(0x2F\)\.\n\z", Replay(Reset + "cmd af\n").Error);

        var replay = new Replay(ModuleChoice.Read("COG12832TM550").Spec);
        var player = new CapturePlayer(replay);
        player.Begin(hasReset: false, new Timebase(SamplePeriod: null));
        player.I2cWrite(0, 0x78, acknowledged: false, [], 100_000);
        string reason = new Diagnosis(replay, ModuleChoice.Read("COG12832TM550").Panel).Symptoms().Single();
        Assert.Contains("The traffic goes to 0x78, not to one of 0x3C to 0x3F", reason);
    }

    [TestMethod]
    public void AControllerWithNoI2cIsNotBlamedOnTheAddress()
    {
        Waveform bus = new Waveform("SCL", "SDA").I2c([0xA0, 0x12]).Stop().I2c([0x78, 0x00, 0xAF]).Stop();
        Assert.Contains("this controller has none", Cog.Run("replay", _cog.Save("bus.csv", bus.Csv()), "--panel", C378).Error);
    }

    [TestMethod]
    public void TheTableHasBothSides()
    {
        Outcome run = Replay(Reset + Right + Clearing() + "cmd a1 a3\n" + Frame(column: 2) + "cmd af\n").Succeeded();
        Assert.MatchesRegex(@"bias +0xA3 +0xA2\ncolumns +0xA1 +0xA0\n(.*\n){2}offset +2 +4, with turned columns", run.Out);
        Assert.Contains("mirrored left to right", run.Error);
        Assert.Contains("shifted right by 2 columns", run.Error);

        Outcome right = Replay(Reset + Right + Frame() + "cmd af\n").Succeeded();
        Assert.AreEqual("", right.Error);
        Assert.EndsWith("These settings suit the module.\n", right.Out);
    }

    [TestMethod]
    [DataRow("reset 0\nwait 1 ms\nreset 1\n", C378, 0, "only fails to prove")]
    [DataRow("reset 0\nreset 1\nwait 1 ms\n", C378, 0, "only fails to prove")]
    [DataRow("", C378, 0, "before the recording began")]
    [DataRow("reset 0\nwait 1 ms\nreset 1\n", "HJ12864-COG-7", 1, "the module needs 6000 us")]
    [DataRow("reset 0\nwait 1 us\nreset 1\nwait 6 ms\n", "HJ12864-COG-7", 1, "it needs 3 us")]
    [DataRow("reset 0\nwait 1 ms\n", C378, 1, "were lost")]
    public void ATimeThatIsOnlyUnprovedIsAWarning(string start, string panel, int exit, string words)
    {
        Outcome run = Replay(start + Right + Frame() + "cmd af\n", panel);
        Assert.AreEqual(exit, run.Exit);
        Assert.Contains(words, exit == 0 ? run.Error : run.Out);
    }

    [TestMethod]
    public void AFlashOfNoiseIsToldFromNoiseThatStays()
    {
        Assert.Contains("flash of noise", Replay(Reset + Right + "cmd af\n" + Frame()).Succeeded().Error);
        foreach (string end in new[] { "", "cmd ae a5\nreset 0\n" })
        {
            Outcome stays = Replay(Reset + Right + "cmd af\n" + Frame(pages: 7) + end);
            Assert.AreEqual(1, stays.Exit);
            Assert.Contains("noise stays", stays.Out);
        }
    }

    [TestMethod]
    public void BytesPastTheEndOfAPageAreAFaultOnlyWhereTheGlassShowsThem()
    {
        Assert.Contains("does not show those bytes", Replay(Reset + Right + Frame(width: 140) + "cmd af\n").Succeeded().Error);
        Assert.AreEqual(1, Replay(Reset + Right + Frame(width: 140) + "cmd af\n", "COG12832TM550").Exit);
    }

    [TestMethod]
    public void TheSt7567AsSettingModeIsKnown()
    {
        string trace = Reset + "cmd a2 a0 c8 40 23 81 10 2f\ncmd ff 72 fe\ncmd d6 90 9d\n" + Frame(pages: 4) + "cmd af\n";
        Assert.AreEqual("", Replay(trace, "COG12832TM550").Succeeded().Error);
    }

    [TestMethod]
    [DataRow("cmd a3 a1 c0 60 24 81 11 2f", 4, 128, 0, 8, C378, "128 64 4 32 True False high 4 17")]
    [DataRow("cmd a2 a0 c8 40 23 81 10 2f", 0, 96, 0, 4, "COG19264-32", "96 32 0 0 False True low 3 16")]
    [DataRow("cmd a2 a0 c0 40 23 81 10 2f", 10, 122, 4, 4, C378, "122 32 10 32 False False low 3 16")]
    [DataRow("cmd a2 a0 c8 40 23 81 10 2f", 0, 96, 0, 9, "COG12832TM550", "96 65 0 0 False True low 3 16")]
    [DataRow("cmd ab a2 a1 c0 40 24 81 14 2f", 32, 192, 0, 8, "COG12832TM550", "192 64 32 0 True False low 4 20")]
    public void APanelFileIsLearnedWhateverItStartsFrom(
        string setUp, int column, int width, int page, int pages, string start, string expected)
    {
        string clearing = width > 132 ? "" : Clearing();
        string trace = _cog.Save("trace.txt", $"{Reset}{setUp}\n{clearing}cmd af\n{Frame(column, width, pages, page)}");
        Cog.Run("replay", trace, "--panel", start, "--learn", _cog["mine.json"]).Succeeded();
        using var json = JsonDocument.Parse(File.ReadAllText(_cog["mine.json"]));
        string[] keys = ["width", "height", "offset", "start-line", "mirror-columns", "mirror-rows", "bias", "ratio", "volume"];
        Assert.AreEqual(expected, string.Join(' ', keys.Select(key => json.RootElement.GetProperty(key))));

        // On the learned module that traffic shows its own picture: the first column of each page is dark.
        Cog.Run("replay", trace, "--panel", _cog["mine.json"], "--out", _cog["glass.pbm"]).Succeeded();
        Assert.IsTrue(Cog.Rows(_cog["glass.pbm"]).All(row => row == "1" + new string('0', width - 1)));
    }

    [TestMethod]
    public void LearningTakesTheFramesAndNotTheClearingOrTheUpdates()
    {
        string Learn(string traffic) =>
            Cog.Run("replay", _cog.Save("t.txt", Reset + Right + traffic + "cmd af\n"), "--learn", _cog["mine.json"]).Out;
        string word = Frame(column: 20, width: 30, pages: 2);
        Assert.Contains("width=128 height=32 offset=0", Learn(Frame(ink: "00") + Frame(pages: 4) + word));
        Assert.Contains("width=128 height=64 offset=4", Learn(Frame(column: 4, ink: "00") + word));
        Assert.Contains("width=128 height=64 offset=0", Learn(Clearing() + word));
        Assert.Contains("controller=UC1701", Learn("cmd fa 90\n" + Frame(width: 102)));
    }

    [TestMethod]
    public void NothingIsLearnedFromADriverThatLightsNothing()
    {
        Cog.Run("replay", _cog.Save("t.txt", Reset + Frame()), "--learn", _cog["mine.json"]).Refused("never lights");
        Assert.IsFalse(File.Exists(_cog["mine.json"]));
    }

    // The ST7565R's reset value would give 4.55 V, which lights no glass. The IST3020's gives 6.83 V.
    [TestMethod]
    [DataRow("cmd a2 a0 c8 2f 81 12", 4)]
    [DataRow("cmd a2 a0 c8 2f 81 25", 4)]
    [DataRow("cmd 25 e2 a2 a0 c8 2f 81 12", 4)]
    [DataRow("cmd 25\n" + Reset + "cmd a2 a0 c8 2f 81 12", 4)]
    [DataRow("cmd ab a2 a0 c8 2f 81 12", 0)]
    public void ARatioThatWasNotSentIsNotLearned(string setUp, int guess)
    {
        string trace = _cog.Save("t.txt", $"{Reset}{setUp}\n{Frame()}cmd af\n");
        Outcome run = Cog.Run("replay", trace, "--learn", _cog["mine.json"], "--out", _cog["learned.png"]);
        Assert.Contains("sends no ratio (0x20 to 0x27), and its reset value depends on the chip", run.Succeeded().Error);
        Assert.Contains($"ratio={guess}", run.Out);
        Assert.Contains("V (no ratio, 0x81", run.Out);
        Assert.DoesNotContain("suit", run.Out + run.Error);
        Assert.DoesNotContain("because V0", run.Error);

        // The picture does not fade for the unknown V0.
        string right = _cog.Save("right.txt", Reset + Right + Frame() + "cmd af 81 10\n");
        Cog.Run("replay", right, "--learn", _cog["right.json"], "--out", _cog["right.png"]).Succeeded();
        CollectionAssert.AreEqual(File.ReadAllBytes(_cog["right.png"]), File.ReadAllBytes(_cog["learned.png"]));
    }

    [TestMethod]
    public void NothingSuitsAfterCommandsThatTheChipLacks()
    {
        string trace = _cog.Save("t.txt", Reset + Right + "cmd 8d\n" + Frame() + "cmd af\n");
        Outcome learned = Cog.Run("replay", trace, "--learn", _cog["mine.json"]);
        Assert.Contains("commands that the ST7565R lacks", learned.Error);
        foreach (Outcome run in new[] { learned, Cog.Run("replay", trace, "--panel", C378) })
        {
            Assert.Contains("undefined-command: 0x8D", run.Out);
            Assert.DoesNotContain("suit", run.Out + run.Error);
        }
    }

    private static string Clearing() => Frame(width: 132, pages: 9, ink: "00");

    private static string Frame(int column = 0, int width = 128, int pages = 8, int first = 0, string ink = "ff")
    {
        string data = ink + string.Concat(Enumerable.Repeat(" 00", width - 1));
        string Page(int page) => $"cmd b{page} 1{column >> 4:x} 0{column & 15:x}\ndata {data}\n";
        return string.Concat(Enumerable.Range(first, pages).Select(Page));
    }

    private Outcome Replay(string trace, string panel = C378) =>
        Cog.Run("replay", _cog.Save("trace.txt", trace), "--panel", panel);
}
