using CogFirmware.Shared;

namespace CogFirmware.Bench;

/// <summary>
/// Asks a board until a reply with the right tag and checksum comes back. The board carries each request out once.
/// </summary>
public class ConsoleClient(BoardLine line)
{
    private static readonly TimeSpan FirstWait = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(2);

    // Far longer than any work takes. A board that still says "busy" after this has hung.
    private static readonly TimeSpan LongestBusy = TimeSpan.FromMinutes(15);
    private static readonly string BusyLine = LineChecksum.Append(Framing.Busy);

    // Not from 0, so that the first request of a run is not taken for a repeat of the last run's.
    private int _tag = Random.Shared.Next(1_000_000);
    private bool _heard = line.HasAnswered;

    /// <summary>How long a silent board is waited for. A board that says that it is busy is not silent.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(20);

    public TimeProvider Time { get; init; } = line.Time;

    public BoardLine Line => line;

    public static LinkException NoBoard(string port) => new(
        $"No board answers on {port}. Give the board's own USB port, and check that the board has been flashed. "
        + "Or give the port of the console's adapter (docs/wiring.md), and check that TX and RX cross.");

    /// <returns>The reply without its tag and checksum. Its first word is "ok" or "error".</returns>
    public string Request(string command)
    {
        long askedAt = Time.GetTimestamp();
        return Exchange(command, () => _heard ? Patience : Patience / 4) ?? throw (_heard
            ? new LinkException($"The board on {line.Name} has not answered for {Time.GetElapsedTime(askedAt).TotalSeconds:0} s.")
            : NoBoard(line.Name));
    }

    /// <summary>Whether a console replies, or says that it is busy, within that time.</summary>
    public bool IsThere(TimeSpan wait)
    {
        Exchange("status", () => _heard ? TimeSpan.Zero : wait);
        return _heard;
    }

    // The board writes nothing before the tag, so anything there is noise, or an application's own output.
    private static string? ReplyIn(string received, string tag)
    {
        int start = received.IndexOf(tag, StringComparison.Ordinal);
        string? text = start < 0 ? null : LineChecksum.Remove(received[start..])?[tag.Length..];
        return text?.Split(' ')[0] is Framing.Ok or Framing.Error ? text : null;
    }

    private string? Exchange(string command, Func<TimeSpan> allowedSilence)
    {
        string tag = $"{Framing.TagMark}{++_tag} ";
        long askedAt = Time.GetTimestamp();
        TimeSpan lastHeard = TimeSpan.Zero;
        TimeSpan nextSend = TimeSpan.Zero;
        TimeSpan wait = FirstWait;
        for (TimeSpan now = TimeSpan.Zero; now - lastHeard < allowedSilence(); now = Time.GetElapsedTime(askedAt))
        {
            if (now >= nextSend)
            {
                // The first line break ends whatever noise the board has gathered.
                line.Send($"\n{LineChecksum.Append(tag + command)}\n");

                // Sending can be slow over USB, so the wait is counted from its end.
                nextSend = Time.GetElapsedTime(askedAt) + wait;
                wait = wait < LongestWait ? wait * 1.5 : wait;
            }

            string received = line.Receive() ?? "";
            if (ReplyIn(received, tag) is { } reply)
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

        return null;
    }
}
