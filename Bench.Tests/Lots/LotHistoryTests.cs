#nullable enable
using System.Text.Json.Nodes;
using CogFirmware.Station;
using static CogFirmware.Bench.Tests.TestRecords;

namespace CogFirmware.Bench.Tests;

[TestClass]
public class LotHistoryTests
{
    // One letter is one lot: accepted, rejected, held or incomplete. A capital means tightened inspection.
    [TestMethod]
    [DataRow("r", "Normal")]
    [DataRow("rr", "Tightened")]
    [DataRow("raaar", "Tightened")]
    [DataRow("raaaar", "Normal")]
    [DataRow("raaaihr", "Tightened")]
    [DataRow("rhh", "Normal")]
    [DataRow("rrAAAA", "Tightened")]
    [DataRow("rrAAAAA", "Normal")]
    [DataRow("rrAAAAAA", "Normal")]
    [DataRow("rrAAAAAr", "Normal")]
    [DataRow("rrAAAAArar", "Tightened")]
    [DataRow("rrAAAARAAAA", "Tightened")]
    [DataRow("rrAAAHAA", "Tightened")]
    [DataRow("rrAAAIAA", "Normal")]
    [DataRow("rraaaaa", "Tightened")]
    [DataRow("aA", "Tightened")]
    [DataRow("rrRRRR", "Tightened")]
    [DataRow("rrRARARARAR", "Stop")]
    [DataRow("RRRRAAAAArrR", "Tightened")]
    [DataRow("RRRRRRa", "Stop")]
    [DataRow("RRRRRAR", "Tightened")]
    public void TheSwitchingRulesAreTheStandards(string lots, string due)
    {
        var rules = new SwitchingRules();
        foreach (char lot in lots)
        {
            Decision decision = Enum.GetValues<Decision>().Single(one => one.Name()[0] == char.ToLowerInvariant(lot));
            rules.Add(decision, char.IsUpper(lot));
        }

        Assert.AreEqual(due, rules.Due.ToString());
    }

    // One word is one lot, and one letter is one unit: see Summary.
    [TestMethod]
    [DataRow("x m", "normal")]
    [DataRow("x x", "tightened-major")]
    [DataRow("m m", "tightened-minor")]
    [DataRow("xm xm", "tightened")]
    [DataRow("m x x x x m", "tightened")]
    [DataRow("m .. .. .. .. m", "normal")]
    [DataRow("x+ x+", "tightened-major")]
    [DataRow("..- ..-", "normal")]
    [DataRow("r. r.", "normal")]
    [DataRow("r.+ r.+", "normal")]
    [DataRow("r.- r.-", "tightened-major")]
    public void EachClassSwitchesByWhatItsSampleShowed(string lots, string next) => Assert.AreEqual(
        next, LotSeries.Group(lots.Split(' ').Select((units, day) => Summary(day, units))).Single().NextInspection);

    [TestMethod]
    [DataRow("A7", "a7", null, null, true)]
    [DataRow("A7", "A8", null, null, false)]
    [DataRow("01", "01", null, null, false)]
    [DataRow("A7", "A7", "2638", "2640", false)]
    [DataRow("A7", "A8", "2638", "2638", true)]
    public void ATrayThatComesAgainIsLeftOut(string serial, string again, string? code, string? codeAgain, bool isResubmitted)
    {
        LotSummary Rejected(int day, string serial, string? dateCode)
        {
            LotSummary lot = Summary(day, "x", serial);
            return lot with { Header = lot.Header with { Name = "tray", DateCode = dateCode } };
        }

        LotSeries series = LotSeries.Group([Rejected(1, serial, code), Rejected(2, again, codeAgain)]).Single();
        Assert.AreEqual(isResubmitted ? DueInspection.Normal : DueInspection.Tightened, series.Due);
        Assert.AreEqual(isResubmitted, HistoryReport.Text([series], _ => true).Contains("It is a resubmitted lot"));
    }

    [TestMethod]
    [DataRow(3, "PO 1")]
    [DataRow(2, "PO 2")]
    public void ALargerLotOrAnotherOrderIsAnotherTray(int size, string order)
    {
        LotSummary first = Summary(1, "x", "A1");
        LotHeader header = first.Header with { Order = "PO 1" };
        LotSummary second = first with { Header = header with { Order = order, Plan = header.Plan with { Size = size } } };
        Assert.AreEqual(DueInspection.Tightened, LotSeries.Group([first with { Header = header }, second]).Single().Due);
    }

    [TestMethod]
    public void ASerialNumberThatAnAcceptedLotAlsoHadShowsNothing() => Assert.AreEqual(
        DueInspection.Tightened,
        LotSeries.Group([Summary(1, "..", "A1"), Summary(2, "x", "A1"), Summary(3, "x", "A1")]).Single().Due);

    [TestMethod]
    public void ANewLotIsToldWhatIsDueWhateverElseIsInTheFolder()
    {
        using var folder = new Cog();
        string Reject(string name, string supplier, params string[] more)
        {
            string[] options = ["--panel", "COG12832TM550", "--size", "500", "--supplier", supplier, .. more];
            string warnings = Cog.Run(["lot", "new", folder[name], .. options]).Succeeded().Error;
            Cog.Run("lot", "run", folder[name], "--simulate", "--auto", "--fault", "1:dead", "--fault", "2:dead");
            return warnings;
        }

        folder.Save("empty.jsonl", "");
        folder.Save("other.jsonl", "{\"type\":\"lot\"}\n[");
        folder.Save("binary.jsonl", [0xFF, 0xFE, 0, 1, 2]);
        Assert.AreEqual("", Reject("a.jsonl", "Acme") + Reject("b.jsonl", "Acme", "--resubmitted") + Reject("c.jsonl", "ACME"));
        Assert.AreEqual("", Reject("d.jsonl", "晶联"));
        Assert.MatchesRegex("(?s)major defects: Tightened inspection is due.*tightened-major", Reject("e.jsonl", "Acme"));
        Assert.Contains("tightened accordingly", Reject("f.jsonl", "Acme", "--inspection", "tightened-major"));

        // Letter H at AQL 0.65 is 125 units when tightened. The minor plan is the normal one.
        JsonNode status = JsonNode.Parse(Cog.Run("lot", "status", folder["f.jsonl"], "--json").Out)!;
        Assert.AreEqual("125 2 []", $"{status["major"]!["sample"]} {status["minor"]!["accept"]} {status["doubts"]}");

        File.AppendAllText(folder["e.jsonl"], "damage\n");
        Assert.Contains("such as e.jsonl", Reject("g.jsonl", "Acme"));
        Assert.IsEmpty(new FolderHistory(folder[""], "COG12832TM550", "Acme", mostBytes: 100).Series);
    }

    [TestMethod]
    public void ASeriesIsOneModuleFromOneSupplierAndNeverMixesSimulatedLots()
    {
        LotSummary Rejected(int day, string module, string supplier, bool isSimulated = false)
        {
            LotSummary lot = Summary(day, "x");
            return lot with { Header = lot.Header with { Supplier = supplier }, Module = module, IsSimulated = isSimulated };
        }

        LotSeries[] history = LotSeries.Group(
        [
            Rejected(5, "A", "ACME Co Ltd"), Rejected(1, "A", "Acme Co., Ltd."), Rejected(2, "B", "Acme Co., Ltd."),
            Rejected(3, "A", "晶联"), Rejected(4, "A", "Acme Co., Ltd.", isSimulated: true),
        ]);
        IEnumerable<string> found =
            history.Select(series => $"{string.Concat(series.Lots.Select(lot => lot.Header.Name))} {series.Due}");
        Assert.AreEqual("15 Tightened, 2 Normal, 3 Normal, 4 Normal", string.Join(", ", found));
    }

    [TestMethod]
    public void TwoRejectedLotsTightenButOneAndItsCopyDoNot()
    {
        using var first = new TestLot(2, "cog12832_tm550", "--supplier", "晶联", "--date-code", "2638", "--part-number", "P-1");
        using var second = new TestLot(2, "COG12832TM550", "--supplier", "晶联");
        first.Auto("2:open-row=3");
        second.Auto("1:open-row=3");
        File.Copy(first.Path, first.Folder["copy.jsonl"]);

        Outcome copies = Cog.Run("lot", "history", first.Folder["*.jsonl"]).Succeeded();
        Assert.Contains("is the same lot as", copies.Error);
        Assert.Contains("from 晶联 (simulated)", copies.Out);
        Assert.MatchesRegex(
            @"normal +REJECT +1 / 1 +0 / 0 +50\.0% +50\.0% of 2 +\d+ \(\d+-\d+\) +\d+\.\d\d V +2638 ", copies.Out);
        Assert.Contains("Normal inspection applies", copies.Out);

        string json = Cog.Run("lot", "history", first.Path, second.Path, "--json").Succeeded().Out;
        JsonNode series = JsonNode.Parse(json)!["series"]!.AsArray().Single()!;
        Assert.AreEqual("tightened", (string?)series["due"]);
        Assert.AreEqual("P-1", (string?)series["lots"]![0]!["partNumber"]);
        Assert.AreEqual(50, (double?)series["lots"]![0]!["yieldPercent"]);
    }

    [TestMethod]
    public void BadInputIsRefused()
    {
        using var folder = new Cog();
        Cog.Run("lot", "history", folder["*.jsonl"]).Refused("No file matches");
        Cog.Run("lot", "history", folder.Save("a.jsonl", "hello\n")).Refused("not a lot file");
        Cog.Run("lot", "new", folder["b.jsonl"], "--panel", "HJ12864COG7", "--size", "9", "--order", new string('7', 201))
            .Refused("--order", "at most 200");
    }

    // A lot of two. A unit passes (.), fails as major (x) or minor (m), or passes a redo (r).
    // A person accepts (+) or rejects (-).
    private static LotSummary Summary(int day, string units, string? firstSerial = null)
    {
        LotPlan plan = LotPlan.For(2, "II", 0.65m, 1.5m, isTightened: false, isAll: false);
        var header = new LotHeader(3, "", $"{day}", DateTimeOffset.UnixEpoch.AddDays(day), default, plan);
        var lot = new Lot(header, ModuleChoice.Read("COG12832TM550"));
        foreach ((int number, char letter) in units.Select((letter, index) => (index + 1, letter)))
        {
            LotRecord[] records = letter switch
            {
                '.' => [Passed(number)],
                'x' => [Failed(number)],
                'm' => [Failed(number) with { Class = Grade.Minor }],
                'r' => [Failed(number), Passed(number)],
                _ => [new DecisionRecord(At, letter == '+' ? Decision.Accept : Decision.Reject, "Wu", "agreed")],
            };
            foreach (LotRecord record in records)
            {
                lot.Add(record is UnitRecord unit ? unit with { Serial = number == 1 ? firstSerial : null } : record);
            }
        }

        return LotSummary.Of(lot, "");
    }
}
