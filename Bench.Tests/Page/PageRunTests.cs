using System.Net.Http.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Tests;

[TestClass]
public class PageRunTests
{
    [TestMethod]
    public async Task ALotGoesFromTheTerminalToThePageAndBack()
    {
        using var lot = new TestLot(3);
        lot.Type($"A-1\n{TestLot.AllGood}q\n");
        using var station = new TestStation(lot.Folder);
        await station.Open(lot);
        Assert.IsNull(station.Screen["result"], "an earlier run's result says nothing of the panel that is plugged in");
        await station.PassUnit("A-2");
        Assert.AreEqual("pass", (string)station.Screen["result"]["outcome"]);
        lot.Type("q\n").Refused("in use by another");

        await station.Do("close");
        Assert.Contains("ACCEPT", lot.Type($"A-3\n{TestLot.AllGood}\n").Out);
        Assert.AreEqual("1 A-1 pass, 2 A-2 pass, 3 A-3 pass", lot.Units("number", "serial", "verdict"));
    }

    [TestMethod]
    public async Task APassNeedsAPauseAfterTheStepWasSeen()
    {
        using var lot = new TestLot(3);
        using var station = new TestStation(lot.Folder);
        await station.Open(lot);
        await station.Do("scan", new { text = "A-1" });
        station.LetPass(60_000);
        Assert.AreEqual("too-soon", await station.Try("pass"), "no page has shown the step");

        await station.Try("seen");
        for (int press = 0; press < 5; press++)
        {
            station.LetPass(699);
            Assert.AreEqual("too-soon", await station.Try("pass"), "a held key");
        }

        station.LetPass(700);
        await station.Do("pass");
        Assert.AreEqual("all-off", station.Step);
    }

    [TestMethod]
    public async Task AUnitWithNoScanNeedsAPauseAndIsRecordedWithItsOperator()
    {
        using var lot = new TestLot(3);
        using var station = new TestStation(lot.Folder);
        await station.Open(lot);
        Assert.IsNull(await station.Try("operator", new { name = "Li" }));
        Assert.AreEqual("too-soon", await station.Try("another"));
        await station.Look();
        await station.Do("another");
        await station.Do("stop");
        Assert.AreEqual("Li", (string)station.Screen["result"]["operator"]);
    }

    [TestMethod]
    public async Task AnAnswerCountsOnceAndOnlyForItsOwnScreen()
    {
        using var lot = new TestLot(3);
        using var station = new TestStation(lot.Folder);
        await station.Open(lot);
        await station.Do("scan", new { text = "A-1" });
        await station.Look();
        int first = (int)station.State["showing"];
        Assert.AreEqual("stale", await station.Try("pass", new { unit = 2 }));
        Assert.AreEqual("stale", await station.Try("pass", new { step = "all-off" }));
        Assert.AreEqual("stale", await station.Try("pass", new { lot = "other.jsonl" }));
        string[] both = await Task.WhenAll(station.Try("pass"), station.Try("pass"));
        CollectionAssert.AreEquivalent(new[] { null, "stale" }, both);

        await station.Do("back");
        await station.Look();
        Assert.AreEqual("all-on", station.Step);
        Assert.AreEqual("stale", await station.Try("pass", new { showing = first }));
        Assert.AreEqual("unit-in-progress", await station.Try("close"));
    }

    [TestMethod]
    public async Task AFailedStepKeepsItsPatternAndCannotPassUntilItIsTakenBack()
    {
        using var lot = new TestLot(3);
        using var station = new TestStation(lot.Folder);
        await station.Open(lot);
        await station.Do("scan", new { text = "A-1" });
        await station.Do("fail");
        Assert.AreEqual((string)station.Screen["step"]["expected"]["pages"], (string)station.Screen["step"]["glass"]["pages"]);
        await station.Look();
        Assert.IsNotNull(await station.Try("pass"));

        await station.Do("back");
        await station.Do("fail");
        await station.Do("walk");
        await station.Do("back");
        await station.PassSteps();
        await station.Do("code", new { text = station.CodeOnGlass() });
        Assert.AreEqual(100, (double)station.State["lot"]["firstPass"]);
    }

    [TestMethod]
    public async Task OnlyTheCodeOnTheGlassPassesAUnit()
    {
        using var lot = new TestLot(3);
        using var station = new TestStation(lot.Folder);
        await station.Open(lot);
        await station.Do("scan", new { text = "A-1", fault = "dead" });
        await station.PassSteps();
        await station.Look();
        Assert.IsNotNull(await station.Try("pass"));
        await station.Do("code", new { text = "0000" });
        Assert.AreEqual("wrong-code", (string)station.Screen["notice"]["code"]);
        await station.Do("fail");
        await station.Do("confirm");
        Assert.AreEqual("fail major code", lot.Units("verdict", "class", "failedOn"));
    }

    [TestMethod]
    public async Task AKilledStationLosesNoDefect()
    {
        using var lot = new TestLot(3);
        using var afterKill = new Cog();
        using (var killed = new TestStation(lot.Folder))
        {
            await killed.Open(lot);
            await killed.Do("scan", new { text = "A-1" });
            await killed.Do("fail");
            Assert.AreEqual("out-of-range", await killed.Try("fail", new { @class = "minor", kind = "dot", row = 32 }));
            await killed.Do("fail", new { @class = "minor", kind = "dot", column = 5, row = 31 });

            // A kill leaves the file as it is at this moment.
            File.Copy(lot.Path, afterKill[Path.GetFileName(lot.Path)]);
        }

        using var station = new TestStation(afterKill);
        await station.Open(lot);
        Assert.Contains("Stuck dot (column 5, row 31)", (string)station.Screen["next"]["unfinished"]["findings"]["en"]);
        await station.PassUnit("A-1", reason: "the PC was restarted");
        Assert.AreEqual(1, (int)station.Screen["result"]["number"]);
        Assert.AreEqual(1, (int)station.State["lot"]["classes"][1]["atWorst"]);
    }

    [TestMethod]
    public async Task APulledCableAndAResetEachLeaveTheUnitOpen()
    {
        using var lot = new TestLot(3);
        var board = new PluggedBoard();
        using var station = new TestStation(lot.Folder, board);
        await station.Open(lot);
        Assert.AreEqual("no-port", await station.Try("connect", new { name = lot.Path }));
        await station.Do("connect", new { name = PluggedBoard.Port });
        await station.Do("scan", new { text = "A-1" });

        board.IsPulled = true;
        await station.Until(() => station.State["trouble"] is not null);
        Assert.AreEqual("link-lost", (string)station.State["trouble"]["problem"]["code"]);
        await station.Open(lot);
        Assert.AreEqual("cannot-open", (string)station.State["trouble"]["problem"]["code"]);
        Assert.IsTrue((bool)station.State["mayBePowered"]);

        board.IsPulled = false;
        await station.Open(lot);
        await station.Do("same", new { unit = 1, text = "A-1", reason = "the cable was pulled" });
        board.Reset();
        await station.Until(() => station.Screen?["next"] is not null);
        Assert.AreEqual("reset", (string)station.Screen["notice"]["code"]);
        Assert.EndsWith("测试板发生复位。", (string)station.Screen["next"]["unfinished"]["findings"]["zh"]);
    }

    [TestMethod]
    [DataRow("--")]
    [DataRow("")]
    public async Task FirmwareWithOtherStepsIsRefused(string inPlaceOfTheLastLetter)
    {
        using var lot = new TestLot(3);
        string Changed(string line) => Regex.Replace(line, "(?<= steps=-*)-(?!-)", inPlaceOfTheLastLetter);
        using var station = new TestStation(lot.Folder, new PluggedBoard { Rewrite = Changed });
        await station.Open(lot);
        await station.Do("connect", new { name = PluggedBoard.Port });
        await station.Do("scan", new { text = "A-1" });
        JsonNode problem = station.State["trouble"]["problem"];
        Assert.AreEqual("other-firmware", (string)problem["code"]);
        Assert.Contains($"this cog has {TestLot.AllGood.Length}", (string)problem["detail"]);
        Assert.AreEqual("", lot.Units("verdict"));
    }

    [TestMethod]
    public async Task ALotThatIsLockedOrEditedIsNotWritten()
    {
        using var lot = new TestLot(3);
        using var station = new TestStation(lot.Folder);
        using (new LotWriter(lot.Path))
        {
            await station.Open(lot);
            Assert.AreEqual("locked", (string)station.State["trouble"]["problem"]["code"]);
        }

        await station.Open(lot);
        Assert.IsNull(station.State["trouble"]);
        File.AppendAllText(lot.Path, "\n");
        Assert.AreEqual("not-saved", await station.Try("decide", new { decision = "accept", name = "Li", text = "fine" }));
        await station.Until(() => station.State["trouble"] is not null);
        Assert.AreEqual("incomplete", (string)station.State["lot"]["decision"]);
    }

    [TestMethod]
    public async Task UnitsAreRedoneWithdrawnAndDecidedByTheTerminalsRules()
    {
        using var lot = new TestLot(3, more: ["--serial-pattern", "A-#"]);
        using var station = new TestStation(lot.Folder);
        await station.Open(lot);
        Assert.AreEqual("not-a-serial", await station.Try("scan", new { text = "B-1" }));
        await station.PassUnit("A-1");
        await station.Look();
        Assert.AreEqual("repeated-serial", await station.Try("scan", new { text = "a-1" }));
        Assert.AreEqual("needs-reason", await station.Try("redo", new { unit = 1, text = "A-1" }));
        Assert.AreEqual("not-open", await station.Try("withdraw", new { unit = 1, text = "it fell" }));
        await station.Do("redo", new { unit = 1, text = "A-1", reason = "to be sure" });
        await station.Do("trouble");
        await station.Do("withdraw", new { unit = 1, text = "it fell" });
        Assert.AreEqual(1, (int)station.State["lot"]["classes"][0]["atWorst"]);
        await station.Do("decide", new { decision = "reject", name = "王工", text = "wrong part" });
        Assert.Contains("王工 decided to reject: wrong part", lot.Status().Out);
    }

    [TestMethod]
    public async Task TightenedInspectionIsDueAfterTwoRejectedLots()
    {
        using var folder = new Cog();
        using var station = new TestStation(folder);
        foreach (string name in new[] { "a", "b" })
        {
            Assert.IsNull(await station.Post("lots", new { name, module = "COG12832TM550", size = 5, supplier = "Acme Co." }));
            Cog.Run("lot", "run", folder[name + ".jsonl"], "--simulate", "--auto", "--fault", "1:dead");
        }

        using var form = JsonContent.Create(new { module = "COG12832TM550", size = 500, supplier = "ACME Co" });
        using HttpResponseMessage reply = await station.Http.PostAsync("plan", form);
        JsonNode plan = JsonNode.Parse(await reply.Content.ReadAsStringAsync());
        Assert.AreEqual("80 tightened-major true", $"{plan["units"]} {plan["dueInspection"]} {plan["isTooMild"]}");
    }

    [TestMethod]
    public async Task AStepOfALargeLotDoesNotCarryItsUnits()
    {
        using var lot = new TestLot(6000, more: "--all");
        TestRecords.Append(lot, [.. Enumerable.Range(1, 5000).Select(TestRecords.Passed)]);
        using var station = new TestStation(lot.Folder);
        await station.Open(lot);
        await station.Do("scan", new { text = "SN-5001" });
        Assert.IsLessThan(8000, station.State.ToJsonString().Length);
        JsonNode found = await station.Get($"units?lot={Path.GetFileName(lot.Path)}&find=sn-4999");
        Assert.AreEqual(4999, (int)found["units"].AsArray().Single()["inspections"][0]["number"]);
    }
}
