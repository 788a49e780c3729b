namespace CogFirmware.Bench.Flash;

/// <summary>Puts an image on a board, after the nanoFramework firmware that it needs.</summary>
internal sealed class Deployment(Nanoff nanoff, FlashBoard board, string port, Terminal terminal)
{
    private const int TriesAfterInstall = 4;

    private readonly BoardSurvey _survey = new(nanoff, board, port, terminal);

    /// <summary>Whether the user has already agreed that the firmware may be replaced, if that proves to be needed.</summary>
    public bool MayReplaceFirmware { get; init; }

    /// <summary>Whether the user has ordered an erase and new firmware, whatever the board holds.</summary>
    public bool MustReplaceFirmware { get; init; }

    /// <summary>The firmware that the board must have. Null keeps any that suits, and otherwise installs the latest.</summary>
    public string? FirmwareVersion { get; init; }

    /// <summary>How long to give a board that has just been reset, before each try to reach it.</summary>
    public TimeSpan RestartTime { get; init; } = TimeSpan.FromSeconds(2);

    public IBoardPort Port { get; init; } = new BoardPort(port);

    public void Run(NanoImage image)
    {
        DeploymentArea.RequireRoom(board, image);
        Port.RequireFree();
        DirectoryInfo folder = Directory.CreateTempSubdirectory("cog-deploy-");
        try
        {
            if (NeedsFirmware(image, folder))
            {
                InstallFirmware(image);
            }

            Deploy(image, folder);
        }
        catch (NanoffException problem)
        {
            // The port may have gone, or been taken, since the start.
            Port.RequireFree();
            throw new InputException(problem.Message);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>It returns true only with the user's agreement, and throws if that is not given.</summary>
    private bool NeedsFirmware(NanoImage image, DirectoryInfo folder)
    {
        terminal.Error.WriteLine($"Asking the board on {port} about its firmware...");
        DeviceDetails? details = Ask();
        if (details == null && !MustReplaceFirmware)
        {
            _survey.ReachSilentBoard(Port, folder);
            Thread.Sleep(RestartTime);
            details = Ask();
        }

        string? obstacle = MustReplaceFirmware ? "--erase asks for new firmware."
            : details == null ? _survey.ExplainSilence()
            : ObstacleTo(image, details);
        if (obstacle == null)
        {
            return false;
        }

        terminal.Error.WriteLine(obstacle);
        _survey.RequireRoom(image);
        if (!board.IsEsp32)
        {
            _survey.RequireOneStLink();
        }

        RequireAgreement();
        return true;
    }

    /// <summary>Null means that the board is silent on a port that is free.</summary>
    private DeviceDetails? Ask()
    {
        DeviceDetails? details = nanoff.ReadDetails(port);
        if (details == null)
        {
            Port.RequireFree();
            return null;
        }

        board.RequireSame(port, details.Target, details.Platform);
        return details;
    }

    /// <summary>Why the board's firmware will not do, or null if it will.</summary>
    private string? ObstacleTo(NanoImage image, DeviceDetails details)
    {
        if (details.IsBootLoader)
        {
            return $"Only nanoFramework's boot loader runs on the board on {port}.";
        }

        if (FirmwareVersion != null && !IsVersion(details.Version, FirmwareVersion))
        {
            return $"The board has nanoFramework {Terminal.Printable(details.Version)}, "
                + $"and --firmware-version asks for {FirmwareVersion}.";
        }

        string[] mismatches = [.. details.Mismatches(image.Needs)];
        string advice = image.Needs.All(need => details.Natives.Any(own => own.Name == need.Name))
            ? ""
            : "\nInstalling it again may not help: the firmware for some boards is built without some libraries. "
                + "An application must then do without that package.";
        return mismatches.Length == 0
            ? null
            : $"The board's firmware has other native versions than the image:\n{string.Join('\n', mismatches)}{advice}";
    }

    // Every build of 1.17.0 is a "1.17" and a "1.17.0".
    private static bool IsVersion(string actual, string asked) => $"{actual}.".StartsWith($"{asked}.", StringComparison.Ordinal);

    private void RequireAgreement()
    {
        if (MayReplaceFirmware || MustReplaceFirmware)
        {
            return;
        }

        string which = board.IsEsp32 ? $"the board on {port}" : "the board on this PC's ST-LINK";
        if (!terminal.IsInteractive)
        {
            throw new InputException($"The board is unchanged. To erase {which} and install nanoFramework, add --yes.");
        }

        terminal.Error.Write($"Erase {which}, and install nanoFramework? [y/N] ");
        if (terminal.In.ReadLine()?.Trim().ToLowerInvariant() is not ("y" or "yes"))
        {
            throw new InputException("The board is unchanged.");
        }
    }

    private void InstallFirmware(NanoImage image)
    {
        terminal.Error.WriteLine("Downloading and installing nanoFramework. This can take a few minutes...");
        nanoff.InstallFirmware(board, port, FirmwareVersion);

        terminal.Error.WriteLine("Waiting for the board to start...");
        for (int attempt = 0; attempt < TriesAfterInstall; attempt++)
        {
            Thread.Sleep(RestartTime);

            // The port is not checked between tries, because it can vanish for a moment as the board starts.
            if (nanoff.ReadDetails(port) is { IsBootLoader: false } details)
            {
                board.RequireSame(port, details.Target, details.Platform);
                if (ObstacleTo(image, details) is { } obstacle)
                {
                    throw new InputException(
                        $"{obstacle}\nSo the firmware that was installed does not suit. Give another 1.17 version of "
                        + $"{Terminal.Printable(details.Target)} as --firmware-version. docs/flashing.md says how to find one.");
                }

                return;
            }
        }

        throw new InputException(
            $"nanoFramework was installed, but does not answer on {port}. {board.SilenceAdvice} Then run this command again.");
    }

    private void Deploy(NanoImage image, DirectoryInfo folder)
    {
        terminal.Error.WriteLine($"Deploying {image.Bytes.Length} bytes...");
        string file = Path.Combine(folder.FullName, "image.bin");
        File.WriteAllBytes(file, image.Bytes);
        try
        {
            nanoff.Deploy(port, file);
        }
        catch (NanoffException problem)
        {
            // The firmware does not tell the size of its flash, and the ROM loader is too slow to ask before every deployment.
            if (_survey.RequireRoom(image))
            {
                throw;
            }

            throw new NanoffException($"{problem.Message}\nThe deployment area may be too small: "
                + $"this image needs a board with {DeploymentArea.FlashNeeded(board, image)} MB of flash or more.");
        }
    }
}
