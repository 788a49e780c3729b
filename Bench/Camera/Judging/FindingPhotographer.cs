using System.Numerics;
using StbImageWriteSharp;

namespace CogFirmware.Bench.Camera;

/// <summary>Makes the picture of a finding that a person sees: straightened, enlarged and circled.</summary>
/// <param name="random">The frame of random-a, to which the grid was fitted.</param>
/// <param name="plain">The frames on which a dead dot or line stands out best. Null if the picture is wrong.</param>
internal sealed class FindingPhotographer(
    DotGrid grid, CameraFrame random, (CameraFrame On, CameraFrame Off, GlassView View)? plain)
{
    private const int Quality = 60;
    private const int LongestSide = 400;
    private const int Border = 3;
    private const int ReachDots = 10;

    /// <summary>Both have one scale of grey, so that the eye can compare them.</summary>
    public static byte[] SideBySide(ApprovedGlass left, ApprovedGlass right)
    {
        const int Zoom = 3;
        const int Gap = 4;
        float white = left.Shade.Look.Concat(right.Shade.Look).Quantile(0.99) + 0.01f;
        float Grey(int x, int y) => x < left.Columns ? left.Shade.Look[(y * left.Columns) + x]
            : x < left.Columns + Gap ? white
            : right.Shade.Look[(y * left.Columns) + x - left.Columns - Gap];
        var both = Map.Of(Zoom * ((2 * left.Columns) + Gap), Zoom * left.Rows, (x, y) => Grey(x / Zoom, y / Zoom));
        byte[] greys = [.. both.Values.Select(grey => (byte)Math.Min(255, 255 * grey / white))];
        return new CameraFrame(both.Width, both.Height, greys).ToJpeg(Quality);
    }

    public byte[] Take(CameraFinding finding)
    {
        // A line is shown in its whole length, and a dot with those around it.
        static (float From, int Length) Span(int? place, int all) =>
            place is null ? (-Border, all + (2 * Border)) : (place.Value - ReachDots, (2 * ReachDots) + 1);
        (float left, int columns) = Span(finding.Column, grid.Columns);
        (float top, int rows) = Span(finding.Row, grid.Rows);
        int zoom = Math.Clamp(LongestSide / Math.Max(columns, rows), 3, 10);
        (CameraFrame frame, Vector2 shake) = BestFrame(finding);
        Vector2 PlaceOf(int x, int y) => new(left + ((x + 0.5f) / zoom), top + ((y + 0.5f) / zoom));
        var light = Map.Of(columns * zoom, rows * zoom, (x, y) =>
            frame.LightAt(grid.At(PlaceOf(x, y).X + shake.X, PlaceOf(x, y).Y + shake.Y)));
        float white = Math.Max(0.05f, 1.2f * light.Values.Max());
        var rgb = new List<byte>();
        for (int i = 0; i < light.Values.Length; i++)
        {
            byte grey = (byte)(255 * MathF.Pow(light.Values[i] / white, 1 / 2.2f));
            bool isMark = Math.Abs(DistanceTo(finding, PlaceOf(i % light.Width, i / light.Width)) - 2.6f) * zoom < 1.1f;
            rgb.AddRange(isMark ? [255, 0, 0] : (ReadOnlySpan<byte>)[grey, grey, grey]);
        }

        var jpeg = new MemoryStream();
        new ImageWriter().WriteJpg([.. rgb], light.Width, light.Height, ColorComponents.RedGreenBlue, jpeg, Quality);
        return jpeg.ToArray();
    }

    private float DistanceTo(CameraFinding finding, Vector2 place)
    {
        Vector2 least = new((finding.Column + 0.5f) ?? 0, (finding.Row + 0.5f) ?? 0);
        Vector2 most = new((finding.Column + 0.5f) ?? grid.Columns, (finding.Row + 0.5f) ?? grid.Rows);
        return Vector2.Distance(place, Vector2.Clamp(place, least, most));
    }

    // A short shows only on a random picture. Anything else shows on the plain one in which it differs more from its neighbours.
    private (CameraFrame Frame, Vector2 Shake) BestFrame(CameraFinding finding)
    {
        if (plain is not var (on, off, view) || finding.Kind == FindingKind.Short)
        {
            return (random, Vector2.Zero);
        }

        (CameraFrame Frame, Vector2 Shake, float Oddness) Rate(CameraFrame frame, CameraPattern pattern)
        {
            (Map light, Vector2 shake) = view.Read(frame, pattern.Draw(grid.Columns, grid.Rows));
            Map odd = light.With(light.LocalMean(3), (value, mean) => Math.Abs(MathF.Sqrt(value) - MathF.Sqrt(mean)));
            bool IsNear(int i) => DistanceTo(finding, new(i % odd.Width, i / odd.Width)) < 1.6f;
            return (frame, shake, odd.Values.Where((_, i) => IsNear(i)).Sum());
        }

        var best = new[] { Rate(on, CameraPattern.AllOn), Rate(off, CameraPattern.AllOff) }.MaxBy(rated => rated.Oddness);
        return (best.Frame, best.Shake);
    }
}
