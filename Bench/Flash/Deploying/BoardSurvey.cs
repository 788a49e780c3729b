namespace CogFirmware.Bench.Flash;

/// <summary>Finds out about a board without the help of its firmware: through the ESP32's ROM loader, or the ST-LINK.</summary>
internal sealed class BoardSurvey(Nanoff nanoff, FlashBoard board, string port, Terminal terminal)
{
    private const int Megabyte = 1024 * 1024;

    private Esp32Chip? _chip;
    private Esp32Flash? _flash;

    /// <summary>Checks that the right board is behind a silent port, and resets it. Hung firmware then answers.</summary>
    /// <param name="facts">What the PC knows of the port.</param>
    /// <param name="scratch">A folder for the copy of an ESP32's flash.</param>
    public void ReachSilentBoard(IBoardPort facts, DirectoryInfo scratch)
    {
        if (board.IsEsp32)
        {
            ReadFlash(new FileInfo(Path.Combine(scratch.FullName, "flash.bin")));
            return;
        }

        if (!facts.MayBeStLink)
        {
            throw new InputException(
                $"Nothing answers on {port}, and it is not an ST-LINK's port. Give the port of the board's ST-LINK socket.");
        }

        try
        {
            RequireOneStLink();
            terminal.Error.WriteLine("No answer. Resetting the board through its ST-LINK...");
            nanoff.ResetThroughStLink();
        }
        catch (Exception problem) when (problem is InputException or NanoffException)
        {
            throw new InputException($"{board.DescribeSilence(port)}\nThe board is unchanged. "
                + $"cog could not reset it through its ST-LINK either:\n{problem.Message}");
        }
    }

    /// <summary>Says why a board that stays silent after <see cref="ReachSilentBoard"/> needs firmware, or throws.</summary>
    public string ExplainSilence() => _flash switch
    {
        null => $"No nanoFramework answers on {port}, even after a reset. The board may hold other firmware.",
        { HoldsNanoFramework: true } => throw new InputException(
            $"The board holds nanoFramework, but it does not answer on {port}. The board is unchanged.\n"
            + $"{board.SilenceAdvice}\nIf its firmware is damaged, add --erase."),
        { IsBlank: true } => $"The board on {port} is blank.",
        _ => $"The board on {port} holds other firmware than nanoFramework.",
    };

    /// <summary>nanoff erases the board on the first ST-LINK that it finds, whatever the port.</summary>
    public void RequireOneStLink()
    {
        int count = nanoff.CountStLinks();
        if (count != 1)
        {
            throw new InputException(count == 0
                ? $"nanoff finds no ST-LINK. {NanoffException.StLinkAdvice}"
                : $"This PC has {count} ST-LINKs, and nanoff could erase the wrong board. Unplug the others, and try again.");
        }
    }

    /// <summary>
    /// Refuses an ESP32 that is not there. During an installation, nanoff would report that as it does a rate too high.
    /// </summary>
    public void RequireEsp32()
    {
        try
        {
            _chip ??= ReadChip(copy: null);
        }
        catch (NanoffException problem) when (!problem.BoardWasSilent)
        {
            // The chip is there. The installation says what else is wrong.
        }
    }

    /// <summary>Refuses an image that is too large for this board's flash.</summary>
    /// <returns>False if the size of the flash matters, and could not be read.</returns>
    public bool RequireRoom(NanoImage image)
    {
        if (_chip == null && DeploymentArea.AlwaysFits(board, image))
        {
            return true;
        }

        try
        {
            DeploymentArea.RequireRoom(board, image, (_chip ?? ReadChip(copy: null)).FlashMegabytes);
            return true;
        }
        catch (NanoffException)
        {
            return false;
        }
    }

    private Esp32Chip ReadChip(FileInfo? copy)
    {
        _chip = nanoff.ReadChip(port, copy);
        board.RequireSame(port, _chip.Name, "ESP32");
        return _chip;
    }

    private void ReadFlash(FileInfo copy)
    {
        terminal.Error.WriteLine("No answer. Reading the board's flash, to see what it holds. This can take a few minutes...");
        try
        {
            Esp32Chip chip = ReadChip(copy);
            _flash = copy.Exists && copy.Length == (long)chip.FlashMegabytes * Megabyte
                ? new Esp32Flash(File.ReadAllBytes(copy.FullName))
                : throw new NanoffException("nanoff did not read all of the flash.");
        }
        catch (NanoffException problem)
        {
            throw new NanoffException(
                $"{problem.Message}\nThe board is unchanged. To erase it without knowing what it holds, add --erase.");
        }
    }
}
