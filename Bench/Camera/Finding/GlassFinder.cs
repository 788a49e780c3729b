namespace CogFirmware.Bench.Camera;

/// <summary>Stage 1: finds the rough outline of the dots. Its outlines are guesses, which the next stage tests.</summary>
internal static class GlassFinder
{
    private const int FewestCells = 40;

    /// <summary>The area that differs between all-on and all-off.</summary>
    public static Outline? ByChange(CameraFrame on, CameraFrame off)
    {
        const float LeastChange = 0.06f;
        (Map change, int cell) = Change(on, off);
        float brighter = change.Values.Quantile(0.985);
        float darker = change.Values.Quantile(0.015);
        float peak = brighter > -darker ? brighter : darker;
        List<List<(int X, int Y)>> regions = Regions.Of(Opened(change.Select(value => value / peak > 0.35f ? 1 : 0)));
        if (Math.Abs(peak) < LeastChange || regions.Count == 0 || regions[0].Count < FewestCells)
        {
            return null;
        }

        // Open lines and glare cut the area into pieces.
        return Outline.Around([.. regions.Where(region => region.Count > regions[0].Count / 30).SelectMany(r => r)], cell);
    }

    /// <summary>
    /// Each large area that changes one way. That finds glass that fades out, or that has a busy screen beside it.
    /// </summary>
    public static IEnumerable<Outline> ByEachChange(CameraFrame on, CameraFrame off)
    {
        (Map change, int cell) = Change(on, off);
        Map smooth = change.LocalMedian(3);
        return from least in (float[])[0.15f, -0.15f, 0.05f, -0.05f]
               from region in Regions.Of(Opened(smooth.Select(value => value / least > 1 ? 1 : 0))).Take(2)
               where region.Count >= FewestCells
               select Outline.Around(region, cell);
    }

    /// <summary>Areas of one frame that have detail in every direction, as a random picture has and an edge has not.</summary>
    public static IEnumerable<Outline> ByDetail(CameraFrame frame)
    {
        const int CellSide = 3;
        const float LeastDetail = 1.5f;
        int finest = Math.Max(2, Math.Max(frame.Width, frame.Height) / 640);
        for (int side = finest; side <= 4 * finest && Math.Min(frame.Width, frame.Height) > 20 * side; side *= 2)
        {
            Map detail = Detail(frame.Shrink(side), CellSide);
            float most = detail.Values.Quantile(0.99);
            for (float least = most / 2; least > Math.Max(LeastDetail, most / 8); least *= 0.6f)
            {
                Map mask = Opened(detail.Select(value => value > least ? 1 : 0));
                foreach (List<(int X, int Y)> region in Regions.Of(mask).Take(3).Where(region => region.Count >= FewestCells))
                {
                    yield return Outline.Around(region, side * CellSide);
                }
            }
        }
    }

    // The logarithm of each cell's change, with that of the exposure taken out; and the pixels along a cell's side.
    private static (Map Change, int Cell) Change(CameraFrame on, CameraFrame off)
    {
        // Keeps the noise of dark places small, in grey levels.
        const float Floor = 30;
        int cell = Math.Clamp(Math.Max(on.Width, on.Height) / 320, 2, Math.Min(on.Width, on.Height) / 8);
        Map first = on.Shrink(cell);
        Map second = off.Shrink(cell);
        float gain = RimOf(first.With(second, (a, b) => (a + 1) / (b + 1))).Median();

        // What the camera clipped in the brighter frame is clipped in the other too, so that it is not taken for a change.
        float top = 245 * Math.Min(1, 1 / gain);
        return (first.With(second, (a, b) => MathF.Log((Math.Min(a / gain, top) + Floor) / (Math.Min(b, top) + Floor))), cell);
    }

    // The slope of the grey level in the direction in which it is least: the structure tensor's smaller eigenvalue.
    private static Map Detail(Map grey, int side)
    {
        int width = (grey.Width - 1) / side;
        int height = (grey.Height - 1) / side;
        Map xx = new(width, height), yy = new(width, height), xy = new(width, height);
        for (int y = 0; y < height * side; y++)
        {
            for (int x = 0; x < width * side; x++)
            {
                float falling = grey[x + 1, y + 1] - grey[x, y];
                float rising = grey[x + 1, y] - grey[x, y + 1];
                int cell = (y / side * width) + (x / side);
                xx.Values[cell] += falling * falling;
                yy.Values[cell] += rising * rising;
                xy.Values[cell] += falling * rising;
            }
        }

        (xx, yy, xy) = (xx.LocalMean(1), yy.LocalMean(1), xy.LocalMean(1));
        return Map.Of(width, height, (x, y) =>
        {
            float least = ((xx[x, y] + yy[x, y]) / 2) - float.Hypot((xx[x, y] - yy[x, y]) / 2, xy[x, y]);
            return MathF.Sqrt(Math.Max(0, least)) / side;
        });
    }

    // A morphological opening: an erosion and then a dilation, which remove specks and thin lines.
    private static Map Opened(Map mask) =>
        mask.LocalMean(2).Select(share => share > 0.75f ? 1 : 0).LocalMean(1).Select(share => share > 0.01f ? 1 : 0);

    // The frame's edge shows the bench, which changes only with the exposure.
    private static float[] RimOf(Map map)
    {
        Map columns = map.Transposed();
        return [.. map.Row(1), .. map.Row(map.Height - 2), .. columns.Row(1), .. columns.Row(map.Width - 2)];
    }
}
