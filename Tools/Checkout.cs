namespace CogFirmware.Tools;

internal static class Checkout
{
    /// <summary>The full path of something in the checkout that this program was built in.</summary>
    public static string PathOf(string relative)
    {
        for (DirectoryInfo? folder = new(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (File.Exists(Path.Combine(folder.FullName, "CogFirmware.sln")))
            {
                return Path.GetFullPath(relative, folder.FullName);
            }
        }

        throw new DirectoryNotFoundException($"There is no CogFirmware.sln above {AppContext.BaseDirectory}.");
    }
}
