using System.Text;
using CogFirmware.WiredTests;

namespace CogFirmware.Bench.Flash;

/// <summary>The lines that the wired tests would send on their UART, got over USB by asking for each. So none is lost.</summary>
internal sealed class AskedTranscript(BoardLine usb) : BoardLine
{
    private const string Granted = "ok ";

    private readonly ConsoleClient _board = new(usb) { Patience = WiredTestRun.TestLimit };
    private bool _hasBegun;

    public override string Name => usb.Name;

    /// <summary>The first read asks for the run, so there is nothing to send.</summary>
    public override void Send(string text)
    {
    }

    public override void Dispose() => usb.Dispose();

    protected override byte[] Read()
    {
        string reply = _board.Request(_hasBegun ? TestDialogue.Next : TestDialogue.Request);
        if (!reply.StartsWith(Granted, StringComparison.Ordinal))
        {
            throw _hasBegun ? new LinkException("The board was reset.") : WiredTestRun.NoTests(Name);
        }

        _hasBegun = true;
        return Encoding.ASCII.GetBytes(reply[Granted.Length..] + "\n");
    }
}
