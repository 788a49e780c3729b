using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Flash;

/// <summary>What a board's nanoFramework firmware says of itself.</summary>
internal sealed partial record DeviceDetails(
    string Target, string Platform, string Version, IReadOnlyList<NativeAssembly> Natives)
{
    /// <summary>Whether it was nanoBooter that answered, which runs when the rest of the firmware does not.</summary>
    public bool IsBootLoader => Natives.Count == 0;

    /// <summary>Asks the board itself. The layouts are those of WireProtocol.h and nanoCLR_Debugging.h.</summary>
    public static DeviceDetails Read(BoardDebugger board)
    {
        const int NameBytes = 32;
        const uint RuntimeInfo = 6;
        byte[] reply = board.IsBootLoader
            ? board.Wire.AskTwice(WireCommand.TargetInfo, [], leastBytes: 208)[8..]
            : board.Wire.AskTwice(WireCommand.QueryCapabilities, NanoBytes.Words(RuntimeInfo), leastBytes: 200);
        NativeAssembly[] natives = board.IsBootLoader ? [] : [.. ReadNatives(board.Wire)];
        return new(reply.TextAt(136, NameBytes), reply.TextAt(168, NameBytes), $"{reply.VersionAt(0)}", natives);
    }

    /// <summary>Reads nanoff --devicedetails. Null means that the answer is not whole.</summary>
    public static DeviceDetails? Parse(string output)
    {
        string Field(string name) => Regex.Match(output, $@"(?m)^\s*{name}:[ \t]*(\S+)").Groups[1].Value;
        IEnumerable<NativeAssembly> natives = NativeLine().Matches(output).Select(line =>
            new NativeAssembly(
                line.Groups["name"].Value,
                line.Groups["version"].Value,
                Convert.ToUInt32(line.Groups["checksum"].Value, 16)));
        var details = new DeviceDetails(Field("Target"), Field("Platform"), Field("CLR Version"), [.. natives]);

        // Only nanoBooter's answer has a line for the nanoCLR.
        return details.Target != "" && Field(details.IsBootLoader ? "nanoCLR" : "CLR Version") != "" ? details : null;
    }

    /// <summary>A line for each native assembly that is missing or differs.</summary>
    public IEnumerable<string> Mismatches(IEnumerable<NativeAssembly> needs) => needs
        .Where(need => !Natives.Any(need.IsMetBy))
        .Select(need => $"  {need.Name}: the image needs {need}; "
            + $"the board has {Natives.FirstOrDefault(own => own.Name == need.Name)?.ToString() ?? "none"}");

    private static IEnumerable<NativeAssembly> ReadNatives(WireClient wire)
    {
        const uint Natives = 8;
        const uint NativeCount = 9;
        const int RowBytes = 140;
        const int RowsInAReply = 6;
        int count = wire.AskTwice(WireCommand.QueryCapabilities, NanoBytes.Words(NativeCount), leastBytes: 2).HalfWord(0);
        foreach (int[] rows in Enumerable.Range(0, count).Chunk(RowsInAReply))
        {
            byte[] request = NanoBytes.Words(Natives | (uint)(rows[0] << 16) | (uint)(rows.Length << 24));
            byte[] reply = wire.AskTwice(WireCommand.QueryCapabilities, request, rows.Length * RowBytes);
            foreach (byte[] row in reply.Chunk(RowBytes).Take(rows.Length))
            {
                yield return new NativeAssembly(row.TextAt(12), $"{row.VersionAt(4)}", row.Word(0));
            }
        }
    }

    [GeneratedRegex(@"(?m)^\s+(?<name>\S+) v(?<version>[\d.]+), checksum 0x(?<checksum>[0-9A-Fa-f]{8})")]
    private static partial Regex NativeLine();
}
