using CogFirmware.Display;

namespace CogFirmware.Benchmarks;

internal static class ShapeRows
{
    public static void Run(Variants variants)
    {
        Canvas canvas = variants.Canvas;
        var frame = new byte[1024];
        int[] graph = Graph();
        var bitmap = new MonoBitmap(128, 64, frame);
        Rounds.Time("fill", () => canvas.Fill());
        Rounds.Time("bitmap", () => canvas.DrawBitmap(bitmap, 0, 0));
        variants.TimeInks("rect", ink => canvas.FillRectangle(3, 5, 100, 40, ink));
        variants.TimeInks("disc", ink => canvas.FillCircle(64, 32, 30, ink));

        Rounds.Time("dots-bare", () => BareLoops.Dots(frame));
        Rounds.Time("dots-bare-call", () => BareLoops.DotsByCall(frame));
        variants.TimeInks("dots", ink => Dots(canvas, ink));
        Rounds.Time("line-bare", () => BareLoops.Line(frame, 0, 0, 127, 63));
        variants.TimeInks("line", ink => canvas.DrawLine(0, 0, 127, 63, ink));
        Rounds.Time("graph-bare", () => BareLoops.Graph(frame, graph));
        variants.TimeInks("graph-lines", ink => Lines(canvas, graph, ink));
        variants.TimeInks("graph-polyline", ink => canvas.DrawPolyline(graph, ink));
        Rounds.Time("circle-bare", () => BareLoops.Circle(frame, 64, 32, 29));
        variants.TimeInks("circle", ink => canvas.DrawCircle(64, 32, 29, ink));
        variants.TimeInks("circle-cut", ink => canvas.DrawCircle(110, 40, 29, ink));
    }

    /// <summary>64 points, two columns apart, that rise and fall by 0 to 5 rows.</summary>
    public static int[] Graph()
    {
        int[] heights = [0, 1, 3, 7, 12, 15, 16, 16, 14, 10, 11, 8, 4, 5, 2, 1];
        var points = new int[128];
        for (int i = 0; i < 64; i++)
        {
            points[2 * i] = 2 * i;
            points[(2 * i) + 1] = 60 - heights[i % heights.Length];
        }

        return points;
    }

    public static void Lines(Canvas canvas, int[] points, Ink ink)
    {
        for (int i = 2; i < points.Length; i += 2)
        {
            canvas.DrawLine(points[i - 2], points[i - 1], points[i], points[i + 1], ink);
        }
    }

    private static void Dots(Canvas canvas, Ink ink)
    {
        for (int x = 0; x < 128; x++)
        {
            canvas.DrawPixel(x, (x * 7) & 63, ink);
        }
    }
}
