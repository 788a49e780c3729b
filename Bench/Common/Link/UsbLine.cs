namespace CogFirmware.Bench;

/// <summary>The console through the board's own USB port.</summary>
/// <remarks>A line may be lost here, as on a UART. <see cref="ConsoleClient"/> then sends it again.</remarks>
public sealed class UsbLine : BoardLine
{
    private readonly BoardDebugger _board;
    private readonly List<byte> _printed = [];
    private Mailbox? _mailbox;
    private string? _lastSent;

    /// <exception cref="NoConsoleException">The board's program has no console on this port.</exception>
    public UsbLine(BoardDebugger board)
    {
        _board = board;
        _mailbox = Mailbox.Find(board);
        board.Wire.Printed += _printed.AddRange;
        board.Wire.Restarted += () => _mailbox = null;
    }

    public override string Name => _board.Wire.Port.Name;

    public override TimeProvider Time => _board.Wire.Port.Time;

    public override bool HasAnswered => true;

    public override void Send(string text)
    {
        // The reply may be missing because the board has been reset, which turns its debug output off.
        if (text == _lastSent)
        {
            _board.Resume();
        }

        _lastSent = text;
        try
        {
            Mailbox mailbox = _mailbox ??= Mailbox.Find(_board);
            mailbox.Post(text.Trim('\r', '\n'));
        }
        catch (LinkException)
        {
            // A board that is starting has no program yet.
            _mailbox = null;
        }
    }

    public override void Pause(int milliseconds) => _board.Wire.Port.Pause(milliseconds);

    public override void Dispose() => _board.Dispose();

    protected override byte[] Read()
    {
        if (_printed.Count == 0)
        {
            _board.Wire.Listen();
        }

        byte[] bytes = [.. _printed];
        _printed.Clear();
        return bytes;
    }
}
