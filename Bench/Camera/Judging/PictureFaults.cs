using System.Numerics;

namespace CogFirmware.Bench.Camera;

/// <summary>Stage 5: is the picture itself wrong? Each test gives a few words, or null if it finds nothing.</summary>
internal static class PictureFaults
{
    private const float DeadLineBelow = 0.25f;
    private const float LeastLiveShare = 0.6f;
    private const string Inverted = "light and dark are exchanged";

    public static string? Against(ApprovedGlass approved, GlassView view) =>
        view.IsMirrored != approved.Grid().IsMirrored ? "mirrored"
        : Vector2.Dot(approved.Grid().Up, view.Up) < 0 ? "upside down"
        : view.IsNegative != approved.IsNegative ? Inverted
        : null;

    /// <summary>
    /// With no approved unit, an inverted picture looks just like a right one on glass of the other polarity. Only the bare
    /// glass around the dots tells them apart: it looks like the dots of all-off, on every kind of glass.
    /// </summary>
    public static string? ByGuess(GlassView view, CameraFrame allOn, CameraFrame allOff)
    {
        if (view.IsMirrored)
        {
            return "mirrored";
        }

        if (!GlassView.Fits(view.Fullness(allOn), isOn: true) || !GlassView.Fits(view.Fullness(allOff), isOn: false))
        {
            return null;
        }

        // All three are multiples of the light at the usual distance from the dots. A tight bezel may be what lies there.
        // Bright glass then still shows as a thin line between the bezel and the dark dots.
        (CameraFrame darkFrame, CameraFrame brightFrame) = view.IsNegative ? (allOff, allOn) : (allOn, allOff);
        (float dark, float bright) = (view.Grid.OverBare(darkFrame), view.Grid.OverBare(brightFrame));
        float near = (view.Grid.BareLight(darkFrame, apart: 0.4f) + 0.002f) / (view.Grid.BareLight(darkFrame) + 0.002f);
        bool isGlassBright = Math.Abs(bright - 1) < Math.Abs(dark - 1) || near > float.Lerp(dark, bright, 0.15f);
        return isGlassBright == view.IsNegative ? Inverted : null;
    }

    /// <summary>The grid follows the picture. So a shift gives dead lines at one edge, or live ones beyond the other.</summary>
    public static string? OfPlace(List<DotGrid> grids, CameraFrame[] frames, DotResponse response)
    {
        (int columns, int rows) = (grids[0].Columns, grids[0].Rows);
        float Change(Vector2 place)
        {
            float Light(int i) => frames[i].LightAt(grids[i].At(place.X, place.Y));
            return Math.Abs(Light(0) - Light(1)) + Math.Abs(Light(2) - Light(3));
        }

        // Each edge: its first dot, the step along it, the step inwards, and its length. Edge i ^ 1 is opposite to edge i.
        (Vector2 First, Vector2 Along, Vector2 Inward, int Length)[] edges =
        [
            (new(0.5f, 0.5f), Vector2.UnitX, Vector2.UnitY, columns),
            (new(0.5f, rows - 0.5f), Vector2.UnitX, -Vector2.UnitY, columns),
            (new(0.5f, 0.5f), Vector2.UnitY, Vector2.UnitX, rows),
            (new(columns - 0.5f, 0.5f), Vector2.UnitY, -Vector2.UnitX, rows),
        ];
        for (int i = 0; i < edges.Length; i++)
        {
            IEnumerable<Vector2> Line(int edge, int depth) => Enumerable.Range(0, edges[edge].Length)
                .Select(step => edges[edge].First + (step * edges[edge].Along) + (depth * edges[edge].Inward));
            bool IsDead(int depth) => Line(i, depth).Average(dot => response.Mean[(int)dot.X, (int)dot.Y]) < DeadLineBelow;
            float OppositeChange(int depth) => Line(i ^ 1, depth).Select(Change).Median();
            bool isAliveBeyond = OppositeChange(-1) > LeastLiveShare * OppositeChange(2);
            if (IsDead(0) && (IsDead(1) || isAliveBeyond))
            {
                return "shifted, or several lines at an edge are open";
            }
        }

        return null;
    }

    /// <summary>Lines in which many dots do the opposite of what they should show the dots of other lines.</summary>
    public static string? OfLines(DotResponse response)
    {
        Map opposite = response.Pairs[0].With(response.Pairs[1], (a, b) => (a < -0.5f ? 0.5f : 0) + (b < -0.5f ? 0.5f : 0));
        static int Foreign(Map map) => Enumerable.Range(0, map.Height).Count(y => map.Row(y).Average() > 0.2f);
        return Foreign(opposite) + Foreign(opposite.Transposed()) >= 2 ? "some lines show the dots of others" : null;
    }
}
