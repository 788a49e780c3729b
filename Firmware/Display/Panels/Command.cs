namespace CogFirmware.Display;

/// <summary>
/// Command bytes. 0xAC, 0xAD and 0xF8 are absent on purpose: each means something different
/// on each chip, and 0xF8 puts the IST3020 into test mode.
/// So are the ST7567A's 0x84 and 0xFE. Sellers mix that chip up with the ST7567S, which has neither,
/// and with the ST7567 that has no letter after its number, which 0xFE puts into test mode.
/// </summary>
internal static class Command
{
    public const byte ColumnLow = 0x00;
    public const byte ColumnHigh = 0x10;
    public const byte Ratio = 0x20;
    public const byte SuppliesOff = 0x28;
    public const byte BoosterOn = 0x2C;
    public const byte RegulatorOn = 0x2E;
    public const byte FollowerOn = 0x2F;
    public const byte StartLine = 0x40;
    public const byte Volume = 0x81;
    public const byte ColumnsNormal = 0xA0;
    public const byte ColumnsReversed = 0xA1;
    public const byte Bias = 0xA2;
    public const byte AllOnOff = 0xA4;
    public const byte AllOn = 0xA5;
    public const byte InverseOff = 0xA6;
    public const byte Inverse = 0xA7;
    public const byte OscillatorOn = 0xAB;
    public const byte DisplayOff = 0xAE;
    public const byte DisplayOn = 0xAF;
    public const byte Page = 0xB0;
    public const byte RowsNormal = 0xC0;
    public const byte RowsReversed = 0xC8;
    public const byte ModifyBegin = 0xE0;
    public const byte PowerSaveOff = 0xE1;
    public const byte Reset = 0xE2;
    public const byte Nop = 0xE3;
    public const byte ModifyEnd = 0xEE;
    public const byte AdvancedControl = 0xFA;

    /// <summary>The second byte of <see cref="AdvancedControl"/>: V0 drifts by -0.11 %/°C, and addresses do not wrap.</summary>
    public const byte AdvancedControlDefault = 0x90;
}
