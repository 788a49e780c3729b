namespace CogFirmware.Bench.Camera;

internal static class Regions
{
    /// <summary>The groups of touching places whose value is above 0, with the largest first.</summary>
    public static List<List<(int X, int Y)>> Of(Map mask)
    {
        Map unvisited = mask.Select(value => value);
        var regions = new List<List<(int X, int Y)>>();
        for (int start = 0; start < unvisited.Values.Length; start++)
        {
            if (unvisited.Values[start] > 0)
            {
                regions.Add(Flood(unvisited, start % mask.Width, start / mask.Width));
            }
        }

        return [.. regions.OrderByDescending(region => region.Count)];
    }

    private static List<(int X, int Y)> Flood(Map unvisited, int startX, int startY)
    {
        List<(int X, int Y)> region = [(startX, startY)];
        unvisited[startX, startY] = 0;
        for (int next = 0; next < region.Count; next++)
        {
            for (int i = 0; i < 9; i++)
            {
                int x = region[next].X + (i % 3) - 1;
                int y = region[next].Y + (i / 3) - 1;
                if (unvisited.OrZero(x, y) > 0)
                {
                    unvisited[x, y] = 0;
                    region.Add((x, y));
                }
            }
        }

        return region;
    }
}
