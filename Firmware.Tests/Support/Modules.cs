namespace CogFirmware.Tests;

internal static class Modules
{
    public const string C378 = "COG12864C378";
    public const string Zx = "ZX12864G-99";
    public const string Hj = "HJ12864-COG-7";
    public const string Tm = "COG12832TM550";
    public const string Wide = "COG19264-32";

    public static string[] All => [C378, Zx, Hj, Tm, Wide];
}
