using System.Text.RegularExpressions;
using CogFirmware.Display;
using CogFirmware.Shared;

namespace CogFirmware.Bench;

/// <summary>A name that people know a chip by, and the driver's controller that serves for it.</summary>
/// <param name="Name">The name, in capitals.</param>
/// <param name="Controller">The controller that serves.</param>
/// <param name="Assumption">What the user should know about that. It is null if the driver has this very chip.</param>
/// <param name="SimulatedChip">The simulator's model, where it has a closer one than the controller's.</param>
public sealed partial record ChipName(
    string Name, Controller Controller, string? Assumption = null, string? SimulatedChip = null)
{
    private const string SameFamily = "Its commands, its limits and its V0 for each ratio and volume are assumed to be the same.";
    private const string OtherMaker =
        "Its commands and its 132 columns are assumed to be the same. Its V0 and limits may differ, so start with a low ratio.";

    private static readonly string[] LikeTheSt7565 =
        ["NT7532", "NT7534", "NT7538", "SPLC501", "SPLC502", "KS0713", "S6B0724", "S6B1713", "SED1565", "S1D15605"];

    private static readonly ChipName[] Known =
    [
        .. PanelSettings.Controllers().Select(chip => new ChipName(chip.Name, chip)),
        new("ST7567S", Controller.St7567A, "It has every command that the driver sends. Keep its V0 below 13 V.", "ST7567S"),
        new("UC1701X", Controller.Uc1701, "The driver's values come from the UC1701x datasheet."),
        new("ST7565", Controller.St7565R, SameFamily),
        .. LikeTheSt7565.Select(name => new ChipName(name, Controller.St7565R, OtherMaker)),
    ];

    /// <summary>Says which controller serves and what is assumed. It is null if there is nothing to say.</summary>
    public string? Warning => Assumption is null ? null : $"the {Name} is driven as the {Controller.Name}. {Assumption}";

    /// <param name="given">A known name in any letter case. Letters may follow it, as in ST7565P or SPLC501C.</param>
    /// <param name="isOnI2c">Whether the module is known to be on I2C.</param>
    /// <exception cref="ArgumentException">The name is not known.</exception>
    public static ChipName Read(string given, bool isOnI2c)
    {
        string name = ModuleChoice.Bare(given);
        ChipName nearest = Known.Where(known => known.Covers(name)).MaxBy(known => known.Name.Length)
            ?? throw new ArgumentException($"Unknown controller {InputException.Quote(given)}. "
                + $"The controllers are: {string.Join(", ", Known.Select(known => known.Name))}.");
        if (isOnI2c && nearest.Controller == Controller.St7567)
        {
            const string Reason = "The file gives an I2C address, and of that family only the ST7567A and ST7567S have I2C.";
            return new ChipName(name, Controller.St7567A, Reason);
        }

        return nearest with { Name = name, Assumption = nearest.Assumption ?? (name == nearest.Name ? null : SameFamily) };
    }

    // One more digit makes another chip, so a suffix begins with a letter.
    [GeneratedRegex("^([A-Z][A-Z0-9]{0,3})?$")]
    private static partial Regex Suffix();

    private bool Covers(string name) => name.StartsWith(Name, StringComparison.Ordinal) && Suffix().IsMatch(name[Name.Length..]);
}
