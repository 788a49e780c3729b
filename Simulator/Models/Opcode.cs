namespace CogFirmware.Simulator;

/// <summary>Command bytes. The driver has a table of its own, so that each table checks the other.</summary>
public static class Opcode
{
    // Each of these is the first of a range. The low bits of the byte hold a value.
    public const int ColumnLow = 0x00;
    public const int ColumnHigh = 0x10;
    public const int Ratio = 0x20;
    public const int Power = 0x28;
    public const int StartLine = 0x40;
    public const int Page = 0xB0;
    public const int RowDirection = 0xC0;
    public const int Duty = 0xD0;

    // Each of these is a switch. Bit 0 is 0 for off, and 1 for on.
    public const int ColumnsReversed = 0xA0;
    public const int Bias = 0xA2;
    public const int AllOn = 0xA4;
    public const int Inverse = 0xA6;
    public const int Display = 0xAE;

    // Each of these is followed by an operand byte.
    public const int Volume = 0x81;
    public const int LineInversionOn = 0x85;
    public const int Booster = 0xF8;
    public const int AdvancedControl = 0xFA;

    public const int ModifyBegin = 0xE0;
    public const int Reset = 0xE2;
    public const int Nop = 0xE3;
    public const int ModifyEnd = 0xEE;
    public const int FirstTest = 0xF0;
    public const int ExtensionSetOff = 0xFE;

    // In the extension set. Bit 1 is the switch, and bits 2 and 3 do not matter.
    public const int SettingMode = 0x70;
}
