using MathNet.Numerics.LinearAlgebra.Double;

namespace CogFirmware.Bench.Camera;

/// <summary>Finds the factors with which a sum of terms comes nearest to the values, by the normal equations.</summary>
internal sealed class LeastSquares(int count)
{
    private readonly double[] _products = new double[count * count];
    private readonly double[] _sums = new double[count];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<float> terms, float value, float weight = 1)
    {
        for (int i = 0; i < count; i++)
        {
            double weighted = weight * terms[i];
            _sums[i] += weighted * value;
            for (int j = 0; j <= i; j++)
            {
                _products[(i * count) + j] += weighted * terms[j];
            }
        }
    }

    /// <param name="ridge">The penalty of ridge regression. It pulls towards 0 each factor that the values say little of.</param>
    public float[] Solve(double ridge = 1e-6)
    {
        var matrix = DenseMatrix.Create(
            count, count, (i, j) => _products[(Math.Max(i, j) * count) + Math.Min(i, j)] + (i == j ? ridge : 0));
        return [.. matrix.LU().Solve(new DenseVector(_sums)).Select(factor => double.IsFinite(factor) ? (float)factor : 0)];
    }
}
