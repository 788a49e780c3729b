using System.Globalization;
using System.Text.RegularExpressions;
using CogFirmware.Boards;
using CogFirmware.Display;

namespace CogFirmware.Bench.Flash;

/// <summary>Reads --pin NAME=N.</summary>
internal static partial class PinOptions
{
    // What modules print beside the same pins.
    private static readonly Dictionary<string, Signal> OtherNames = new()
    {
        ["RESET"] = Signal.Res,
        ["RST"] = Signal.Res,
        ["RS"] = Signal.A0,
        ["DC"] = Signal.A0,
        ["SCLK"] = Signal.Sck,
    };

    /// <summary>Changes the setup's pins, and has the board check the result.</summary>
    public static void Apply(IEnumerable<string> options, Setup setup, bool hasConsole = true)
    {
        var given = new Dictionary<Signal, int>();
        foreach (string option in options)
        {
            string[] parts = option.Split('=', StringSplitOptions.TrimEntries);
            if (parts.Length != 2)
            {
                throw new InputException($"--pin takes NAME=PIN, as in res=4; not {InputException.Quote(option)}.");
            }

            Signal signal = ReadSignal(parts[0]);
            if (!given.TryAdd(signal, ReadPin(parts[1], signal, setup.Board)))
            {
                throw new InputException($"--pin gives {Signals.NameOf(signal)} twice.");
            }
        }

        int[] console = [.. given.Where(pin => pin.Key is Signal.Tx or Signal.Rx).Select(pin => pin.Value)];
        if (!hasConsole && console.Any(pin => pin != Pinout.None))
        {
            throw new InputException("--pin gives TX or RX, but only the station has a console. An application has none.");
        }

        // Taking one wire of the console away takes the console away.
        if (!hasConsole || console.Contains(Pinout.None))
        {
            setup.Pins[Signal.Tx] = setup.Pins[Signal.Rx] = Pinout.None;
        }

        foreach ((Signal signal, int pin) in given)
        {
            setup.Pins[signal] = pin;
        }

        MakeWayFor(given, setup);
        Check(setup, given);
    }

    /// <summary>A module with no font ROM leaves the ROM's usual pins free for other signals.</summary>
    private static void MakeWayFor(Dictionary<Signal, int> given, Setup setup)
    {
        if (setup.Panel.HasFontRom || given.ContainsKey(Signal.RomCs))
        {
            return;
        }

        bool IsWanted(Signal signal) =>
            !given.ContainsKey(signal) && setup.Pins[signal] != Pinout.None && given.ContainsValue(setup.Pins[signal]);
        Signal[] ofRom =
            setup.Bus == BusKind.Spi ? [Signal.RomCs, Signal.Miso] : [Signal.RomCs, Signal.Miso, Signal.Mosi, Signal.Sck];
        if (!ofRom.Any(IsWanted))
        {
            return;
        }

        PinMap usual = setup.Board.UsualPins(setup.Bus);
        setup.Pins[Signal.RomCs] = Pinout.None;

        // An ESP32 opens no SPI bus without MISO. So that takes a usual pin which has become free, and is left open there.
        if (setup.Bus == BusKind.Spi && IsWanted(Signal.Miso) && setup.Board.Fixed[Signal.Miso] == Pinout.None)
        {
            Pinout now = setup.ToPinout();
            setup.Pins[Signal.Miso] = given.Keys.Prepend(Signal.RomCs).Select(signal => usual[signal])
                .Where(pin => pin != Pinout.None)
                .FirstOrDefault(pin => Enum.GetValues<Signal>().All(signal => now[signal] != pin), setup.Pins[Signal.Miso]);
        }
    }

    private static void Check(Setup setup, Dictionary<Signal, int> given)
    {
        Pinout pinout = setup.ToPinout();
        foreach ((Signal signal, int pin) in given)
        {
            if (pin != Pinout.None && !pinout.Uses(signal))
            {
                throw new InputException(
                    $"--pin gives {Signals.NameOf(signal)}, which is not used with --bus {BusNames.Of(pinout.Bus)}.");
            }
        }

        try
        {
            setup.Board.Check(pinout);
        }
        catch (ArgumentException problem)
        {
            throw new InputException(Failure.Why(problem));
        }
    }

    private static Signal ReadSignal(string name)
    {
        static string Bare(string text) =>
            string.Concat(text.Where(c => c is not ('-' or '_' or ' ' or '/' or '#'))).ToUpperInvariant();
        Signal[] signals = Enum.GetValues<Signal>();
        Dictionary<string, Signal> known = signals.ToDictionary(signal => Bare(Signals.NameOf(signal)));
        if (known.TryGetValue(Bare(name), out Signal found) || OtherNames.TryGetValue(Bare(name), out found))
        {
            return found;
        }

        string names = string.Join(", ", signals.Select(Signals.NameOf)).ToLowerInvariant();
        throw new InputException($"--pin knows no signal {InputException.Quote(name)}. The signals are: {names}.");
    }

    private static int ReadPin(string text, Signal signal, BoardProfile board)
    {
        string name = text.ToUpperInvariant();
        if (name is "NONE" or "-1")
        {
            return Pinout.None;
        }

        for (int pin = 0; pin < board.PinCount; pin++)
        {
            if (name == board.Names.OnChip(pin) || name == board.Names.OnHeader(pin))
            {
                return pin;
            }
        }

        Match number = PinNumber().Match(name);
        if (number.Success)
        {
            return int.Parse(number.Groups[1].Value, CultureInfo.InvariantCulture);
        }

        string example = board.NameOf(board.SerialPins[Signal.Res]).Replace("GPIO ", "").Replace(" (", " or ").TrimEnd(')');
        throw new InputException(
            $"{Signals.NameOf(signal)} cannot be on {InputException.Quote(text)}: the {board.Name} has no such pin. "
            + $"Write a pin as in {example}, or write none.");
    }

    [GeneratedRegex("^(?:GPIO|IO)? ?([0-9]{1,6})$")]
    private static partial Regex PinNumber();
}
