namespace CogFirmware.Bench.Flash;

/// <summary>The two ways to a board's firmware: cog's own client first, and then nanoff, if that is installed.</summary>
/// <remarks>Each of them closes the port when it has finished, so that the other can open it.</remarks>
internal sealed class BoardContact(string name, IBoardPort port, NanoffFinder nanoff, Terminal terminal)
{
    private const int Tries = 3;

    /// <summary>Whether the board's old program may be gone.</summary>
    public bool HasErased { get; private set; }

    /// <returns>Null only if both hear nothing at all. The program goes on running.</returns>
    public DeviceDetails? ReadDetails()
    {
        WireException? brokenOff = null;
        for (int attempt = 0; attempt < Tries; attempt++)
        {
            try
            {
                using BoardDebugger? board = FindDebugger();
                if (board is null)
                {
                    break;
                }

                return DeviceDetails.Read(board);
            }
            catch (WireException problem)
            {
                brokenOff = problem;
            }
        }

        DeviceDetails? details = nanoff.IfInstalled?.ReadDetails(name);
        return details is null && brokenOff is not null
            ? throw new InputException($"{brokenOff.Message} The board is unchanged. Check its cable, and try again.")
            : details;
    }

    /// <summary>Puts the image on the board.</summary>
    /// <exception cref="WireException">cog's own client failed, and there is no nanoff.</exception>
    /// <exception cref="NanoffException">Both failed.</exception>
    public void Write(NanoImage image, DirectoryInfo scratch)
    {
        try
        {
            WriteWithOwnClient(image);
        }
        catch (WireException problem) when (nanoff.IfInstalled is { } other)
        {
            terminal.Error.WriteLine($"{problem.Message} Trying nanoff...");
            string file = Path.Combine(scratch.FullName, "image.bin");
            File.WriteAllBytes(file, image.Bytes);
            WriteWithNanoff(other, file);
        }
    }

    /// <returns>Null if the program was seen to start. Otherwise, what was seen.</returns>
    public string? Start()
    {
        using BoardDebugger? board = FindDebugger(rounds: 5);
        return board is null
            ? "cog could not see the program start, because the board does not answer it. Reset the board, and watch its glass."
            : new ProgramStart(board, terminal).FindFault();
    }

    private void WriteWithOwnClient(NanoImage image)
    {
        using BoardDebugger board = FindDebugger() ?? throw new WireException($"The board on {name} does not answer cog.");
        var writer = new FlashWriter(board, terminal);
        try
        {
            writer.Write(image.Bytes);
        }
        catch (WireException) when (!writer.HasErased)
        {
            board.Resume();
            throw;
        }
        finally
        {
            HasErased |= writer.HasErased;
        }
    }

    private void WriteWithNanoff(Nanoff other, string file)
    {
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                other.Deploy(name, file);
                return;
            }
            catch (NanoffException problem)
            {
                HasErased |= !problem.BoardWasSilent;
                if (attempt == Tries)
                {
                    throw;
                }
            }
        }
    }

    private BoardDebugger? FindDebugger(int rounds = 3)
    {
        BytePort? opened = port.Open();
        BoardDebugger? board = opened is null ? null : BoardDebugger.Find(opened, rounds);
        if (board is null)
        {
            opened?.Dispose();
        }

        return board;
    }
}
