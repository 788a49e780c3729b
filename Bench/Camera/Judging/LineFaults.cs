namespace CogFirmware.Bench.Camera;

/// <summary>Stage 6: open, shorted and weak lines.</summary>
internal sealed class LineFaults
{
    private const float WeakBelow = 0.83f;
    private const float SurelyWeakBelow = 0.5f;
    private const float DeadBelow = 0.2f;
    private const float LeastShortGap = 0.45f;

    /// <summary>A dead part of a line must be longer than a fibre of dust, to be called open.</summary>
    private const int ShortestBreak = 12;

    private readonly HashSet<(bool IsColumn, int Line)> _faulty = [];

    public LineFaults(DotResponse response)
    {
        static Map[] Transposed(Map[] maps) => [.. maps.Select(map => map.Transposed())];
        Search(isColumn: true, Transposed(response.Pairs), Transposed(response.Signs));
        Search(isColumn: false, response.Pairs, response.Signs);
    }

    public List<CameraFinding> Findings { get; } = [];

    public float Weakest { get; private set; } = 1;

    /// <summary>Whether a dot is on a faulty line.</summary>
    public bool Covers(int x, int y) => _faulty.Contains((true, x)) || _faulty.Contains((false, y));

    // A short takes the response away from just those dots in which the two lines should differ.
    private static float ShortGap(float[] response, float[] signs, float[] otherSigns)
    {
        (float Sum, int Count) alike = default, unlike = default;
        for (int i = 0; i < response.Length; i++)
        {
            ref (float Sum, int Count) dots = ref signs[i] == otherSigns[i] ? ref alike : ref unlike;
            dots = (dots.Sum + response[i], dots.Count + 1);
        }

        return alike.Count > 0 && unlike.Count > 0 ? (alike.Sum / alike.Count) - (unlike.Sum / unlike.Count) : 0;
    }

    // The places along a line at which a long run of dead dots starts.
    private static int[] Breaks(float[] first, float[] second)
    {
        bool[] isDead = [.. first.Zip(second, (a, b) => Math.Max(a, b) < 0.6f && a + b < 0.7f)];
        return [.. Enumerable.Range(0, isDead.Length - ShortestBreak + 1).Where(StartsRun)];
        bool StartsRun(int at) => !isDead.AsSpan(at, ShortestBreak).Contains(false);
    }

    // Each row of the maps is one line.
    private void Search(bool isColumn, Map[] pairs, Map[] signs)
    {
        int count = pairs[0].Height;
        float[][] responses = [.. Enumerable.Range(0, count).Select(i => (float[])[.. pairs[0].Row(i), .. pairs[1].Row(i)])];
        float[][] wanted = [.. Enumerable.Range(0, count).Select(i => (float[])[.. signs[0].Row(i), .. signs[1].Row(i)])];
        int[][] breaks = [.. Enumerable.Range(0, count).Select(i => Breaks(pairs[0].Row(i), pairs[1].Row(i)))];
        float[] levels = [.. responses.Select(line => line.Average())];
        Weakest = Math.Min(Weakest, levels.Min());
        void Report(FindingKind kind, int line, bool isSure, string detail)
        {
            _faulty.Add((isColumn, line));
            Findings.Add(new CameraFinding(kind, isColumn ? line : null, isColumn ? null : line, isSure, detail));
        }

        foreach (int line in Enumerable.Range(0, count).Where(line => !_faulty.Contains((isColumn, line))))
        {
            bool hasBreak = breaks[line].Length > 0;
            if (levels[line] >= WeakBelow && !hasBreak)
            {
                continue;
            }

            (float gap, int other) = Enumerable.Range(0, count).Max(i => (ShortGap(responses[line], wanted[line], wanted[i]), i));
            float typical = responses[line].Median();
            if (gap > LeastShortGap && (levels[other] < WeakBelow || gap > 1))
            {
                _faulty.Add((isColumn, Math.Max(line, other)));
                Report(FindingKind.Short, Math.Min(line, other), isSure: true, $"joined to {Math.Max(line, other)}");
            }
            else if (levels[line] < DeadBelow)
            {
                bool isEdge = line == 0 || line == count - 1;
                Report(FindingKind.Open, line, isSure: true, "does not switch" + (isEdge ? ", or the picture is shifted" : ""));
            }
            else if (hasBreak && responses[line].Quantile(0.95) > WeakBelow)
            {
                // A broken track is dead from the break to its end. Anything else may be a hair, a label or a finger.
                bool reachesEnd = breaks[line][0] == 0 || breaks[line][^1] == pairs[0].Width - ShortestBreak;
                bool isNarrow = breaks[Math.Max(0, line - 2)..Math.Min(count, line + 3)].Count(near => near.Length > 0) < 3;
                Report(FindingKind.Open, line, isSure: reachesEnd && isNarrow, "a part does not switch");
            }
            else if (levels[line] < WeakBelow)
            {
                bool isSure = Math.Max(levels[line], typical) < SurelyWeakBelow;
                Report(FindingKind.Weak, line, isSure, $"switches {100 * levels[line]:0}% as far as its neighbours");
            }
        }
    }
}
