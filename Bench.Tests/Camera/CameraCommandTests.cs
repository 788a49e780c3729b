using System.Numerics;
using System.Text.Json;
using CogFirmware.Bench.Camera;

namespace CogFirmware.Bench.Tests;

[TestClass]
public class CameraCommandTests
{
    private const string Module = "COG12832TM550";

    [TestMethod]
    public void ThePatternsThatAreWrittenPassWhenTheyArePhotographed()
    {
        using var cog = new Cog();
        Cog.Run("camera", "patterns", "--panel", Module, "--out", cog["patterns"]).Succeeded();
        var bench = new CameraBench(1);
        foreach (string path in Directory.GetFiles(cog["patterns"]).Order())
        {
            cog.Save(Path.GetFileNameWithoutExtension(path) + ".JPG", bench.Shoot(Pbm.ReadText(File.ReadAllText(path))).ToJpeg());
        }

        Assert.AreEqual("pass\n", Judge(cog).Succeeded().Out);
    }

    [TestMethod]
    public void AFailureIsNamedInJson()
    {
        using Cog cog = Unit(GlassFault.ShortColumns(40));
        Outcome outcome = Judge(cog, "--json");
        JsonElement result = JsonDocument.Parse(outcome.Out).RootElement;
        JsonElement finding = result.GetProperty("findings").EnumerateArray().Single();
        Assert.AreEqual((1, "fail"), (outcome.Exit, result.GetProperty("verdict").GetString()));
        Assert.AreEqual(("short", 40), (finding.GetProperty("kind").GetString(), finding.GetProperty("column").GetInt32()));
        Assert.IsFalse(finding.TryGetProperty("row", out _));
    }

    [TestMethod]
    public void ABadFrameIsRefusedByName()
    {
        using Cog cog = Unit();
        byte[] good = File.ReadAllBytes(cog["all-on.jpg"]);
        byte[] huge = [.. good];
        huge.AsSpan(huge.AsSpan().IndexOf((ReadOnlySpan<byte>)[0xFF, 0xC0]) + 5, 4).Fill(0x30);
        (byte[] File, string Words)[] frames =
        [
            (good[..(good.Length / 2)], "cut short"),
            ([], "not a JPEG or a PNG"),
            (huge, "megapixels"),
            (new CameraFrame(64, 48, new byte[64 * 48]).ToJpeg(), "is 64x48"),
        ];
        foreach ((byte[] file, string words) in frames)
        {
            cog.Save("all-on.jpg", file);
            Judge(cog).Refused("all-on", words);
        }

        File.Delete(cog["all-on.jpg"]);
        Judge(cog).Refused("no all-on.jpg");
    }

    [TestMethod]
    [DataRow(false, 0, 1)]
    [DataRow(true, 0, 1)]
    [DataRow(false, 70, 1, DisplayName = "A large solid area")]
    [DataRow(false, 0, 6, DisplayName = "A telephone that was held on its side")]
    public void APhotographIsRead(bool isNegative, int solidColumns, int orientation)
    {
        // Five pixels a dot, with a margin of 20, and a backlight that fades to the right.
        var picture = new Picture(128, 64, (x, y) => x < solidColumns || (x * x / 7) % 5 == y % 4);
        byte Grey(int x, int y) => (byte)((picture[(x / 5) - 4, (y / 5) - 4] == isNegative ? 200 : 110) * (1 - (x / 2500.0)));
        byte[] jpeg = orientation == 1
            ? new CameraFrame(680, 360, [.. Enumerable.Range(0, 680 * 360).Select(i => Grey(i % 680, i / 680))]).ToJpeg()
            : new CameraFrame(360, 680, [.. Enumerable.Range(0, 680 * 360).Select(i => Grey(679 - (i / 360), i % 360))]).ToJpeg();
        byte[] exif = [.. "Exif\0\0MM\0*"u8, 0, 0, 0, 8, 0, 1, 1, 0x12, 0, 3, 0, 0, 0, 1, 0, (byte)orientation, 0, 0, 0, 0, 0, 0];
        using var cog = new Cog();
        cog.Save("photo.jpg", [0xFF, 0xD8, 0xFF, 0xE1, 0, (byte)(exif.Length + 2), .. exif, .. jpeg[2..]]);
        Read(cog, "20,20,660,20,660,340,20,340", isNegative ? ["--negative"] : []).Succeeded();
        Assert.IsEmpty(Pbm.ReadText(File.ReadAllText(cog["dots.pbm"])).Differences(picture));
    }

    [TestMethod]
    public void APhotographThroughABulgingLensIsRead()
    {
        // The lens draws a place nearer to the middle of the frame, by 4% at the frame's corners.
        Picture picture = CameraPattern.RandomA.Draw(128, 64);
        Vector2 middle = new(340, 180);
        Vector2 DotAt(Vector2 ray) =>
            (ray * (1 + (0.04f * ray.LengthSquared() / middle.LengthSquared())) / 5) + new Vector2(64, 32);
        byte Grey(Vector2 dot) => (byte)(picture[(int)MathF.Floor(dot.X), (int)MathF.Floor(dot.Y)] ? 60 : 200);
        byte[] pixels = [.. Enumerable.Range(0, 680 * 360).Select(i => Grey(DotAt(new((i % 680) - 339.5f, (i / 680) - 179.5f))))];
        using var cog = new Cog();
        cog.Save("photo.jpg", new CameraFrame(680, 360, pixels).ToJpeg());
        Read(cog, "30.1,25,649.9,25,649.9,335,30.1,335").Succeeded();
        Assert.IsEmpty(Pbm.ReadText(File.ReadAllText(cog["dots.pbm"])).Differences(picture));
    }

    [TestMethod]
    [DataRow("1,2,3", "eight numbers")]
    [DataRow("0,0,60,0,60,NaN,0,40", "eight numbers")]
    [DataRow("0,0,600,0,600,40,0,40", "inside the photograph")]
    [DataRow("0,0,0,40,60,40,60,0", "clockwise")]
    public void BadCornersAreRefused(string corners, string words)
    {
        using var cog = new Cog();
        cog.Save("photo.jpg", new CameraFrame(64, 48, new byte[64 * 48]).ToJpeg());
        Read(cog, corners).Refused(words);
    }

    private static Outcome Judge(Cog cog, params string[] more) =>
        Cog.Run(["camera", "judge", cog[""], "--panel", Module, .. more]);

    private static Outcome Read(Cog cog, string corners, params string[] more) => Cog.Run(
        ["camera", "read", cog["photo.jpg"], "--size", "128x64", "--corners", corners, "--out", cog["dots.pbm"], .. more]);

    private static Cog Unit(params GlassFault[] faults)
    {
        var cog = new Cog();
        foreach ((string name, CameraFrame frame) in new CameraBench(2) { Faults = faults }.ShootUnit())
        {
            cog.Save(name + ".jpg", frame.ToJpeg());
        }

        return cog;
    }
}
