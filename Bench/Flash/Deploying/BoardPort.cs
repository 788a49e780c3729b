namespace CogFirmware.Bench.Flash;

/// <summary>What the PC knows of the port that a board is flashed through. nanoff reports a bad port as a silent board.</summary>
internal interface IBoardPort
{
    /// <summary>False only if the port is known to belong to something else.</summary>
    bool MayBeStLink { get; }

    /// <summary>Refuses a port that is missing, forbidden or busy.</summary>
    void RequireFree();

    /// <summary>Waits a few seconds for a port that has vanished, as it can when its board starts.</summary>
    /// <returns>Null if it does not open.</returns>
    BytePort? Open();
}

/// <param name="name">The port.</param>
/// <param name="ttyFolder">Where Linux describes its serial ports.</param>
internal sealed class BoardPort(string name, string ttyFolder = "/sys/class/tty") : IBoardPort
{
    private const string StVendor = "0483";
    private const int TriesToOpen = 20;

    private static readonly TimeSpan PauseBetweenTries = TimeSpan.FromSeconds(0.25);

    public bool MayBeStLink
    {
        get
        {
            string entry = OperatingSystem.IsLinux() ? Path.Combine(ttyFolder, Path.GetFileName(PortUsers.DeviceOf(name))) : "";
            if (!Directory.Exists(entry))
            {
                return true;
            }

            // The entry is a link to a folder some levels below that of the USB device.
            var folder = (DirectoryInfo?)Directory.ResolveLinkTarget(entry, returnFinalTarget: true);
            while (folder != null && !File.Exists(VendorFile(folder)))
            {
                folder = folder.Parent;
            }

            return folder != null && File.ReadAllText(VendorFile(folder)).Trim() == StVendor;
        }
    }

    public void RequireFree()
    {
        // Many programs on Linux do not lock a port. It then opens, but they take the board's answers.
        if (PortUsers.Of(name) is { } users)
        {
            throw new InputException($"Cannot use the port '{UserText.Printable(name)}': {PortRefusal.BusyWith(users)}");
        }

        new SerialBytePort(name).Dispose();
    }

    public BytePort? Open()
    {
        for (int attempt = 0; attempt < TriesToOpen; attempt++)
        {
            try
            {
                return new SerialBytePort(name);
            }
            catch (InputException)
            {
                Thread.Sleep(PauseBetweenTries);
            }
        }

        return null;
    }

    private static string VendorFile(DirectoryInfo folder) => Path.Combine(folder.FullName, "idVendor");
}
