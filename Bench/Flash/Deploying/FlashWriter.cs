namespace CogFirmware.Bench.Flash;

/// <summary>Writes an image into a board's deployment area, through the board's debugger.</summary>
internal sealed class FlashWriter(BoardDebugger board, Terminal terminal)
{
    private const int Tries = 3;
    private const uint Done = 1;

    // A row of the sector map has an address, a number of blocks, their size, and their use.
    private const int RowBytes = 16;
    private const uint UseMask = 0xF0;
    private const uint ForDeployment = 0x50;

    // An ESP32 erases all of its area at once, which can be nearly 3 MB.
    private static readonly TimeSpan EraseLimit = TimeSpan.FromSeconds(90);
    private static readonly TimeSpan ReturnLimit = TimeSpan.FromSeconds(12);

    /// <summary>Whether the board's old program may be gone.</summary>
    public bool HasErased { get; private set; }

    /// <summary>The program is left stopped. After a failure, all of it is done again, a few times.</summary>
    /// <exception cref="WireException">The last try failed too.</exception>
    public void Write(byte[] image)
    {
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                WriteOnce(image);
                return;
            }
            catch (WireException problem) when (attempt < Tries)
            {
                terminal.Error.WriteLine($"{problem.Message} Trying again...");
            }
        }
    }

    private void WriteOnce(byte[] image)
    {
        board.Hush(ReturnLimit);
        (uint start, uint size) = FindArea();
        if (image.Length > size)
        {
            throw new InputException($"The image does not fit: it has {image.Length} bytes, and the deployment area of this "
                + $"board is {size} bytes. The board is unchanged. Use a board with more flash, or make the program smaller.");
        }

        // The program runs from the flash that is about to be erased.
        if (!board.TryStop())
        {
            throw new WireException("The board's program did not stop.");
        }

        // All of the area, because the runtime would also load what is left of a larger image.
        HasErased = true;
        Require(board.Wire.Ask(WireCommand.EraseMemory, NanoBytes.Words(start, size), leastBytes: 4, EraseLimit), "erase");
        WritePieces(image, start);
        byte[] sum = board.Wire.Ask(WireCommand.CheckMemory, NanoBytes.Words(start, (uint)image.Length), leastBytes: 4);
        if (sum.Word(0) != NanoBytes.Crc(image))
        {
            throw new WireException("The checksum of the board's flash is not that of the image.");
        }
    }

    private (uint Start, uint Size) FindArea()
    {
        int length = board.Wire.Ask(WireCommand.FlashSectorMap, [], RowBytes).Length;
        byte[][] rows =
        [
            .. board.Wire.AskTwice(WireCommand.FlashSectorMap, [], length).Chunk(RowBytes)
                .Where(row => row.Length == RowBytes && (row.Word(12) & UseMask) == ForDeployment),
        ];
        return rows.Length == 0
            ? throw new WireException("The board's firmware names no deployment area.")
            : (rows[0].Word(0), (uint)rows.Sum(row => (long)row.Word(4) * row.Word(8)));
    }

    private void WritePieces(byte[] image, uint start)
    {
        var progress = new ProgressBar(terminal, "bytes");
        int written = 0;

        // The address and the length come before each piece.
        foreach (byte[] piece in image.Chunk(board.PacketBytes - 8))
        {
            byte[] request = [.. NanoBytes.Words(start + (uint)written, (uint)piece.Length), .. piece];
            Require(board.Wire.Ask(WireCommand.WriteMemory, request, leastBytes: 4), "write");
            written += piece.Length;
            progress.Show(written, image.Length);
        }

        progress.Clear();
    }

    private static void Require(byte[] reply, string job)
    {
        if (reply.Word(0) != Done)
        {
            throw new WireException($"The board could not {job} its flash (error {reply.Word(0)}).");
        }
    }
}
