using System.Diagnostics;
using CogFirmware.Station;

namespace CogFirmware.Bench;

/// <summary>Asks a board until a reply with the right tag and checksum comes back. The board carries each request out once.</summary>
internal sealed class BoardClient(BoardLine line)
{
    private static readonly TimeSpan FirstWait = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(2);

    // Not from 0, so that the first request of a run is not taken for a repeat of the last run's.
    private int _tag = Random.Shared.Next(1_000_000);
    private bool _heard;

    /// <summary>How long a silent board is waited for. Reading all RAM back over GPIO takes seconds.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(20);

    public BoardLine Line => line;

    public Reply Ask(string command)
    {
        string tag = $"@{++_tag} ";
        TimeSpan patience = _heard ? Patience : Patience / 4;
        var clock = Stopwatch.StartNew();
        for (TimeSpan wait = FirstWait; clock.Elapsed < patience; wait = wait < LongestWait ? wait * 1.5 : wait)
        {
            // The first line break ends whatever noise the board has gathered.
            line.Send($"\n{Frame.Seal(tag + command)}\n");
            for (TimeSpan until = clock.Elapsed + wait; clock.Elapsed < until;)
            {
                if (line.Receive() is { } received && Answer(received, tag) is { } reply)
                {
                    _heard = true;
                    return reply;
                }
            }
        }

        throw new LinkException(_heard
            ? $"The board on {line.Name} has not answered for {patience.TotalSeconds:0} s."
            : $"No board answers on {line.Name}. It must be the console's UART (docs/wiring.md), not the USB port that flashes the board; check that TX and RX cross.");
    }

    // The board writes nothing before the tag, so anything there is noise.
    private static Reply? Answer(string received, string tag) =>
        received.IndexOf(tag, StringComparison.Ordinal) is >= 0 and int start && Frame.Open(received[start..]) is { } text
        && text[tag.Length..].Split(' ')[0] is "ok" or "error"
            ? new Reply(text[tag.Length..])
            : null;
}
