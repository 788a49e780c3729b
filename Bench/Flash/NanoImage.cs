namespace CogFirmware.Bench.Flash;

/// <summary>A deployment image, and what it needs of the firmware.</summary>
internal sealed record NanoImage(byte[] Bytes, IReadOnlyList<NativeAssembly> Needs)
{
    private const int Alignment = 4;

    /// <summary>An image is its .pe files, one after another, each padded with zeros to a whole word.</summary>
    public static byte[] Join(IEnumerable<string> peFiles) =>
    [
        .. peFiles.Select(PeFile.ReadWithoutInlining)
            .SelectMany(pe => pe.Concat(new byte[(Alignment - (pe.Length % Alignment)) % Alignment])),
    ];
}
