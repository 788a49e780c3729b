using System;
using CogFirmware.Display;

namespace CogFirmware.Shared;

/// <summary>A profile as keys and values. The console, panel files and lot files all go through here.</summary>
internal sealed class PanelSettings(Panel basis)
{
    private const string KeyNames =
        "width height offset rotated-offset start-line mirror-columns mirror-rows bias ratio volume font-rom address"
        + " controller reset rotated-start-line";

    private readonly Controller _firstChip = basis.Controller;
    private Panel _panel = basis;
    private bool _hasRatio;

    /// <summary>The I2C address, or 0 where it has not been set.</summary>
    public int Address { get; private set; }

    public static Panel Find(string name) =>
        Panel.Find(name) ?? throw new ArgumentException("Unknown panel '" + name + "'. The modules are: " + ModuleNames() + ".");

    public static Controller[] Controllers() =>
        [Controller.St7565R, Controller.St7567, Controller.St7567A, Controller.Ist3020, Controller.Uc1701];

    public static string Keys(string separator)
    {
        string keys = "";
        foreach (string key in KeyNames.Split(' '))
        {
            keys += (keys == "" ? "" : separator) + key;
        }

        return keys;
    }

    public static string ControllerNames(string separator)
    {
        string names = "";
        foreach (Controller chip in Controllers())
        {
            names += (names == "" ? "" : separator) + chip.Name;
        }

        return names;
    }

    public static string ModuleNames()
    {
        string names = "";
        foreach (Panel known in Panel.All())
        {
            names += (names == "" ? "" : ", ") + known.Name;
        }

        return names;
    }

    public static string Describe(Panel panel) =>
        "width=" + panel.Width
        + " height=" + panel.Height
        + " offset=" + panel.ColumnOffset
        + " rotated-offset=" + panel.RotatedColumnOffset
        + " start-line=" + panel.StartLine
        + " mirror-columns=" + YesNo(panel.MirrorColumns)
        + " mirror-rows=" + YesNo(panel.MirrorRows)
        + " bias=" + (panel.Bias == Bias.Low ? "low" : "high")
        + " ratio=" + panel.Ratio
        + " volume=" + panel.Volume
        + " font-rom=" + YesNo(panel.HasFontRom)

        // These are written only where they are needed, because version 1.0.0 of the firmware and of cog refuses them.
        + (panel.Controller == Panel.Find(panel.Name)?.Controller ? "" : " controller=" + panel.Controller.Name)
        + (panel.HasResetPin ? "" : " reset=no")
        + (HasUsualRotatedStartLine(panel) ? "" : " rotated-start-line=" + panel.RotatedStartLine);

    /// <summary>Takes one setting, given in lower case.</summary>
    public void Set(string key, string value)
    {
        if (key == "address")
        {
            Address = NumberText.Read(key, value);
            I2cDisplayBus.ValidateAddress(Address);
            return;
        }

        _hasRatio |= key == "ratio";
        _panel = key switch
        {
            "controller" => new Panel(_panel) { Controller = ReadController(value) },
            "reset" => new Panel(_panel) { HasResetPin = Flag(key, value) },
            "width" => new Panel(_panel) { Width = NumberText.Read(key, value) },
            "height" => new Panel(_panel) { Height = NumberText.Read(key, value) },
            "offset" => new Panel(_panel) { ColumnOffset = NumberText.Read(key, value) },
            "rotated-offset" => new Panel(_panel) { RotatedColumnOffset = NumberText.Read(key, value) },
            "start-line" => new Panel(_panel) { StartLine = Operand(key, value, 0x40, 63) },
            "rotated-start-line" => new Panel(_panel) { RotatedStartLine = Operand(key, value, 0x40, 63) },
            "mirror-columns" => new Panel(_panel) { MirrorColumns = Flag(key, value) },
            "mirror-rows" => new Panel(_panel) { MirrorRows = Flag(key, value) },
            "bias" => new Panel(_panel) { Bias = ReadBias(value) },
            "ratio" => new Panel(_panel) { Ratio = Operand(key, value, 0x20, 7) },
            "volume" => new Panel(_panel) { Volume = NumberText.Read(key, value) },
            "font-rom" => new Panel(_panel) { HasFontRom = Flag(key, value) },
            _ => throw new ArgumentException("Unknown key '" + key + "'. The keys are: " + KeyNames + "."),
        };
    }

    /// <summary>The profile, once its values are checked together.</summary>
    public Panel ToPanel()
    {
        Panel panel = _hasRatio || _panel.Controller == _firstChip ? _panel : new Panel(_panel) { Ratio = RatioForSameVolts() };
        panel.Validate();
        return panel;
    }

    private static Controller ReadController(string value)
    {
        foreach (Controller chip in Controllers())
        {
            if (chip.Name.ToLower() == value)
            {
                return chip;
            }
        }

        throw new ArgumentException("Unknown controller '" + value + "'. The controllers are: " + ControllerNames(", ") + ".");
    }

    // A profile with -1 there works the line out for itself.
    private static bool HasUsualRotatedStartLine(Panel panel) =>
        panel.RotatedStartLine == new Panel(panel) { RotatedStartLine = -1 }.RotatedStartLine;

    private static string YesNo(bool flag) => flag ? "yes" : "no";

    private static bool Flag(string key, string value) => value switch
    {
        "yes" or "true" => true,
        "no" or "false" => false,
        _ => throw new ArgumentException(key + " takes yes or no, not '" + value + "'."),
    };

    private static Bias ReadBias(string value) => value switch
    {
        "low" => Bias.Low,
        "high" => Bias.High,
        _ => throw new ArgumentException("bias takes low (0xA2) or high (0xA3), not '" + value + "'."),
    };

    // Manuals give these values as whole command bytes, so one who types such a byte is told the value in it.
    private static int Operand(string key, string value, int command, int highest)
    {
        int number = NumberText.Read(key, value);
        if (number >= command && number <= command + highest)
        {
            string advice = "For the command 0x" + number.ToString("X2") + ", give " + (number - command) + ".";
            throw new ArgumentException(key + " must be 0 to " + highest + ". " + advice);
        }

        return number;
    }

    // The glass decides which V0 looks right, and a ratio code means another V0 on another chip.
    private int RatioForSameVolts()
    {
        double wanted = _firstChip.Volts(_panel.Ratio, 0);
        for (int ratio = 0; ratio <= 7; ratio++)
        {
            double difference = _panel.Controller.Volts(ratio, 0) - wanted;
            if (difference > -0.1 && difference < 0.1)
            {
                return ratio;
            }
        }

        throw new ArgumentException("No ratio gives the same V0 on the " + _panel.Controller.Name + ". Give ratio and volume.");
    }
}
