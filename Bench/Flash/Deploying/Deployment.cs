namespace CogFirmware.Bench.Flash;

/// <summary>Puts an image on a board, after the nanoFramework firmware that it needs.</summary>
internal sealed class Deployment(NanoffFinder nanoff, FlashBoard board, string port, Terminal terminal)
{
    private const int TriesAfterInstall = 4;

    private BoardSurvey? _survey;

    /// <summary>Whether the user has already agreed that the firmware may be replaced, if that proves to be needed.</summary>
    public bool MayReplaceFirmware { get; init; }

    /// <summary>Whether the user has ordered an erase and new firmware, whatever the board holds.</summary>
    public bool MustReplaceFirmware { get; init; }

    /// <summary>The firmware that the board must have. Null keeps any that suits, and otherwise installs the latest.</summary>
    public string? FirmwareVersion { get; init; }

    /// <summary>How long to give a board that has just been reset, before each try to reach it.</summary>
    public TimeSpan RestartTime { get; init; } = TimeSpan.FromSeconds(2);

    public IBoardPort Port { get; init; } = new BoardPort(port);

    private BoardContact Contact => field ??= new BoardContact(port, Port, nanoff, terminal);

    /// <returns>Whether the program was seen to start. If not, the user has been told what was seen.</returns>
    public bool Run(NanoImage image)
    {
        DeploymentArea.RequireRoom(board, image);
        Port.RequireFree();
        DirectoryInfo folder = Directory.CreateTempSubdirectory("cog-deploy-");
        try
        {
            if (FindObstacle(image, folder) is { } obstacle)
            {
                PrepareErase(image, obstacle);
                InstallFirmware(image, nanoff.Require(obstacle));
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

        terminal.Error.WriteLine("Restarting the board...");
        string? fault = Contact.Start();
        if (fault != null)
        {
            terminal.Error.WriteLine($"cog: The new image is on the board at {port}, but {fault}");
        }

        return fault == null;
    }

    /// <summary>Why the board needs new firmware, or null if it does not.</summary>
    private string? FindObstacle(NanoImage image, DirectoryInfo folder)
    {
        terminal.Error.WriteLine($"Asking the board on {port} about its firmware...");
        DeviceDetails? details = Ask();
        if (MustReplaceFirmware)
        {
            return "--erase asks for new firmware.";
        }

        if (details != null)
        {
            return ObstacleTo(image, details);
        }

        // Without nanoff this stops here, so the silence of cog's own client alone never leads to an erase.
        BoardSurvey survey = Survey($"{board.DescribeSilence(port)} A new board is silent too, as it has no nanoFramework.");
        survey.ReachSilentBoard(Port, folder);
        Thread.Sleep(RestartTime);
        return Ask() is { } afterReset ? ObstacleTo(image, afterReset) : survey.ExplainSilence();
    }

    /// <summary>It throws unless the erase can do good, and the user agrees to it.</summary>
    private void PrepareErase(NanoImage image, string obstacle)
    {
        BoardSurvey survey = Survey(obstacle);
        terminal.Error.WriteLine(obstacle);
        if (FirmwareVersion != null && Version.Parse(FirmwareVersion).Revision < 0)
        {
            throw new InputException("The board is unchanged. To install firmware, --firmware-version must have all four "
                + $"numbers, as in 1.17.0.257; not {FirmwareVersion}. docs/flashing.md says how to find them.");
        }

        if (board.IsEsp32)
        {
            survey.RequireEsp32();
        }
        else
        {
            survey.RequireOneStLink();
        }

        survey.RequireRoom(image);
        RequireAgreement();
    }

    private BoardSurvey Survey(string why) => _survey ??= new BoardSurvey(nanoff.Require(why), board, port, terminal);

    /// <summary>Null means that the board is silent on a port that is free.</summary>
    private DeviceDetails? Ask()
    {
        DeviceDetails? details = Contact.ReadDetails();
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
            return $"The board has nanoFramework {UserText.Printable(details.Version)}, "
                + $"and --firmware-version asks for {FirmwareVersion}.";
        }

        string[] mismatches = [.. details.Mismatches(image.Needs)];
        string advice = image.Needs.All(need => details.Natives.Any(own => own.Name == need.Name || need.IsMetBy(own)))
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

    private void InstallFirmware(NanoImage image, Nanoff installer)
    {
        terminal.Error.WriteLine("Downloading and installing nanoFramework. This can take a few minutes...");
        installer.InstallFirmware(board, port, FirmwareVersion);

        terminal.Error.WriteLine("Waiting for the board to start...");
        for (int attempt = 0; attempt < TriesAfterInstall; attempt++)
        {
            Thread.Sleep(RestartTime);

            // The port is not checked between tries, because it can vanish for a moment as the board starts.
            if (Contact.ReadDetails() is { IsBootLoader: false } details)
            {
                board.RequireSame(port, details.Target, details.Platform);
                if (ObstacleTo(image, details) is { } obstacle)
                {
                    throw new InputException(
                        $"{obstacle}\nSo the firmware that was installed does not suit. Give another 1.17 version of "
                        + $"{UserText.Printable(details.Target)} as --firmware-version. docs/flashing.md says how to find one.");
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
        try
        {
            Contact.Write(image, folder);
        }
        catch (Exception problem) when (problem is WireException or NanoffException)
        {
            string now = Contact.HasErased
                ? "The board's old program has been erased, and the new one is not whole. nanoFramework is still there, "
                    + "so check the cable, and give the same command again."
                : "The board still has its old program. Reset it, and give the same command again.";
            throw new InputException($"{problem.Message}{(problem is NanoffException ? FindCause(image) : "")}\n{now}");
        }
    }

    // nanoff names neither a port that has gone nor an image that is too large.
    private string FindCause(NanoImage image)
    {
        try
        {
            Port.RequireFree();
            return Survey(why: "").RequireRoom(image)
                ? ""
                : "\nThe deployment area may be too small: "
                    + $"this image needs a board with {DeploymentArea.FlashNeeded(board, image)} MB of flash or more.";
        }
        catch (InputException cause)
        {
            return "\n" + cause.Message;
        }
    }
}
