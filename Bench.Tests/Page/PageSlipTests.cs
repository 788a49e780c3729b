namespace CogFirmware.Bench.Tests;

/// <summary>A slip at the page costs one key, and going on with a unit needs its panel.</summary>
[TestClass]
public class PageSlipTests
{
    [TestMethod]
    [DataRow("fail", "open", false)]
    [DataRow("fail", "open", true)]
    [DataRow("damage", "glass", false)]
    public async Task AMajorDefectIsASlipUntilItIsConfirmed(string verb, string kind, bool afterWalking)
    {
        using var lot = new TestLot(3);
        using TestStation station = await Started(lot);
        if (afterWalking)
        {
            await station.Do("walk");
        }

        Assert.AreEqual("needs-kind", await station.Try(verb, new { @class = "major" }));
        await station.Do(verb, new { @class = "major", kind });
        Assert.AreEqual("too-soon", await station.Try("confirm"));
        await station.Look();
        Assert.AreEqual("unit-in-progress", await station.Try("pass"));
        await station.Do("back");
        await station.PassSteps();
        await station.Do("code", new { text = station.CodeOnGlass() });
        Assert.AreEqual(100, (double)station.State["lot"]["firstPass"]);
        Assert.Contains("a slip", lot.Read(".html"));
    }

    [TestMethod]
    public async Task AMissingLineThatIsCalledMinorIsMajorAndThePageSaysSo()
    {
        using var lot = new TestLot(3);
        using TestStation station = await Started(lot);
        await station.Do("fail", new { @class = "minor", kind = "open", row = 4 });
        Assert.Contains("always a major defect", (string)station.Screen["step"]["held"]["raised"]["en"]);
        await station.Do("confirm");
        Assert.AreEqual("fail major row-4", lot.Units("verdict", "class", "line"));
    }

    [TestMethod]
    [DataRow("stop")]
    [DataRow("trouble")]
    public async Task GoingOnNeedsTheScanAndAReason(string ending)
    {
        using var lot = new TestLot(3);
        using TestStation station = await Started(lot);
        await station.Do(ending);
        await station.Look();
        Assert.AreEqual("why-again", await station.Try("scan", new { text = "A-1" }));
        foreach (string verb in new[] { "same", "redo" })
        {
            Assert.AreEqual("needs-scan", await station.Try(verb, new { unit = 1, reason = "loose cable" }));
            Assert.AreEqual("other-panel", await station.Try(verb, new { unit = 1, text = "A-2", reason = "loose cable" }));
            Assert.AreEqual("needs-reason", await station.Try(verb, new { unit = 1, text = "A-1", reason = "A-1" }));
        }

        await station.Do("same", new { unit = 1, text = "A-1", reason = "loose cable" });
        await station.PassSteps();
        await station.Do("code", new { text = "0000" });
        await station.Do("code", new { text = station.CodeOnGlass() });
        string report = lot.Read(".html");
        Assert.Contains("Its label was scanned again. Reason: loose cable", report);
        Assert.Contains("Wrong codes that were typed: 1 (0000)", report);
    }

    [TestMethod]
    public async Task TheNextScanNeedsAPauseToChangeThePanel()
    {
        using var lot = new TestLot(3);
        using TestStation station = await Started(lot);
        Assert.IsNull(station.State["operator"], "the account's name is nobody's");
        await station.PassSteps();
        await station.Do("code", new { text = station.CodeOnGlass() });
        await station.Try("seen");
        Assert.AreEqual("too-soon", await station.Try("scan", new { text = "A-2" }));
    }

    [TestMethod]
    [DataRow("*", "环境648-0001", "input-method")]
    [DataRow("*", "HJ。648", "input-method")]
    [DataRow("*", "ＨＪ２６４８", null)]
    [DataRow("绘晶####", "绘晶2648", null)]
    public async Task WhatAnInputMethodHasMangledIsRefused(string pattern, string text, string refusal)
    {
        using var lot = new TestLot(3, more: ["--serial-pattern", pattern]);
        using var station = new TestStation(lot.Folder);
        await station.Open(lot);
        Assert.AreEqual(refusal, await station.Try("scan", new { text }));
    }

    [TestMethod]
    public async Task TheContrastStepExpectsTheNumberThatTheGlassHas()
    {
        using var lot = new TestLot(3);
        using TestStation station = await Started(lot);
        while (station.Step != "contrast")
        {
            await station.Look();
            await station.Do("pass");
        }

        HashSet<int> volumes = [];
        await station.Until(() =>
        {
            Assert.AreEqual(
                (string)station.Screen["step"]["glass"]["pages"], (string)station.Screen["step"]["expected"]["pages"]);
            volumes.Add((int)station.Screen["step"]["volume"]);
            return volumes.Count > 3;
        });
    }

    private static async Task<TestStation> Started(TestLot lot)
    {
        var station = new TestStation(lot.Folder);
        await station.Open(lot);
        await station.Do("scan", new { text = "A-1" });
        return station;
    }
}
