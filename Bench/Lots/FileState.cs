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
    public static string Name(this FileState state) => state.ToString().ToLowerInvariant();
}
