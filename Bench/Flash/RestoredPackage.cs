namespace CogFirmware.Bench.Flash;

/// <summary>A package that has been unpacked, with the lowest version of each package that it needs.</summary>
internal sealed record RestoredPackage(NanoPackage Package, string Folder, IReadOnlyList<NanoPackage> Dependencies)
{
    /// <summary>Copies the files of one of its folders, and returns their names.</summary>
    public string[] CopyFiles(string part, string destination)
    {
        var origin = new DirectoryInfo(Path.Combine(Folder, part));
        if (!origin.Exists)
        {
            throw Lacks($"folder {part}");
        }

        Directory.CreateDirectory(destination);
        FileInfo[] files = origin.GetFiles();
        Array.ForEach(files, file => file.CopyTo(Path.Combine(destination, file.Name), overwrite: true));
        return [.. files.Select(file => file.Name).Order()];
    }

    public InputException Lacks(string what) =>
        new($"The package {Package} has no {what}. Check that it is made for nanoFramework, "
            + "or name a feed with a sound copy of it, with --source.");
}
