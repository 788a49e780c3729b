using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CogFirmware.Bench.Camera;

namespace CogFirmware.Bench.Tests;

[TestClass]
public class PageCameraTests
{
    [TestMethod]
    public async Task AGoodUnitIsAScanAndOneGuardedKey()
    {
        using var lot = new TestLot(5);
        using TestStation station = await AfterOneGoodUnit(lot);
        long sizeBefore = new FileInfo(lot.Path).Length;
        await station.Do("scan", new { text = "A-2" });
        Assert.AreEqual("look", station.CameraStage, "the sample is shown only once");
        Assert.AreEqual("too-soon", await station.Try("pass"));
        await Answer(station, "pass");

        Assert.AreEqual("pass", (string)station.Screen["result"]["outcome"]);
        Assert.IsLessThan(2000, new FileInfo(lot.Path).Length - sizeBefore);
        JsonNode camera = LastUnit(lot)["camera"];
        Assert.HasCount(TestLot.AllGood.Length, camera["steps"].AsArray());
        Assert.IsGreaterThan(4, (double)camera["measurements"]["pixelsPerDot"]);
        Assert.Contains("judged by the camera; proof found", lot.Read(".html"));
        Assert.Contains("摄像头判定；自检通过", await station.Http.GetStringAsync($"report?lang=zh&lot={Path.GetFileName(lot.Path)}"));
    }

    [TestMethod]
    public async Task NothingElseIsDoneWhileAUnitIsUnderTheCamera()
    {
        using var lot = new TestLot(5);
        using TestStation station = await Connected(lot, new PluggedBoard());
        await station.Do("scan", new { text = "A-1" });
        Assert.AreEqual("aiming", station.CameraStage);
        foreach (string verb in new[] { "close", "open", "camera", "decide" })
        {
            Assert.AreEqual("unit-in-progress", await station.Try(verb), verb);
        }

        // No request is served while a unit starts or drains, so only the state can show this.
        Phase[] withNoUnit = [.. Enum.GetValues<Phase>().Where(phase => !new Screen(phase).HasUnit)];
        CollectionAssert.AreEqual(new[] { Phase.NoBoard, Phase.Connecting, Phase.Ready }, withNoUnit);
    }

    [TestMethod]
    [DataRow("stop", "stopped")]
    [DataRow("trouble", "error")]
    [DataRow("by-eye", "chosen")]
    public async Task EachWayOutOfTheCameraHasItsOwnOutcome(string verb, string outcome)
    {
        using var lot = new TestLot(5);
        using TestStation station = await Connected(lot, new PluggedBoard());
        await station.Do("scan", new { text = "A-1" });
        Assert.AreEqual("stale", await station.Try(verb, new { unit = 2 }));
        await station.Do(verb);
        Assert.AreEqual(outcome, (string)(station.Screen["whyByEye"] ?? station.Screen["result"]["outcome"]));
    }

    [TestMethod]
    public async Task AnOpenLineFailsWithItsPhotograph()
    {
        using var lot = new TestLot(5);
        using TestStation station = await Aimed(lot, "open-column");
        Assert.AreEqual("failure", station.CameraStage);
        Assert.AreEqual("unit-in-progress", await station.Try("by-eye"), "that would be an overruling with no record");
        string photo = Convert.ToBase64String(await station.Http.GetByteArrayAsync("finding?index=0"));
        Assert.IsGreaterThan(128, CameraFrame.Decode(await station.Http.GetByteArrayAsync("frame")).Width);
        await Answer(station, "agree");

        JsonNode unit = LastUnit(lot);
        Assert.AreEqual("fail major all-on", lot.Units("verdict", "class", "failedOn"));
        Assert.StartsWith("column-", (string)unit["line"]);
        Assert.HasCount(1, unit["defects"].AsArray());
        Assert.Contains("found by the camera", lot.Read(".html"));
        Assert.Contains("<figcaption>Unit 1 (A-1): Missing line; column ", lot.Read(".html"));
        Assert.Contains("src=\"data:image/jpeg;base64," + photo, lot.Read(".html"));
    }

    [TestMethod]
    public async Task AnOverruledFailureStillCountsAtTheWorst()
    {
        using var lot = new TestLot(2);
        using TestStation station = await Aimed(lot, "open-row");
        await Answer(station, "overrule");
        await station.PassSteps();
        await station.Do("code", new { text = "0000" });
        Assert.AreEqual("code", station.Step, "with no camera, the code is needed again");
        await station.Do("code", new { text = station.CodeOnGlass() });

        Assert.AreEqual("pass", lot.Units("verdict"));
        Assert.AreEqual("0 1", Counts(station, "major"));
        Assert.Contains("overruled by a person; counts at the worst", lot.Read(".html"));
    }

    [TestMethod]
    [DataRow("dismiss", "pass", "0 0")]
    [DataRow("fail", "fail minor", "1 1")]
    public async Task ADotIsAQuestionAndOnlyTheAnswerCounts(string answer, string verdict, string counts)
    {
        using var lot = new TestLot(2);
        using TestStation station = await Aimed(lot, "stuck-on");
        await station.Do("wipe");
        Assert.AreEqual("question", station.CameraStage);
        await Answer(station, answer, new { @class = "minor" });
        await Answer(station, "pass");
        Assert.AreEqual(verdict, lot.Units("verdict", "class"));
        Assert.AreEqual(counts, Counts(station, "minor"));
        Assert.AreEqual(answer == "dismiss", LastUnit(lot)["camera"]["steps"].ToJsonString().Contains("all-on"));
        Assert.AreEqual(answer == "dismiss" ? "wiped no-defect" : "wiped failed", AnswersOf(lot));
        Assert.AreEqual(2, Regex.Count(lot.Read(".html"), "src=\"data:image/jpeg"));
        Assert.DoesNotContain("nothing to remark", lot.Read(".html"));
    }

    [TestMethod]
    [DataRow("by-eye", "by-eye")]
    [DataRow("stop", "stopped")]
    public async Task AQuestionIsOnDiskBeforeItIsAskedAndLeavingItIsAnAnswer(string verb, string answer)
    {
        using var lot = new TestLot(2);
        using TestStation station = await Aimed(lot, "stuck-on");
        Assert.StartsWith("x=", (string)LastUnit(lot)["questions"][0]["detail"]);
        await station.Do("fail", new { @class = "major" });
        await station.Do("back");
        await station.Do(verb);
        Assert.AreEqual(answer, AnswersOf(lot));
    }

    [TestMethod]
    [DataRow("camera-frozen", "frozen")]
    [DataRow("camera-lost", "lost")]
    [DataRow("dead", "not-found")]
    public async Task WhyTheCameraGaveUpIsToldApartAndOutlivesAStop(string fault, string why)
    {
        using var lot = new TestLot(5);
        using TestStation station = await AfterOneGoodUnit(lot);
        await station.Do("scan", new { text = "A-2", fault });
        Assert.AreEqual(why, (string)station.Screen["whyByEye"]);
        await station.Do("stop");
        Assert.Contains(Words.English["eye." + why], lot.Read(".csv"));
    }

    [TestMethod]
    public async Task ACrackAtTheLastLookFailsTheUnit()
    {
        using var lot = new TestLot(5);
        using TestStation station = await Aimed(lot);
        await station.Do("damage", new { @class = "major", kind = "glass" });
        await station.Do("back");
        Assert.AreEqual("look", station.CameraStage);
        await station.Do("damage", new { @class = "major", kind = "glass" });
        await station.Do("confirm");
        Assert.AreEqual("fail major appearance", lot.Units("verdict", "class", "failedOn"));
    }

    [TestMethod]
    public async Task ACoveredLensLeavesTheUnitToThePersonAndTheCode()
    {
        using var lot = new TestLot(5);
        using TestStation station = await AfterOneGoodUnit(lot);
        await station.Do("scan", new { text = "A-2", fault = "camera-covered" });
        Assert.AreEqual("all-on not-found", $"{station.Step} {station.Screen["whyByEye"]}");
        await station.PassSteps();
        await station.Do("code", new { text = station.CodeOnGlass() });
        Assert.AreEqual("""{"steps":[],"byEye":"not-found"}""", LastUnit(lot)["camera"].ToJsonString());
    }

    [TestMethod]
    public async Task OlderFirmwareIsInspectedByEye()
    {
        using var lot = new TestLot(5);
        using TestStation station = await Connected(lot, new PluggedBoard { UnknownCommand = "picture" });
        await station.Do("scan", new { text = "A-1" });
        Assert.AreEqual("all-on old-firmware", $"{station.Step} {station.Screen["whyByEye"]}");
    }

    [TestMethod]
    public async Task BadFramesAreRefusedAndSilenceEndsByEye()
    {
        using var lot = new TestLot(5);
        using TestStation station = await Connected(lot, new PluggedBoard());
        await station.Do("scan", new { text = "A-1" });
        Task<string> Send(byte[] file) => station.Post("frame", new ByteArrayContent(file));
        static byte[] Black(int width) => new CameraFrame(width, 64, new byte[width * 64]).ToJpeg();

        Assert.IsNull(await Send(Black(128)));
        Assert.AreEqual("frame-resized", await Send(Black(96)));
        Assert.AreEqual("bad-frame", await Send(Black(128)[..300]));
        station.Http.DefaultRequestHeaders.ExpectContinue = true;
        Assert.AreEqual("frame-too-large", await Send(new byte[PageRoutes.LargestFrame + 1]));
        Assert.AreEqual("not-aimed", await station.Try("learn"));

        station.LetPass(5001);
        await station.Until(() => station.Step is not null);
        Assert.AreEqual("no-frames", (string)station.Screen["whyByEye"]);
    }

    [TestMethod]
    public async Task ASampleThatIsCutOffDoesNotBecomeAUnit()
    {
        using var lot = new TestLot(5);
        var board = new PluggedBoard();
        using TestStation station = await Connected(lot, board);
        await station.Do("approved");
        board.IsPulled = true;
        await station.Do("stop");
        await station.Until(() => station.State["trouble"] is not null);
        board.IsPulled = false;
        await station.Do("connect", new { name = PluggedBoard.Port });
        await station.Until(() => (string)station.Screen?["phase"] == "ready");
        Assert.AreEqual("", lot.Units("number"));
    }

    [TestMethod]
    public async Task ALostCameraIsNamedAndItsLastFrameCanBeSavedWithItsSettings()
    {
        using var lot = new TestLot(5);
        using TestStation station = await Connected(lot, new PluggedBoard());
        Assert.IsNull(await station.Try("webcam", new { settings = new { focusMode = "manual" } }));
        await station.Do("scan", new { text = "A-1" });
        Assert.IsNull(await station.Post("frame", new ByteArrayContent(new CameraFrame(128, 64, new byte[128 * 64]).ToJpeg())));
        Assert.IsNull(await station.Try("webcam", new { lost = "unplugged" }));
        await station.Until(() => (string)station.State["cameraLost"] == "unplugged");
        station.LetPass(5001);
        await station.Until(() => station.Step is not null);
        Assert.AreEqual("lost", (string)station.Screen["whyByEye"]);

        var saved = CameraRecording.Read(await station.Http.GetByteArrayAsync("recording"));
        Assert.AreEqual("manual not-found", $"{saved.Settings["focusMode"]} {saved.ByEye}");
    }

    [TestMethod]
    public void EveryAdviceAndEveryReasonHasItsText()
    {
        JsonObject words = JsonNode.Parse(File.ReadAllText(Checkout.PathOf("Bench/Reports/words.json"))).AsObject();
        IEnumerable<string> reasons = Directory.GetFiles(Checkout.PathOf("Bench"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => Regex.Matches(File.ReadAllText(file), @"(?:ByEyeException\(|ByEye = )""(.+?)"""))
            .Select(found => found.Groups[1].Value)
            .Concat(Enum.GetValues<Camera.Advice>().Select(ByEyeException.NameOf));
        Assert.AreEqual("", string.Join(' ', reasons.Where(reason => !words.ContainsKey("eye." + reason))));
    }

    private static JsonNode LastUnit(TestLot lot) => JsonNode.Parse(lot.Read(".json"))["units"].AsArray()[^1];

    private static string AnswersOf(TestLot lot) =>
        string.Join(' ', LastUnit(lot)["questions"].AsArray().Select(question => question["answer"]));

    /// <summary>The defective units of a class: as the lot stands, and at its worst.</summary>
    private static string Counts(TestStation station, string grade)
    {
        JsonNode count = station.State["lot"]["classes"].AsArray().Single(known => (string)known["class"] == grade);
        return $"{count["bad"]} {count["atWorst"]}";
    }

    private static async Task Answer(TestStation station, string what, object more = null)
    {
        await station.Look();
        await station.Do(what, more);
    }

    private static async Task<TestStation> Connected(TestLot lot, PluggedBoard board)
    {
        var station = new TestStation(lot.Folder, board);
        await station.Open(lot);
        await station.Do("connect", new { name = PluggedBoard.Port });
        await station.Do("camera", new { name = "browser" });
        return station;
    }

    /// <summary>Shows the simulated camera the sample, starts a unit, and waits for the camera's result.</summary>
    private static async Task<TestStation> Aimed(TestLot lot, string fault = null)
    {
        var station = new TestStation(lot.Folder);
        await station.OpenWithSample(lot);
        await station.Do("scan", new { text = "A-1", fault });
        return station;
    }

    private static async Task<TestStation> AfterOneGoodUnit(TestLot lot)
    {
        TestStation station = await Aimed(lot);
        await Answer(station, "pass");
        return station;
    }
}
