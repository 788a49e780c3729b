namespace CogFirmware.Bench.Flash;

/// <summary>The sources of the wired tests, which cog carries beside those of the firmware.</summary>
internal static class WiredTestFiles
{
    /// <summary>What a board family's WiredTests project builds, as one program that reports on the console.</summary>
    public static NanoAssembly[] Assemblies(string family, string choice)
    {
        SourceFile[] sources =
        [
            .. FirmwareFiles.Board(family, choice),
            .. FirmwareFiles.Sources("TestLauncher").Where(source => Path.GetFileName(source.Name) != "Program.cs"),
            .. FirmwareFiles.Sources("WiredTests/Shared"),
            .. FirmwareFiles.Sources("WiredTests/OverConsole"),
        ];

        // The driver and the station show their internals to an assembly of this name.
        var tests = new NanoAssembly("NFUnitTest", sources, FirmwareFiles.Packages($"WiredTests/{family}"), IsProgram: true);
        return [FirmwareFiles.Driver(), FirmwareFiles.StationLibrary(), tests];
    }
}
