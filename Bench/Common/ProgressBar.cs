namespace CogFirmware.Bench;

/// <summary>Redrawn in place on a terminal; in a log, a line for each quarter.</summary>
public sealed class ProgressBar(Terminal terminal, string what)
{
    private const int Cells = 20;

    private int _shown = -1;

    public static string Text(int done, int total)
    {
        int filled = Math.Min(Cells, (int)((long)done * Cells / total));
        return $"[{new string('#', filled)}{new string('.', Cells - filled)}] {done} of {total}";
    }

    public void Show(int done, int total)
    {
        int part = (int)((long)done * (terminal.IsInteractive ? 200 : 4) / total);
        if (part != _shown)
        {
            _shown = part;
            terminal.Error.Write(terminal.IsInteractive ? $"\r{Text(done, total)} {what}" : $"{Text(done, total)} {what}\n");
        }
    }

    /// <summary>Makes way for other output.</summary>
    public void Clear()
    {
        if (terminal.IsInteractive)
        {
            terminal.Error.Write("\r\e[K");
            _shown = -1;
        }
    }
}
