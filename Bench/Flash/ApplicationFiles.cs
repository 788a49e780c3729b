namespace CogFirmware.Bench.Flash;

/// <summary>What goes into the image of a user's application: the driver, the user's code, and a host that starts it.</summary>
internal sealed class ApplicationFiles(ApplicationFolder application)
{
    // The driver shows its internals to the host, and not to the user's code.
    private const string Host = "CogFirmware.Host";

    // Only the station has a console.
    private const string ConsoleRouting = "Esp32Routing.Console.cs";
    private static readonly string[] ConsolePackages =
        ["nanoFramework.System.IO.Ports", "nanoFramework.System.IO.Streams", "nanoFramework.System.Text"];

    /// <summary>It refuses code that cannot run on a board, as far as that can be seen before any package is restored.</summary>
    public NanoAssembly[] Assemblies(string family, string choice)
    {
        SourceFile[] sources = application.ReadSources();
        string Check(IReadOnlyList<byte[]>? libraries)
        {
            CheckResult result = new BoardCheck(sources, application.Settings.Packages.Keys) { Libraries = libraries }.Run();
            CodeProblems.ThrowIfAny(result.Problems);
            return result.ApplicationClass!;
        }

        string start = Check(libraries: null);
        NanoPackage[] packages =
        [
            .. FirmwareFiles.Packages($"Boards/{family}").Where(package => !ConsolePackages.Contains(package.Id)),
            .. application.Settings.Packages.Select(package => new NanoPackage(package.Key, package.Value)),
        ];
        var friend = new SourceFile("Host.cs", $"""[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("{Host}")]""");
        SourceFile[] host =
        [
            new("Program.cs", Main(start)),
            .. FirmwareFiles.Sources("Boards/Host"),
            .. FirmwareFiles.Sources("Boards/Connection"),
            .. FirmwareFiles.Board(family, choice).Where(file => Path.GetFileName(file.Name) != ConsoleRouting),
        ];

        // Each font has an assembly of its own, because the ids of an assembly's resources are the codes of its characters.
        FlashFontFile[] fonts = [.. sources.Select(FlashFontFile.In).OfType<FlashFontFile>()];
        NanoAssembly AssemblyOf(FlashFontFile font, int index) =>
            new($"App.Font{index + 1}", [font.Source], [.. packages, NanoPackage.ResourceManager]) { Resources = font.DotsPath };
        return
        [
            FirmwareFiles.Driver(),
            .. fonts.Select(AssemblyOf),
            new("App", [.. sources.Except(fonts.Select(font => font.Source)), friend], packages)
            {
                Check = libraries => Check(libraries),
            },
            new(Host, host, packages, IsProgram: true),
        ];
    }

    private static string Main(string start) => $$"""
        namespace CogFirmware.Boards;

        internal static class Program
        {
            public static void Main() => ApplicationHost.Run(ThisBoard.Panel, ThisBoard.Connect(), board => new {{start}}(board));
        }
        """;
}
