namespace CogFirmware.Simulator.Pictures;

/// <summary>Says where two pictures of one size differ.</summary>
public static class PictureDifference
{
    private const int DotsAround = 4;

    /// <summary>How many dots differ and where, and then the area around them as marked rows.</summary>
    /// <param name="expected">What should be seen.</param>
    /// <param name="actual">What is seen.</param>
    /// <param name="originX">The column of the glass at which the pictures start.</param>
    /// <param name="originY">The row at which they start.</param>
    /// <returns>Null if the pictures are equal.</returns>
    public static string? Describe(Picture expected, Picture actual, int originX = 0, int originY = 0)
    {
        List<(int X, int Y)> dots = expected.Differences(actual);
        if (dots.Count == 0)
        {
            return null;
        }

        (int left, int right) = (dots.Min(dot => dot.X), dots.Max(dot => dot.X));
        (int top, int bottom) = (dots[0].Y, dots[^1].Y);
        string Place(int x, int y) => $"({originX + x}, {originY + y})";
        string summary = dots.Count == 1
            ? $"1 dot differs, at {Place(left, top)}."
            : $"{dots.Count} dots differ, from {Place(left, top)} to {Place(right, bottom)}.";

        int[] columns = Around(left, right, actual.Width);
        IEnumerable<string> rows =
            from y in Around(top, bottom, actual.Height)
            select $"{originY + y,3} {string.Concat(columns.Select(x => Mark(expected[x, y], actual[x, y])))}";
        string legend = $"+ should be light, and - should be dark. The rows start at x = {originX + columns[0]}.";
        return string.Join('\n', [summary, legend, .. rows]);
    }

    private static int[] Around(int first, int last, int size)
    {
        int start = Math.Max(0, first - DotsAround);
        int end = Math.Min(size, last + 1 + DotsAround);
        return [.. Enumerable.Range(start, end - start)];
    }

    private static char Mark(bool expected, bool actual) => (expected, actual) switch
    {
        (false, false) => '.',
        (true, true) => '#',
        (false, true) => '+',
        (true, false) => '-',
    };
}
