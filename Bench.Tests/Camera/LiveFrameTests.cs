using CogFirmware.Bench.Camera;
using static CogFirmware.Bench.Tests.CameraBench;

namespace CogFirmware.Bench.Tests;

/// <summary>What the station asks of the camera besides the verdict: aiming, waiting for a picture, and further frames.</summary>
[TestClass]
public class LiveFrameTests
{
    private const int FrameMs = 100;
    private static readonly Picture Proof = new CameraPattern("proof", 0, 0, Seed: 99).Draw(128, 32);

    [TestMethod]
    [DataRow(0, 0, -1)]
    [DataRow(1, 1, 0)]
    public void AimingFindsTheGlassAndItsTopInOneFrame(int turns, int upX, int upY)
    {
        var bench = new CameraBench(turns, quarterTurns: turns);
        var aim = Aim.At(bench.Shoot(bench.Draw(CameraPattern.RandomA)), 128, 32);
        Assert.IsEmpty(aim.Advice);
        Assert.AreEqual(4.2, aim.View!.PixelsPerDot, 0.1);
        Assert.AreEqual((upX, upY), ((int)Math.Round(aim.View.Up.X), (int)Math.Round(aim.View.Up.Y)));
        Assert.AreEqual(bench.Camera.IsNegative, aim.View.IsNegative);
    }

    [TestMethod]
    [DataRow(300, 200, true)]
    [DataRow(0, 500, false)]
    public void AFrameIsAcceptedOnceItsPictureHasSettled(int lagMs, int settleMs, bool isNegative)
    {
        var camera = new SimulatedCamera(128, 32, seed: lagMs) { LagMs = lagMs, SettleMs = settleMs, IsNegative = isNegative };
        var watcher = new FrameWatcher(128, 32);
        var frames = new Dictionary<string, CameraFrame>();
        long nowMs = 0;
        foreach (CameraPattern pattern in CameraPattern.All)
        {
            long shownMs = nowMs;
            camera.Show(pattern.Draw(128, 32), nowMs);
            watcher.Expect(pattern.Draw(128, 32));
            while (!watcher.Accepts(frames[pattern.Name] = camera.Grab(nowMs += FrameMs)))
            {
                Assert.IsLessThan(lagMs + settleMs + (3 * FrameMs), nowMs - shownMs, pattern.Name);
            }

            Assert.IsGreaterThan(lagMs + (settleMs / 2), nowMs - shownMs, pattern.Name);
        }

        Assert.AreEqual("Pass", Summary(CameraJudge.Judge(frames, 128, 32)));
    }

    [TestMethod]
    public void AFrozenFrameIsNeverTakenForAnotherPicture()
    {
        var bench = new CameraBench(3);
        CameraFrame frame = bench.Shoot(bench.Draw(CameraPattern.RandomA));
        var watcher = new FrameWatcher(128, 32);
        foreach (CameraPattern pattern in CameraPattern.All)
        {
            watcher.Expect(bench.Draw(pattern));
            watcher.Accepts(frame);
            Assert.AreEqual(pattern == CameraPattern.RandomA, watcher.Accepts(frame), pattern.Name);
        }
    }

    [TestMethod]
    public void JustThePlantedDotAndLineAreFound()
    {
        var bench = new CameraBench(5);
        FrameChecker checker = bench.Judge().Checker!;
        var random = new Random(5);
        for (int round = 0; round < 6; round++)
        {
            Picture picture = round % 3 == 0 ? bench.Draw(CameraPattern.AllOn) : Proof;
            (int? column, int? row) = round % 2 == 0 ? (random.Next(128), null) : ((int?)null, (int?)random.Next(32));
            (int x, int y) = Enumerable.Range(0, 99).Select(_ => (X: random.Next(128), Y: random.Next(32)))
                .First(dot => picture[dot.X, dot.Y] && dot.X != column && dot.Y != row);
            GlassFault open = row is null ? GlassFault.OpenColumn(column!.Value) : GlassFault.OpenRow(row.Value);
            bench.Faults = [open, GlassFault.StuckDot(x, y, dark: false)];
            FrameCheck check = checker.Check(bench.Shoot(picture), picture);
            Assert.AreEqual((column, row), check.Lines.Select(line => (line.Column, line.Row)).Single());
            Assert.AreEqual($"Dot {x},{y}", Summary(check.Dots));
        }
    }

    // The simulated crystal loses as much with too little voltage as with too much.
    [TestMethod]
    [DataRow(6)]
    [DataRow(7)]
    public void TheContrastFallsAlikeOnBothSidesOfTheBestVoltage(int seed)
    {
        var bench = new CameraBench(seed);
        FrameChecker checker = bench.Judge().Checker!;
        double ContrastAt(double v0Error) => checker.Check(bench.ShootAt(v0Error, Proof), Proof).Contrast;
        Assert.AreEqual(ContrastAt(-0.05), ContrastAt(0.05), 0.04);
        Assert.IsGreaterThan(ContrastAt(0.05) + 0.1, ContrastAt(0));
    }

    [TestMethod]
    public void WrongDotsAndCrosstalkAreMeasured()
    {
        var bench = new CameraBench(6);
        FrameChecker checker = bench.Judge().Checker!;
        var quarterWrong = new Picture(128, 32, (x, y) => Proof[x, y] ^ (x % 2 == 0 && y % 2 == 0));
        Assert.AreEqual(0.25, checker.Check(bench.Shoot(quarterWrong), Proof).WrongShare, 0.005);
        Assert.IsGreaterThan(0.4, checker.Check(bench.Shoot(bench.Draw(CameraPattern.AllOff)), Proof).WrongShare);

        var block = new Picture(128, 32, (x, y) => x is >= 16 and < 48 && y is >= 8 and < 24);
        Assert.IsLessThan(0.04, checker.CrosstalkIn(bench.Shoot(block), bench.Shoot(block), block).Value.Depth);
        bench.Glass = (picture, x, y) => picture[x, y] ? 1 : x is >= 16 and < 48 ? 0.25f : 0;
        Assert.AreEqual(0.25, checker.CrosstalkIn(bench.Shoot(block), bench.Shoot(block), block).Value.Depth, 0.06);
    }
}
