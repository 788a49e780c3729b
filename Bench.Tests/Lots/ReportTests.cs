using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CogFirmware.Bench.Lots;
using CogFirmware.Bench.Lots.Reports;
using CogFirmware.Station;
using CsvHelper;

namespace CogFirmware.Bench.Tests;

[TestClass]
public class ReportTests
{
    private const string Hostile = "=1+1,\"<script>alert(1)</script>\" 划痕";

    private static readonly DateTimeOffset At = new(2026, 3, 4, 9, 30, 0, TimeSpan.FromHours(8));
    private static readonly string[] Formats = [".html", ".csv", ".json"];

    [TestMethod]
    public void UsersTextStaysTextInEveryReport()
    {
        using var lot = new TestLot(500, "COG12832TM550", "--name", Hostile);
        lot.Type($"{Hostile}\nmajor\n{Hostile}\nq\n").Succeeded();
        Assert.AreEqual($"{Hostile} {Hostile}", lot.Units("serial", "note"));

        string html = lot.Read(".html");
        Assert.DoesNotMatchRegex("<script|https?:|src=", html);
        Assert.Contains("=1+1,&quot;&lt;script&gt;alert(1)&lt;/script&gt;&quot; 划痕", html);

        Assert.Contains("\r\n1,\"'=1+1,\"\"<script>alert(1)</script>\"\" 划痕\",fail,major,", lot.Read(".csv"));
        Assert.IsTrue(File.ReadAllBytes(lot.Folder["report.csv"]).AsSpan().StartsWith(Encoding.UTF8.Preamble));
    }

    [TestMethod]
    public void ThePageHasWhatASupplierNeeds()
    {
        using var lot = new TestLot(500);
        lot.Auto("2:short-columns=10", "4:open-row=7");
        string html = lot.Read(".html");
        string[] parts =
        [
            "<strong>REJECT</strong>",
            "SIMULATED",
            "Yield 50.0%: 2 of 4",
            "<td>major</td><td>0.65</td><td>80</td><td>1</td><td>2</td><td>4</td><td>2</td>",
            "<td>Short between lines</td><td>major</td><td>1</td>",
            "<image id=\"columns-a\"",
            "<use href=\"#all-on\"/><rect y=\"7\"",
            "nominal 16 (6.71 V)",
            "SPI is write-only",
        ];
        Array.ForEach(parts, part => Assert.Contains(part, html));
    }

    [TestMethod]
    [DataRow(0)]
    [DataRow(3000)]
    public void NothingThatWasSeenIsMissingFromAnyFormat(int failuresBefore)
    {
        using var lot = new TestLot(5000);
        Append(lot, [.. Enumerable.Range(1, failuresBefore).Select(Failed), .. Eventful(failuresBefore + 1, Hostile)]);
        foreach (string format in Formats)
        {
            string report = lot.Read(format);
            HashSet<string> marks = [.. Regex.Matches(report, "[A-Z]+-[0-9]+").Select(match => match.Value)];
            Assert.IsEmpty(Enumerable.Range(1, failuresBefore + 5).Select(number => $"SN-{number}").Except(marks), format);
            Assert.IsEmpty(Enumerable.Range(1, 9).Select(number => $"TEXT-{number}").Except(marks), format);
            Assert.Contains("no acknowledge", report);
            Assert.Contains("+08:00", report);
            Assert.Contains("ST7567", report);
        }

        string html = lot.Read(".html");
        Assert.DoesNotContain("<script", html);
        Assert.Contains("taken back by the operator", html);
        Assert.Contains("src=\"data:image/png;base64,AQID\"", html);
        Assert.Contains("Errors of the panel, fixture or link: 2; Stops by the operator: 1; Records replaced by a redo: 1", html);
        Assert.IsLessThan(300, Regex.Count(html, "<tr>"));
        Assert.EndsWith("replaced, counted, stopped, withdrawn, error, counted", lot.Units("status"));
        Assert.EndsWith("false, false, true, false, true, false", lot.Units("open"));
    }

    [TestMethod]
    public void DefectsBeyondTheSampleHoldTheLotInEveryFormat()
    {
        using TestLot lot = HeldLot();
        const string Doubt = "panels with a major defect: 12, of which 12 beyond the major sample.";
        Array.ForEach(Formats, format => Assert.Contains(Doubt, lot.Read(format)));
        Assert.Contains("<strong>HOLD</strong>", lot.Read(".html"));
        Assert.AreEqual("hold", lot.Decision());
        Assert.AreEqual("hold", Cell(lot, "decision"));
        Assert.AreEqual(12, (int)JsonNode.Parse(lot.Read(".json"))["major"]["beyondSample"]);
    }

    [TestMethod]
    public void APersonsDecisionStandsBesideThePlansUntilTheEvidenceChanges()
    {
        using TestLot lot = HeldLot();
        Append(lot, new DecisionRecord(At, Decision.Reject, "Li", "first"));
        Append(lot, new DecisionRecord(At, Decision.Accept, "Wu", "sorted"));
        const string Decided = "Decided by Wu at 2026-03-04 09:30 UTC+08:00. Reason: sorted";
        string html = lot.Read(".html");
        Assert.Contains($"<strong>ACCEPT</strong>\n<p><b>{Decided}</b></p><p>The plan said HOLD", html);
        Assert.Contains("no longer in force: REJECT; Decided by Li", html);
        Assert.EndsWith($"| ACCEPT; {Decided}", Cell(lot, "decisions"));
        Assert.AreEqual("hold", Cell(lot, "decision by plan"));
        Assert.IsTrue((bool)JsonNode.Parse(lot.Read(".json"))["decisions"][1]["inForce"]);

        Append(lot, Failed(33));
        Assert.Contains($"the evidence changed: ACCEPT; {Decided}", lot.Read(".html"));
        Assert.IsFalse((bool)JsonNode.Parse(lot.Read(".json"))["decisions"][1]["inForce"]);
    }

    [TestMethod]
    [DataRow("--inspection tightened", "tightened inspection, general level II", "加严检验一次抽样方案，一般检验水平 II", true)]
    [DataRow("--level S-3", "normal inspection, special level S-3", "正常检验一次抽样方案，特殊检验水平 S-3", true)]
    [DataRow("--all", "Every unit is inspected", "全数检验", false)]
    public void ThePlanIsNamedRightly(string options, string english, string chinese, bool isFromTheTables)
    {
        using var lot = new TestLot(500, "COG12832TM550", options.Split(' '));
        Assert.Contains(english, lot.Read(".html"));
        Assert.Contains(chinese, InChinese(lot));
        Assert.AreEqual(isFromTheTables, lot.Read(".html").Contains("ISO 2859-1"));
        Assert.AreEqual(isFromTheTables, InChinese(lot).Contains("GB/T 2828.1"));
    }

    [TestMethod]
    public void AChangedPlanClaimsNoStandard()
    {
        using var lot = new TestLot(500);
        File.WriteAllText(lot.Path, File.ReadAllText(lot.Path).Replace("\"sample\":80", "\"sample\":8"));
        Append(lot, Passed(1));
        Array.ForEach(Formats, format => Assert.DoesNotContain("ISO 2859", lot.Read(format)));
        Array.ForEach(Formats, format => Assert.Contains("The plan in the lot file is not", lot.Read(format)));
        Assert.DoesNotContain("GB/T", InChinese(lot));
    }

    [TestMethod]
    public void ADeadPanelIsNotDrawnAsAPattern()
    {
        using var lot = new TestLot(500);
        Append(lot, new BeginRecord(1), new DefectRecord(1, Grade.Major, "all-on", Kind: DefectKind.Dead), Failed(1));
        Assert.Contains("No picture", lot.Read(".html"));
        Assert.DoesNotContain("<use ", lot.Read(".html"));
    }

    [TestMethod]
    public void TheChinesePageHasNoEnglish()
    {
        using var lot = new TestLot(500, "COG12832TM550", "--name", "一");
        Append(lot, Eventful(1, "划痕"));
        string text = Regex.Replace(InChinese(lot), "<style>.*</style>|<dd>width=[^<]*|<[^>]*>", " ", RegexOptions.Singleline);
        Assert.Contains("来料检验报告", text);
        Assert.DoesNotMatchRegex("[a-z]{3}", text);
        Cog.Run("lot", "report", lot.Path, "--out", lot.Folder["r.html"], "--lang", "fr").Refused("--lang", "fr");
    }

    [TestMethod]
    public void EveryKindStepAndDoubtHasItsChinese()
    {
        var entry = new LotEntry(Failed(1), null, [], position: 1);
        var count = new ClassCount(Grade.Minor, new SamplingPlan(1.5m, 8, 0, 1), [], []);
        Doubt[] doubts =
        [
            new TooManyDefects(count), new UnlikelyMinors(count), new NoVerdict(entry), new ChangedFile(4),
            new DroppedDefect(entry, entry.Defects[0]), new RepeatedSerial("7", [1, 2]), new ChangedPlan(),
        ];
        Type[] types = [.. typeof(Doubt).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Doubt)))];
        CollectionAssert.AreEquivalent(types, doubts.Select(doubt => doubt.GetType()).ToArray());

        ReportWords words = ChineseWords.All;
        string[] texts =
        [
            .. doubts.Select(words.Doubt),
            .. Enum.GetValues<DefectKind>().Select(words.Kind),
            .. Steps.All().Select(step => words.Defect(new Defect(Grade.Major, step.Name, "row-3"))),
            words.BoardText(Protocol.AbortReason),
        ];
        Array.ForEach(texts, text => Assert.DoesNotMatchRegex("[a-z]{3}", text));
        Assert.AreEqual("D3 固定为低电平。Something new.", words.BoardText("D3 stuck low. Something new."));
    }

    [TestMethod]
    public void TheOldCsvColumnsKeepTheirPlaces()
    {
        using var lot = new TestLot(2);
        Assert.StartsWith(
            "unit,serial,verdict,class,defect,failed on,line,detail,note,best volume,best V0,link,font ROM,ROM checksum,"
                + "counted,simulated,time,lot,module,bus,clock Hz,firmware,",
            lot.Read(".csv"));
    }

    // In UTF-16, these two characters side by side hold the bytes of a line end.
    [TestMethod]
    public void LinesLongerThanTheReadBufferAreReadWhole()
    {
        using var lot = new TestLot(2);
        string note = string.Concat(Enumerable.Repeat("\u0A05\u4E00\u0A05", 30_000));
        Append(lot, Passed(1), new NoteRecord(1, Note: note), Passed(2));
        string text = File.ReadAllText(lot.Path);
        foreach (Encoding encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32 })
        {
            File.WriteAllText(lot.Path, text, encoding);
            Assert.AreEqual($"1 {note}, 2", lot.Units("number", "note"));
        }
    }

    private static void Append(TestLot lot, params LotRecord[] records)
    {
        ChecksumChain chain = new LotReader(lot.Path, new Terminal(TextReader.Null, TextWriter.Null, TextWriter.Null)).Chain;
        File.AppendAllText(lot.Path, string.Concat(records.Select(record => chain.Seal(record.ToJson()) + "\n")));
    }

    private static UnitRecord Passed(int number) =>
        new(number, At, Verdict.Pass, Simulated: true) { Serial = $"SN-{number}", Steps = new() { ["all-on"] = Grade.Pass } };

    private static UnitRecord Failed(int number) =>
        new(number, At, Verdict.Fail, Simulated: true) { Serial = $"SN-{number}", Class = Grade.Major, FailedOn = "all-on" };

    private static UnitRecord Error(int number, string why) =>
        new(number, At, Verdict.Error, Simulated: true) { Serial = $"SN-{number}", Why = why };

    // A lot of 100 has a major sample of 20, and a minor one of 32.
    private static TestLot HeldLot()
    {
        var lot = new TestLot(100);
        Append(lot, [.. Enumerable.Range(1, 20).Select(Passed), .. Enumerable.Range(21, 12).Select(Failed)]);
        return lot;
    }

    // Five units: one redone, one stopped, one withdrawn, one silent, and one that passed and was added to.
    private static LotRecord[] Eventful(int first, string text) =>
    [
        Failed(first),
        new DefectRecord(first, Grade.Minor, Kind: DefectKind.Pins, Detail: $"TEXT-1 {text}"),
        new BeginRecord(first, Reason: $"TEXT-2 {text}"),
        Passed(first),
        new BeginRecord(first + 1),
        new DefectRecord(first + 1, Grade.Minor, "border", Detail: $"TEXT-3 {text}"),
        Error(first + 1, Protocol.AbortReason),
        new BeginRecord(first + 2),
        new DefectRecord(first + 2, Step: "rows-a", Detail: $"TEXT-4 {text}"),
        Error(first + 2, "The board was reset."),
        new WithdrawRecord(first + 2, At, $"TEXT-5 {text}"),
        Error(first + 3, "I2C address 0x3C: no acknowledge. Check SDA, SCL and RES."),
        Passed(first + 4),
        new DefectRecord(first + 4, Grade.Major, Kind: DefectKind.Glass, Detail: $"TEXT-6 {text}"),
        new BackRecord(first + 4),
        new NoteRecord(first + 4, $"TEXT-7 {text}", $"TEXT-8 {text}"),
        new PhotoRecord(first + 4, $"TEXT-9 {text}", "image/png", [1, 2, 3]),
    ];

    private static string InChinese(TestLot lot)
    {
        Outcome outcome = Cog.Run("lot", "report", lot.Path, "--out", lot.Folder["zh.html"], "--lang", "ZH");
        Assert.AreNotEqual(2, outcome.Exit, outcome.Error);
        return File.ReadAllText(lot.Folder["zh.html"]);
    }

    private static string Cell(TestLot lot, string column)
    {
        using var csv = new CsvReader(new StringReader(lot.Read(".csv")), CultureInfo.InvariantCulture);
        csv.Read();
        csv.ReadHeader();
        csv.Read();
        return csv.GetField(column);
    }
}
