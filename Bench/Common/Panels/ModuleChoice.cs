using System.Globalization;
using CogFirmware.Display;
using CogFirmware.Shared;
using CogFirmware.Simulator;

namespace CogFirmware.Bench;

/// <summary>What --panel named.</summary>
public sealed record ModuleChoice(string Name, Panel Panel, int Address = 0) : ModuleDescription(Name, Panel, Address)
{
    /// <summary>Every value, as the console takes them.</summary>
    public string Settings => PanelSettings.Describe(Panel) + (Address == 0 ? "" : $" address=0x{Address:X2}");

    /// <summary>What is assumed or doubtful in its panel file.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Reads what --panel named, and prints the warnings of a panel file.</summary>
    public static ModuleChoice Read(string id, Terminal terminal)
    {
        ModuleChoice module = Read(id);
        foreach (string warning in module.Warnings)
        {
            terminal.Warn($"{UserText.Printable(id)}: {warning}");
        }

        return module;
    }

    public static ModuleChoice Read(string id)
    {
        Panel? known = Panel.Find(id.Trim());
        if (known is not null)
        {
            return new ModuleChoice(known.Name, known);
        }

        if (File.Exists(id) || id.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
        {
            return PanelFile.Read(id);
        }

        Panel? respelled = Array.Find(Panel.All(), panel => Bare(panel.Name) == Bare(id));
        if (respelled is not null)
        {
            return new ModuleChoice(respelled.Name, respelled);
        }

        throw new InputException(
            $"Unknown panel {InputException.Quote(id)}. --panel takes a .json panel file, or: {PanelSettings.ModuleNames()}.");
    }

    /// <summary>A name in capitals, without the hyphens, spaces and underscores that people put in or leave out.</summary>
    public static string Bare(string name) => string.Concat(name.Where(c => !IsSeparator(c))).ToUpperInvariant();

    private static bool IsSeparator(char c) =>
        c == '_' || char.IsWhiteSpace(c) || char.GetUnicodeCategory(c) == UnicodeCategory.DashPunctuation;
}
