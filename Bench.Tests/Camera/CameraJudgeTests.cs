using System.Numerics;
using CogFirmware.Bench.Camera;
using static CogFirmware.Bench.Tests.CameraBench;

namespace CogFirmware.Bench.Tests;

[TestClass]
public class CameraJudgeTests
{
    private const string WrongPicture = "Fail: Picture -,-";

    [TestMethod]
    [DataRow(128, 64, 0)]
    [DataRow(128, 32, 2)]
    [DataRow(192, 64, 3)]
    [DataRow(96, 65, 1)]
    public void AGoodUnitPassesAtAnyTurn(int columns, int rows, int turns) =>
        Assert.AreEqual("Pass", Summary(new CameraBench(seed: turns, columns, rows, turns).Judge()));

    [TestMethod]
    public void EachFaultOfTheGlassIsNamed()
    {
        (GlassFault[] Faults, string Expected)[] units =
        [
            ([GlassFault.OpenColumn(0)], "Fail: Open 0,-"),
            ([GlassFault.OpenRow(31), GlassFault.OpenColumn(40)], "Fail: Open 40,-; Open -,31"),
            ([GlassFault.ShortColumns(126)], "Fail: Short 126,-"),
            ([GlassFault.ShortRows(7, apart: 1)], "Fail: Short -,7"),
            ([GlassFault.ShortRows(20, apart: 2)], "Fail: Short -,20"),
            ([GlassFault.StuckDot(127, 0, dark: true)], "Look: Dot 127,0"),
            ([GlassFault.StuckDot(50, 9, dark: false)], "Look: Dot 50,9"),
            ([GlassFault.Dead()], "Retake: NotFound"),
        ];
        foreach ((int seed, (GlassFault[] faults, string expected)) in units.Index())
        {
            Assert.AreEqual(expected, Summary(new CameraBench(seed) { Faults = faults }.Judge()));
        }
    }

    [TestMethod]
    [DataRow(0.7f, 0, 128, "Look: Weak -,12")]
    [DataRow(0.35f, 0, 128, "Fail: Weak -,12")]
    [DataRow(0f, 100, 128, "Fail: Open -,12")]
    [DataRow(0f, 50, 70, "Look: Open -,12", DisplayName = "A hair along a row is only a question")]
    public void APartOfARowIsPale(float strength, int from, int to, string expected)
    {
        var bench = new CameraBench(10) { Glass = (p, x, y) => !p[x, y] ? 0 : y == 12 && x >= from && x < to ? strength : 1 };
        Assert.AreEqual(expected, Summary(bench.Judge()));
    }

    [TestMethod]
    public void ASpeckDoesNotHideALineThatFailsOnlyWhenAllDotsAreOn()
    {
        var bench = new CameraBench(2) { Glass = (p, x, y) => p[x, y] && (x, y) != (9, 9) && !(x == 70 && p.IsPlain) ? 1 : 0 };
        Assert.AreEqual("Look: Dot 9,9; Open 70,-", Summary(bench.Judge()));
    }

    [TestMethod]
    public void AWeakPageAndACoveredCornerAreQuestions()
    {
        var page = new CameraBench(11, rows: 64) { Glass = (p, x, y) => !p[x, y] ? 0 : y / 8 == 3 ? 0.6f : 1 };
        var label = new CameraBench(12, rows: 64) { Glass = (p, x, y) => p[x, y] && (x > 15 || y > 15) ? 1 : 0 };
        Assert.AreEqual(CameraVerdict.Look, page.Judge().Verdict);
        Assert.AreEqual(CameraVerdict.Look, label.Judge().Verdict);
    }

    [TestMethod]
    public void AWrongPictureFails()
    {
        (string Name, Func<Picture, int, int, bool> Shown)[] glasses =
        [
            ("mirrored", (p, x, y) => p[127 - x, y]),
            ("rolled by a column", (p, x, y) => p[(x + 1) % 128, y]),
            ("rolled by four rows", (p, x, y) => p[x, (y + 4) % 32]),
            ("shifted by four columns", (p, x, y) => p[x - 4, y]),
            ("two pages exchanged", (p, x, y) => p[x, y < 16 ? y ^ 8 : y]),
            ("halves exchanged", (p, x, y) => p[x, y ^ 16]),
            ("two columns exchanged", (p, x, y) => p[x is 60 or 61 ? x ^ 1 : x, y]),
            ("scrambled", (p, x, y) => p[x * 37 % 128, y]),
        ];
        foreach ((int seed, (string name, Func<Picture, int, int, bool> shown)) in glasses.Index())
        {
            var bench = new CameraBench(seed) { Glass = (p, x, y) => shown(p, x, y) ? 1 : 0 };
            Assert.AreEqual(WrongPicture, Summary(bench.Judge()), name);
        }
    }

    // On black glass, dots that are off let much more light through than the bare glass does.
    [TestMethod]
    [DataRow(1, 0f, 1f)]
    [DataRow(1, 0.3f, 1.9f)]
    [DataRow(3, 0.15f, 1.5f)]
    [DataRow(3, 0.9f, 2.4f)]
    [DataRow(2, 0f, 1f)]
    [DataRow(4, 0.2f, 1.15f)]
    public void AnInvertedPictureFailsOnEveryKindOfGlass(int seed, float off, float on)
    {
        Assert.AreEqual("Pass", Summary(new CameraBench(seed) { Glass = (p, x, y) => p[x, y] ? on : off }.Judge()));
        Assert.AreEqual(WrongPicture, Summary(new CameraBench(seed) { Glass = (p, x, y) => p[x, y] ? off : on }.Judge()));
    }

    [TestMethod]
    public void AnUpsideDownPictureFailsOnlyAgainstAnApprovedUnit()
    {
        var bench = new CameraBench(2, quarterTurns: 0);
        ApprovedGlass approved = bench.Approve();
        bench.Glass = (p, x, y) => p[127 - x, 31 - y] ? 1 : 0;
        Dictionary<string, CameraFrame> frames = bench.ShootUnit();
        Assert.AreEqual("Pass", Summary(CameraJudge.Judge(frames, 128, 32)));
        Assert.AreEqual(WrongPicture, Summary(CameraJudge.Judge(frames, 128, 32, approved)));
    }

    [TestMethod]
    [DataRow(CameraTrouble.Frozen, 1, 4.2, Advice.NotFound)]
    [DataRow(CameraTrouble.Covered, 1, 4.2, Advice.NotFound)]
    [DataRow(CameraTrouble.OutOfFocus, 1, 4.2, Advice.OutOfFocus)]
    [DataRow(CameraTrouble.None, 2.2, 4.2, Advice.Clipped)]
    [DataRow(CameraTrouble.None, 1, 2.5, Advice.Closer)]
    public void ACameraThatCannotSeeNeitherPassesNorFails(CameraTrouble trouble, double exposure, double pixels, Advice advice)
    {
        var bench = new CameraBench(4, pixelsPerDot: pixels);
        bench.Shoot(bench.Draw(CameraPattern.AllOff));
        (bench.Camera.Trouble, bench.Camera.Exposure) = (trouble, exposure);
        Assert.AreEqual($"Retake: {advice}", Summary(bench.Judge()));
    }

    [TestMethod]
    public void AFrameOfAnotherPictureIsARetake()
    {
        Dictionary<string, CameraFrame> good = new CameraBench(6).ShootUnit();
        (string, string)[] mixUps =
        [
            ("random-a", "random-b"), ("random-a", "mixed-b"), ("random-a", "all-off"), ("mixed-b", "random-b"),
            ("all-on", "mixed-a"), ("all-on", "random-a"), ("all-on", "all-off"), ("all-off", "random-b"),
        ];
        foreach ((string name, string other) in mixUps)
        {
            var frames = new Dictionary<string, CameraFrame>(good) { [name] = good[other] };
            Assert.AreEqual(CameraVerdict.Retake, CameraJudge.Judge(frames, 128, 32).Verdict, $"{other} in place of {name}");
        }
    }

    [TestMethod]
    public void AHalfDrawnFrameIsARetake()
    {
        var bench = new CameraBench(8, rows: 64);
        Dictionary<string, CameraFrame> frames = bench.ShootUnit();
        (Picture old, Picture next) = (bench.Draw(CameraPattern.MixedA), bench.Draw(CameraPattern.RandomB));
        frames["random-b"] = bench.Shoot(new Picture(128, 64, (x, y) => y < 56 ? next[x, y] : old[x, y]));
        Assert.AreEqual("Retake: Stale", Summary(CameraJudge.Judge(frames, 128, 64)));
    }

    [TestMethod]
    public void AnotherModuleIsARetake() => Assert.AreEqual(
        CameraVerdict.Retake, CameraJudge.Judge(new CameraBench(1, rows: 64).ShootUnit(), 192, 64).Verdict);

    [TestMethod]
    public void AFindingsPhotographHasTheDotInTheMiddle()
    {
        Judgement judgement = new CameraBench(2) { Faults = [GlassFault.StuckDot(30, 15, dark: true)] }.Judge();
        byte[] jpeg = judgement.Photograph(judgement.Findings.Single());
        var photograph = CameraFrame.Decode(jpeg);
        Vector2 middle = new Vector2(photograph.Width, photograph.Height) / 2;
        Assert.IsLessThan(photograph.LightAt(middle / 2) / 2, photograph.LightAt(middle));
        Assert.IsLessThan(10_000, jpeg.Length);
    }

    [TestMethod]
    public void TheGeneratorGivesTheDocumentedBytes()
    {
        // From seed 1, the states are 149, 11249 (0x2BF1) and 57305 (0xDFD9).
        byte[] pages = new CameraPattern("test", EvenColumns: 0x00, OddColumns: 0xFF, Seed: 1).Draw(3, 8).ToPages();
        CollectionAssert.AreEqual(new byte[] { 149, 0xF1 ^ 0xFF, 0xD9 }, pages);
    }

    [TestMethod]
    [DataRow(128, 32)]
    [DataRow(128, 64)]
    [DataRow(192, 64)]
    public void AShortBetweenAnyNearLinesChangesManyDots(int columns, int rows)
    {
        Picture[] pictures = [CameraPattern.RandomA.Draw(columns, rows), CameraPattern.MixedA.Draw(columns, rows)];
        foreach (Map[] signs in new[] { pictures.Select(Map.Signs), pictures.Select(p => Map.Signs(p).Transposed()) }
            .Select(maps => maps.ToArray()))
        {
            foreach ((int line, int apart) in Enumerable.Range(0, signs[0].Height - 2).SelectMany(i => new[] { (i, 1), (i, 2) }))
            {
                double Differing(Map map) => map.Row(line).Zip(map.Row(line + apart), (a, b) => a == b ? 0 : 1).Average();
                Assert.IsGreaterThan(0.24, signs.Average(Differing), $"Lines {line} and {line + apart}");
            }
        }
    }
}
