namespace CogFirmware.Bench.Camera;

/// <summary>Glare that the camera clips takes a dot's response away. A streak of it must not be taken for an open line.</summary>
internal sealed class GlareCheck(DotResponse response)
{
    /// <summary>One colour can be clipped at this light, while the grey level is still well below white.</summary>
    private const float NearlyClipped = 0.7f;
    private const float LeastGlareOverTrend = 1.12f;
    private const float PaleAreaAbove = 0.45f;
    private const float WeakDotBelow = 0.8f;

    // Glare lights the dots around a place too, and a dead dot does not.
    private readonly Map _around = response.Brightest.LocalMean(1);
    private readonly Map _usual = Surface.Trend(response.Brightest);

    /// <summary>Whether most of a finding's weak dots are clipped, so that nothing can be said about them.</summary>
    public bool Hides(CameraFinding finding) => HoldsForMost(finding, i => _around.Values[i] > CameraFrame.ClippedLight);

    /// <summary>Makes a question of a finding whose dots are brighter than the backlight could make them.</summary>
    public CameraFinding Doubt(CameraFinding finding) =>
        finding.IsSure && HoldsForMost(finding, IsLit)
            ? finding with { IsSure = false, Detail = finding.Detail + ", or is under glare" }
            : finding;

    /// <summary>Whether a finding is a patch that glare has made pale. Its dots were compared with each other.</summary>
    public bool Explains(CameraFinding finding) => finding is { Kind: FindingKind.Weak, Column: int x, Row: int y }
        && response.Area[x, y] > PaleAreaAbove && IsLit((y * _around.Width) + x);

    public bool IsLit(int dot) => _around.Values[dot] > Math.Max(NearlyClipped, LeastGlareOverTrend * _usual.Values[dot]);

    private bool HoldsForMost(CameraFinding finding, Func<int, bool> holds)
    {
        Map mean = response.Mean;
        IEnumerable<int> columns = finding.Column is int column ? [column] : Enumerable.Range(0, mean.Width);
        IEnumerable<int> rows = finding.Row is int row ? [row] : Enumerable.Range(0, mean.Height);
        int[] weak = [.. from y in rows from x in columns where mean[x, y] < WeakDotBelow select (y * mean.Width) + x];
        return weak.Count(holds) > weak.Length / 2;
    }
}
