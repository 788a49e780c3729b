namespace CogFirmware.Bench.Flash;

/// <summary>A copy of all that an ESP32's flash holds.</summary>
internal sealed class Esp32Flash(byte[] bytes)
{
    private const int PartitionTable = 0x8000;
    private const int PartitionTableLength = 0xC00;
    private const int EntryLength = 32;

    // An entry starts with two marker bytes, its type and its subtype. nanoFramework's deployment area is data of subtype 0x84.
    private static readonly byte[] DeploymentEntry = [0xAA, 0x50, 0x01, 0x84];

    public bool IsBlank => !bytes.AsSpan().ContainsAnyExcept((byte)0xFF);

    /// <summary>nanoff writes the partition table last, so an installation that broke off does not count.</summary>
    public bool HoldsNanoFramework => bytes.Skip(PartitionTable).Take(PartitionTableLength).Chunk(EntryLength)
        .Any(entry => entry.AsSpan().StartsWith(DeploymentEntry));
}
