using System.Numerics;
using System.Runtime.CompilerServices;

namespace CogFirmware.Bench.Camera;

/// <summary>Stage 2: places a random picture in a frame to about a quarter of a dot, by looking for each tile of it.</summary>
/// <remarks>A random tile fits in one place only. So the grid cannot slip by a whole dot, as it could on a checker.</remarks>
internal static class TileSearch
{
    private const int Side = 16;
    private const float LeastCorrelation = 0.36f;
    private const float LargestErrorDots = 0.6f;

    /// <param name="reach">How many dots the guess may be off.</param>
    /// <returns>Null if too few tiles agree. <see cref="FittedGrid"/> explains the polarity.</returns>
    public static (Homography Place, int Polarity)? Find(
        CameraFrame frame, Func<float, float, Vector2> guess, Map signs, int reach)
    {
        // The frame is read at the dots' middles, and half a dot further to the right, down, and both.
        Map[] readings = [.. Enumerable.Range(0, 4).Select(half => Straighten(frame, guess, signs, reach, HalfStep(half)))];
        int width = Math.Min(Side, signs.Width);
        int height = Math.Min(Side, signs.Height / 2);
        var matches = new List<(Vector2 Dot, Vector2 Pixel, float Correlation)>();
        int tiles = 0;
        foreach (int top in Starts(signs.Height, height))
        {
            foreach (int left in Starts(signs.Width, width))
            {
                tiles++;
                (Vector2 shift, float correlation) = BestShift(readings, signs, (left, top, width, height), reach);
                Vector2 middle = new(left + (width / 2f), top + (height / 2f));
                matches.Add((middle, guess(middle.X + shift.X, middle.Y + shift.Y), correlation));
            }
        }

        int polarity = matches.Sum(match => MathF.Pow(match.Correlation, 3)) > 0 ? 1 : -1;
        List<(Vector2 Dot, Vector2 Pixel)> good =
            [.. matches.Where(match => polarity * match.Correlation > LeastCorrelation).Select(m => (m.Dot, m.Pixel))];
        return Agree(good, fewest: Math.Max(6, tiles * 2 / 5)) is { } place ? (place, polarity) : null;
    }

    private static Vector2 HalfStep(int half) => new(half % 2 / 2f, half / 2 / 2f);

    private static IEnumerable<int> Starts(int length, int side)
    {
        int count = Math.Max(3, length / side);
        return Enumerable.Range(0, count).Select(i => i * (length - side) / (count - 1));
    }

    // Every place is given as its difference from those around it, scaled so that the typical difference is 1.
    private static Map Straighten(CameraFrame frame, Func<float, float, Vector2> guess, Map signs, int reach, Vector2 aside)
    {
        Vector2 origin = aside + new Vector2(0.5f - reach);
        var light = Map.Of(
            signs.Width + (2 * reach), signs.Height + (2 * reach), (x, y) => frame.LightAt(guess(origin.X + x, origin.Y + y)));
        Map detail = light.With(light.LocalMean(3), (value, mean) => value - mean);
        Map power = detail.Select(value => value * value).LocalMean(3);
        return detail.With(power, (value, squares) => value / MathF.Sqrt(Math.Max(squares, 1e-7f)));
    }

    [MethodImpl(Speed.AtOnce)]
    private static (Vector2 Shift, float Correlation) BestShift(
        Map[] readings, Map signs, (int Left, int Top, int Width, int Height) tile, int reach)
    {
        (Vector2 Shift, float Sum) best = default;
        int span = (2 * reach) + 1;
        for (int half = 0; half < readings.Length; half++)
        {
            Map reading = readings[half];
            for (int shift = 0; shift < span * span; shift++)
            {
                (int down, int right) = Math.DivRem(shift, span);
                Vector4 sums = Vector4.Zero;
                for (int y = tile.Top; y < tile.Top + tile.Height; y++)
                {
                    ReadOnlySpan<float> wanted = signs.Values.AsSpan((y * signs.Width) + tile.Left, tile.Width);
                    ReadOnlySpan<float> seen = reading.Values.AsSpan(((y + down) * reading.Width) + tile.Left + right);
                    for (int x = 0; x + 4 <= wanted.Length; x += 4)
                    {
                        sums += new Vector4(wanted[x..]) * new Vector4(seen[x..]);
                    }
                }

                if (Math.Abs(Vector4.Sum(sums)) > Math.Abs(best.Sum))
                {
                    best = (new Vector2(right - reach, down - reach) + HalfStep(half), Vector4.Sum(sums));
                }
            }
        }

        return (best.Shift, best.Sum / (tile.Width * tile.Height));
    }

    // Leaves out the worst tile until the rest fit one perspective.
    private static Homography? Agree(List<(Vector2 Dot, Vector2 Pixel)> tiles, int fewest)
    {
        while (tiles.Count >= fewest && tiles.DistinctBy(tile => tile.Dot.Y).Count() > 1)
        {
            var place = Homography.Fit(tiles);
            float ErrorDots((Vector2 Dot, Vector2 Pixel) tile)
            {
                Vector2 fitted = place.At(tile.Dot.X, tile.Dot.Y);
                return Vector2.Distance(fitted, tile.Pixel) / Vector2.Distance(fitted, place.At(tile.Dot.X + 1, tile.Dot.Y));
            }

            (Vector2, Vector2) worst = tiles.MaxBy(ErrorDots);
            if (ErrorDots(worst) < LargestErrorDots)
            {
                return place;
            }

            tiles.Remove(worst);
        }

        return null;
    }
}
