using System.Text.Json.Nodes;

namespace CogFirmware.Bench.Tests;

/// <summary>The page remembers the other lots of its folder.</summary>
[TestClass]
public class PageFolderTests
{
    [TestMethod]
    public async Task ASerialNumberThatFailedInAnotherLotIsPointedOutAndMakesTheLotResubmitted()
    {
        using TestLot first = Rejected();
        using var station = new TestStation(first.Folder);
        await station.Post("lots", new { name = "second", module = "COG12832TM550", size = 3 });
        await station.Do("open", new { lot = "second.jsonl" });
        await station.Do("scan", new { text = "sn-1" });
        Assert.Contains("SN-1 failed before, with a major defect", (string)station.Screen["earlier"]["en"]);
        await station.PassSteps();
        await station.Do("code", new { text = station.CodeOnGlass() });
        Assert.IsTrue((bool)station.State["lot"]["isResubmitted"]);
        Assert.AreEqual(2, (int)(await station.Get("search?serial=n-1"))["total"]);

        await station.Do("not-resubmitted", new { text = "the labels start at 1 in each lot" });
        Assert.IsFalse((bool)station.State["lot"]["isResubmitted"]);
        File.Delete(first.Path);
        string report = await station.Http.GetStringAsync("report?lot=second.jsonl");
        Assert.Contains("SN-1 failed before", report);
        Assert.Contains("the labels start at 1 in each lot", report);
        Assert.DoesNotContain("nothing to remark", report);
    }

    [TestMethod]
    [DataRow("po-7", null, true, true)]
    [DataRow("po-7", "a second carton", true, false)]
    [DataRow("PO 8", null, false, false)]
    public async Task ALotWithARejectedOnesOrderIsResubmitted(string order, string denial, bool isNamed, bool isResubmitted)
    {
        using TestLot first = Rejected();
        using var station = new TestStation(first.Folder);
        JsonNode form = (await station.Get("lots"))["lots"][0]["like"];
        Assert.IsNull(form["order"]);
        (form["name"], form["order"], form["notResubmitted"]) = ("second", order, denial);
        Assert.IsNull(await station.Post("lots", form));

        Lot second = LotReader.Read(first.Folder["second.jsonl"]);
        Assert.AreEqual("Acme COG12832TM550 3", $"{second.Header.Supplier} {second.Module.Name} {second.Plan.Size}");
        Assert.AreEqual(isResubmitted, second.IsResubmitted);
        string report = await station.Http.GetStringAsync("report?lot=second.jsonl");
        Assert.AreEqual(isNamed, report.Contains("same order and date code"));
    }

    private static TestLot Rejected()
    {
        var lot = new TestLot(3, more: ["--supplier", "Acme", "--order", "PO 7"]);
        TestRecords.Append(lot, TestRecords.Failed(1));
        return lot;
    }
}
