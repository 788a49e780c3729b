using System.Text.Json.Nodes;

namespace CogFirmware.Bench.Tests;

[TestClass]
public class LotFileTests
{
    // Data/lot-v1.jsonl must never change: it stands for the files that users have stored.
    [TestMethod]
    public void AVersion1FileOpensWhole()
    {
        using var lot = new TestLot(2);
        File.Copy(Cog.Data("lot-v1.jsonl"), lot.Path, overwrite: true);
        Assert.AreEqual(
            "1 A-1 pass 18 true, 2 A-2 fail major all-off row-4 划痕 false, 2 A-2 pass 16 true, "
                + "3 error false, 3 A-3 fail minor all-on 16 true",
            lot.Units("number", "serial", "verdict", "class", "failedOn", "line", "note", "bestVolume", "counted"));
        Assert.AreEqual("incomplete", lot.Decision());
        Assert.Contains("first column 2", lot.Read(".html"));
    }

    [TestMethod]
    public void AVersion2FileOpensWhole()
    {
        using var lot = new TestLot(2);
        File.Copy(Cog.Data("lot-v2.jsonl"), lot.Path, overwrite: true);
        Assert.AreEqual(
            "1 A-1 fail major false, 1 A-1 pass true, 2 A-2 error false, 3 A-3 error false, 3 A-3 pass true",
            lot.Units("number", "serial", "verdict", "class", "counted"));
        Assert.Contains("The plan said HOLD. QA decided to accept", lot.Status().Succeeded().Out);
        string report = lot.Read(".json");
        Array.ForEach(["绘晶", "PO 4711", "loose cable", "dropped", "dust", "chip.png"], kept => Assert.Contains(kept, report));
    }

    [TestMethod]
    public void AVersion3FileOpensWhole()
    {
        using var lot = new TestLot(2);
        File.Copy(Cog.Data("lot-v3.jsonl"), lot.Path, overwrite: true);
        Assert.AreEqual(
            "1 A-1 fail major false, 1 A-1 pass true, 2 A-2 error false, 3 A-3 pass true",
            lot.Units("number", "serial", "verdict", "class", "counted"));
        Assert.Contains("The plan said HOLD. QA decided to accept", lot.Status().Succeeded().Out);
        string report = lot.Read(".json");
        Assert.DoesNotContain("was edited", report);
        Array.ForEach(["绘晶", "王芳", "loose cable", "dropped", "no acknowledge"], kept => Assert.Contains(kept, report));
    }

    [TestMethod]
    public void AVersion4FileOpensWhole()
    {
        using var lot = new TestLot(2);
        File.Copy(Cog.Data("lot-v4.jsonl"), lot.Path, overwrite: true);
        Assert.AreEqual(
            "1 A-1 pass, 2 A-2 error, 2 A-2 pass, 3 A-3 fail major", lot.Units("number", "serial", "verdict", "class"));
        string report = lot.Read(".html");
        Assert.DoesNotContain("was edited", report);
        string[] kept =
        [
            "same order and date code", "A-1 failed before", "these are other panels", "The operator saw no defect there",
            "The camera sees no picture", "Wrong codes that were typed: 1 (0000)", "scanned again. Reason: the lens was covered",
            "entered as minor",
        ];
        Array.ForEach(kept, text => Assert.Contains(text, report));
    }

    [TestMethod]
    [DataRow("lot-v1.jsonl")]
    [DataRow("lot-v2.jsonl")]
    [DataRow("lot-v3.jsonl")]
    public void AnOlderFileCanBeContinuedWithTodaysRecords(string name)
    {
        using var lot = new TestLot(2);
        File.Copy(Cog.Data(name), lot.Path, overwrite: true);
        string before = lot.Units("number", "serial");
        TestRecords.Append(
            lot,
            new BeginRecord(1, "X") { Rescanned = true },
            new WrongCodeRecord(1, "1234"),
            TestRecords.Failed(1) with { Serial = "X" });
        Assert.AreEqual(before + ", 1 X", lot.Units("number", "serial"));
        Assert.Contains("Wrong codes that were typed: 1 (1234)", lot.Read(".csv"));
        Assert.DoesNotContain("was edited", lot.Read(".csv"));
    }

    [TestMethod]
    public void AKillAtAnyByteLosesNoFinishedUnitAndTheRunResumes()
    {
        using var lot = new TestLot(2);
        int header = File.ReadAllBytes(lot.Path).Length;
        lot.Type($"序列号一\n{TestLot.AllGood}序列号二\n{TestLot.AllGood}\n").Succeeded();
        byte[] whole = File.ReadAllBytes(lot.Path);
        int firstSaved = Array.IndexOf(whole, (byte)'\n', whole.AsSpan().IndexOf("\"verdict\""u8));
        int secondSaved = Array.IndexOf(whole, (byte)'\n', whole.AsSpan().LastIndexOf("\"verdict\""u8));
        int inAHanzi = whole.AsSpan().LastIndexOf("号"u8) + 1;
        IEnumerable<int> evenCuts = Enumerable.Range(0, 25).Select(i => header + (i * (whole.Length - header) / 25));
        int[] edgeCuts = [header - 1, firstSaved - 1, firstSaved, inAHanzi, secondSaved, whole.Length - 1];
        foreach (int length in evenCuts.Concat(edgeCuts))
        {
            File.WriteAllBytes(lot.Path, whole[..length]);
            lot.Auto().Succeeded();

            string first = length >= firstSaved ? "1 序列号一" : "1";
            string second = length >= secondSaved ? "2 序列号二" : "2";
            Assert.AreEqual($"{first}, {second}", lot.Units("number", "serial"), $"cut at {length}");

            int endOfWholeLines = Array.LastIndexOf(whole, (byte)'\n', length - 1) + 1;
            Assert.IsTrue(File.ReadAllBytes(lot.Path).AsSpan().StartsWith(whole.AsSpan(0, endOfWholeLines)));
            Assert.IsTrue(File.ReadAllLines(lot.Path).All(line => JsonNode.Parse(line) is JsonObject));
        }
    }

    [TestMethod]
    public void ATornLineIsWarnedOfAndKept()
    {
        using var lot = new TestLot(2);
        File.AppendAllText(lot.Path, "{\"type\":\"un\0\0\0");
        Assert.Contains("line 2", lot.Report(".csv").Succeeded().Error);
        lot.Auto().Succeeded();
        Assert.AreEqual("{\"type\":\"un\0\0\0", (string)JsonNode.Parse(File.ReadAllLines(lot.Path)[1])["text"]);
        Assert.AreEqual("", lot.Report(".csv").Succeeded().Error);
    }

    [TestMethod]
    [DataRow("\"verdict\":\"fail\"", "\"verdict\":\"pass\"", "not all of its steps")]
    [DataRow("\"verdict\":\"fail\"", "\"verdict\":\"fial\"", "not a verdict")]
    [DataRow("\"number\":2,", "\"number\":\"two\",", "number has a value")]
    [DataRow("\"type\":\"unit\"", "\"type\":\"unt\"", "not a whole record")]
    [DataRow("\"type\":\"unit\",", "", "not a whole record")]
    [DataRow("{\"type\"", "\0\0\0", "not a whole record")]
    public void DamageIsNamedByLineAndNothingGoesOn(string good, string bad, string cause)
    {
        using var lot = new TestLot(500);
        lot.Auto("2:dead", "4:dead");
        string[] lines = File.ReadAllLines(lot.Path);
        lines[6] = lines[6].Replace(good, bad);
        File.WriteAllLines(lot.Path, lines);
        lot.Report(".html").Refused("line 7: ", cause);
        lot.Auto().Refused("line 7: ");
        CollectionAssert.AreEqual(lines, File.ReadAllLines(lot.Path));

        // With the line deleted, as the message advises, the unit is asked for again. Its defect has a line of its own.
        File.WriteAllLines(lot.Path, lines.Where((_, i) => i != 6));
        Assert.Contains("line 7 was changed, or a line before it is gone", lot.Status().Out);
        lot.Auto("2:dead");
        Assert.AreEqual("1 pass, 2 error, 3 pass, 4 fail, 2 fail", lot.Units("number", "verdict"));
    }

    [TestMethod]
    public void AByteThatIsNoTextIsDamageEvenInsideASerialNumber()
    {
        using var lot = new TestLot(2);
        File.AppendAllBytes(lot.Path, [.. "{\"type\":\"begin\",\"number\":1,\"serial\":\"A"u8, 0xFF, .. "1\"}\n"u8]);
        lot.Report(".csv").Refused("line 2: ");
    }

    [TestMethod]
    public void ANewerVersionAndAStrangerAreToldApart()
    {
        using var lot = new TestLot(2);
        File.WriteAllText(lot.Path, File.ReadAllText(lot.Path).Replace("\"version\":4", "\"version\":5"));
        lot.Auto().Refused("version 5", "newer cog");
        File.WriteAllText(lot.Path, "unit,verdict\n");
        lot.Auto().Refused("not a lot file", "line 1");
    }

    [TestMethod]
    public void ALotThatAnEditorSavedAgainReadsAndResumes()
    {
        using var lot = new TestLot(2);
        lot.Type($"序列号\n{TestLot.AllGood}q\n").Succeeded();
        foreach (byte[] saved in SavedText.EveryWay(File.ReadAllText(lot.Path)))
        {
            File.WriteAllBytes(lot.Path, saved);
            lot.Type($"第二个\n{TestLot.AllGood}\n").Succeeded();
            Assert.AreEqual("1 序列号, 2 第二个", lot.Units("number", "serial"));
        }
    }

    [TestMethod]
    public void ASecondRunIsRefusedWhileAReportStillWorks()
    {
        using var lot = new TestLot(2);
        using (new LotWriter(lot.Path))
        {
            lot.Auto().Refused("in use by another");
            Assert.AreEqual("incomplete", lot.Decision());
        }

        lot.Auto().Succeeded();
    }
}
