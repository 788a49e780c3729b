using System;
using CogFirmware.Display;

namespace CogFirmware.Benchmarks;

internal static class ShapeRows
{
    public static void Run()
    {
        var canvas = new Canvas(128, 64);
        var frame = new byte[1024];
        int[] graph = Graph();
        var bitmap = new MonoBitmap(128, 64, frame);
        Rounds.Time("fill", () => canvas.Fill());
        Rounds.Time("bitmap", () => canvas.DrawBitmap(bitmap, 0, 0));
        canvas.MarkAllSent();
        Rounds.Time("rect", () => canvas.FillRectangle(3, 5, 100, 40));
        Rounds.Time("disc", () => canvas.FillCircle(64, 32, 30));

        Rounds.Time("dots-bare", () => BareLoops.Dots(frame));
        TimeBothWays("dots", canvas, () => Dots(canvas));
        Rounds.Time("line-bare", () => BareLoops.Line(frame, 0, 0, 127, 63));
        TimeBothWays("line", canvas, () => canvas.DrawLine(0, 0, 127, 63));
        Rounds.Time("graph-bare", () => BareLoops.Graph(frame, graph));
        TimeBothWays("graph-lines", canvas, () => Lines(canvas, graph));
        TimeBothWays("graph-polyline", canvas, () => canvas.DrawPolyline(graph));
        Rounds.Time("circle-bare", () => BareLoops.Circle(frame, 64, 32, 29));
        TimeBothWays("circle", canvas, () => canvas.DrawCircle(64, 32, 29));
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

    // After Clear nothing has been sent, and drawing keeps no dirty marks. After Flush it must keep them.
    private static void TimeBothWays(string name, Canvas canvas, Action work)
    {
        canvas.Clear();
        Rounds.Time(name, work);
        canvas.MarkAllSent();
        Rounds.Time(name + "-marked", work);
    }

    private static void Dots(Canvas canvas)
    {
        for (int x = 0; x < 128; x++)
        {
            canvas.DrawPixel(x, (x * 7) & 63);
        }
    }

    private static void Lines(Canvas canvas, int[] points)
    {
        for (int i = 2; i < points.Length; i += 2)
        {
            canvas.DrawLine(points[i - 2], points[i - 1], points[i], points[i + 1]);
        }
    }
}
