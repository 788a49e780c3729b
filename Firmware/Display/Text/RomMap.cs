namespace CogFirmware.Display;

/// <summary>Where the GT20L16S1Y keeps each set. Each ASCII set starts with the space.</summary>
internal static class RomMap
{
    /// <summary>GB2312 rows A1 to A3, then A9: 32 bytes a cell.</summary>
    public const int Symbols = 0x00000;
    public const int Ascii7x8 = 0x066C0;

    /// <summary>GB2312 rows B0 to F7: 32 bytes a cell.</summary>
    public const int Hanzi = 0x069C0;

    /// <summary>From its second cell on, this is also the extended set's row AA.</summary>
    public const int Ascii8x16 = 0x3B7C0;

    /// <summary>The extended set's row AB: 16 bytes a cell.</summary>
    public const int Pinyin = 0x3BDC0;
    public const int Ascii5x7 = 0x3BFC0;
    public const int Arial = 0x3C2C0;
    public const int Bold8x16 = 0x3CF80;
    public const int Times = 0x3D580;
}
