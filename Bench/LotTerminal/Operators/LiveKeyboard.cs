namespace CogFirmware.Bench.LotTerminal;

/// <summary>A person's keys, one by one, so that a key which is held or pressed twice can be told from an answer.</summary>
internal sealed class LiveKeyboard(Terminal terminal) : Keyboard(terminal)
{
    private const char EndOfInput = '\x04';

    private static readonly TimeSpan PollEvery = TimeSpan.FromMilliseconds(100);

    private readonly ConsoleWindow _window = terminal.Window;

    // The last line was text, and no key has been read since.
    private bool _mayBeInScan;

    protected override string? ReadLine(Func<bool> movedOn, Action<string> tell)
    {
        bool hasTold = false;
        TimeSpan shownAt = _window.Now;
        TimeSpan lastKeyAt = shownAt;
        TimeSpan polledAt = shownAt;
        while (true)
        {
            char? key = _window.ReadKey();
            TimeSpan now = _window.Now;
            bool isRestOfScan = _mayBeInScan && now - shownAt < PollEvery;
            _mayBeInScan &= key is null;
            if (key is null)
            {
                bool mustPoll = now - polledAt >= PollEvery;
                polledAt = mustPoll ? now : polledAt;
                if (mustPoll && movedOn())
                {
                    return null;
                }

                continue;
            }

            // A bare Enter counts only after a pause. One that is held, doubled, or the rest of a scanner's CR LF has none.
            bool isEnd = Typed == "" ? key is '\r' or '\n' && now - lastKeyAt >= Operator.LeastLook : key is '\r' or '\n' or '\t';
            lastKeyAt = now;
            if (isEnd || key == EndOfInput)
            {
                string line = key == EndOfInput ? Quit : Typed;
                _mayBeInScan = Typed != "";
                Typed = "";
                WasHasty = now - shownAt < Operator.LeastLook;
                Terminal.Out.WriteLine();
                return line;
            }

            if (key is '\r' or '\n' && !isRestOfScan && !hasTold)
            {
                hasTold = true;
                tell("That Enter came too soon, so it did nothing. Look, and then press it again.");
            }

            Edit(key.Value);
        }
    }

    private void Edit(char key)
    {
        if (key is '\b' or '\x7F' && Typed != "")
        {
            // Hanzi and full-width letters take two columns.
            Terminal.Out.Write(Typed[^1] >= '\u2E80' ? "\b\b  \b\b" : "\b \b");
            Typed = Typed[..^(char.IsLowSurrogate(Typed[^1]) && Typed.Length > 1 ? 2 : 1)];
        }
        else if (!char.IsControl(key))
        {
            Terminal.Out.Write(key);
            Typed += key;
        }

        Terminal.Out.Flush();
    }
}
