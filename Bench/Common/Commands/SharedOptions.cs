using System.CommandLine;
using CogFirmware.Display;

namespace CogFirmware.Bench;

/// <summary>Options that several commands take.</summary>
public static class SharedOptions
{
    public static Option<string> Panel(bool required = false) => new("--panel")
    {
        Description = "A module that 'cog panels' lists, in any letter case; or a .json panel file.",
        HelpName = "ID",
        Required = required,
        DefaultValueFactory = required ? null : _ => Display.Panel.Hj12864Cog7.Name,
    };

    public static Option<string> Rom() => new("--rom")
    {
        Description = "A raw font ROM image of at least 256 KiB, in place of the stand-in.",
        HelpName = "FILE",
    };

    public static Option<string> Out(string description) => Text("--out", "FILE", description, required: true);

    /// <summary>An option that takes one text value.</summary>
    /// <param name="helpName">What stands for the value in the help, such as FILE.</param>
    public static Option<string> Text(
        string name, string helpName, string description, string? byDefault = null, bool required = false) => new(name)
        {
            Description = description,
            HelpName = helpName,
            Required = required,
            DefaultValueFactory = byDefault is null ? null : _ => byDefault,
        };

    public static Option<string> Bus() => new("--bus")
    {
        Description = "The bus that the module is on.",
        HelpName = "spi|i2c|6800|8080",
        DefaultValueFactory = _ => "spi",
    };

    public static BusKind ReadBus(string name, Panel panel)
    {
        BusKind bus = Choose("--bus", name, Enum.GetValues<BusKind>().ToDictionary(BusNames.Of));
        try
        {
            panel.ValidateBus(bus, 0);
            return bus;
        }
        catch (ArgumentException problem)
        {
            throw new InputException(Failure.Why(problem));
        }
    }

    /// <summary>Reads two whole numbers, such as "4,16" or "128x64".</summary>
    public static (int First, int Second) ReadPair(string text, string separators, string usage)
    {
        string[] parts = text.Split(separators.ToCharArray());
        if (parts.Length == 2 && short.TryParse(parts[0], out short first) && short.TryParse(parts[1], out short second))
        {
            return (first, second);
        }

        throw new InputException($"{usage}, with whole numbers up to {short.MaxValue}; not {InputException.Quote(text)}.");
    }

    public static T Choose<T>(string option, string name)
        where T : struct, Enum
    {
        Dictionary<string, T> byName = Enum.GetValues<T>().ToDictionary(value => value.ToString().ToLowerInvariant());
        return Choose(option, name, byName);
    }

    /// <summary>Picks one of an option's values by name, in any letter case.</summary>
    public static T Choose<T>(string option, string name, IReadOnlyDictionary<string, T> choices)
    {
        string? match = choices.Keys.FirstOrDefault(key => key.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (match is null)
        {
            string accepted = string.Join(", ", choices.Keys);
            throw new InputException($"{option} cannot be {InputException.Quote(name)}. It takes: {accepted}.");
        }

        return choices[match];
    }
}
