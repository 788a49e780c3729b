using System.Runtime.CompilerServices;
using CogFirmware.Simulator;

namespace CogFirmware.Bench.Applications;

/// <summary>A user's application: its settings, and the code in its App folder.</summary>
/// <remarks>What "cog new" writes calls <see cref="Here"/>, <see cref="Root"/>, <see cref="NewBoard"/> and
/// <see cref="FindProblems"/>. Those must keep working, because users renew their Kit folder and keep the rest.</remarks>
public sealed class ApplicationFolder
{
    private const string CodeFolder = "App";
    private const int LargestSourceBytes = 16 * InputFile.MiB;

    public ApplicationFolder(string root)
    {
        Root = root;
        if (!Directory.Exists(Path.Combine(root, CodeFolder)))
        {
            string cause = Directory.Exists(root) ? $"it has no folder {CodeFolder}" : "there is no such folder";
            throw new InputException(
                $"'{UserText.Printable(root)}' is not an application: {cause}. Give the folder that 'cog new' made.");
        }

        Settings = ApplicationSettings.Read(Path.Combine(root, ApplicationSettings.FileName));
    }

    public string Root { get; }

    public ApplicationSettings Settings { get; }

    /// <summary>What to give as --panel, from any working folder.</summary>
    public string PanelOption => Settings.Panel.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
        ? Path.Combine(Root, Settings.Panel)
        : Settings.Panel;

    /// <summary>The application whose folder holds the calling source file.</summary>
    public static ApplicationFolder Here([CallerFilePath] string file = "")
    {
        // A build server may hide the paths of the sources. The program's own folder is inside the application too.
        string? folder = File.Exists(file) ? Path.GetDirectoryName(file) : AppContext.BaseDirectory;
        while (folder != null && !Directory.Exists(Path.Combine(folder, CodeFolder)))
        {
            folder = Path.GetDirectoryName(folder);
        }

        return new ApplicationFolder(folder ?? throw new InputException($"No folder above {file} has an {CodeFolder} folder."));
    }

    /// <summary>A simulated board with the module and the bus of the settings.</summary>
    public DesktopBoard NewBoard()
    {
        Display.Panel panel = ModuleChoice.Read(PanelOption).Panel;
        return new DesktopBoard(panel, SharedOptions.ReadBus(Settings.Bus, panel));
    }

    /// <summary>Why the code cannot run on a board: a line for each cause. It is empty if no cause is found.</summary>
    public string[] FindProblems() => [.. new BoardCheck(ReadSources(), Settings.Packages.Keys).Run().Problems];

    public SourceFile[] ReadSources()
    {
        var everyFile = new EnumerationOptions { RecurseSubdirectories = true, MatchCasing = MatchCasing.CaseInsensitive };
        return
        [
            .. Directory.GetFiles(Path.Combine(Root, CodeFolder), "*.cs", everyFile)
                .Order(StringComparer.OrdinalIgnoreCase)
                .Select(path => new SourceFile(path, InputFile.ReadText(path, "a C# file", LargestSourceBytes))),
        ];
    }
}
