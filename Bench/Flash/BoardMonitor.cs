using System.Text;

namespace CogFirmware.Bench.Flash;

/// <summary>Copies a board's debug output to the terminal.</summary>
internal sealed class BoardMonitor(BytePort port, Terminal terminal)
{
    private const int LongestPlainLine = 1024;

    // A reset turns the debug output off, and a board cannot be relied on to say that it was reset.
    private static readonly TimeSpan ResumeEvery = TimeSpan.FromSeconds(0.1);

    // A character can be cut in two by the end of a packet.
    private readonly Decoder _utf8 = Encoding.UTF8.GetDecoder();
    private readonly List<byte> _plainLine = [];
    private long? _resetAt;

    public bool Restarts { get; init; }

    public void Run(Func<bool> until)
    {
        BoardDebugger? board = BoardDebugger.Find(port, rounds: 1);
        if (board is null)
        {
            terminal.Error.WriteLine(
                $"No nanoFramework answers on {port.Name} yet. It must be the board's own USB port. Waiting...");
        }

        while (board is null && !until())
        {
            board = BoardDebugger.Find(port, rounds: 1);
        }

        if (board is not null)
        {
            // With its output left on and no PC to read it, an ESP32-S3 or C3 would stall at each line.
            using (board)
            {
                Watch(board, until);
            }
        }
    }

    private void Watch(BoardDebugger board, Func<bool> until)
    {
        terminal.Error.WriteLine($"Showing the output of the board on {port.Name}. Press Ctrl+C to stop.");
        if (!Restarts && HasEnded(board))
        {
            terminal.Error.WriteLine("Its program has ended, or it has none. To see why, add --restart.");
        }

        board.Wire.Printed += Show;
        board.Wire.Strayed += ShowWholeLines;
        board.Wire.Restarted += () => NoteReset(board.Wire);
        board.Resume();
        if (Restarts)
        {
            _resetAt = board.Wire.Now;
            board.RestartAndWait();
        }

        while (!until())
        {
            board.Wire.ListenFor(ResumeEvery);

            // It has no reply, and so cannot collide with the output. It also ends the wait after a restart.
            board.Resume();
        }
    }

    private static bool HasEnded(BoardDebugger board)
    {
        try
        {
            return board.IsBootLoader || board.ReadState() == ProgramState.Ended;
        }
        catch (WireException)
        {
            return false;
        }
    }

    // One reset can give several signs: the port goes, and the board says that it starts.
    private void NoteReset(WireClient wire)
    {
        if (_resetAt is not { } earlier || wire.Since(earlier) > TimeSpan.FromSeconds(2))
        {
            terminal.Error.WriteLine("The board was reset or unplugged. Its first lines may be missing; --restart shows them.");
        }

        _resetAt = wire.Now;
    }

    private void Show(byte[] bytes)
    {
        var letters = new char[Encoding.UTF8.GetMaxCharCount(bytes.Length)];
        IEnumerable<char> text = letters.Take(_utf8.GetChars(bytes, letters, flush: false))
            .Where(letter => letter != '\r')
            .Select(letter => char.IsControl(letter) && letter is not ('\n' or '\t') ? '?' : letter);
        terminal.Out.Write(string.Concat(text).Replace("\n", terminal.Out.NewLine));
        terminal.Out.Flush();
    }

    // An ESP32 prints plain text until it is pinged. What its ROM prints at another baud rate is not text here.
    private void ShowWholeLines(byte[] stray)
    {
        foreach (byte next in stray)
        {
            _plainLine.Add(next);
            if (next == '\n' || _plainLine.Count > LongestPlainLine)
            {
                byte[] line = [.. _plainLine];
                _plainLine.Clear();
                if (System.Text.Unicode.Utf8.IsValid(line) && !line.Any(code => code < '\t'))
                {
                    Show(line);
                }
            }
        }
    }
}
