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
        ILookup<bool, float> byAgreement =
            response.Index().ToLookup(dot => signs[dot.Index] == otherSigns[dot.Index], dot => dot.Item);
        return byAgreement.Count == 2 ? byAgreement[true].Average() - byAgreement[false].Average() : 0;
    }

    private static bool HasBreak(float[] first, float[] second)
    {
        int run = 0;
        for (int i = 0; i < first.Length && run < ShortestBreak; i++)
        {
            run = Math.Max(first[i], second[i]) < 0.6f && first[i] + second[i] < 0.7f ? run + 1 : 0;
        }

        return run == ShortestBreak;
    }

    // Each row of the maps is one line.
    private void Search(bool isColumn, Map[] pairs, Map[] signs)
    {
        int count = pairs[0].Height;
        float[][] responses = [.. Enumerable.Range(0, count).Select(i => (float[])[.. pairs[0].Row(i), .. pairs[1].Row(i)])];
        float[][] wanted = [.. Enumerable.Range(0, count).Select(i => (float[])[.. signs[0].Row(i), .. signs[1].Row(i)])];
        float[] levels = [.. responses.Select(line => line.Average())];
        Weakest = Math.Min(Weakest, levels.Min());
        void Report(FindingKind kind, int line, bool isSure, string detail)
        {
            _faulty.Add((isColumn, line));
            Findings.Add(new CameraFinding(kind, isColumn ? line : null, isColumn ? null : line, isSure, detail));
        }

        foreach (int line in Enumerable.Range(0, count).Where(line => !_faulty.Contains((isColumn, line))))
        {
            bool hasBreak = HasBreak(pairs[0].Row(line), pairs[1].Row(line));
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
                Report(FindingKind.Open, line, isSure: true, "a part does not switch");
            }
            else if (levels[line] < WeakBelow)
            {
                bool isSure = Math.Max(levels[line], typical) < SurelyWeakBelow;
                Report(FindingKind.Weak, line, isSure, $"switches {100 * levels[line]:0}% as far as its neighbours");
            }
        }
    }
}
