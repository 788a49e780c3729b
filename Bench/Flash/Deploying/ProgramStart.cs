using System.Text;

namespace CogFirmware.Bench.Flash;

/// <summary>Resets a board that has a new image, and watches whether its program starts.</summary>
internal sealed class ProgramStart(BoardDebugger board, Terminal terminal)
{
    private const int Tries = 3;
    private const int MostLinesShown = 12;

    // How ApplicationHost starts the line that it repeats after an application has thrown.
    private const string ApplicationStopped = "Stopped: ";

    // What the runtime prints when it has loaded a program, when that has ended, and before each exception.
    private const string Loaded = "Ready.";
    private const string Ended = "Done.";
    private const string Thrown = "++++ Exception";

    private static readonly TimeSpan StartLimit = TimeSpan.FromSeconds(20);

    // Long enough to hear a fault that is repeated once a second.
    private static readonly TimeSpan Watch = TimeSpan.FromSeconds(1.5);

    private WireClient Wire => board.Wire;

    /// <returns>Null if it was seen to start. Otherwise, what was seen.</returns>
    public string? FindFault()
    {
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                return ResetAndWatch();
            }
            catch (WireException problem) when (attempt < Tries)
            {
                terminal.Error.WriteLine($"{problem.Message} Trying again...");
            }
            catch (WireException problem)
            {
                return $"cog could not see the program start. {problem.Message} Reset the board, and watch its glass.";
            }
        }
    }

    private string? ResetAndWatch()
    {
        // A reset clears the stop. So once that is gone, the board has surely loaded the new image.
        board.Hush(StartLimit);
        if (!board.TryStop())
        {
            throw new WireException("The board's program did not stop.");
        }

        board.Reset();
        Wire.ListenFor(TimeSpan.FromSeconds(0.5));
        if (AwaitLoading() == ProgramState.Ended)
        {
            return ExplainEnd();
        }

        string[] lines = Hear(mayRestart: false);
        board.Hush(StartLimit);
        switch (board.ReadState())
        {
            case ProgramState.Ended:
                return ExplainEnd();
            case ProgramState.Loading:
                throw ResetAgain();
        }

        if (lines.FirstOrDefault(line => line.StartsWith(ApplicationStopped, StringComparison.Ordinal)) is { } stop)
        {
            return $"the application started, and then threw an exception. It says:{Quote([stop])}";
        }

        // A board that is wired wrongly says so here.
        if (lines.Length > 0)
        {
            terminal.Error.WriteLine($"The program prints:{Quote(lines)}");
        }

        return null;
    }

    private ProgramState AwaitLoading()
    {
        board.Hush(StartLimit);
        if (board.IsStopped())
        {
            throw new WireException("The board did not restart.");
        }

        for (long start = Wire.Now; Wire.Since(start) < StartLimit; Wire.Listen())
        {
            if (board.ReadState() is var state and not ProgramState.Loading)
            {
                return state;
            }
        }

        throw new WireException("The board is still loading its program.");
    }

    // The reason was printed before any PC was listening. So the program is started once more, with its output on.
    private string? ExplainEnd()
    {
        board.RestartAndWait();
        string[] lines = Hear(mayRestart: true);
        int loaded = Array.IndexOf(lines, Loaded);
        string[] own = lines[(loaded + 1)..];
        if (loaded < 0 || !own.Contains(Ended) || own.Any(line => line.Contains("entrypoint")))
        {
            return $"the program does not run. The board says:{Quote(own.TakeLast(MostLinesShown))}";
        }

        if (own.Any(line => line.Contains(Thrown)))
        {
            return $"the program ended at once, after an exception. The board says:{Quote(own.TakeLast(MostLinesShown))}";
        }

        terminal.Error.WriteLine($"The program ran to its end. It printed:{Quote(own)}");
        return null;
    }

    private string[] Hear(bool mayRestart)
    {
        List<byte> printed = [];
        bool wasReset = false;
        void NoteReset() => wasReset = true;
        Wire.Printed += printed.AddRange;
        Wire.Restarted += NoteReset;
        TimeSpan time = mayRestart ? 3 * Watch : Watch;
        for (long start = Wire.Now; Wire.Since(start) < time; Wire.ListenFor(TimeSpan.FromSeconds(0.25)))
        {
            // It has no reply, so it is repeated. It also ends the wait after a restart.
            board.Resume();
        }

        Wire.Printed -= printed.AddRange;
        Wire.Restarted -= NoteReset;
        return wasReset && !mayRestart
            ? throw ResetAgain()
            : Encoding.UTF8.GetString([.. printed]).Split('\n').Select(line => line.Trim()).Where(line => line != "").ToArray();
    }

    private static WireException ResetAgain() => new("The board was reset again as its program started.");

    private static string Quote(IEnumerable<string> lines) =>
        string.Concat(
            lines.Distinct().Take(MostLinesShown).Select(line => "\n  " + UserText.Printable(line)).DefaultIfEmpty(" nothing."));
}
