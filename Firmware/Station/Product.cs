namespace CogFirmware.Station;

internal static class Product
{
    public const string Version = "1.0.0";
}
