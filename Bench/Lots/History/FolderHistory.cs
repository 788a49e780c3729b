using System.Text.Json;

namespace CogFirmware.Bench.Lots;

/// <summary>What the lot files in a folder say about a lot. A file that cannot be read is left out.</summary>
internal sealed class FolderHistory
{
    // Reading this much takes about two seconds. The newest lots are read first.
    private const int MostBytes = 32 * InputFile.MiB;

    private readonly List<string> _notRead = [];

    /// <summary>Reads the lots of one series.</summary>
    public FolderHistory(string folder, string module, string? supplier, long mostBytes = MostBytes)
        : this(folder, file => LotSeries.KeyOf(file.Module, file.Header.Supplier) == LotSeries.KeyOf(module, supplier), mostBytes)
    {
    }

    private FolderHistory(string folder, Func<Candidate, bool> isWanted, long mostBytes)
    {
        IEnumerable<Candidate> newestFirst = (OrNull(() => LotFilesIn(folder)) ?? [])
            .Select(path => OrNull(() => Peek(path)))
            .OfType<Candidate>()
            .Where(isWanted)
            .OrderByDescending(file => file.Header.At);
        List<LotSummary> lots = [];
        foreach (Candidate file in newestFirst)
        {
            if (file.Bytes <= mostBytes && OrNull(() => LotSummary.Of(LotReader.Read(file.Path), file.Path)) is { } lot)
            {
                lots.Add(lot);
                mostBytes -= file.Bytes;
            }
            else
            {
                _notRead.Add(Path.GetFileName(file.Path));
            }
        }

        // Lots of the same second are in the order of their files' names, as in the history.
        Series = LotSeries.Group(LotSummary.WithoutCopies(lots.OrderBy(lot => lot.File, StringComparer.Ordinal)));
    }

    /// <summary>That of the real lots, and that of the simulated ones, where there are any.</summary>
    public IReadOnlyList<LotSeries> Series { get; }

    /// <summary>The names of the files that were too large to read, or damaged.</summary>
    public IReadOnlyList<string> NotRead => _notRead;

    public FolderMemory Memory => new(Series.SelectMany(series => series.Lots));

    /// <summary>Reads the other lots of this lot's module. A panel may come again under another supplier's name.</summary>
    public static FolderHistory Beside(Lot lot, string folder) => new(
        folder,
        file => file.Header.Id != lot.Header.Id && ModuleChoice.Bare(file.Module) == ModuleChoice.Bare(lot.Module.Name),
        MostBytes);

    private static string[] LotFilesIn(string folder) =>
        Directory.GetFiles(folder, "*.jsonl", new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive });

    // Only the header is read, so the lots of other series cost next to nothing.
    private static Candidate? Peek(string path)
    {
        // A pipe has no length, and opening it would wait for a writer.
        long bytes = new FileInfo(File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path).Length;
        if (bytes == 0)
        {
            return null;
        }

        using var lines = new LotLines(path);
        lines.ReadEnded(out string first);
        return new RecordParser().Parse(first.Trim('\uFEFF')) is LotHeader header
            ? new Candidate(path, bytes, header, PanelFile.Read(header.Panel, "").Name)
            : null;
    }

    private static T? OrNull<T>(Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (Exception problem) when (problem is InputException or IOException or UnauthorizedAccessException or JsonException
            or NotSupportedException or InvalidOperationException or ArgumentException)
        {
            return null;
        }
    }

    private sealed record Candidate(string Path, long Bytes, LotHeader Header, string Module);
}
