using System.Text;

namespace CogFirmware.Bench;

/// <summary>The PC's side of the firmware's DebuggerMailbox: static fields that a line is written into.</summary>
internal sealed class Mailbox
{
    private const string Assembly = "CogFirmware.Station";
    private const string LengthField = "DebuggerMailbox::s_length";
    private const string LastField = "DebuggerMailbox::s_word29";
    private const int Words = 30;
    private const int WordBytes = 8;

    // The runtime's number for the type "long". The board refuses to set a place that holds another type.
    private const uint LongType = 10;

    // Where the names start in the replies to ResolveAssembly and ResolveField.
    private const int AssemblyNameAt = 12;
    private const int FieldNameAt = 8;
    private const int NameBytes = 512;

    private readonly WireClient _wire;
    private readonly uint _lengthAddress;
    private readonly uint _fieldBytes;

    private Mailbox(WireClient wire, uint lengthField)
    {
        _wire = wire;
        _lengthAddress = AddressOf(lengthField);
        _fieldBytes = (AddressOf(lengthField + Words) - _lengthAddress) / Words;
    }

    /// <exception cref="NoConsoleException">The board runs no program that has a mailbox.</exception>
    public static Mailbox Find(BoardDebugger board)
    {
        WireClient wire = board.Wire;
        try
        {
            board.Hush(TimeSpan.FromSeconds(1));
            uint assembly = (IsRunning(board) ? FindAssembly(wire) : null) ?? throw new NoConsoleException(
                $"The board on {wire.Port.Name} runs neither the station nor the wired tests. Put one on it with 'cog flash' "
                + "or 'cog test --board'.");
            uint field = FindLengthField(wire, assembly) ?? throw new NoConsoleException(
                $"The firmware on {wire.Port.Name} has no console on this port, which came with version 1.1.0. "
                + "Flash the board again, or give the port of the console's adapter.");
            return new Mailbox(wire, field);
        }
        finally
        {
            board.Resume();
        }
    }

    /// <summary>The board may take a part of one line with a part of another. The line's own checksum shows that.</summary>
    public void Post(string line)
    {
        byte[][] words = [.. Encoding.ASCII.GetBytes(line).Chunk(WordBytes).Take(Words)];
        for (int word = 0; word < words.Length; word++)
        {
            Set(field: 1 + word, words[word]);
        }

        Set(field: 0, NanoBytes.Words((uint)line.Length));
    }

    // A board that has just been reset is given time to load its program.
    private static bool IsRunning(BoardDebugger board)
    {
        for (long start = board.Wire.Now; !board.IsBootLoader && board.Wire.Since(start) < TimeSpan.FromSeconds(10);)
        {
            ProgramState state = board.ReadState();
            if (state != ProgramState.Loading)
            {
                return state == ProgramState.Running;
            }

            board.Wire.Listen();
        }

        return false;
    }

    private static uint? FindAssembly(WireClient wire)
    {
        byte[] list = wire.Ask(WireCommand.ListAssemblies, [], leastBytes: 0);

        // Ours come last in an image.
        for (int at = list.Length - 4; at >= 0; at -= 4)
        {
            byte[] reply = wire.Ask(WireCommand.ResolveAssembly, list[at..(at + 4)], AssemblyNameAt + NameBytes);
            if (reply.TextAt(AssemblyNameAt) == Assembly)
            {
                return list.Word(at);
            }
        }

        return null;
    }

    // A field's id is that of its assembly, plus its place among the assembly's fields.
    private static uint? FindLengthField(WireClient wire, uint assembly)
    {
        string? NameOf(uint field) =>
            wire.AskUnlessRefused(WireCommand.ResolveField, NanoBytes.Words(field), FieldNameAt + NameBytes)?.TextAt(FieldNameAt);

        // Steps of this size cannot miss the mailbox, and its fields' names say where its first one is.
        for (uint field = assembly; NameOf(field) is { } name; field += Words)
        {
            string[] parts = name.Split("DebuggerMailbox::s_word");
            uint first = parts is [_, string number] && uint.TryParse(number, out uint word) ? field - 1 - word : field;
            if (name.Contains("DebuggerMailbox::") && Ends(NameOf(first), LengthField) && Ends(NameOf(first + Words), LastField))
            {
                return first;
            }
        }

        return null;
    }

    private static bool Ends(string? name, string end) => name?.EndsWith(end, StringComparison.Ordinal) == true;

    // The request names no object, as the field is static. The reply starts with the field's address and its type.
    private uint AddressOf(uint field) =>
        _wire.AskTwice(WireCommand.GetField, NanoBytes.Words(0, 0, field), leastBytes: 8).Word(0);

    private void Set(int field, byte[] value)
    {
        uint address = _lengthAddress + ((uint)field * _fieldBytes);
        _wire.Deliver(
            WireCommand.SetBlock, [.. NanoBytes.Words(address, LongType), .. value, .. new byte[WordBytes - value.Length]]);
    }
}
