namespace CogFirmware.Bench.Flash;

/// <summary>The sources of the wired tests, which cog carries beside those of the firmware.</summary>
internal static class WiredTestFiles
{
    /// <summary>What a board family's WiredTests project builds, as one program that reports on the console.</summary>
    public static NanoAssembly[] Assemblies(string family, string choice)
    {
        NanoAssembly[] station = FirmwareFiles.Station(family, choice);
        IEnumerable<SourceFile> boardAndLauncher = station[^1].Sources.Concat(FirmwareFiles.Sources("TestLauncher"));
        SourceFile[] sources =
        [
            .. boardAndLauncher.Where(source => Path.GetFileName(source.Name) != "Program.cs"),
            .. FirmwareFiles.Sources("WiredTests/Shared"),
            .. FirmwareFiles.Sources($"WiredTests/{family}"),
            .. FirmwareFiles.Sources("WiredTests/OverConsole"),
        ];

        // The driver and the station show their internals to an assembly of this name.
        return [.. station[..^1], new("NFUnitTest", sources, FirmwareFiles.Packages($"WiredTests/{family}"), IsProgram: true)];
    }
}
