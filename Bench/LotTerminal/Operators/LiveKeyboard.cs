namespace CogFirmware.Bench.LotTerminal;

/// <summary>A person's keys, one by one, so that a key which is held or pressed twice can be told from an answer.</summary>
internal sealed class LiveKeyboard(Terminal terminal) : Keyboard(terminal)
{
    private const char EndOfInput = '\x04';

    private static readonly TimeSpan PollEvery = TimeSpan.FromMilliseconds(100);

    private readonly ConsoleWindow _window = terminal.Window;

    // The last line was text, and no key has been read since.
    private bool _mayBeInScan;

    private bool _mustDropEarlyKeys;

    // The board moved on in the middle of a line, so the rest of that line may still come.
    private bool _wasCutShort;

    public override void DropEarlyKeys() => _mustDropEarlyKeys = true;

    protected override string? ReadLine(Func<bool> movedOn, Action<string> tell)
    {
        if (_mustDropEarlyKeys && !AwaitSilence(tell))
        {
            Terminal.Out.WriteLine();
            return Quit;
        }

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
                    _wasCutShort = Typed != "";
                    _mustDropEarlyKeys = _wasCutShort;
                    Typed = "";
                    return null;
                }

                continue;
            }

            // A bare Enter counts only after a pause. One that is held, doubled, or the rest of a scanner's CR LF has none.
            // Spaces do not make it less bare: an input method sends them.
            bool isBare = string.IsNullOrWhiteSpace(Typed);
            bool isEnd = isBare ? key is '\r' or '\n' && now - lastKeyAt >= Operator.LeastLook : key is '\r' or '\n' or '\t';
            lastKeyAt = now;
            if (isEnd || key == EndOfInput)
            {
                string line = key == EndOfInput ? Quit : Typed;
                _mayBeInScan = Typed != "";
                Typed = "";
                WasScanned = key == '\t';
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

    /// <summary>Drops the keys that are waiting, and all that follow them with no pause.</summary>
    /// <returns>False if the input has ended.</returns>
    private bool AwaitSilence(Action<string> tell)
    {
        bool hasText = _wasCutShort;
        _mustDropEarlyKeys = _wasCutShort = false;
        TimeSpan lastKeyAt = _window.Now;
        char? key = _window.ReadKey();
        while (key != EndOfInput && (key is not null || (hasText && _window.Now - lastKeyAt < Operator.LeastLook)))
        {
            lastKeyAt = key is null ? lastKeyAt : _window.Now;
            hasText |= key > ' ';
            key = _window.ReadKey();
        }

        if (hasText)
        {
            tell("What came before this question is dropped. Read it, and then answer.");
        }

        return key != EndOfInput;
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
