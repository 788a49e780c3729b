using CogFirmware.Bench.Camera;

namespace CogFirmware.Bench.Tests;

/// <summary>A glass under the simulated camera.</summary>
internal sealed class CameraBench(int seed, int columns = 128, int rows = 32, int? quarterTurns = null, double pixelsPerDot = 4.2)
{
    private long _nowMs;

    public SimulatedCamera Camera { get; } = new(columns, rows, seed, pixelsPerDot, quarterTurns) { IsNegative = seed % 2 == 1 };

    /// <summary>How dark a dot of this glass is when it is sent a picture.</summary>
    public Func<Picture, int, int, float> Glass { get; set; } = (picture, x, y) => picture[x, y] ? 1 : 0;

    public GlassFault[] Faults { get; set; } = [];

    public Picture Draw(CameraPattern pattern) => pattern.Draw(columns, rows);

    public CameraFrame Shoot(Picture picture)
    {
        byte[] pages = picture.ToPages();
        Array.ForEach(Faults, fault => fault.Apply(pages, columns, rows));
        var shown = new Picture(columns, rows, (x, y) => ((pages[(y / 8 * columns) + x] >> (y % 8)) & 1) != 0);
        Camera.Show((x, y) => Glass(shown, x, y), _nowMs);
        return Camera.Grab(_nowMs += 1000);
    }

    public CameraFrame ShootAt(double v0Error, Picture picture)
    {
        Camera.Show(picture, _nowMs, v0Error);
        return Camera.Grab(_nowMs += 1000);
    }

    public Dictionary<string, CameraFrame> ShootUnit() =>
        CameraPattern.All.ToDictionary(pattern => pattern.Name, pattern => Shoot(Draw(pattern)));

    public Judgement Judge(ApprovedGlass approved = null) => CameraJudge.Judge(ShootUnit(), columns, rows, approved);

    public ApprovedGlass Approve() => CameraJudge.JudgeApproved(ShootUnit(), columns, rows).Glass;

    /// <summary>Such as "Fail: Open 40,-" or "Retake: Closer".</summary>
    public static string Summary(Judgement judgement) =>
        $"{judgement.Verdict}: {Summary(judgement.Findings)}{string.Join(' ', judgement.Advice)}".TrimEnd(':', ' ');

    public static string Summary(IEnumerable<CameraFinding> findings) =>
        string.Join("; ", findings.Select(found => $"{found.Kind} {found.Column ?? (object)'-'},{found.Row ?? (object)'-'}"));
}
