using System.Xml.Linq;

namespace CogFirmware.Bench.Flash;

/// <summary>Builds an image with the .NET SDK alone. It compiles what an .nfproj does in Release.</summary>
internal sealed class ImageBuilder(PackageFeed feed, TextWriter progress)
{
    // Everything is copied into the scratch folder, so the project holds no path that MSBuild could misread.
    private const string Binaries = "bin/";
    private const string Processor = "processor/";

    /// <param name="assemblies">What to build. Each one can use those before it.</param>
    public NanoImage Build(IReadOnlyList<NanoAssembly> assemblies)
    {
        using var folder = new BuildFolder();
        NanoPackage[] named = [.. assemblies.Reverse().SelectMany(assembly => assembly.Packages).Distinct()];
        progress.WriteLine($"Restoring {named.Length + 1} packages...");
        var packages = new PackageSet([.. named, NanoPackage.MetadataProcessor], wanted => feed.Restore(wanted, folder));
        CopyFiles(packages[NanoPackage.MetadataProcessor], "lib/net6.0", folder[Processor]);
        Dictionary<RestoredPackage, string[]> libraries =
            packages.WithDependencies(named).ToDictionary(package => package, package => CopyLibraries(package, folder));

        progress.WriteLine($"Compiling {string.Join(", ", assemblies.Select(assembly => assembly.Name))}...");
        var steps = new XElement("Target", new XAttribute("Name", "Build"));
        var parts = new List<Part>();
        foreach (NanoAssembly assembly in assemblies)
        {
            string output = Binaries + assembly.Name + (assembly.IsProgram ? ".exe" : ".dll");
            IEnumerable<string> fromPackages = packages.WithDependencies(assembly.Packages).SelectMany(one => libraries[one]);
            var part = new Part(assembly, output, [.. fromPackages, .. parts.Select(earlier => earlier.Output)]);
            string references = string.Join(';', part.References);
            steps.Add(Compile(assembly, references, output, folder), Process(references, output));
            parts.Add(part);
        }

        string taskFile = Processor + NanoPackage.MetadataProcessor.Id + ".dll";
        XElement task = Element("UsingTask", ("TaskName", "MetaDataProcessorTask"), ("AssemblyFile", taskFile));
        ProcessResult result = folder.RunMsBuild("image.proj", new XElement("Project", task, steps), "Build");
        parts.ForEach(part => Check(part, folder));
        if (result.ExitCode != 0)
        {
            throw new InputException($"The image did not build:\n{folder.ErrorsOf(result)}");
        }

        string[] restored = [.. libraries.Values.SelectMany(files => files)];
        IEnumerable<string> all = restored.Concat(parts.Select(part => part.Output));
        byte[] bytes = NanoImage.Join(all.Select(path => folder[Path.ChangeExtension(path, ".pe")]));
        return new NanoImage(bytes, [.. restored.Select(path => NativeAssembly.NeededBy(folder[path])).OfType<NativeAssembly>()]);
    }

    // It runs after a failed build too, on as much as was built, because its messages are the better ones.
    private static void Check(Part part, BuildFolder folder)
    {
        if (!part.References.All(path => File.Exists(folder[path])))
        {
            return;
        }

        byte[][] references = [.. part.References.Select(path => File.ReadAllBytes(folder[path]))];
        part.Assembly.Check?.Invoke(references);
        if (File.Exists(folder[part.Output]))
        {
            Refusal.IfAny([.. NanoTraps.Find(File.ReadAllBytes(folder[part.Output]), references).Select(trap => $"{trap}")]);
        }
    }

    private static XElement Compile(NanoAssembly assembly, string references, string output, BuildFolder folder)
    {
        var sources = new List<string>();
        foreach (SourceFile source in assembly.Sources)
        {
            // The number keeps two files of one name apart.
            string name = Path.GetFileName(source.Name);
            string plainName = string.Concat(name.Select(c => char.IsLetterOrDigit(c) || c == '.' ? c : '_'));
            string path = $"{assembly.Name}/{sources.Count}/{plainName}";
            folder.Write(path, source.Text);
            sources.Add(path);
        }

        string resources = "";
        if (assembly.Resources != null)
        {
            resources = $"{assembly.Name}/{Path.GetFileName(assembly.Resources)}";
            File.Copy(assembly.Resources, folder[resources]);
        }

        // The language settings are stated once, for this route and the .nfproj route.
        var shared = XDocument.Parse(FirmwareFiles.Read("Firmware.props"));
        string Setting(string name) => shared.Descendants().First(element => element.Name.LocalName == name).Value;
        return Element(
            "Csc",
            ("Sources", string.Join(';', sources)),
            ("Resources", resources),
            ("References", references),
            ("OutputAssembly", output),
            ("TargetType", assembly.IsProgram ? "exe" : "library"),
            ("LangVersion", Setting("LangVersion")),
            ("Nullable", Setting("Nullable")),
            ("DefineConstants", "TRACE;NANOFRAMEWORK_1_0"),
            ("Optimize", "true"),

            // An .nfproj asks for symbols even in Release, and the compiler then keeps a few more local variables.
            ("EmitDebugInformation", "true"),
            ("DebugType", "embedded"),
            ("NoConfig", "true"),
            ("NoStandardLib", "true"),
            ("CodePage", "65001"),
            ("Utf8Output", "true"),
            ("UseSharedCompilation", "false"));
    }

    private static XElement Process(string references, string output) =>
        Element(
            "MetaDataProcessorTask",
            ("Parse", output),
            ("LoadHints", references),
            ("Compile", Path.ChangeExtension(output, ".pe")));

    private static XElement Element(string name, params (string Name, string Value)[] attributes) =>
        new(name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));

    /// <summary>Copies a package's assemblies with their .pe files, and returns the assemblies' new paths.</summary>
    private static string[] CopyLibraries(RestoredPackage package, BuildFolder folder)
    {
        const string ForNano = "lib/netnano1.0";
        string part = Directory.Exists(Path.Combine(package.Folder, ForNano)) ? ForNano : "lib";

        // Some packages only name others.
        if (package.Dependencies.Count > 0 && !Directory.Exists(Path.Combine(package.Folder, part)))
        {
            return [];
        }

        string[] files = CopyFiles(package, part, folder[Binaries]);
        string[] assemblies = [.. files.Where(file => Path.GetExtension(file) == ".dll")];
        if (assemblies.Length == 0 || !assemblies.All(file => files.Contains(Path.ChangeExtension(file, ".pe"))))
        {
            throw Unusable(package, "assembly with its .pe file in lib");
        }

        return [.. assemblies.Select(file => Binaries + file)];
    }

    private static string[] CopyFiles(RestoredPackage package, string part, string destination)
    {
        var origin = new DirectoryInfo(Path.Combine(package.Folder, part));
        if (!origin.Exists)
        {
            throw Unusable(package, $"folder {part}");
        }

        Directory.CreateDirectory(destination);
        FileInfo[] files = origin.GetFiles();
        Array.ForEach(files, file => file.CopyTo(Path.Combine(destination, file.Name), overwrite: true));
        return [.. files.Select(file => file.Name).Order()];
    }

    private static InputException Unusable(RestoredPackage package, string lack) =>
        new($"The package {package.Package} has no {lack}. Check that it is made for nanoFramework, "
            + "or name a feed with a sound copy of it, with --source.");

    /// <summary>An assembly, with the paths of its file and its references in the scratch folder.</summary>
    private sealed record Part(NanoAssembly Assembly, string Output, string[] References);
}
