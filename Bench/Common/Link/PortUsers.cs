namespace CogFirmware.Bench;

/// <summary>Finds the programs that have a port open. Only Linux tells this, and it hides other users' programs.</summary>
public static class PortUsers
{
    /// <returns>Words such as "minicom (process 812)", or null if none is found.</returns>
    public static string? Of(string port)
    {
        if (!OperatingSystem.IsLinux() || !File.Exists(port))
        {
            return null;
        }

        string device = DeviceOf(port);
        string[] users = [.. Directory.GetDirectories("/proc").Select(process => NameIfUser(process, device)).OfType<string>()];
        return users.Length == 0 ? null : string.Join(" and ", users);
    }

    /// <summary>The device that a name such as /dev/serial/by-id/... stands for.</summary>
    public static string DeviceOf(string port) =>
        new FileInfo(port).ResolveLinkTarget(returnFinalTarget: true)?.FullName ?? Path.GetFullPath(port);

    private static string? NameIfUser(string process, string device)
    {
        if (!int.TryParse(Path.GetFileName(process), out int id))
        {
            return null;
        }

        try
        {
            string?[] files = [.. new DirectoryInfo($"{process}/fd").GetFileSystemInfos().Select(file => file.LinkTarget)];

            // The program that makes a pseudo-terminal, such as an emulator, holds both of its ends. It is the board.
            bool isFarEnd = device.StartsWith("/dev/pts/", StringComparison.Ordinal) && files.Any(IsMasterEnd);
            return files.Contains(device) && !isFarEnd
                ? $"{UserText.Printable(File.ReadAllText($"{process}/comm").Trim())} (process {id})"
                : null;
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            // The process has ended, or is another user's.
            return null;
        }
    }

    private static bool IsMasterEnd(string? file) => Path.GetFileName(file) == "ptmx";
}
