using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CogFirmware.Station;
using CsvHelper;
using static CogFirmware.Bench.Tests.TestRecords;

namespace CogFirmware.Bench.Tests;

[TestClass]
public class ReportTests
{
    private const string Hostile = "=1+1,\"<script>alert(1)</script>\" 划痕";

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
            "Final yield<b>50.0%</b><span class=\"small\">2 of 4 panels",
            "<td>major</td><td>0.65</td><td>80</td><td>1</td><td>2</td><td>4</td><td>0</td><td class=\"fail\"><b>2</b>",
            "no signature",
            "<p>1, 3</p>",
            "<td>Short between lines</td><td>major</td><td>1</td>",
            "<image id=\"columns-a\"",
            "<use href=\"#all-on\"/><rect y=\"7\"",
            "nominal 16 (6.71&#160;V)",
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
        Assert.Contains("taken back after the verdict; counts at the worst", html);
        Assert.Contains("This photograph is damaged", html);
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
        Assert.AreEqual(12, (int)Json(lot)["major"]["beyondSample"]);
    }

    [TestMethod]
    public void APersonsDecisionStandsBesideThePlansUntilTheEvidenceChanges()
    {
        using TestLot lot = HeldLot();
        Append(lot, new DecisionRecord(At, Decision.Reject, "Li", "first"));
        Append(lot, new DecisionRecord(At, Decision.Accept, "Wu", "sorted"));
        const string Decided = "Decided by Wu at 2026-03-04 09:30 UTC+08:00. Reason: sorted";
        string html = lot.Read(".html");
        Assert.Contains("<strong>ACCEPT</strong>\ndecided by a person", html);
        Assert.Contains($"<p><b>{Decided}</b></p><p>The plan said HOLD", html);
        Assert.Contains("no longer in force: REJECT; Decided by Li", html);
        Assert.EndsWith($"| ACCEPT; {Decided}", Cell(lot, "decisions"));
        Assert.AreEqual("hold", Cell(lot, "decision by plan"));
        Assert.IsTrue((bool)Json(lot)["decisions"][1]["inForce"]);

        Append(lot, Failed(33));
        Assert.Contains($"new evidence against the lot: ACCEPT; {Decided}", lot.Read(".html"));
        Assert.Contains("<strong>HOLD</strong>\nby the sampling plan", lot.Read(".html"));
        Assert.AreEqual("false true", string.Join(' ', Json(lot)["decisions"].AsArray().Select(one => one["lapsed"])));
        Assert.IsFalse((bool)Json(lot)["decisions"][1]["inForce"]);
    }

    [TestMethod]
    [DataRow(false, "ACCEPT")]
    [DataRow(true, "REJECT")]
    public void APersonWhoOverrulesThePlanIsNamed(bool fails, string byPlan)
    {
        Decision decision = fails ? Decision.Accept : Decision.Reject;
        using var lot = new TestLot(2);
        Append(lot, Passed(1), fails ? Failed(2) : Passed(2), new DecisionRecord(At, decision, "Wu", "agreed"));
        Assert.Contains($"<strong>{decision.Title()}</strong>\ndecided by a person", lot.Read(".html"));
        Assert.Contains($"The plan said {byPlan}.", lot.Read(".html"));
        Assert.AreEqual("Wu", Cell(lot, "decided by"));
        Assert.AreEqual("Wu", (string)Json(lot)["decidedBy"]);
    }

    // Of four panels, one passed at once, one passed a redo, one was withdrawn and one was left.
    [TestMethod]
    public void EveryFormatHasBothCountsAndBothYields()
    {
        using var lot = new TestLot(4);
        Append(lot, Passed(1), Failed(2), Passed(2), Error(3, "The board was reset."), new WithdrawRecord(3, At, "lost"));
        Append(lot, Error(4, "The board was reset."));
        string[] columns = ["major as it stands", "major at its worst", "first-pass yield %", "final yield %", "no verdict"];
        Assert.AreEqual("0 3 25 50 2", string.Join(' ', columns.Select(column => Cell(lot, column))));
        Assert.AreEqual("1", Cell(lot, "withdrawn"));

        JsonNode json = Json(lot);
        JsonNode[] figures =
        [
            json["major"]["defective"], json["major"]["atWorst"], json["yield"]["firstPassPercent"],
            json["yield"]["finalPercent"], json["noVerdict"], json["withdrawn"],
        ];
        Assert.AreEqual("0 3 25 50 2 1", string.Join(' ', figures.AsEnumerable()));

        string text = Regex.Replace(lot.Read(".html"), @"(<[^>]*>|\s)+", " ");
        Assert.Contains("major 0.65 4 0 1 2 0 0 3 (too many)", text);
        Assert.Contains("First-pass yield 25.0% 1 of 4 panels Final yield 50.0% 2 of 4 panels", text);
        Assert.Contains("Panels with no verdict 2 withdrawn: 1", text);
        Array.ForEach(Formats, format => Assert.Contains("Only a person can lift this hold", lot.Read(format)));
        Array.ForEach(Formats, format => Assert.Contains("They are no signature", lot.Read(format)));
    }

    [TestMethod]
    public void TheOperatorTheCodeAndASlipAreShown()
    {
        using var lot = new TestLot(3);
        Append(lot, Passed(1) with { Operator = "Li", CodeTyped = true }, Passed(2) with { Operator = "Wu" }, new BeginRecord(3));
        Append(lot, new DefectRecord(3, Grade.Minor, "border"), new BackRecord(3, "border"), Passed(3));
        string html = lot.Read(".html");
        Assert.Contains("Operator: Li; code typed;", html);
        Assert.Contains("Operator: Wu; code not typed;", html);
        Assert.Contains("a slip, taken back before the verdict, and not counted", html);
        Assert.DoesNotContain("counts at the worst", html);
        Assert.AreEqual("Li true, Wu false, false", lot.Units("operator", "codeTyped"));
        Assert.AreEqual("Li yes", $"{Cell(lot, "operator")} {Cell(lot, "code typed")}");
        Assert.IsTrue((bool)Json(lot)["units"][2]["defects"][0]["slip"]);
    }

    [TestMethod]
    public void TheMarginsNameTheLotAsTextAndTheNumberGrowsWithTheFile()
    {
        using var lot = new TestLot(2, "COG12832TM550", "--name", "批\"</style>\\a");
        Assert.Contains(@"""Lot\3A  批\22 \3C \2F style\3E \5C a"";", lot.Read(".html"));
        Assert.AreEqual(1, Regex.Count(lot.Read(".html"), "</style"));
        Assert.MatchesRegex("^[0-9A-F]{8}-0$", (string)Json(lot)["reportNumber"]);
        Append(lot, Passed(1));
        Assert.EndsWith("-1", Cell(lot, "report number"));
    }

    [TestMethod]
    public void ManyDoubtsFollowTheSignaturesAndNoneIsLost()
    {
        using var lot = new TestLot(40);
        Append(lot, [.. Enumerable.Range(1, 40).Select(number => Error(number, "The board was reset."))]);
        string[] halves = lot.Read(".html").Split("Approved by");
        int[] doubts = [.. halves.Select(half => Regex.Count(half, "<li>Unit "))];
        Assert.IsInRange(1, 6, doubts[0]);
        Assert.AreEqual(40, doubts.Sum());
    }

    [TestMethod]
    [DataRow("--inspection tightened-minor", "normal inspection for major defects and tightened for", "轻微缺陷加严检验", true)]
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
        Append(lot, [.. Eventful(1, "划痕"), .. Enumerable.Range(6, 76).Select(Passed)]);
        const string NotProse = "<style>.*</style>|<dd>width=[^<]*|<[^>]*>|“cog lot [a-z]+”|cog [0-9.]+";
        string text = Regex.Replace(InChinese(lot), NotProse, " ", RegexOptions.Singleline);
        Assert.Contains("来料检验报告", text);
        Assert.DoesNotMatchRegex("[a-z]{3}", text);
        Cog.Run("lot", "report", lot.Path, "--out", lot.Folder["r.html"], "--lang", "fr").Refused("--lang", "fr");
    }

    [TestMethod]
    public void EveryKindCauseAndDoubtHasItsChinese()
    {
        var entry = new LotEntry(Failed(1), null, null, null, position: 1);
        var count = new ClassCount(Grade.Minor, LotPlan.For(50, "II", 0.65m, 1.5m, false, false), [], []);
        Doubt[] doubts =
        [
            new TooManyDefects(count), new UnlikelyMinors(count), new NoVerdict(entry), new ChangedFile(4),
            new DroppedDefect(entry, entry.Defects[0]), new RepeatedSerial("7", [1, 2]), new ChangedPlan(),
        ];
        Type[] types = [.. typeof(Doubt).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Doubt)))];
        CollectionAssert.AreEquivalent(types, doubts.Select(doubt => doubt.GetType()).ToArray());

        Words words = Words.Chinese;
        string[] texts =
        [
            .. doubts.Select(words.Doubt),
            .. Enum.GetValues<DefectKind>().Select(words.Kind),
            .. Enum.GetValues<CauseCode>().Except([CauseCode.Other]).Select(code => words.Cause(new Cause(code))),
        ];
        Array.ForEach(texts, text => Assert.MatchesRegex(@"\p{IsCJKUnifiedIdeographs}", text));
        Array.ForEach(texts, text => Assert.DoesNotMatchRegex("[a-z]{3}", text.Replace("font-rom=no", "")));
        Assert.AreEqual("D3 固定为低电平。Something new.", words.Causes(Error(1, "D3 stuck low. Something new.")));
    }

    [TestMethod]
    public void TheOldCsvColumnsKeepTheirPlaces()
    {
        using var lot = new TestLot(2);
        Assert.StartsWith(
            "unit,serial,verdict,class,defect,failed on,line,detail,note,best volume,best V0,link,font ROM,ROM checksum,"
                + "counted,simulated,time,lot,module,bus,clock Hz,firmware,time zone,status,open,all defects,former serial,"
                + "redo reason,withdrawal reason,photographs,doubts,controller,supplier,part number,order,date code,inspector,"
                + "lot size,decision,decision by plan,plan,lot doubts,decisions,",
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

    private static JsonNode Json(TestLot lot) => JsonNode.Parse(lot.Read(".json"));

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
