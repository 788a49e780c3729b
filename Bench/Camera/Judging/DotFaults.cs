namespace CogFirmware.Bench.Camera;

/// <summary>Stage 7: stuck dots and weak patches. Dust looks just the same, so they are all questions for a person.</summary>
internal static class DotFaults
{
    private const float StuckBelow = 0.45f;
    private const float DeadBelow = 0.1f;
    private const float StuckUnderLineBelow = 0.17f;
    private const float WeakAreaBelow = 0.7f;

    public static IEnumerable<CameraFinding> Find(DotResponse response, LineFaults lines)
    {
        // One pair is enough if the dot is dead in it, so that a fault which comes and goes is seen too.
        Map mean = response.Mean;
        HashSet<(int X, int Y)> underLine = UnderPrintedLines(mean);
        bool IsStuck(int x, int y) => underLine.Contains((x, y))
            ? mean[x, y] < StuckUnderLineBelow
            : mean[x, y] < StuckBelow || Math.Min(response.Pairs[0][x, y], response.Pairs[1][x, y]) < DeadBelow;
        var stuck = Map.Of(mean.Width, mean.Height, (x, y) => !lines.Covers(x, y) && IsStuck(x, y) ? 1 : 0);
        bool IsBesideLine(int x, int y) => lines.Covers(x - 1, y - 1) || lines.Covers(x + 1, y + 1);
        foreach (List<(int X, int Y)> group in Regions.Of(stuck))
        {
            (int x, int y) = group.MinBy(dot => mean[dot.X, dot.Y]);
            if (mean[x, y] < StuckBelow || !IsBesideLine(x, y))
            {
                string detail = group.Count == 1 ? "stuck, or under dust" : $"{group.Count} dots are stuck, or under dust";
                yield return new CameraFinding(FindingKind.Dot, x, y, IsSure: false, detail);
            }
        }

        var weak = Map.Of(mean.Width, mean.Height, (x, y) => response.Area[x, y] < WeakAreaBelow ? 1 : 0);
        foreach (List<(int X, int Y)> patch in Regions.Of(weak).Where(_ => lines.Findings.Count == 0))
        {
            (int x, int y) = patch.MinBy(dot => response.Area[dot.X, dot.Y]);
            yield return new CameraFinding(FindingKind.Weak, x, y, IsSure: false, $"a pale patch of {patch.Count} dots");
        }
    }

    // The glass's own faults follow its rows and columns, or are round. A long, thin, slanting line lies on top of it.
    private static HashSet<(int X, int Y)> UnderPrintedLines(Map mean)
    {
        const int LeastSpan = 12;
        const int MostWidth = 4;
        static bool IsLine(List<(int X, int Y)> dots)
        {
            (int columns, int rows) = (dots.DistinctBy(dot => dot.X).Count(), dots.DistinctBy(dot => dot.Y).Count());
            return Math.Min(columns, rows) >= LeastSpan && dots.Count <= MostWidth * Math.Max(columns, rows);
        }

        return [.. Regions.Of(mean.Select(value => value < WeakAreaBelow ? 1 : 0)).Where(IsLine).SelectMany(dots => dots)];
    }
}
