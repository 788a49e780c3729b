using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Page;

/// <summary>The only files that the page can touch: those directly in one folder. A link is never followed.</summary>
internal sealed class LotFolder(string path)
{
    public const string Extension = ".jsonl";

    private readonly DirectoryInfo _folder = Directory.CreateDirectory(path == "" ? "." : path);

    // A lot is read again only when its file has changed.
    private readonly ConcurrentDictionary<string, ListedLot> _listed = [];

    /// <summary>The names of the panel files.</summary>
    public IEnumerable<string> PanelFiles => Files(".json").Select(file => file.Name).Order(StringComparer.Ordinal);

    /// <summary>A name from the page is only looked up among the folder's files. It never becomes part of a path.</summary>
    public string PathOf(string name, string extension) =>
        Files(extension).FirstOrDefault(file => file.Name == name)?.FullName ?? throw new Refusal("no-file");

    public Lot ReadLot(string name) => CodedException.Around("damaged", () => LotReader.Read(PathOf(name, Extension)));

    public LotWriter OpenLot(string name, string? operatorName)
    {
        string file = PathOf(name, Extension);
        return new FileInfo(file + ".lock").LinkTarget is null
            ? CodedException.Around("damaged", () => new LotWriter(file, operatorName: operatorName))
            : throw new Refusal("no-file");
    }

    /// <returns>The file's name, which is made from the lot's, and is safe on every system.</returns>
    public string Create(LotHeader header, IEnumerable<LotRecord> first)
    {
        const int LongestStem = 60;
        string stem = string.Concat(header.Name.Take(LongestStem).Select(c => char.IsLetterOrDigit(c) ? c : '-')).Trim('-');
        bool isWindowsDevice = Regex.IsMatch(stem, @"^(CON|PRN|AUX|NUL|(COM|LPT)\d)$", RegexOptions.IgnoreCase);
        string name = (stem == "" || isWindowsDevice ? $"lot-{header.Id}" : stem) + Extension;
        if (_folder.EnumerateFileSystemInfos().Any(other => other.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
        {
            throw new Refusal("exists", name);
        }

        LotWriter.Create(Path.Combine(_folder.FullName, name), header, first);
        return name;
    }

    public ListedLot[] Read() => [.. Files(Extension).OrderBy(file => file.Name, StringComparer.Ordinal).Select(Listed)];

    /// <param name="except">The open lot's file. It changes at each unit, so it would be read again each time.</param>
    public FolderMemory Memory(string? except = null) =>
        new(Files(Extension).Where(file => file.Name != except).Select(file => Listed(file).Summary).OfType<LotSummary>());

    // A pipe has no length, and opening it would wait for a writer.
    private IEnumerable<FileInfo> Files(string extension) => _folder.EnumerateFiles().Where(file =>
        file.Extension.Equals(extension, StringComparison.OrdinalIgnoreCase) && file.LinkTarget is null && file.Length > 0);

    private ListedLot Listed(FileInfo file)
    {
        var listed = new ListedLot(file.Name, file.Length, file.LastWriteTimeUtc);
        if (_listed.TryGetValue(file.Name, out ListedLot? known) && (known.Bytes, known.At) == (listed.Bytes, listed.At))
        {
            return known;
        }

        try
        {
            Lot lot = LotReader.Read(file.FullName);
            return _listed[file.Name] = listed with { Summary = LotSummary.Of(lot, file.Name), Kinds = KindsIn(lot) };
        }
        catch (Exception problem) when (problem is InputException or IOException or UnauthorizedAccessException)
        {
            return listed;
        }
    }

    // As in the first-pass yield, all that was ever recorded counts, but not a slip.
    private static KeyValuePair<DefectKind, int>[] KindsIn(Lot lot) =>
    [
        .. lot.Units
            .SelectMany(unit => unit.Entries.SelectMany(entry => entry.Defects).Where(defect => !defect.IsSlip)
                .Select(defect => defect.Kind).Distinct())
            .CountBy(kind => kind),
    ];
}

/// <summary>A lot file, as it was at one time.</summary>
internal sealed record ListedLot(string File, long Bytes, DateTime At)
{
    /// <summary>Null if the file cannot be read.</summary>
    public LotSummary? Summary { get; init; }

    /// <summary>How many units have had each kind of defect.</summary>
    public KeyValuePair<DefectKind, int>[] Kinds { get; init; } = [];
}
