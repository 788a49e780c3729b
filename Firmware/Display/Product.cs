namespace CogFirmware.Display;

internal static class Product
{
    /// <summary>The version of the firmware, the packages and cog. Directory.Build.props reads it from this line.</summary>
    public const string Version = "1.1.0";
}
