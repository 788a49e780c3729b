using System.Numerics;
using System.Runtime.Intrinsics;

namespace CogFirmware.Bench.Camera;

/// <summary>Stage 2: places a random picture in a frame to about a quarter of a dot, by looking for each tile of it.</summary>
/// <remarks>A random tile fits in one place only. So the grid cannot slip by a whole dot, as it could on a checker.</remarks>
internal static class TileSearch
{
    // A row of a tile is two vectors of eight values.
    private const int Side = 16;
    private const float LeastCorrelation = 0.36f;
    private const float LargestErrorDots = 0.6f;

    /// <summary>Whether the picture runs backwards along its rows, and along its columns. The last two are mirrored.</summary>
    private static readonly (bool X, bool Y)[] Flips = [(false, false), (true, true), (true, false), (false, true)];

    /// <param name="reach">How many dots the guess may be off.</param>
    /// <param name="mayBeFlipped">Whether the picture may also lie upside down in the guess, or mirrored.</param>
    /// <returns>Null if too few tiles agree. <see cref="FittedGrid"/> explains the polarity.</returns>
    public static (Homography Place, int Polarity)? Find(
        CameraFrame frame, Func<float, float, Vector2> guess, Map signs, int reach, bool mayBeFlipped)
    {
        // The frame is read at the dots' middles, and half a dot further to the right, down, and both.
        Map[] readings = [.. Enumerable.Range(0, 4).Select(half => Straighten(frame, guess, signs, reach, HalfStep(half)))];
        return Flips.Take(mayBeFlipped ? Flips.Length : 1)
            .Select(flip => Match(readings, guess, signs, reach, flip))
            .FirstOrDefault(found => found is not null);
    }

    private static (Homography Place, int Polarity)? Match(
        Map[] readings, Func<float, float, Vector2> guess, Map signs, int reach, (bool X, bool Y) flip)
    {
        (int columns, int rows) = (signs.Width, signs.Height);
        var flipped = Map.Of(columns, rows, (x, y) => signs[flip.X ? columns - 1 - x : x, flip.Y ? rows - 1 - y : y]);
        int height = Math.Min(Side, rows / 2);
        (int Left, int Top)[] tiles = [.. from top in Starts(rows, height) from left in Starts(columns, Side) select (left, top)];
        var matches = new List<(Vector2 Dot, Vector2 Pixel, float Correlation)>();
        foreach ((int left, int top) in tiles)
        {
            (Vector2 shift, float correlation) = BestShift(readings, flipped, (left, top, height), reach);
            Vector2 middle = new(left + (Side / 2f), top + (height / 2f));
            Vector2 dot = new(flip.X ? columns - middle.X : middle.X, flip.Y ? rows - middle.Y : middle.Y);
            matches.Add((dot, guess(middle.X + shift.X, middle.Y + shift.Y), correlation));
        }

        int polarity = matches.Sum(match => MathF.Pow(match.Correlation, 3)) > 0 ? 1 : -1;
        List<(Vector2 Dot, Vector2 Pixel)> good =
            [.. matches.Where(match => polarity * match.Correlation > LeastCorrelation).Select(m => (m.Dot, m.Pixel))];
        return Agree(good, fewest: Math.Max(6, tiles.Length * 2 / 5)) is { } place ? (place, polarity) : null;
    }

    private static Vector2 HalfStep(int half) => new(half % 2 / 2f, half / 2 / 2f);

    private static IEnumerable<int> Starts(int length, int side)
    {
        int count = Math.Max(3, length / side);
        return Enumerable.Range(0, count).Select(i => i * (length - side) / (count - 1));
    }

    // Local contrast normalisation: each place is its difference from those around it, scaled so that a typical one is 1.
    private static Map Straighten(CameraFrame frame, Func<float, float, Vector2> guess, Map signs, int reach, Vector2 offset)
    {
        Vector2 origin = offset + new Vector2(0.5f - reach);
        var light = Map.Of(
            signs.Width + (2 * reach), signs.Height + (2 * reach), (x, y) => frame.LightAt(guess(origin.X + x, origin.Y + y)));
        Map detail = light - light.LocalMean(3);
        Map variance = (detail * detail).LocalMean(3);
        return detail.With(variance, (value, local) => value / MathF.Sqrt(Math.Max(local, 1e-7f)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (Vector2 Shift, float Correlation) BestShift(
        Map[] readings, Map signs, (int Left, int Top, int Height) tile, int reach)
    {
        (Vector2 Shift, float Sum) best = default;
        int span = (2 * reach) + 1;
        for (int half = 0; half < readings.Length; half++)
        {
            (float[] seen, float[] wanted) = (readings[half].Values, signs.Values);
            for (int shift = 0; shift < span * span; shift++)
            {
                (int down, int right) = Math.DivRem(shift, span);
                int seenAt = ((tile.Top + down) * readings[half].Width) + tile.Left + right;
                int wantedAt = (tile.Top * signs.Width) + tile.Left;
                Vector256<float> sums = Vector256<float>.Zero;
                for (int y = 0; y < tile.Height; y++, seenAt += readings[half].Width, wantedAt += signs.Width)
                {
                    sums += (Vector256.Create(wanted, wantedAt) * Vector256.Create(seen, seenAt))
                        + (Vector256.Create(wanted, wantedAt + 8) * Vector256.Create(seen, seenAt + 8));
                }

                float sum = Vector256.Sum(sums);
                if (Math.Abs(sum) > Math.Abs(best.Sum))
                {
                    best = (new Vector2(right - reach, down - reach) + HalfStep(half), sum);
                }
            }
        }

        return (best.Shift, best.Sum / (Side * tile.Height));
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
