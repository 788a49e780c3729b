namespace CogFirmware.Bench.Flash;

/// <summary>Stops "cog flash" at code that cannot run on a board.</summary>
internal static class CodeProblems
{
    private const int MostShown = 50;

    public static void ThrowIfAny(IReadOnlyList<string> problems, string what = "This code cannot run on a board")
    {
        if (problems.Count > 0)
        {
            string more = problems.Count > MostShown ? $"\n...and {problems.Count - MostShown} more." : "";
            throw new InputException($"{what}, so nothing was flashed:\n{string.Join('\n', problems.Take(MostShown))}{more}");
        }
    }
}
