namespace CogFirmware.Display;

// The table of known modules. It is part of Panel because users write Panel.Hj12864Cog7.
// Each profile is made when it is asked for, so those that are not in use take no RAM.
// docs/modules.md says where the values come from, and which are unconfirmed.
public sealed partial class Panel
{
    /// <summary>COG12864C378: 128x64, bare glass on a flex cable.</summary>
    public static Panel Cog12864C378 => new("COG12864C378", Controller.St7565R)
    {
        Ratio = 5,
        Volume = 0x1A,
    };

    /// <summary>ZX12864G-99: 128x64, SPI only. Its glass starts at SEG1, and its two halves are exchanged.</summary>
    public static Panel Zx12864G99 => new("ZX12864G-99", Controller.St7565R)
    {
        ColumnOffset = 1,
        StartLine = 32,
        Ratio = 3,
        Volume = 0x2D,
        Buses = BusKind.Spi,
    };

    /// <summary>HJ12864-COG-7: 128x64, with a GB2312 font ROM.</summary>
    public static Panel Hj12864Cog7 => new("HJ12864-COG-7", Controller.St7565R)
    {
        Ratio = 3,
        Volume = 0x28,
        HasFontRom = true,
    };

    /// <summary>COG12832TM550: 128x32, with I2C. Its manual allows a slower SPI clock than the chip's datasheet.</summary>
    public static Panel Cog12832Tm550 => new("COG12832TM550", Controller.St7567A)
    {
        Height = 32,
        Ratio = 3,
        Volume = 0x10,
        MaxSpiHz = 12_500_000,
    };

    /// <summary>COG19264-32: 192x64, on the middle 192 of the IST3020's 256 columns.</summary>
    public static Panel Cog19264 => new("COG19264-32", Controller.Ist3020)
    {
        Width = 192,
        ColumnOffset = 32,
        MirrorColumns = true,
        MirrorRows = false,
        Ratio = 4,
        Volume = 0x14,
    };

    /// <summary>Lists the known modules.</summary>
    /// <returns>A new array of their profiles.</returns>
    public static Panel[] All() => [Cog12864C378, Zx12864G99, Hj12864Cog7, Cog12832Tm550, Cog19264];

    /// <summary>Finds a known module by its part number, in any letter case.</summary>
    /// <param name="name">The part number.</param>
    /// <returns>Its profile, or null.</returns>
    public static Panel? Find(string name)
    {
        Require.NotNull(nameof(name), name);
        string wanted = name.ToUpper();
        foreach (Panel panel in All())
        {
            if (panel.Name.ToUpper() == wanted)
            {
                return panel;
            }
        }

        return null;
    }
}
