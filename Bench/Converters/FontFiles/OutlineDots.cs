using System.Numerics;

namespace CogFirmware.Bench.Converters;

/// <summary>Turns an outline into dots, so that strokes of one thickness get the same number of dots and none vanishes.</summary>
/// <remarks>
/// Each row and each column is cut into the runs that lie inside the outline, and each run is rounded to whole dots.
/// A dot is dark if its row and its column agree that it is, or if it stands for a stroke that is thinner than a dot.
/// </remarks>
internal static class OutlineDots
{
    private const int FarthestEdge = 1024;

    // A shorter run only grazes a corner or a curve.
    private const float ShortestRun = 0.2f;

    /// <param name="edges">The closed outline in dots, from the glyph's origin, with y downwards.</param>
    /// <param name="advance">The columns from this glyph to the next.</param>
    public static BdfGlyph Draw(IReadOnlyList<(Vector2 From, Vector2 To)> edges, int advance)
    {
        if (edges.Count == 0)
        {
            return new BdfGlyph(advance, 0, 0, 0, []);
        }

        if (!edges.All(edge => edge.From.Length() < FarthestEdge && edge.To.Length() < FarthestEdge))
        {
            throw new InputException($"The font has a glyph that reaches over {FarthestEdge} dots, so it may be damaged.");
        }

        int left = (int)MathF.Floor(edges.Min(edge => edge.From.X)) - 1;
        int top = (int)MathF.Floor(edges.Min(edge => edge.From.Y)) - 1;
        int width = (int)MathF.Ceiling(edges.Max(edge => edge.From.X)) + 1 - left;
        int height = (int)MathF.Ceiling(edges.Max(edge => edge.From.Y)) + 1 - top;
        var corner = new Vector2(left, top);
        (Vector2 From, Vector2 To)[] moved = [.. edges.Select(edge => (edge.From - corner, edge.To - corner))];
        int[,] rowVotes = Votes(moved, width, height);
        int[,] columnVotes = Votes([.. moved.Select(edge => (Swapped(edge.From), Swapped(edge.To)))], height, width);
        bool IsDark(int x, int y) => rowVotes[x, y] + columnVotes[y, x] >= 2;
        return BdfGlyph.Draw(advance, width, height, left, -top - height, IsDark).Trimmed();
    }

    private static Vector2 Swapped(Vector2 point) => new(point.Y, point.X);

    /// <summary>Gives one vote to each dot of a run along a row, and two to the dot of a thin run.</summary>
    private static int[,] Votes((Vector2 From, Vector2 To)[] edges, int width, int height)
    {
        var votes = new int[width, height];
        for (int y = 0; y < height; y++)
        {
            foreach ((float start, float end) in Runs(edges, y + 0.5f))
            {
                float length = end - start;
                int count = Math.Max(1, (int)MathF.Round(length));
                int first = (int)MathF.Round((start + end - count) / 2, MidpointRounding.AwayFromZero);
                for (int x = Math.Max(0, first); length >= ShortestRun && x < Math.Min(width, first + count); x++)
                {
                    votes[x, y] = Math.Max(votes[x, y], count == 1 ? 2 : 1);
                }
            }
        }

        return votes;
    }

    /// <summary>The parts of a level line that are inside the outline, by the non-zero winding rule.</summary>
    private static IEnumerable<(float Start, float End)> Runs((Vector2 From, Vector2 To)[] edges, float y)
    {
        var crossings = new List<(float X, int Turn)>();
        foreach ((Vector2 from, Vector2 to) in edges)
        {
            if ((from.Y <= y) != (to.Y <= y))
            {
                float x = from.X + ((y - from.Y) / (to.Y - from.Y) * (to.X - from.X));
                crossings.Add((x, from.Y < to.Y ? 1 : -1));
            }
        }

        int winding = 0;
        float start = 0;
        foreach ((float x, int turn) in crossings.OrderBy(crossing => crossing.X))
        {
            if (winding == 0)
            {
                start = x;
            }

            winding += turn;
            if (winding == 0)
            {
                yield return (start, x);
            }
        }
    }
}
