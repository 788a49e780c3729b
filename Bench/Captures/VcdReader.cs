using System.Globalization;
using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Captures;

/// <summary>A value change dump (IEEE 1364). Only signals of one bit are channels.</summary>
internal sealed partial class VcdReader : ICaptureReader
{
    private const int LongestDeclaration = 1000;

    private readonly CaptureText _text;
    private readonly List<Channel> _channels = [];

    /// <summary>The place of each signal, by the code that stands for it in the file.</summary>
    private readonly Dictionary<string, int> _places = [];

    private readonly double _ticksInSecond;

    /// <summary>A wire that has had no level yet counts as high, so that nothing is selected, clocked or reset.</summary>
    private Wires _levels;

    public VcdReader(Stream file)
    {
        _text = new CaptureText(file);
        Stack<string> scopes = new([""]);
        for (string keyword; (keyword = NextWord("$enddefinitions")) != "$enddefinitions";)
        {
            string[] words = keyword.StartsWith('$') ? ReadDeclaration(keyword) : [];
            switch (keyword)
            {
                case "$timescale":
                    _ticksInSecond = TicksInSecond(string.Concat(words));
                    break;
                case "$comment" when words is ["Acquisition", "with", _, "channels", "at", string number, string unit]:
                    Timebase = new Timebase(1 / SampleRate.Hertz(number + unit));
                    break;
                case "$scope":
                    scopes.Push(Limited($"{scopes.Peek()}{words.LastOrDefault()}."));
                    break;
                case "$upscope" when scopes.Count > 1:
                    scopes.Pop();
                    break;
                case "$var":
                    Declare(words, scopes.Peek());
                    break;
            }
        }

        if (_ticksInSecond == 0)
        {
            throw new InvalidDataException("it has no $timescale, so its times have no unit.");
        }
    }

    public IReadOnlyList<Channel> Channels => _channels;

    public Timebase Timebase { get; } = new(SamplePeriod: null);

    public IReadOnlySet<int> Read(ChannelMap map, BusDecoder decoder, CaptureProgress progress)
    {
        _text.Progress = progress;
        var wireOfPlace = new Wires[_places.Count];
        foreach ((Wires wire, Channel channel) in map.Chosen)
        {
            wireOfPlace[channel.Place] = wire;
        }

        var placeOfCode = _places.GetAlternateLookup<ReadOnlySpan<char>>();
        var others = new SeenLevels(_places.Count);
        _levels = map.Chosen.Keys.Aggregate((all, wire) => all | wire);
        long now = 0;
        bool hasLevels = false;
        while (_text.ReadWord(out ReadOnlySpan<char> word))
        {
            char kind = word[0];
            if (kind == '#')
            {
                long next = Ticks(word, now);
                if (hasLevels && next > now)
                {
                    decoder.Sample(now / _ticksInSecond, _levels);
                }

                now = next;
            }
            else if (kind == '$')
            {
                // Changes stand between $dumpvars and $end as they do elsewhere.
                if (word is "$comment")
                {
                    ReadDeclaration("$comment");
                }
            }
            else
            {
                char level = ReadChange(ref word);
                if (!placeOfCode.TryGetValue(word, out int place))
                {
                    continue;
                }

                if (wireOfPlace[place] != Wires.None)
                {
                    hasLevels = true;
                    SetLevel(wireOfPlace[place], level, map.IsI2c, decoder);
                }
                else if (level is '0' or '1')
                {
                    others.Add(place, isHigh: level == '1');
                }
            }
        }

        decoder.Sample(now / _ticksInSecond, _levels);
        return others.Moved();
    }

    public void Dispose() => _text.Dispose();

    [GeneratedRegex(@"^([1-9][0-9]{0,8}(?:\.[0-9]{1,9})?)([munpf]?)s$", RegexOptions.IgnoreCase)]
    private static partial Regex Timescale();

    /// <summary>Returns the new level, and leaves the code of the signal in <paramref name="word"/>.</summary>
    private char ReadChange(ref ReadOnlySpan<char> word)
    {
        char level = word[0];
        bool isLevel = level is '0' or '1' || "xXzZuUwWlLhH-".Contains(level, StringComparison.Ordinal);
        if (isLevel && word.Length > 1)
        {
            word = word[1..];
            return level;
        }

        // The value of a vector, a real or a string is one word, and its code is the next. "b1 !" can set a single bit.
        if (!isLevel && !"bBrRsS".Contains(level, StringComparison.Ordinal))
        {
            throw _text.Problem($"{InputException.Quote(word)} is neither a time nor a change of a signal.");
        }

        level = word[^1];
        return _text.ReadWord(out word) ? level : throw _text.Problem("the file ends in the middle of a change.");
    }

    private void SetLevel(Wires wire, char level, bool isI2c, BusDecoder decoder)
    {
        // The pull-up resistors of I2C hold a released wire high. Otherwise x and z leave a wire as it was.
        bool isHigh = level is '1' or 'h' or 'H' || (isI2c && level is 'z' or 'Z');
        bool isLow = level is '0' or 'l' or 'L';
        if (isHigh)
        {
            _levels |= wire;
        }
        else if (isLow)
        {
            _levels &= ~wire;
        }

        if (wire == Wires.Data)
        {
            decoder.IsDataUnknown = !isHigh && !isLow;
        }
    }

    private long Ticks(ReadOnlySpan<char> word, long now)
    {
        if (!long.TryParse(word[1..], NumberStyles.None, CultureInfo.InvariantCulture, out long ticks))
        {
            throw _text.Problem($"{InputException.Quote(word)} is not a time.");
        }

        return ticks >= now ? ticks : throw _text.Problem("the time goes backwards.");
    }

    private double TicksInSecond(string timescale)
    {
        Match match = Timescale().Match(timescale);
        if (!match.Success)
        {
            throw _text.Problem($"{InputException.Quote(timescale)} is not a timescale such as '10 ns'.");
        }

        double unitsInSecond = match.Groups[2].Value.ToLowerInvariant() switch
        {
            "m" => 1e3,
            "u" => 1e6,
            "n" => 1e9,
            "p" => 1e12,
            "f" => 1e15,
            _ => 1,
        };
        return unitsInSecond / double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture);
    }

    private void Declare(string[] words, string scope)
    {
        if (words is not [string type, string width, string code, _, ..])
        {
            throw _text.Problem("a $var needs a type, a width, a code and a name.");
        }

        if (width != "1" || type is "real" or "event" or "string" or "parameter")
        {
            return;
        }

        if (_channels.Count == Capture.MostChannels)
        {
            throw _text.Problem($"a capture may have at most {Capture.MostChannels} channels.");
        }

        _places.TryAdd(code, _places.Count);
        _channels.Add(new Channel(_channels.Count, string.Join(' ', words[3..]), _places[code], scope));
    }

    /// <summary>Reads up to $end. Of a comment only the start is kept, where sigrok gives its sample rate.</summary>
    private string[] ReadDeclaration(string keyword)
    {
        string kept = "";
        for (string word; (word = NextWord($"the $end of a {InputException.Quote(keyword)}")) != "$end";)
        {
            if (keyword is "$timescale" or "$scope" or "$var")
            {
                kept = Limited($"{kept} {word}");
            }
            else if (keyword == "$comment" && kept.Length < LongestDeclaration)
            {
                kept = $"{kept} {word}";
            }
        }

        return kept.Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    private string Limited(string text) => text.Length <= LongestDeclaration
        ? text
        : throw _text.Problem($"a declaration or a path of scopes may have at most {LongestDeclaration} characters.");

    private string NextWord(string awaited) => _text.ReadWord(out ReadOnlySpan<char> word)
        ? word.ToString()
        : throw new InvalidDataException($"it ends before {awaited}, so it is cut short or is not a VCD.");
}
