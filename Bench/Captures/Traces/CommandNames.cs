using CogFirmware.Simulator;

namespace CogFirmware.Bench.Captures;

/// <summary>The commands of all the chips, in words. Whether one chip has a command is for its model to say.</summary>
internal static class CommandNames
{
    /// <param name="code">A command, or the first byte of one.</param>
    /// <param name="before">The controller's state before it.</param>
    public static string Of(int code, Registers before) => code switch
    {
        <= 0x0F => $"column, low half: now {(before.Column & 0xF0) | code}",
        <= 0x1F => $"column, high half: now {(before.Column & 0x0F) | ((code & 0x0F) << 4)}",
        <= 0x27 => $"ratio {code & 7}",
        <= 0x2F => $"power: booster {OnOrOff(code & 4)}, regulator {OnOrOff(code & 2)}, follower {OnOrOff(code & 1)}",
        <= 0x3F or 0x85 => "N-line inversion on",
        <= 0x7F => $"start line {code & 0x3F}",
        0x81 => "volume follows",
        0x84 or 0xE4 => "N-line inversion off",
        >= 0x90 and <= 0x9F => "bias or frame rate",
        0xA0 => "columns normal",
        0xA1 => "columns mirrored",
        0xA2 => "bias low",
        0xA3 => "bias high",
        0xA4 or 0xA5 => $"all dots {(code == 0xA5 ? "on" : "as in RAM")}",
        0xA6 or 0xA7 => $"inverse {OnOrOff(code & 1)}",
        0xA8 => "standby",
        0xA9 => "sleep",
        0xAB => "oscillator on",
        0xAC or 0xAD => $"indicator {OnOrOff(code & 1)}",
        0xAE or 0xAF => $"display {OnOrOff(code & 1)}",
        >= 0xB0 and <= 0xBF => $"page {code & 0x0F}",
        >= 0xC0 and <= 0xC7 => "rows normal",
        >= 0xC8 and <= 0xCF => "rows mirrored",
        >= 0xD0 and <= 0xDF => "duty",
        0xE0 => "read-modify-write begins",
        0xE1 => "power save off",
        0xE2 => "software reset",
        0xE3 => "no operation",
        0xEE => "read-modify-write ends",
        0xF8 => "booster follows",
        0xFA => "advanced control follows",
        0xFC => "read status",
        0xFD => "read data",
        0xFE or 0xFF => $"extension set {OnOrOff(code & 1)}",
        _ => "",
    };

    /// <param name="command">The first byte of a command of two bytes.</param>
    /// <param name="value">Its second byte.</param>
    public static string OfOperand(int command, int value) => command switch
    {
        Opcode.Volume => $"volume {value & 0x3F}",
        Opcode.Booster => $"booster {value & 3}",
        _ => $"the value for 0x{command:X2}",
    };

    public static string InExtensionSet(int code) => code switch
    {
        Opcode.ExtensionSetOff => "extension set off",
        _ when (code & 0xF1) == Opcode.SettingMode => $"setting mode {OnOrOff(code & 2)}",
        _ when (code & 0xF0) == Opcode.Duty => "duty",
        _ => "in the extension set, where the usual commands do nothing",
    };

    private static string OnOrOff(int bit) => bit != 0 ? "on" : "off";
}
