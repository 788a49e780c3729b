namespace CogFirmware.Bench.Camera;

/// <summary>The point spread function: how blur and shadow spread a dot's light. It is learnt from a known picture.</summary>
internal sealed class DotSpread
{
    private const int Places = 9;
    private const int Middle = 4;

    // Three rows of three, as shares of the dot's own.
    private readonly float[] _shares;

    private DotSpread(float[] factors)
    {
        Own = Math.Max(factors[Middle], 1e-6f);
        _shares = [.. factors.Take(Places).Select(factor => factor / Own)];
    }

    /// <summary>What a dot adds to its own value.</summary>
    public float Own { get; }

    /// <summary>The share that reaches the neighbours on both sides. A shadow falls on one side only.</summary>
    public float Blur => Math.Max(Math.Min(_shares[3], _shares[5]), Math.Min(_shares[1], _shares[7]));

    public float Shadow => Enumerable.Range(0, Middle).Max(i => Math.Abs(_shares[i] - _shares[Places - 1 - i]));

    /// <summary>What a dot and all its neighbours add, as a multiple of <see cref="Own"/>.</summary>
    public float Whole => _shares.Sum();

    /// <param name="values">Higher for a dot that is on.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static DotSpread Learn(Map values, Map signs)
    {
        var fit = new LeastSquares(Places + 1);
        Span<float> terms = stackalloc float[Places + 1];
        terms[Places] = 1;
        for (int y = 0; y < signs.Height; y++)
        {
            for (int x = 0; x < signs.Width; x++)
            {
                for (int i = 0; i < Places; i++)
                {
                    terms[i] = signs.OrZero(x + (i % 3) - 1, y + (i / 3) - 1);
                }

                fit.Add(terms, values[x, y]);
            }
        }

        return new DotSpread(fit.Solve());
    }

    /// <summary>What its neighbours add to each dot, as a multiple of <see cref="Own"/>.</summary>
    public Map FromNeighbours(Map signs) => Map.Of(signs.Width, signs.Height, (x, y) =>
    {
        float sum = 0;
        for (int i = 0; i < Places; i++)
        {
            sum += i == Middle ? 0 : _shares[i] * signs.OrZero(x + (i % 3) - 1, y + (i / 3) - 1);
        }

        return sum;
    });
}
