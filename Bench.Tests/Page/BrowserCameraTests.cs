using CogFirmware.Bench.Camera;

namespace CogFirmware.Bench.Tests;

/// <summary>The whole path of a frame: from getUserMedia in Chromium to the judge, and back to the page.</summary>
[TestClass]
public class BrowserCameraTests
{
    private static readonly string[] FakeCamera = ["--use-fake-device-for-media-stream", "--use-fake-ui-for-media-stream"];

    [TestMethod]
    public async Task ARecordingCanBeAimedAtButPassesNothing()
    {
        using var lot = new TestLot(5);
        var camera = new SimulatedCamera(128, 32, seed: 1, pixelsPerDot: 6, quarterTurns: 0);
        camera.Show(CameraPattern.RandomA.Draw(128, 32), nowMs: 0);
        File.WriteAllBytes(lot.Folder["glass.mjpeg"], camera.Grab(nowMs: 5000).ToJpeg());
        using var station = new TestStation(lot.Folder, new PluggedBoard());
        await using Chromium browser = await Chromium.Open(
            station.Address, [.. FakeCamera, $"--use-file-for-fake-video-capture=\"{lot.Folder["glass.mjpeg"]}\""]);
        await SwitchTheCameraOn(browser, station, lot);
        await browser.Scan("A-1");
        await browser.Shows("#advice", "seen well");
        await browser.AssertUsable();
        await LookAndPressEnter(browser, station);

        // Time passes only as frames come, so a busy PC is never taken for a silent camera.
        int frames = 0;
        await station.Until(() =>
        {
            int now = (int?)station.Screen["camera"]?["frames"] ?? frames;
            station.LetPass(now > frames ? 500 : 0);
            frames = now;
            return station.Step is not null;
        });
        await browser.Shows("#why-by-eye", "Judge this by eye");
        Assert.AreEqual("stale", (string)station.Screen["whyByEye"]);
        await browser.AssertUsable();
    }

    [TestMethod]
    public async Task ALiveStreamPassesAUnitByKeyboardAlone()
    {
        using var lot = new TestLot(5);
        var board = new PluggedBoard();
        using var station = new TestStation(lot.Folder, board);
        await using Chromium browser = await Chromium.Open(station.Address, FakeCamera);
        await browser.Page.EvaluateExpressionAsync("""
            const scene = document.createElement('canvas');
            let stream, isPlugged = true;
            navigator.mediaDevices.getUserMedia = async () =>
                isPlugged ? stream = scene.captureStream() : Promise.reject(new DOMException('', 'NotFoundError'));
            async function film(jpeg) {
                const frame = await createImageBitmap(new Blob([Uint8Array.from(atob(jpeg), letter => letter.charCodeAt(0))]));
                Object.assign(scene, { width: frame.width, height: frame.height }).getContext('2d').drawImage(frame, 0, 0);
            }
            """);

        // The crystal is instant here, because a frame that is sent twice on a busy PC would look like one that has settled.
        var camera = new SimulatedCamera(128, 32, seed: 1, quarterTurns: 2) { LagMs = 0, SettleMs = 1 };
        long now = 0;
        int frames = 0;
        int Frames() => (int?)station.Screen?["camera"]?["frames"] ?? 0;
        async Task FilmUntil(Func<bool> condition)
        {
            using var timeout = new CancellationTokenSource(TestStation.Patience);
            do
            {
                camera.Show(board.Glass, now, board.V0Error);
                await browser.Page.EvaluateFunctionAsync("film", Convert.ToBase64String(camera.Grab(now += 100).ToJpeg()));
                await Task.Delay(80, timeout.Token);
                station.LetPass(station.CameraStage is "learning" or "watching" && Frames() > frames ? 400 : 0);
                frames = Frames();
                await station.Until(() => true);
                Assert.IsNull(station.Screen?["whyByEye"]);
            }
            while (!condition());
        }

        await station.Until(() => true);
        await FilmUntil(() => true);
        await SwitchTheCameraOn(browser, station, lot);
        await browser.AssertUsable();
        await browser.Page.FocusAsync("#sample");
        await browser.Page.Keyboard.PressAsync("Enter");
        await FilmUntil(() => (bool?)station.Screen["camera"]?["seesWell"] == true);
        await browser.Shows("#advice", "cannot lock");
        await LookAndPressEnter(browser, station);
        await FilmUntil(() => (string)station.Screen["approval"]?["kind"] == "sample");

        // A camera that is lost between units comes back by itself.
        await browser.Page.EvaluateExpressionAsync("isPlugged = false; stream.getVideoTracks()[0].stop()");
        await browser.Shows("#camera-lost", "not plugged in");
        await browser.Page.EvaluateExpressionAsync("isPlugged = true");
        await browser.Shows("#camera", "Camera on");
        await browser.Page.FocusAsync("#serial");
        await browser.Scan("A-1");
        await FilmUntil(() => station.CameraStage == "look");
        await browser.Shows(".look");
        await browser.AssertUsable();
        await LookAndPressEnter(browser, station);
        await browser.Shows(".word", "PASS");
    }

    [TestMethod]
    public async Task ACameraThatIsDeniedCanBeSwitchedOff()
    {
        using var lot = new TestLot(5);
        using var station = new TestStation(lot.Folder, new PluggedBoard());
        await using Chromium browser = await Chromium.Open(station.Address, FakeCamera);
        await SwitchTheCameraOn(browser, station, lot);
        await browser.Page.EvaluateExpressionAsync("""
            navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException('', 'NotAllowedError'));
            navigator.mediaDevices.enumerateDevices = async () => [{ kind: 'videoinput', deviceId: '', label: '' }];
            import('./camera.js').then(camera => camera.video.srcObject.getVideoTracks()[0].stop());
            """);
        await browser.Shows("#camera-lost", "may not use the camera");
        await browser.Page.FocusAsync("#camera");
        await browser.Page.Keyboard.PressAsync("Enter");
        await browser.Shows("dialog", "may not use the camera");
        await browser.Page.Keyboard.PressAsync("Enter");
        await browser.Shows("#camera", "Camera off");
    }

    [TestMethod]
    public async Task TheLensIsLockedOnASteadyViewAndAgainAfterALoss()
    {
        using var folder = new Cog();
        using var station = new TestStation(folder);
        await using Chromium browser = await Chromium.Open(station.Address);
        string locks = await browser.Page.EvaluateFunctionAsync<string>("""
            async () => {
                const lens = await import('./lens.js');
                const webcam = (settings = { focusMode: 'continuous', focusDistance: 0 }) => ({
                    getCapabilities: () => ({ focusMode: ['continuous', 'manual'] }),
                    getSettings: () => settings,
                    applyConstraints: async ({ advanced }) => Object.assign(settings, ...advanced),
                });
                const [first, again, seen] = [webcam({ focusMode: 'continuous', focusDistance: 7 }), webcam(), []];
                async function look(now, seesWell) {
                    performance.now = () => now;
                    await lens.lockWhenSteady(first, seesWell, 1);
                    seen.push(lens.locksOf(first));
                }
                await look(0, true);
                await look(1000, true);
                await lens.restoreLocks(again);
                await look(1100, false);
                return [...seen, first.getSettings().focusMode, ...Object.values(again.getSettings())].join(' ');
            }
            """);
        Assert.AreEqual("not-yet focus not-yet continuous manual 7", locks);
    }

    private static async Task LookAndPressEnter(Chromium browser, TestStation station)
    {
        await station.Until(() => true);
        await browser.Until($"document.querySelector('#view').dataset.seen === '{station.State["showing"]}'");
        station.LetPass(700);
        await browser.Page.Keyboard.PressAsync("Enter");
    }

    private static async Task SwitchTheCameraOn(Chromium browser, TestStation station, TestLot lot)
    {
        await station.Open(lot);
        await station.Do("connect", new { name = PluggedBoard.Port });
        await browser.Shows("#serial");
        await browser.Page.FocusAsync("#camera");
        await browser.Page.Keyboard.PressAsync("Enter");
        await browser.Shows("dialog", "Which camera");
        await browser.Page.Keyboard.PressAsync("Enter");
        await browser.Shows("#camera", "Camera on");
        await browser.Until("document.activeElement.id === 'serial'");
    }
}
