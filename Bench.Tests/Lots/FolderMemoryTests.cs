using System.Text.Json.Nodes;

namespace CogFirmware.Bench.Tests;

/// <summary>What the commands know of the other lots in a folder. Each test starts with a rejected lot, "first".</summary>
[TestClass]
public sealed class FolderMemoryTests : IDisposable
{
    private static readonly string[] Papers = ["--supplier", "Acme", "--order", "PO 7", "--date-code", "2648"];

    private readonly Cog _folder = new();

    public FolderMemoryTests()
    {
        New("first", [.. Papers, "--major", "0.10", "--part", "P-1", "--inspection", "tightened-minor"]);
        Run("first", "1\nx\nn\nSN-2\nx\nn\nSN-3\nmajor dead\n\nserial 3 SN-33\nq\n");
    }

    public void Dispose() => _folder.Dispose();

    [TestMethod]
    [DataRow("", true, true)]
    [DataRow("--not-resubmitted|a second delivery", true, false)]
    [DataRow("--date-code|2650", false, false)]
    [DataRow("--supplier|Other", false, false)]
    public void ALotWithTheSamePapersIsResubmittedUnlessAPersonSaysOtherwise(string more, bool isSaid, bool isResubmitted)
    {
        string[] changed = more.Split('|', StringSplitOptions.RemoveEmptyEntries);
        string[] options = [.. Papers.Chunk(2).Where(pair => !changed.Contains(pair[0])).SelectMany(pair => pair), .. changed];
        Assert.AreEqual(isSaid, New("second", options).Error.Contains("same order and date code as the lot 'first'"));
        Run("second", "B-1\nmajor\n");
        Assert.AreEqual(isResubmitted, Read("second").IsResubmitted);
        Assert.AreEqual(isResubmitted, (bool)History("--match", "second")["series"][0]["lots"][0]["resubmitted"]);
    }

    [TestMethod]
    public void OnlyARealLotMakesANewOneResubmittedBeforeItsFirstUnit()
    {
        New("second", Papers);
        Assert.IsFalse(Read("second").IsResubmitted);
        using (var real = new LotWriter(_folder["second.jsonl"]))
        {
            real.Append(new DecisionRecord(LotRecord.Now, Decision.Reject, "Wu", "wrong part"));
        }

        Assert.Contains("So it is a resubmitted lot", New("third", Papers).Error);
        Assert.AreEqual("second", Read("third").Earlier.All.Single().Name);
    }

    [TestMethod]
    [DataRow("sn-3", "failed before")]
    [DataRow("SN-33", "failed before")]
    [DataRow("SN-2", "no verdict before")]
    [DataRow("1", null)]
    [DataRow("SN-4", null)]
    public void AScanOfAPanelThatFailedElsewhereIsPointedOutAndStored(string serial, string said)
    {
        File.Copy(_folder["first.jsonl"], _folder["copy.jsonl"]);
        New("second", "--supplier", "Other");
        string warnings = Run("second", $"{serial}\n{TestLot.AllGood}q\n").Error;
        Assert.HasCount(said is null ? 0 : 1, Read("second").Earlier.All);
        Assert.IsTrue(said is null ? warnings == "" : warnings.Contains(said), warnings);
        Assert.IsEmpty(FolderHistory.Beside(Read("second"), _folder[""]).Memory.SeenElsewhere(serial, Read("second"), false));
    }

    [TestMethod]
    public void APersonAtTheBenchCanSayThatTheLotIsNotResubmitted()
    {
        New("second", "--supplier", "Acme");
        var window = new ScriptedWindow().Answer("SN-3", "", "x", "not-resubmitted the labels are used again");
        Assert.Contains("SN-3 failed before", window.Run("lot", "run", _folder["second.jsonl"], "--simulate"));
        Assert.Contains("not resubmitted: the labels are used again", History()["series"][0]["notes"].ToJsonString());
    }

    [TestMethod]
    public void ALotLikeAnotherHasItsPlanButNotItsOrder()
    {
        Cog.Run("lot", "new", _folder["second.jsonl"], "--like", _folder["first.jsonl"], "--size", "900").Succeeded();
        Lot lot = Read("second");
        Assert.AreEqual(LotPlan.For(900, "II", 0.10m, 1.5m, false, false, Station.Grade.Minor), lot.Plan);
        Assert.AreEqual(
            ("COG12832TM550", "second", "Acme", "P-1", null, null),
            (lot.Module.Name, lot.Header.Name, lot.Header.Supplier, lot.Header.PartNumber, lot.Header.Order,
                lot.Header.DateCode));
        Cog.Run("lot", "new", _folder["third.jsonl"], "--size", "9").Refused("'--panel' is required");
    }

    [TestMethod]
    [DataRow("n-3", "SN-3 failed, SN-33 failed")]
    [DataRow("ＳＮ-2", "SN-2 no-verdict")]
    [DataRow("SN-9", "")]
    public void APartOfASerialNumberIsFound(string part, string found) => Assert.AreEqual(
        found,
        string.Join(", ", History("--serial", part)["units"].AsArray().Select(unit => $"{unit["serial"]} {unit["outcome"]}")));

    [TestMethod]
    [DataRow("--match", "po-7", "first")]
    [DataRow("--decision", "incomplete", "second")]
    [DataRow("--since", "2001-01-01", "first second")]
    [DataRow("--until", "2001-01-01", "")]
    public void TheLotsAreFiltered(string option, string value, string names)
    {
        New("second");
        IEnumerable<JsonNode> lots = History(option, value)["series"].AsArray().SelectMany(series => series["lots"].AsArray());
        Assert.AreEqual(names, string.Join(' ', lots.Select(lot => $"{lot["name"]}").Order()));
    }

    private Outcome New(string name, params string[] more) =>
        Cog.Run(["lot", "new", _folder[name + ".jsonl"], "--panel", "COG12832TM550", "--size", "20", .. more]).Succeeded();

    private Outcome Run(string name, string lines) => Cog.Typing(lines, "lot", "run", _folder[name + ".jsonl"], "--simulate");

    private Lot Read(string name) => LotReader.Read(_folder[name + ".jsonl"]);

    private JsonNode History(params string[] more) =>
        JsonNode.Parse(Cog.Run(["lot", "history", _folder["*.jsonl"], "--json", .. more]).Succeeded().Out);
}
