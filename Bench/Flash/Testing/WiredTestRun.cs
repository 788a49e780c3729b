using CogFirmware.WiredTests;

namespace CogFirmware.Bench.Flash;

/// <summary>Asks a board that holds the wired tests to run them, and counts its results.</summary>
internal sealed class WiredTestRun(BoardLine board, Terminal terminal, TimeProvider time)
{
    // A board may still be starting after its deployment.
    private static readonly TimeSpan StartLimit = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan RequestInterval = TimeSpan.FromSeconds(1);

    // The longest test reads all of the controller's RAM back through a parallel bus, which can take half a minute.
    public static readonly TimeSpan TestLimit = TimeSpan.FromMinutes(3);

    public static InputException NoTests(string port) =>
        new($"The board on {port} does not hold the wired tests. Add --board and --port to put them on it.");

    /// <returns>The exit code.</returns>
    public int Run()
    {
        terminal.Error.WriteLine(UserText.Printable(Begin()));
        var tally = new NanoTestTally([]);
        bool ended = false;
        try
        {
            ended = Collect(tally);
        }
        catch (LinkException problem)
        {
            terminal.Error.WriteLine(problem.Message);
        }

        if (!ended)
        {
            terminal.Error.WriteLine("The board stopped before the end of the tests.");
        }

        foreach (string test in tally.NotRun)
        {
            terminal.Out.WriteLine($"No result came from {UserText.Printable(test)}.");
        }

        terminal.Out.WriteLine(tally.Summary);
        return ended && tally.IsGreen ? ExitCode.Fine : ExitCode.Fault;
    }

    /// <returns>The board's first line.</returns>
    private string Begin()
    {
        long start = time.GetTimestamp();
        bool heard = false;
        while (time.GetElapsedTime(start) < StartLimit)
        {
            board.Send(TestDialogue.Request + "\r");
            foreach (string line in LinesFor(RequestInterval))
            {
                // A UART can put out a stray byte as it opens, before the line.
                int at = line.IndexOf(TestDialogue.Begin, StringComparison.Ordinal);
                if (at >= 0)
                {
                    return line[at..];
                }

                heard = true;
            }
        }

        throw heard ? NoTests(board.Name) : new InputException(
            $"Nothing answers on {board.Name}. It must be the board's own USB port, or its console, "
            + "with TX and RX crossed (docs/wiring.md).");
    }

    /// <returns>Whether the board said that it had finished.</returns>
    private bool Collect(NanoTestTally tally)
    {
        // Only a result gives the board more time, so noise on the line cannot keep the run alive.
        long lastResult = time.GetTimestamp();
        while (time.GetElapsedTime(lastResult) < TestLimit)
        {
            string line = board.Receive() ?? "";
            if (line == TestDialogue.End)
            {
                return true;
            }

            if (line.StartsWith(TestDialogue.Planned, StringComparison.Ordinal))
            {
                tally.Expect(line[TestDialogue.Planned.Length..]);
                continue;
            }

            int awaited = tally.NotRun.Count;
            if (tally.Take(line))
            {
                terminal.Out.WriteLine(UserText.Printable(line));
            }

            if (tally.NotRun.Count < awaited)
            {
                lastResult = time.GetTimestamp();
                terminal.Error.WriteLine($"Tests left: {tally.NotRun.Count}");
            }
        }

        return false;
    }

    private IEnumerable<string> LinesFor(TimeSpan duration)
    {
        long start = time.GetTimestamp();
        while (time.GetElapsedTime(start) < duration)
        {
            if (board.Receive() is { } line)
            {
                yield return line;
            }
        }
    }
}
