namespace CogFirmware.Bench.Lots;

/// <summary>What the checksums say about a lot file.</summary>
internal enum FileState
{
    Intact,
    Edited,

    /// <summary>The file was started by a cog that wrote no checksums.</summary>
    Unchecked,
}

internal static class FileStates
{
    private const int FirstVersionWithChecksums = 3;

    public static FileState Of(Lot lot)
    {
        if (lot.Breaks.Any())
        {
            return FileState.Edited;
        }

        return lot.Header.Version < FirstVersionWithChecksums ? FileState.Unchecked : FileState.Intact;
    }
}
