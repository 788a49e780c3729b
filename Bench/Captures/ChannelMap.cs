using System.Globalization;
using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Captures;

/// <summary>Which channel of a capture is on which wire, and which bus the wires make.</summary>
internal sealed partial class ChannelMap
{
    private const int MostListed = 32;

    private const string Usage = "Name them, by name or number, with --channels sck=A,mosi=B,a0=C,cs=D,res=E for SPI "
        + "or --channels scl=A,sda=B,res=C for I2C. cs and res may be left out.";

    private static readonly Dictionary<Wires, string[]> UsualNames = new()
    {
        [Wires.Clock] = ["SCK", "SCL", "SCLK", "CLK", "CLOCK"],
        [Wires.Data] = ["MOSI", "SDA", "SI", "SDI", "SID", "SDIN", "DIN", "COPI", "PICO", "DATA"],
        [Wires.A0] = ["A0", "AO", "DC", "DCX", "RS", "CD", "COMMAND"],
        [Wires.Select] = ["CS", "CS0", "CS1", "CS1B", "CSB", "CSN", "CSX", "NCS", "SS", "NSS", "SSEL", "CE", "ENABLE"],
        [Wires.Reset] =
        [
            "RES", "RST", "RESET", "RESB", "RSTB", "RESETB", "RESN", "RSTN", "RESETN", "RESX", "NRES", "NRST", "NRESET",
            "XRES", "XRST", "RSE", "REST",
        ],
    };

    /// <summary>These count only as a whole name, and only if no channel has a clearer one.</summary>
    private static readonly string[] VagueWords = ["DATA", "ENABLE"];

    private readonly IReadOnlyList<Channel> _channels;
    private readonly SortedDictionary<Wires, Channel> _chosen = [];

    /// <summary>The wires that --channels names, each with the word that it uses for the wire.</summary>
    private readonly Dictionary<Wires, string> _given = [];

    private ChannelMap(IReadOnlyList<Channel> channels) => _channels = channels;

    public bool IsI2c { get; private set; }

    public IReadOnlyDictionary<Wires, Channel> Chosen => _chosen;

    /// <param name="channels">The channels of the capture.</param>
    /// <param name="option">The value of --channels, or null.</param>
    public static ChannelMap Choose(IReadOnlyList<Channel> channels, string? option)
    {
        if (channels.Count == 0)
        {
            throw new InvalidDataException("it has no digital channels.");
        }

        var map = new ChannelMap(channels);
        foreach (string pair in (option ?? "").Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            map.Take(pair);
        }

        map.GuessTheRest();
        return map;
    }

    public bool Has(Wires wire) => _chosen.ContainsKey(wire);

    /// <summary>Names the channels that move and are not used. One of them may be a wire with an unusual name.</summary>
    /// <param name="moved">The places of the channels that move.</param>
    public string? WarningOfUnused(IReadOnlySet<int> moved)
    {
        IEnumerable<Channel> signals = _channels.DistinctBy(channel => channel.Place);
        Channel[] unused = [.. signals.Where(channel => moved.Contains(channel.Place) && !IsTaken(channel))];
        if (unused.Length == 0)
        {
            return null;
        }

        Wires[] optional = IsI2c ? [Wires.Reset] : [Wires.Select, Wires.Reset];
        string[] missing = [.. optional.Where(wire => !Has(wire) && !_given.ContainsKey(wire)).Select(Word)];
        string option = string.Join(',', missing.Select(word => word + "=NUMBER"));
        string advice = option == "" ? "" : $" No channel is {string.Join(" or ", missing)}. To name one: --channels {option}.";
        return unused.Length == 1
            ? $"channel {unused[0]} moves, and is not used.{advice}"
            : $"channels {List(unused)} move, and are not used.{advice}";
    }

    public override string ToString()
    {
        IEnumerable<string> wires = _chosen.Select(pair => $"{Word(pair.Key)}={InputException.Quote(pair.Value.FullName)}");
        return $"{(IsI2c ? "I2C" : "SPI")} with {string.Join(", ", wires)}";
    }

    private static string List(IReadOnlyList<Channel> channels) => string.Join(", ", channels.Take(MostListed))
        + (channels.Count > MostListed ? $", and {channels.Count - MostListed} more" : "");

    /// <summary>The words of a name: "LCD_D/C" gives LCD and DC.</summary>
    private static string[] Words(Channel channel) => WordBreak().Split(SlashedPair().Replace(
        channel.Name.ToUpperInvariant(), pair => pair.Value.Replace("/", "", StringComparison.Ordinal)));

    [GeneratedRegex("[^A-Z0-9]+")]
    private static partial Regex WordBreak();

    [GeneratedRegex("D/C|C/D|R/S")]
    private static partial Regex SlashedPair();

    private string Word(Wires wire) => wire switch
    {
        Wires.Clock => IsI2c ? "scl" : "sck",
        Wires.Data => IsI2c ? "sda" : "mosi",
        Wires.A0 => "a0",
        Wires.Select => "cs",
        _ => "res",
    };

    private void Take(string pair)
    {
        string[] sides = pair.Split('=', 2, StringSplitOptions.TrimEntries);
        string word = sides[0].ToUpperInvariant();
        Wires wire = UsualNames.FirstOrDefault(names => names.Value.Contains(word)).Key;
        if (sides.Length < 2 || wire == Wires.None)
        {
            throw Ask($"--channels has {InputException.Quote(pair)}, which is not a wire, '=' and a channel.");
        }

        if (!_given.TryAdd(wire, word))
        {
            throw Ask($"--channels gives {Word(wire)} twice.");
        }

        if (sides[1].Equals("none", StringComparison.OrdinalIgnoreCase))
        {
            return;
        }

        Channel channel = Find(sides[1]);
        if (IsTaken(channel))
        {
            throw Ask($"--channels puts channel {channel} on two wires.");
        }

        _chosen[wire] = channel;
    }

    private Channel Find(string name)
    {
        Func<Channel, bool>[] ways =
        [
            channel => channel.FullName == name,
            channel => ("." + channel.FullName).EndsWith("." + name, StringComparison.OrdinalIgnoreCase),
            channel => channel.Number.ToString(CultureInfo.InvariantCulture) == name,
        ];
        return BestMatches(_channels, ways) switch
        {
            [Channel only] => only,
            [] => throw Ask($"The capture has no channel {InputException.Quote(name)}."),
            _ => throw Ask($"More than one channel is called {InputException.Quote(name)}."),
        };
    }

    private static Channel[] BestMatches(IEnumerable<Channel> channels, Func<Channel, bool>[] ways) =>
        ways.Select(way => channels.Where(way).DistinctBy(channel => channel.Place).ToArray())
            .FirstOrDefault(matches => matches.Length > 0) ?? [];

    private void GuessTheRest()
    {
        bool isI2cGiven = _given.GetValueOrDefault(Wires.Clock) == "SCL" && _given.GetValueOrDefault(Wires.Data) == "SDA"
            && !Has(Wires.A0) && !Has(Wires.Select);
        Wires[] wires = isI2cGiven ? [Wires.Reset] : [.. UsualNames.Keys];
        foreach (Wires wire in wires.Except(_given.Keys))
        {
            Guess(wire);
        }

        // Many SPI modules call their pins SCL and SDA too. Their A0 or CS tells them apart.
        IsI2c = IsCalled(Wires.Clock, "SCL") && IsCalled(Wires.Data, "SDA") && !Has(Wires.A0) && !Has(Wires.Select);
        Wires[] needed = IsI2c ? [] : [Wires.Clock, Wires.Data, Wires.A0];
        string missing = string.Join(" and ", needed.Where(wire => !Has(wire)).Select(Word));
        if (missing.Length > 0)
        {
            throw Ask($"The names of the channels do not show which is {missing}.");
        }
    }

    private void Guess(Wires wire)
    {
        string[] names = UsualNames[wire];
        Func<Channel, bool>[] ways =
        [
            channel => Words(channel).Any(word => !VagueWords.Contains(word) && names.Contains(word)),
            channel => names.Contains(channel.Name.ToUpperInvariant()),
        ];
        Channel[] matches = BestMatches(_channels.Where(channel => !IsTaken(channel)), ways);
        if (matches.Length > 1)
        {
            throw Ask($"Both {matches[0]} and {matches[1]} could be {Word(wire)}.");
        }

        if (matches.Length == 1)
        {
            _chosen[wire] = matches[0];
        }
    }

    private bool IsTaken(Channel channel) => _chosen.Values.Any(taken => taken.Place == channel.Place);

    private bool IsCalled(Wires wire, string name) => _chosen.TryGetValue(wire, out Channel? channel)
        && (_given.TryGetValue(wire, out string? word) ? word == name : Words(channel).Contains(name));

    private InputException Ask(string problem) => new($"{problem}\nThe channels are {List(_channels)}.\n{Usage}");
}
