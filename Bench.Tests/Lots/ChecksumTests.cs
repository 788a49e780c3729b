using System.Text;
using System.Text.Json.Nodes;

namespace CogFirmware.Bench.Tests;

[TestClass]
public class ChecksumTests
{
    private static readonly string Good = TestLot.AllGood;

    [TestMethod]
    public void DeletingOrRepeatingAnyRecordHoldsTheLot()
    {
        using var lot = new TestLot(2);
        lot.Type($"A1\nminor\nback\n{Good}note fine\nA2\n{Good}q\n");
        Assert.AreEqual("accept", lot.Decision());
        string[] lines = File.ReadAllLines(lot.Path);

        // The first line makes it a lot file, and the last only closes the run.
        for (int line = 1; line < lines.Length - 1; line++)
        {
            File.WriteAllLines(lot.Path, [.. lines[..line], .. lines[(line + 1)..]]);
            Assert.AreNotEqual("accept", lot.Decision(), lines[line]);
            Assert.Contains($"line {line + 1} was changed, or a line before it is gone", lot.Status().Out);
            File.WriteAllLines(lot.Path, [.. lines[..(line + 1)], .. lines[line..]]);
            Assert.Contains($"line {line + 2} was changed", lot.Status().Out);
        }
    }

    [TestMethod]
    public void DeletingTheUnitThatRejectedTheLotLeavesItOnHoldForGood()
    {
        using var lot = new TestLot(5);
        lot.Auto("5:dead");
        File.WriteAllLines(lot.Path, File.ReadAllLines(lot.Path).Where(line => !line.Contains("\"number\":5")));
        Assert.Contains("Only a person can lift this hold", lot.Auto().Out);
        Assert.AreEqual("1, 2, 3, 4, 5", lot.Units("number"));
    }

    [TestMethod]
    [DataRow("\"version\":4", "\"version\":2")]
    [DataRow("\"name\":\"tray\"", "\"name\":\"trey\"")]
    [DataRow("\"serial\":\"A2\"", "\"serial\":\"A3\"")]
    [DataRow(",\"sum\":", ",\"was\":")]
    public void AChangedLineHoldsTheLotAlsoAfterAPersonAcceptedIt(string written, string edited)
    {
        using var lot = new TestLot(2, "COG12832TM550", "--name", "tray");
        lot.Type($"A1\n{Good}A2\n{Good}q\n");
        Edit(lot, written, edited);
        Assert.AreEqual("hold", lot.Decision());

        lot.Decide("--accept").Succeeded();
        Assert.AreEqual("accept", lot.Decision());
        Edit(lot, "\"A1\"", "\"B1\"");
        Assert.AreEqual("hold", lot.Decision());
    }

    [TestMethod]
    [DataRow("\"decision\":\"reject\"", "\"decision\":\"accept\"")]
    [DataRow("{\"type\":\"decision\"", "{\"type\":\"end\"")]
    public void ARejectionCannotBeEditedAway(string written, string edited)
    {
        using var lot = new TestLot(2);
        lot.Auto();
        lot.Decide("--reject");
        Edit(lot, written, edited);
        Assert.AreEqual("hold", lot.Decision());
    }

    // In GBK, the bytes of 一 are also valid UTF-8.
    [TestMethod]
    [DataRow(936, "一", "\r\n")]
    [DataRow(950, "檢驗", "\n")]
    [DataRow(1252, "Müller", "\r\n")]
    [DataRow(1200, "上不", "\r")]
    [DataRow(1201, "上不", "\r\n")]
    [DataRow(65001, "王", "\r")]
    public void AnotherEncodingOrLineEndChangesNothing(int codePage, string name, string lineEnd)
    {
        using var lot = new TestLot(2, "COG12832TM550", "--name", "tray");
        Cog.Typing($"A1\n{Good}q\n", "lot", "run", lot.Path, "--simulate", "--operator", name).Succeeded();
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        File.WriteAllText(lot.Path, File.ReadAllText(lot.Path).Replace("\n", lineEnd), encoding);
        lot.Auto().Succeeded();
        Lot read = LotReader.Read(lot.Path);
        Assert.AreEqual((Decision.Accept, name), (read.Assessment.Decision, read.Entries[0].Record.Operator));
    }

    [TestMethod]
    public void AnOlderFileIsCoveredFromTheTimeThatItIsContinued()
    {
        using var lot = new TestLot(2);
        File.Copy(Cog.Data("lots/good-lot-hold.jsonl"), lot.Path, overwrite: true);
        lot.Type("note #1 continued\nq\n").Succeeded();
        Assert.AreEqual("accept", lot.Decision());
        Edit(lot, "\"class\":\"minor\",\"step\"", "\"class\":\"minor\", \"step\"");
        Assert.AreEqual("hold", lot.Decision());
    }

    [TestMethod]
    public void AnOlderFileThatWasContinuedCannotLoseItsLastChecksum()
    {
        using var lot = new TestLot(2);
        File.Copy(Cog.Data("lots/good-lot-hold.jsonl"), lot.Path, overwrite: true);
        lot.Type("note #1 continued\nq\n").Succeeded();
        string last = File.ReadAllLines(lot.Path)[^1];
        Edit(lot, last, last[..last.IndexOf(",\"sum\"", StringComparison.Ordinal)] + "}");
        Assert.AreEqual("hold", lot.Decision());
    }

    [TestMethod]
    public void EachRecordNamesItsOperatorAndGivesCausesAsCodes()
    {
        using var lot = new TestLot(2, "COG12832TM550", "--inspector", "Li");
        lot.TypeWithSilent("A1\nA2\nq\n", 1);
        JsonNode[] records = [.. File.ReadAllLines(lot.Path).Select(line => JsonNode.Parse(line))];
        Assert.IsTrue(records.All(record => (string)record["operator"] == "Li" && record["why"] is null));
        Assert.AreEqual(
            """[{"code":"no-acknowledge","values":["0x3C"]}] [{"code":"stopped"}]""",
            string.Join(' ', records.Select(record => record["causes"]?.ToJsonString()).OfType<string>()));
    }

    private static void Edit(TestLot lot, string written, string edited)
    {
        string text = File.ReadAllText(lot.Path);
        Assert.Contains(written, text);
        File.WriteAllText(lot.Path, text.Replace(written, edited));
    }
}
