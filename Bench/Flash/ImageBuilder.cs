using System.Xml.Linq;

namespace CogFirmware.Bench.Flash;

/// <summary>Builds an image with the .NET SDK alone. It compiles what an .nfproj does in Release.</summary>
internal sealed class ImageBuilder(PackageFeed feed, TextWriter progress)
{
    // Everything is copied into the scratch folder, so the project holds no path that MSBuild could misread.
    private const string Processor = "processor/";

    /// <param name="assemblies">What to build. Each one can use those before it.</param>
    public NanoImage Build(IReadOnlyList<NanoAssembly> assemblies)
    {
        using var folder = new BuildFolder();
        NanoPackage[] named = PackagesOf(assemblies);
        progress.WriteLine($"Restoring {named.Length + 1} packages...");
        var packages = new PackageSet([.. named, NanoPackage.MetadataProcessor], wanted => feed.Restore(wanted, folder));
        packages[NanoPackage.MetadataProcessor].CopyFiles("lib/net6.0", folder[Processor]);
        var libraries = new ImageLibraries(named, packages, folder);

        progress.WriteLine($"Compiling {string.Join(", ", assemblies.Select(assembly => assembly.Name))}...");
        var steps = new XElement("Target", new XAttribute("Name", "Build"));
        var parts = new List<Part>();
        foreach (NanoAssembly assembly in assemblies)
        {
            string output = ImageLibraries.Binaries + assembly.Name + (assembly.IsProgram ? ".exe" : ".dll");
            var part = new Part(assembly, output, [.. libraries.UsedBy(assembly), .. parts.Select(earlier => earlier.Output)]);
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

        IEnumerable<string> all = libraries.All.Concat(parts.Select(part => part.Output));
        byte[] bytes = NanoImage.Join(all.Select(path => folder[Path.ChangeExtension(path, ".pe")]));
        NanoImage.Link(bytes, "The image");
        return new NanoImage(bytes, libraries.Needs());
    }

    public static NanoPackage[] PackagesOf(IReadOnlyList<NanoAssembly> assemblies) =>
        [.. assemblies.Reverse().SelectMany(assembly => assembly.Packages).Distinct()];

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
            CodeProblems.ThrowIfAny(
                [.. NanoTraps.Find(File.ReadAllBytes(folder[part.Output]), references).Select(trap => $"{trap}")]);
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

    /// <summary>An assembly, with the paths of its file and its references in the scratch folder.</summary>
    private sealed record Part(NanoAssembly Assembly, string Output, string[] References);
}
