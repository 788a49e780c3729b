namespace CogFirmware.Display;

// Each profile is made when it is asked for, so the four that are not in use take no RAM.
// docs/modules.md says where the values come from, and which are unconfirmed.
public sealed partial class Panel
{
    private const int ModuleCount = 5;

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

    /// <summary>COG12832TM550: 128x32, the one with I2C.</summary>
    public static Panel Cog12832Tm550 => new("COG12832TM550", Controller.St7567A)
    {
        Height = 32,
        Ratio = 3,
        Volume = 0x10,
        MaxSpiHz = 12_500_000,
        Buses = BusKind.Spi | BusKind.I2c | BusKind.Parallel6800 | BusKind.Parallel8080,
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
        MaxSpiHz = 4_000_000,
    };

    /// <summary>Lists the known modules.</summary>
    /// <returns>A new array of their profiles.</returns>
    public static Panel[] All()
    {
        var all = new Panel[ModuleCount];
        for (int i = 0; i < all.Length; i++)
        {
            all[i] = Module(i);
        }

        return all;
    }

    /// <summary>Finds a known module by its part number, in any letter case.</summary>
    /// <param name="name">The part number.</param>
    /// <returns>Its profile, or null.</returns>
    public static Panel? Find(string name)
    {
        string wanted = name.ToUpper();
        for (int i = 0; i < ModuleCount; i++)
        {
            Panel panel = Module(i);
            if (panel.Name == wanted)
            {
                return panel;
            }
        }

        return null;
    }

    private static Panel Module(int index) => index switch
    {
        0 => Cog12864C378,
        1 => Zx12864G99,
        2 => Hj12864Cog7,
        3 => Cog12832Tm550,
        _ => Cog19264,
    };
}
