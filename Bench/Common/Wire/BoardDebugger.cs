namespace CogFirmware.Bench;

public enum ProgramState
{
    Loading,
    Running,

    /// <summary>It has run to its end, or it could not be loaded, or there is none.</summary>
    Ended,
}

/// <summary>The part of a board's firmware that answers on its USB port. It can silence, stop and restart the program.</summary>
public sealed class BoardDebugger : IDisposable
{
    // The debugger's conditions, from nanoCLR_Runtime.h.
    private const uint LinkFailed = 0x0000_0001;
    private const uint ProgramRunning = 0x0000_0400;
    private const uint ProgramExited = 0x0000_0800;
    private const uint Quiet = 0x0001_0000;
    private const uint Enabled = 0x4000_0000;
    private const uint Stopped = 0x8000_0000;

    // The options of a reboot.
    private const uint WholeChip = 0;
    private const uint RuntimeOnlyAndWait = 2 | 4;

    private const uint FromBootLoader = 0x1_0001;
    private const int LargestPacket = 1024;

    // Nearly all firmware has the first.
    private static readonly int[] BaudRates = [921_600, 115_200, 460_800];

    private BoardDebugger(WireClient wire) => Wire = wire;

    public WireClient Wire { get; }

    /// <summary>Whether it is nanoBooter that answers, which runs when the rest of the firmware does not.</summary>
    public bool IsBootLoader { get; private set; }

    /// <summary>The longest payload that the board takes.</summary>
    public int PacketBytes { get; private set; }

    /// <summary>Tries each baud rate. The board that it finds is left quiet, and owns the port.</summary>
    /// <returns>Null if no debugger answers.</returns>
    public static BoardDebugger? Find(BytePort port, int rounds = 3)
    {
        var board = new BoardDebugger(new WireClient(port));
        for (int round = 0; round < rounds; round++)
        {
            // The first try may be lost in what the board still holds of other bytes.
            if (BaudRates.Any(rate => port.TrySetBaudRate(rate) && (board.TryHush() || board.TryHush())))
            {
                return board;
            }
        }

        return null;
    }

    /// <summary>Turns the debug output off, so that a program which prints without pause cannot garble the replies.</summary>
    /// <returns>Whether the board answers.</returns>
    public bool TryHush()
    {
        Change(set: Enabled | Quiet, clear: 0);
        if (Wire.Ping() is not { } reply)
        {
            return false;
        }

        // Codes 1 to 4 stand for 1,024 bytes down to 128.
        int sizeCode = Math.Clamp((int)(reply.Word(4) >> 8) & 7, 1, 4);
        (IsBootLoader, PacketBytes) = (reply.Word(0) == FromBootLoader, LargestPacket >> (sizeCode - 1));
        return true;
    }

    /// <summary>As <see cref="TryHush"/>, for a board that may need some time to start or to come back.</summary>
    public void Hush(TimeSpan limit)
    {
        for (long start = Wire.Now; !TryHush();)
        {
            if (Wire.Since(start) > limit)
            {
                throw new WireException($"The board on {Wire.Port.Name} has stopped answering.");
            }
        }
    }

    /// <summary>Lets the program run, and sends its debug output to the PC.</summary>
    public void Resume() => Change(set: Enabled, clear: Quiet | Stopped);

    /// <summary>Stops the program, until <see cref="Resume"/> or a reset.</summary>
    /// <returns>Whether it is stopped.</returns>
    public bool TryStop()
    {
        Change(set: Enabled | Quiet | Stopped, clear: 0);
        return IsStopped();
    }

    public bool IsStopped() => (ReadConditions() & Stopped) != 0;

    public ProgramState ReadState() => ReadConditions() switch
    {
        var conditions when (conditions & (ProgramExited | LinkFailed)) != 0 => ProgramState.Ended,
        var conditions when (conditions & ProgramRunning) != 0 => ProgramState.Running,
        _ => ProgramState.Loading,
    };

    /// <summary>Resets the chip, as its button would.</summary>
    public void Reset() => Wire.Tell(WireCommand.Reboot, NanoBytes.Words(WholeChip));

    /// <summary>Restarts the program. It waits for <see cref="Resume"/>, so that none of its first output is lost.</summary>
    public void RestartAndWait() => Wire.Tell(WireCommand.Reboot, NanoBytes.Words(RuntimeOnlyAndWait));

    /// <summary>Leaves the board as it is with no PC. An ESP32 then prints plain text again.</summary>
    public void Dispose()
    {
        Change(set: 0, clear: Enabled | Quiet);
        Wire.Port.Dispose();
    }

    // No reply is asked for. The board would send it between reading the conditions and writing them back,
    // and so could undo a change that the runtime made in that time.
    private void Change(uint set, uint clear) => Wire.Tell(WireCommand.ChangeConditions, NanoBytes.Words(set, clear));

    private uint ReadConditions() => Wire.AskTwice(WireCommand.ChangeConditions, NanoBytes.Words(0, 0), leastBytes: 4).Word(0);
}
