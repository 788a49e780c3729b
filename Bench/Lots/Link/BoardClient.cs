using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>
/// Asks a board until a reply with the right tag and checksum comes back. The board carries each request out once.
/// </summary>
internal sealed class BoardClient(BoardLine line)
{
    private static readonly TimeSpan FirstWait = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(2);

    // Far longer than any work takes. A board that still says "busy" after this has hung.
    private static readonly TimeSpan LongestBusy = TimeSpan.FromMinutes(15);
    private static readonly string BusyLine = LineChecksum.Append(Protocol.Busy);

    // Not from 0, so that the first request of a run is not taken for a repeat of the last run's.
    private int _tag = Random.Shared.Next(1_000_000);
    private bool _heard;

    /// <summary>How long a silent board is waited for. A board that says that it is busy is not silent.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(20);

    public TimeProvider Time { get; init; } = TimeProvider.System;

    public BoardLine Line => line;

    public Reply Ask(BoardCommand command) => Ask(command.ToString());

    public Reply Ask(string command)
    {
        string tag = $"{Protocol.TagMark}{++_tag} ";
        long askedAt = Time.GetTimestamp();
        TimeSpan lastHeard = TimeSpan.Zero;
        TimeSpan nextSend = TimeSpan.Zero;
        TimeSpan wait = FirstWait;
        for (TimeSpan now = TimeSpan.Zero; now - lastHeard < AllowedSilence(); now = Time.GetElapsedTime(askedAt))
        {
            if (now >= nextSend)
            {
                // The first line break ends whatever noise the board has gathered.
                line.Send($"\n{LineChecksum.Append(tag + command)}\n");
                nextSend = now + wait;
                wait = wait < LongestWait ? wait * 1.5 : wait;
            }

            string received = line.Receive() ?? "";
            if (Answer(received, tag) is { } reply)
            {
                _heard = true;
                return reply;
            }

            if (received.EndsWith(BusyLine, StringComparison.Ordinal) && now < LongestBusy)
            {
                // The request waits in the board's buffer, and more copies would only fill that.
                _heard = true;
                lastHeard = now;
                nextSend = now + (2 * LongestWait);
            }
        }

        throw new LinkException(_heard
            ? $"The board on {line.Name} has not answered for {Time.GetElapsedTime(askedAt).TotalSeconds:0} s."
            : $"No board answers on {line.Name}. It must be the console's UART (docs/wiring.md), "
                + "not the USB port that flashes the board; check that TX and RX cross.");
    }

    // The board writes nothing before the tag, so anything there is noise.
    private static Reply? Answer(string received, string tag)
    {
        int start = received.IndexOf(tag, StringComparison.Ordinal);
        string? text = start < 0 ? null : LineChecksum.Remove(received[start..])?[tag.Length..];
        return text?.Split(' ')[0] is Protocol.Ok or Protocol.Error ? new Reply(text) : null;
    }

    private TimeSpan AllowedSilence() => _heard ? Patience : Patience / 4;
}
