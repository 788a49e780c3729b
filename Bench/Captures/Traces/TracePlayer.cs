using System.Globalization;

namespace CogFirmware.Bench.Captures;

/// <summary>Feeds a trace, in the format of docs/files.md, to a replay.</summary>
/// <param name="replay">Takes the events.</param>
/// <param name="list">Also takes the bytes and the changes of RES, if they are to be printed.</param>
internal sealed class TracePlayer(Replay replay, ByteList? list = null)
{
    private const int LongestRomRead = 1 << 20;
    private const decimal LongestWait = 1e9m;

    private int _line;

    public void Play(string trace)
    {
        bool anyEvent = false;
        using var lines = new StringReader(trace);
        while (lines.ReadLine() is { } line)
        {
            _line++;
            string withoutComment = line.Split('#', 2)[0].ToLowerInvariant();
            string[] words = withoutComment.Split([' ', '\t', ',', '\u00A0', '\u3000'], StringSplitOptions.RemoveEmptyEntries);
            if (words is [string word, .. string[] rest])
            {
                anyEvent = true;
                PlayEvent(word, rest);
                replay.Collect(Place);
            }
        }

        if (!anyEvent)
        {
            throw new InputException("The trace has no events.");
        }
    }

    private void PlayEvent(string word, string[] rest)
    {
        switch (word, rest)
        {
            case ("reset", ["0" or "1"]):
                replay.SetReset(rest[0] == "1");
                list?.Reset(Place(), rest[0] == "1");
                break;
            case ("wait", [_] or [_, _]):
                replay.Clock.Advance(Microseconds(string.Concat(rest)));
                break;
            case ("cmd" or "data", [_, ..]):
                replay.Write(word == "data", Bytes(rest), 0, rest.Length);
                list?.Bytes(Place(), word == "data", Bytes(rest));
                break;
            case ("rom", [_, .., string last]) when IsReadCount(last):
                // What the ROM answered is in the data lines that follow, so only the request matters.
                replay.Module.Rom.Exchange(Bytes(rest[..^1]), 0, new byte[rest.Length], rest.Length - 1);
                break;
            case ("mark", _):
                break;
            default:
                throw Problem(word switch
                {
                    "reset" => "reset takes 0 or 1",
                    "wait" => "wait takes a time, as in 'wait 50 ms'",
                    "cmd" or "data" => $"{word} needs at least one byte",
                    "rom" => "rom takes the request and the number of bytes read, as in 'rom 03 03 b9 d0 +16'",
                    _ => $"{InputException.Quote(word)} is not an event; they are reset, wait, cmd, data, rom and mark",
                });
        }
    }

    // The end of a "rom" line, such as "+32": how many bytes were read.
    private static bool IsReadCount(string word) =>
        word.StartsWith('+') && int.TryParse(word[1..], NumberStyles.None, null, out int count) && count <= LongestRomRead;

    private long Microseconds(string time)
    {
        bool hasUnit = time is [.., 'u' or 'µ' or 'μ' or 'm', 's'];
        string number = hasUnit ? time[..^2] : "";
        bool isNumber = decimal.TryParse(number, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var amount);
        if (!isNumber || amount > LongestWait)
        {
            throw Problem($"{InputException.Quote(time)} is not a time; give a number up to {LongestWait:0}, then us or ms");
        }

        int microsecondsPerUnit = time[^2] == 'm' ? 1000 : 1;
        return (long)(amount * microsecondsPerUnit);
    }

    private byte[] Bytes(string[] words) => Array.ConvertAll(words, word =>
    {
        ReadOnlySpan<char> digits = word.AsSpan(word.StartsWith("0x", StringComparison.Ordinal) ? 2 : 0);
        return digits.Length <= 2 && byte.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out byte value)
            ? value
            : throw Problem($"{InputException.Quote(word)} is not a byte in hex");
    });

    private string Place() => $"line {_line}";

    private InputException Problem(string what) => new($"Line {_line} of the trace: {what}.");
}
