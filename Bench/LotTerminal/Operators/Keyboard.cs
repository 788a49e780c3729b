namespace CogFirmware.Bench.LotTerminal;

/// <summary>Reads lines that are typed or scanned, while watching for the board's own key.</summary>
internal abstract class Keyboard(Terminal terminal)
{
    public const string Quit = "q";

    /// <summary>Whether the operator has asked to stop, or the input has ended.</summary>
    public bool HasQuit { get; private set; }

    /// <summary>Whether the last line came too soon after its prompt for a picture to have been seen.</summary>
    public bool WasHasty { get; protected set; }

    /// <summary>Whether the last line ended with Tab, as only a scanner's does.</summary>
    public bool WasScanned { get; protected set; }

    /// <summary>The last line that was read.</summary>
    public string LastLine { get; private set; } = "";

    /// <summary>A line that began no unit when it may have been meant to. It is null again once a unit begins.</summary>
    public string? Unread { get; set; }

    /// <summary>The prompt, and what has been typed after it so far.</summary>
    public string Pending => Prompt + Typed;

    protected Terminal Terminal => terminal;

    protected string Prompt { get; private set; } = "";

    protected string Typed { get; set; } = "";

    /// <param name="prompt">The question.</param>
    /// <param name="movedOn">Called about ten times a second, to ask whether the board has moved on.</param>
    /// <param name="tell">Shows a message while the question waits. By default, it gets a line of its own.</param>
    /// <returns>The line; <see cref="Quit"/> to stop; or null if the board moved on first.</returns>
    public string? Ask(string prompt, Func<bool> movedOn, Action<string>? tell = null)
    {
        Prompt = prompt + " > ";
        terminal.Out.Write(Pending);
        terminal.Out.Flush();
        string? line = ReadLine(movedOn, tell ?? TellAndAskAgain)?.Trim().Trim('\uFEFF');
        if (line is null)
        {
            terminal.Out.WriteLine("(on the board)");
            return null;
        }

        LastLine = line;
        HasQuit |= TypedText.IsQuit(line);
        return HasQuit ? Quit : line;
    }

    /// <summary>Keeps what a person has typed or scanned too early from answering the next question.</summary>
    public virtual void DropEarlyKeys()
    {
    }

    /// <returns>The line; <see cref="Quit"/> once the input has ended; or null if the board moved on first.</returns>
    protected abstract string? ReadLine(Func<bool> movedOn, Action<string> tell);

    private void TellAndAskAgain(string message) => terminal.Out.Write($"\n{message}\n{Pending}");
}
