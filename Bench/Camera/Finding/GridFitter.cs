using System.Numerics;

namespace CogFirmware.Bench.Camera;

/// <summary>A grid that fits a frame.</summary>
/// <param name="Polarity">1 if the dots that are on are the brighter ones, as on negative glass. Otherwise -1.</param>
internal sealed record FittedGrid(DotGrid Grid, int Polarity);

/// <summary>Stage 3: fits the grid to each frame by itself, so that a camera that shakes does no harm.</summary>
internal static class GridFitter
{
    private const int OutlineErrorDots = 6;
    private const int ShakeDots = 2;
    private const int TileSide = 8;
    private const int MostRounds = 8;
    private const float SettledDots = 0.1f;

    /// <summary>Looks for a random picture in an outline, at every turn, and mirrored.</summary>
    public static FittedGrid? Within(CameraFrame frame, Outline outline, Map signs) => outline
        .Placings(signs.Width, signs.Height)
        .Select(placing => Fit(frame, placing.At, signs, OutlineErrorDots, mayBeFlipped: true))
        .FirstOrDefault(fitted => fitted is not null);

    /// <summary>Looks for a random picture near the place where the glass was in another frame.</summary>
    public static FittedGrid? Near(CameraFrame frame, DotGrid earlier, Map signs)
    {
        var guess = Homography.OfCorners(signs.Width, signs.Height, earlier.Corners);
        return Fit(frame, guess.At, signs, ShakeDots) ?? Fit(frame, guess.At, signs, OutlineErrorDots);
    }

    /// <summary>Bends a perspective that is right to a third of a dot, so that it follows the lens's distortion too.</summary>
    public static DotGrid Refine(CameraFrame frame, Func<float, float, Vector2> place, Map signs, int polarity)
    {
        (int columns, int rows) = (signs.Width, signs.Height);
        var grid = new DotGrid(columns, rows, place);
        Func<float, float, Vector2> bend = (_, _) => Vector2.Zero;
        float largestMove = float.MaxValue;
        for (int round = 0; round < MostRounds && largestMove > SettledDots; round++)
        {
            List<(Vector2 Dot, Vector2 Error)> errors = TileErrors(frame, grid, signs, polarity);
            List<(Vector2 Dot, Vector2 Shift)> tiles = [.. errors.Select(t => (t.Dot, t.Error + bend(t.Dot.X, t.Dot.Y)))];

            // A bend that is fitted to a part of the glass would run wild over the rest.
            int degree = tiles.Count * TileSide * TileSide > columns * rows * 2 / 3 ? 3 : 0;
            var right = Surface.Fit(columns, rows, degree, [.. tiles.Select(t => (t.Dot.X, t.Dot.Y, t.Shift.X))]);
            var down = Surface.Fit(columns, rows, degree, [.. tiles.Select(t => (t.Dot.X, t.Dot.Y, t.Shift.Y))]);
            Func<float, float, Vector2> before = bend;
            bend = (x, y) => new(right.At(x, y), down.At(x, y));
            largestMove = tiles.Select(t => Vector2.Distance(bend(t.Dot.X, t.Dot.Y), before(t.Dot.X, t.Dot.Y))).Quantile(1);
            grid = new DotGrid(columns, rows, (x, y) => place(x + right.At(x, y), y + down.At(x, y)));
        }

        return grid;
    }

    /// <summary>How far any picture has moved from the grid, in dots. It follows up to three dots.</summary>
    public static Vector2 Shake(CameraFrame frame, DotGrid grid, Picture picture, int polarity)
    {
        // The bare glass around the dots counts as off, so even all-on has edges to go by.
        const int Border = 2;
        const int MostPlaces = 800;
        var on = Map.Of(grid.Columns + (2 * Border), grid.Rows + (2 * Border), (x, y) => picture[x - Border, y - Border] ? 1 : 0);
        Map edges = (on - on.LocalMean(1)) * polarity;
        int[] places = [.. Enumerable.Range(0, edges.Values.Length).Where(i => Math.Abs(edges.Values[i]) > 0.01f)];
        new Random(1).Shuffle(places);
        places = places[..Math.Min(places.Length, MostPlaces)];
        Vector2[] pixels = [.. places.Select(i => grid.At((i % on.Width) - Border + 0.5f, (i / on.Width) - Border + 0.5f))];
        float bias = places.Sum(i => edges.Values[i]) / Math.Max(1, places.Length);
        Vector2 middle = grid.At(grid.Columns / 2f, grid.Rows / 2f);
        float Match(Vector2 shift)
        {
            Vector2 moved = grid.At((grid.Columns / 2f) + shift.X, (grid.Rows / 2f) + shift.Y) - middle;
            float sum = 0;
            for (int i = 0; i < places.Length; i++)
            {
                sum += (edges.Values[places[i]] - bias) * frame.LightAt(pixels[i] + moved);
            }

            return sum;
        }

        if (places.Length == 0)
        {
            return Vector2.Zero;
        }

        // A sharp picture matches equally well over most of a dot, so the best place is where both sides fall off alike.
        Vector2 best = Enumerable.Range(0, 13 * 13).Select(i => new Vector2((i % 13) - 6, (i / 13) - 6) / 2).MaxBy(Match);
        for (int round = 0; round < 2; round++)
        {
            float here = Match(best);
            best += new Vector2(
                Peak(Match(best - (Vector2.UnitX / 2)), here, Match(best + (Vector2.UnitX / 2))),
                Peak(Match(best - (Vector2.UnitY / 2)), here, Match(best + (Vector2.UnitY / 2))));
        }

        return best;
    }

    private static FittedGrid? Fit(
        CameraFrame frame, Func<float, float, Vector2> guess, Map signs, int reach, bool mayBeFlipped = false) =>
        TileSearch.Find(frame, guess, signs, reach, mayBeFlipped) is var (place, polarity)
            ? new FittedGrid(Refine(frame, place.At, signs, polarity), polarity)
            : null;

    // How far each tile's dots are from where the grid has them. Tiles that do not show the picture are left out.
    private static List<(Vector2 Dot, Vector2 Error)> TileErrors(CameraFrame frame, DotGrid grid, Map signs, int polarity)
    {
        Vector2[] offsets = [new(0, 0), new(-0.5f, 0), new(0.5f, 0), new(0, -0.5f), new(0, 0.5f)];
        Map wanted = (signs - signs.LocalMean(1)) * polarity;
        Map[] matches = [.. offsets.Select(offset => Covariances(grid.Read(frame, offset), wanted))];
        float least = Math.Max(1e-6f, matches[0].Values.Quantile(0.8) / 5);
        var tiles = new List<(Vector2, Vector2)>();
        for (int i = 0; i < matches[0].Values.Length; i++)
        {
            float[] match = [.. matches.Select(map => map.Values[i])];
            if (match[0] > least)
            {
                Vector2 middle = new Vector2((i % matches[0].Width) + 0.5f, (i / matches[0].Width) + 0.5f) * TileSide;
                tiles.Add((middle, new(Peak(match[1], match[0], match[2]), Peak(match[3], match[0], match[4]))));
            }
        }

        return tiles;
    }

    private static Map Covariances(Map light, Map wanted) => Map.Of(light.Width / TileSide, light.Height / TileSide, (x, y) =>
    {
        float products = 0, lights = 0, wants = 0;
        for (int i = 0; i < TileSide * TileSide; i++)
        {
            int at = (((y * TileSide) + (i / TileSide)) * light.Width) + (x * TileSide) + (i % TileSide);
            products += light.Values[at] * wanted.Values[at];
            lights += light.Values[at];
            wants += wanted.Values[at];
        }

        return products - (lights * wants / (TileSide * TileSide));
    });

    // The top of the parabola through three matches that are half a dot apart.
    private static float Peak(float before, float here, float after) =>
        Math.Clamp((after - before) / (4 * Math.Max((2 * here) - before - after, 1e-9f)), -0.4f, 0.4f);
}
