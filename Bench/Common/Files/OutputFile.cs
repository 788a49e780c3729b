using System.Text;
using System.Text.RegularExpressions;

namespace CogFirmware.Bench;

/// <summary>The one place that writes users' files. It never replaces a lot file.</summary>
public static partial class OutputFile
{
    private const int MostLinksFollowed = 40;

    /// <summary>The path's extension in lower case, if it is one of those accepted.</summary>
    public static string Format(string path, params string[] accepted)
    {
        string extension = Path.GetExtension(path).ToLowerInvariant();
        if (!accepted.Contains(extension))
        {
            string name = InputException.Quote(Path.GetFileName(path));
            string extensions = string.Join(", ", accepted);
            throw new InputException($"--out picks the format by extension, and {name} has none of: {extensions}.");
        }

        return extension;
    }

    public static void CreateFolder(string path) => Explained(path, () => Directory.CreateDirectory(path));

    /// <summary>Writes the whole file or none of it: what was there stays until the new contents are on disk.</summary>
    public static void Write(string path, byte[] contents, bool overwrite = true) =>
        Write(path, file => file.Write(contents), overwrite);

    /// <summary>The same, for contents that are too large to hold in memory. The action may close the stream.</summary>
    public static void Write(string path, Action<Stream> write, bool overwrite = true) => Explained(path, () =>
    {
        RefuseLotFile(path);
        string temporary = TemporaryBeside(path);
        try
        {
            using (FileStream file = File.Create(temporary))
            {
                write(file);
            }

            using (FileStream file = File.OpenWrite(temporary))
            {
                file.Flush(flushToDisk: true);
            }

            // Writing can take seconds, and a lot may have been started under this name since.
            RefuseLotFile(path);
            File.Move(temporary, path, overwrite);
        }
        finally
        {
            File.Delete(temporary);
        }
    });

    /// <summary>Finds out before long work that its result could not be written.</summary>
    public static void CheckWritable(string path) => Explained(path, () =>
    {
        if (Directory.Exists(path))
        {
            throw new InputException($"Cannot write '{path}': it is a folder.");
        }

        RefuseLotFile(path);
        File.Create(TemporaryBeside(path), 1, FileOptions.DeleteOnClose).Dispose();
    });

    public static void RefuseToReplace(string output, string input)
    {
        if (input != "" && output != "" && IsSameFile(output, input))
        {
            throw new InputException($"--out would replace the input file {input}. Give it another name.");
        }
    }

    /// <summary>Whether two paths lead to one file, also through symbolic links to it or to its folders.</summary>
    public static bool IsSameFile(string first, string second)
    {
        StringComparison letterCase = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        return FollowLinks(Path.GetFullPath(first)).Equals(FollowLinks(Path.GetFullPath(second)), letterCase);
    }

    private static string FollowLinks(string path, int linksFollowed = 0)
    {
        if (linksFollowed > MostLinksFollowed)
        {
            throw new InputException($"'{path}' is a link that leads back to itself.");
        }

        string? parent = Path.GetDirectoryName(path);
        if (parent is null)
        {
            return path;
        }

        string folder = FollowLinks(parent, linksFollowed);
        var file = new FileInfo(Path.Combine(folder, Path.GetFileName(path)));
        return file.LinkTarget is null ? file.FullName : FollowLinks(Path.Combine(folder, file.LinkTarget), linksFollowed + 1);
    }

    private static void RefuseLotFile(string path)
    {
        // A pipe or a device has no length, and reading it could wait for ever.
        var existing = new FileInfo(FollowLinks(Path.GetFullPath(path)));
        if (!existing.Exists || existing.Length == 0)
        {
            return;
        }

        using FileStream file = existing.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        var start = new byte[Math.Min(existing.Length, InputFile.MiB)];
        file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);

        // Without its zero bytes, ASCII text is the same in UTF-8, GBK, UTF-16 and UTF-32.
        if (LotFileMark().IsMatch(Encoding.Latin1.GetString(start).Replace("\0", "")))
        {
            throw new InputException($"{path} is a lot file, and cog never overwrites one. Give the output another name.");
        }
    }

    // The header's type; or the record that begins a unit, so that a lot file with a damaged header is kept too.
    [GeneratedRegex("""[{,]\s*"type"\s*:\s*"(lot|begin)"\s*[,}]""", RegexOptions.IgnoreCase)]
    private static partial Regex LotFileMark();

    private static string TemporaryBeside(string path)
    {
        DirectoryInfo folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? path);
        return Path.Combine(folder.FullName, $".cog-{Guid.NewGuid():N}.tmp");
    }

    private static void Explained(string path, Action write)
    {
        try
        {
            write();
        }
        catch (Exception problem)
            when (Failure.IsAboutAFile(problem) || problem is ArgumentOutOfRangeException { ParamName: "value" })
        {
            throw new InputException($"Cannot write '{path}': {Failure.WhyUnwritable(path, problem)}");
        }
    }
}
