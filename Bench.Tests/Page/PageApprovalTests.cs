using System.Text.Json.Nodes;

namespace CogFirmware.Bench.Tests;

[TestClass]
public class PageApprovalTests
{
    [TestMethod]
    public async Task TheSampleIsRecordedButNotCountedAndAFaultyOneIsRefused()
    {
        using var lot = new TestLot(5);
        using TestStation station = await WithCamera(lot);
        await station.Do("approved", new { fault = "open-row" });
        await station.Learn();
        Assert.AreEqual(" faulty-sample", Approval(station, "kind", "whyFailed"));
        Assert.AreEqual("stale", await station.Try("approved", new { unit = 1 }), "no person has approved that unit");

        await station.Do("approved");
        await station.Learn();
        Assert.AreEqual("sample", Approval(station, "kind"));
        JsonNode report = JsonNode.Parse(lot.Read(".json"));
        Assert.IsEmpty(report["units"].AsArray());
        Assert.AreEqual("sample", (string)report["approved"].AsArray().Single()["kind"]);

        await station.Do("camera", new { name = "simulated" });
        Assert.AreEqual(" needed", Approval(station, "kind", "need"), "a camera that is chosen again may have been moved");
    }

    [TestMethod]
    public async Task AUnitOfTheLotIsApprovedOnlyWhileItHasNoDefect()
    {
        using var lot = new TestLot(500);
        using TestStation station = await WithCamera(lot);
        foreach ((string serial, bool isScratched) in new[] { ("A-1", true), ("A-2", false) })
        {
            Assert.AreEqual("", Approval(station, "kind"));
            await station.Do("scan", new { text = serial });
            await station.Learn();
            Assert.AreEqual("all-on approving", $"{station.Step} {station.Screen["whyByEye"]}");
            if (isScratched)
            {
                await station.Do("damage", new { @class = "minor", kind = "polariser" });
            }

            await station.PassSteps();
            await station.Do("code", new { text = station.CodeOnGlass() });
        }

        Assert.AreEqual("unit 2", Approval(station, "kind", "number"));
        await station.Do("camera", new { name = "simulated" });
        await station.Do("approved", new { unit = 2 });
        await station.Learn();
        Assert.AreEqual("unit 2", Approval(station, "kind", "number"));
        Assert.HasCount(2, JsonNode.Parse(lot.Read(".json"))["units"].AsArray());

        await station.Do("defect", new { unit = 2, @class = "minor", kind = "glass" });
        Assert.AreEqual(" ", Approval(station, "kind", "unitToShow"));
    }

    [TestMethod]
    public async Task AfterThreePaleUnitsTheSampleIsAskedForOnce()
    {
        using var lot = new TestLot(500);
        using var station = new TestStation(lot.Folder);
        await station.OpenWithSample(lot);
        for (int unit = 1; unit <= 6; unit++)
        {
            await station.Do("scan", new { text = $"A-{unit}", fault = "pale" });
            JsonNode finding = station.Screen["camera"]["findings"][0];
            Assert.IsTrue((bool)finding["isShade"]);
            Assert.AreEqual(128, (int)finding["place"]["width"]);
            Assert.Contains("比基准样品淡", (string)finding["text"]["zh"]);
            await station.Look();
            await station.Do("dismiss");
            await station.Look();
            await station.Do("pass");
            await station.PassSteps();
            Assert.AreEqual(unit == 3 ? " differ" : "sample needed", Approval(station, "kind", "need"), $"unit {unit}");
            if (unit == 3)
            {
                await station.Do("approved");
                await station.Learn();
            }
        }

        JsonNode contrast = JsonNode.Parse(lot.Read(".json"))["contrast"]["contrast"];
        Assert.AreEqual(6, (int)contrast["units"]);
        Assert.IsLessThan(0.75, (double)contrast["median"]);
        Assert.Contains("Left: the approved unit", lot.Read(".html"));

        // The next lot's file gets these figures, so that its report needs no folder.
        await station.Do("close");
        JsonNode next = (await station.Get("lots"))["lots"][0]["like"];
        (next["name"], next["size"]) = ("next", 500);
        Assert.IsNull(await station.Post("lots", next));
        await station.Do("open", new { lot = "next.jsonl" });
        await station.Do("approved");
        await station.Learn();
        Assert.Contains("\"earlierLots\":[{", LotReader.Read(lot.Folder["next.jsonl"]).Approved.Single().ToJson());
    }

    [TestMethod]
    public async Task OtherLightBlamesNoUnitAndTheSavedFileSaysTheSame()
    {
        using var lot = new TestLot(5);
        using var station = new TestStation(lot.Folder);
        await station.OpenWithSample(lot);
        await station.Do("scan", new { text = "A-1", fault = "camera-light" });
        Assert.AreEqual("light-changed True", $"{station.Screen["whyByEye"]} {(bool)station.Screen["canSaveFrames"]}");
        await File.WriteAllBytesAsync(lot.Folder["saved.zip"], await station.Http.GetByteArrayAsync("recording"));
        Assert.Contains("light-changed", CameraReplay.Judge(lot.Folder["saved.zip"]).ToString());
        await station.Do("stop");
        Assert.AreEqual(" changed", Approval(station, "kind", "need"));
    }

    [TestMethod]
    [DataRow(3, 18, null, 0, "volume 16, still suits")]
    [DataRow(3, 19, null, 0, "Volume 19 would suit this lot better")]
    [DataRow(3, 19, 19.0, 0, "volume 16, still suits")]
    [DataRow(3, 14, 19.0, 0, "Volume 11 would suit this lot better")]
    [DataRow(3, 14, 19.0, 5, "within 5 steps of the approved sample's")]
    [DataRow(3, 26, 10.0, 0, "Volume 26 would suit this lot better")]
    [DataRow(2, 30, null, 0, "It takes the best volume of 3 units")]
    public void TheSettingMovesByTheLotsDistanceFromTheSample(int units, int median, double? sample, int error, string advice)
    {
        var lot = new LotContrast("tray", DateTimeOffset.UnixEpoch, Setting: 16)
        {
            HighestVolume = 26,
            Approved = sample is null ? null : ApprovedKind.Sample,
            ApprovedBestVolume = sample is null ? null : new Measured(sample.Value, error),
            BestVolume = new Spread(units, median, median - 1, median + 1),
        };
        Assert.Contains(advice, Words.English.SettingAdvice(lot));
        Assert.Contains("error not known", Words.English.ContrastCells(lot)[2]);
    }

    [TestMethod]
    public async Task PaleGlassCanBeRecordedAtTheLastLook()
    {
        using var lot = new TestLot(5);
        using var station = new TestStation(lot.Folder);
        await station.OpenWithSample(lot);
        await station.Do("scan", new { text = "A-1" });
        await station.Do("damage", new { @class = "minor", kind = "contrast" });
        await station.Look();
        await station.Do("pass");
        Assert.AreEqual("fail minor", lot.Units("verdict", "class"));
        Assert.Contains("%\u00A0±\u00A0", (string)(await station.Get("lots"))["lots"][0]["contrast"]["cells"][1]["en"]);
    }

    [TestMethod]
    public async Task AStopAtTheCodeIsNotAStopBeforeTheLastStep()
    {
        using var lot = new TestLot(5);
        using var station = new TestStation(lot.Folder);
        await station.Open(lot);
        await station.Do("scan", new { text = "A-1" });
        await station.PassSteps();
        await station.Do("stop");
        Assert.Contains("before the code was typed", lot.Read(".csv"));
        Assert.DoesNotContain("last step", lot.Read(".html").Replace("after the last step", "", StringComparison.Ordinal));
    }

    private static string Approval(TestStation station, params string[] fields) =>
        string.Join(' ', fields.Select(field => station.Screen["approval"][field]));

    private static async Task<TestStation> WithCamera(TestLot lot)
    {
        var station = new TestStation(lot.Folder);
        await station.Open(lot);
        await station.Do("camera", new { name = "simulated" });
        return station;
    }
}
