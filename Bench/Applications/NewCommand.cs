using System.CommandLine;
using System.Text;
using CogFirmware.Display;
using CogFirmware.Simulator;

namespace CogFirmware.Bench.Applications;

/// <summary>"cog new": writes Samples/Starter with the user's module, its pictures, and the kit.</summary>
public static class NewCommand
{
    private const string PanelFileName = "panel.json";

    public static CogCommand Create(Terminal terminal)
    {
        var folder = new Argument<string>("DIR") { Description = "A new or empty folder." };
        Option<string> panel = SharedOptions.Panel();
        Option<string> bus = SharedOptions.Bus();
        var kit = new Option<bool>("--kit") { Description = "Writes only the Kit folder, into an application that has none." };
        const string Description = "Writes a small application that runs on the desktop and on a board.";
        var command = new CogCommand("new", Description, "cog new Radio --panel ZX12864G-99") { folder, panel, bus, kit };
        command.SetAction(given =>
        {
            string root = given.GetRequiredValue(folder);
            if (string.IsNullOrWhiteSpace(root))
            {
                throw new InputException("Give the new application's folder a name.");
            }

            if (!given.GetValue(kit))
            {
                WriteApplication(root, given.GetRequiredValue(panel), given.GetRequiredValue(bus), terminal);
            }
            else if (given.GetResult(panel) is { Implicit: false } || given.GetResult(bus) is { Implicit: false })
            {
                throw new InputException($"--kit takes no --panel and no --bus. Change them in {ApplicationSettings.FileName}.");
            }
            else
            {
                WriteKit(new ApplicationFolder(root), terminal);
            }
        });
        return command;
    }

    private static void WriteApplication(string root, string panel, string busName, Terminal terminal)
    {
        var module = ModuleChoice.Read(panel, terminal);
        BusKind bus = SharedOptions.ReadBus(busName, module.Panel);

        // A hidden entry, such as .git, does no harm. Another project or App folder would be built with ours.
        string[] present = Directory.Exists(root) ? Directory.GetFileSystemEntries(root) : [];
        if (present.FirstOrDefault(entry => !Path.GetFileName(entry).StartsWith('.')) is { } other)
        {
            throw AlreadyThere(other, "Give a new or empty folder.");
        }

        Dictionary<string, byte[]> files = new([.. CarriedFiles.Starter(), .. KitFolder.Assemblies()]);
        bool isFile = Panel.Find(panel.Trim()) == null && File.Exists(panel);
        if (isFile)
        {
            files[PanelFileName] = File.ReadAllBytes(panel);
        }

        void Fill(string file, string sample, string value) =>
            files[file] = Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(files[file]).Replace(sample, value));
        Fill(ApplicationSettings.FileName, Panel.Hj12864Cog7.Name, isFile ? PanelFileName : module.Name);
        Fill(ApplicationSettings.FileName, "\"spi\"", $"\"{BusNames.Of(bus)}\"");
        Fill("README.md", "# Starter", "# " + UserText.Printable(new DirectoryInfo(root).Name));
        AddPictures(files, new DesktopBoard(module.Panel, bus));
        WriteAll(root, files);

        string Quoted(string path) => UserText.Printable(path.All(c => char.IsLetterOrDigit(c) || "/._-".Contains(c))
            ? path
            : $"\"{path}\"");
        terminal.Out.WriteLine($"""
            Wrote an application for {UserText.Printable(module.Name)} on the {BusNames.Of(bus)} bus. Its code is in App. Try:
              dotnet run --project {Quoted(Path.Combine(root, "Desktop"))}
              dotnet test {Quoted(root)}
              cog flash --app {Quoted(root)} --board esp32 --port PORT
            """);
    }

    private static void WriteKit(ApplicationFolder application, Terminal terminal)
    {
        string kit = Path.Combine(application.Root, KitFolder.Name);
        if (Directory.Exists(kit) && Directory.EnumerateFileSystemEntries(kit).Any())
        {
            throw AlreadyThere(kit, "To renew the kit, delete that folder first.");
        }

        var files = CarriedFiles.Starter().Where(file => file.Key.StartsWith(KitFolder.Name + "/", StringComparison.Ordinal));
        WriteAll(application.Root, new([.. files, .. KitFolder.Assemblies()]));
        terminal.Out.WriteLine($"Wrote {UserText.Printable(kit)}.");
    }

    // The pictures depend on the size of the glass, so the starter is run here as its tests run it.
    private static void AddPictures(Dictionary<string, byte[]> files, DesktopBoard board)
    {
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("cog-new-");
        void Add(string name)
        {
            board.Module.Save(Path.Combine(scratch.FullName, name));
            files["Tests/Pictures/" + name] = File.ReadAllBytes(Path.Combine(scratch.FullName, name));
        }

        try
        {
            var counter = new App.Counter(board);
            Add("start.png");
            board.Press(counter);
            board.Press(counter);
            Add("two-presses.png");
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    /// <summary>Writes all of the files, or none.</summary>
    private static void WriteAll(string root, Dictionary<string, byte[]> files)
    {
        if (files.Keys.Select(name => Path.Combine(root, name)).FirstOrDefault(Path.Exists) is { } taken)
        {
            throw AlreadyThere(taken, "Give a new or empty folder.");
        }

        var written = new List<string>();
        string[] newFolders =
        [
            .. files.Keys.Where(name => name.Contains('/'))
                .Select(name => Path.Combine(root, name.Split('/')[0]))
                .Where(folder => !Path.Exists(folder))
                .Distinct(),
        ];
        try
        {
            foreach ((string name, byte[] contents) in files)
            {
                OutputFile.Write(Path.Combine(root, name), contents, overwrite: false);
                written.Add(Path.Combine(root, name));
            }
        }
        catch (InputException)
        {
            written.ForEach(File.Delete);
            Array.ForEach([.. newFolders.Where(Directory.Exists)], folder => Directory.Delete(folder, recursive: true));
            throw;
        }
    }

    private static InputException AlreadyThere(string path, string advice) =>
        new($"'{UserText.Printable(path)}' is already there, and 'cog new' changes nothing that exists. {advice}");
}
