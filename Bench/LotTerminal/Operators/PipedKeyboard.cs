namespace CogFirmware.Bench.LotTerminal;

/// <summary>Lines from a file or another program. Each is taken as it comes, however soon.</summary>
internal sealed class PipedKeyboard(Terminal terminal) : Keyboard(terminal)
{
    private const int PollMs = 100;

    private Task<string?>? _reading;

    protected override string? ReadLine(Func<bool> movedOn, Action<string> tell)
    {
        _reading ??= Task.Factory.StartNew(
            Terminal.In.ReadLine, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        while (!_reading.Wait(PollMs))
        {
            if (movedOn())
            {
                return null;
            }
        }

        string? line = _reading.Result;
        _reading = null;
        Terminal.Out.WriteLine(UserText.Printable(line?.Trim().Trim('\uFEFF') ?? ""));
        return line ?? Quit;
    }
}
