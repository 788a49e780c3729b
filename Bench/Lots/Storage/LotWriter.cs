using System.Text;

namespace CogFirmware.Bench.Lots;

/// <summary>
/// Appends to a lot file. Each record is on disk before the call returns, and only one writer has the file at a time.
/// </summary>
internal sealed class LotWriter : IDisposable
{
    private readonly FileStream _lock;
    private readonly WatchedFile _file;
    private readonly Encoding _encoding;
    private readonly ChecksumChain _chain;

    // What must be written before the first record: the torn last line, or the line end that the file lacks.
    private string? _torn;
    private bool _lacksLineEnd;

    // Whether the file lacks the record that closes a run.
    private bool _mustClose;
    private long _wholeBytes;

    /// <param name="path">The lot file.</param>
    /// <param name="warn">Is told of a last line that was cut off.</param>
    /// <param name="operatorName">Who is at the bench. By default, the lot's inspector.</param>
    public LotWriter(string path, Action<string>? warn = null, string? operatorName = null)
    {
        _lock = Lock(path);
        try
        {
            _file = new WatchedFile(path);
            var reader = new LotReader(path, warn);
            Lot = reader.Lot;
            _encoding = reader.Encoding;
            _chain = reader.Chain;
            _torn = reader.Torn;
            _mustClose = reader.Torn is not null;
            _lacksLineEnd = reader.LacksLineEnd;
            Operator = operatorName ?? Lot.Header.Inspector;
            _wholeBytes = reader.WholeBytes;
        }
        catch
        {
            _lock.Dispose();
            throw;
        }
    }

    public Lot Lot { get; }

    /// <summary>The name that each new record gets; null if nobody has given one.</summary>
    public string? Operator { get; set; }

    /// <summary>Starts a lot file, with any records that are to follow its header at once.</summary>
    public static void Create(string path, LotHeader header, params IEnumerable<LotRecord> first)
    {
        if (Path.Exists(path))
        {
            throw new InputException($"{path} already exists, and a lot file is never overwritten. "
                + "Go on with it by 'cog lot run', or choose another name.");
        }

        var chain = new ChecksumChain();
        string Line(LotRecord record) => chain.Seal((record with { Operator = header.Inspector }).ToJson()) + "\n";
        OutputFile.Write(path, Encoding.UTF8.GetBytes(string.Concat(first.Prepend(header).Select(Line))), overwrite: false);
    }

    public void Append(LotRecord record)
    {
        // A torn line is written over by a longer one that quotes it, so the file stays JSON Lines and loses nothing.
        if (_torn is { } torn)
        {
            _torn = null;
            Append(new TornRecord(torn));
        }

        if (record is DecisionRecord decision && Lot.Breaks.Any())
        {
            record = decision with { Saw = _chain.OfWholeText };
        }

        record = record with { Operator = Operator };
        Lot.Add(record);
        byte[] bytes = _encoding.GetBytes((_lacksLineEnd ? "\n" : "") + _chain.Seal(record.ToJson()) + "\n");

        // After a write that failed, the chain is ahead of the file, so nothing more may follow.
        _mustClose = false;
        _file.Write(_wholeBytes, bytes);
        _mustClose = true;
        _wholeBytes += bytes.Length;
        _lacksLineEnd = false;
    }

    /// <summary>Puts on record a unit that an earlier run left with no result, if the lot cannot be judged without it.</summary>
    public void RecordCutOffUnitIfItCounts()
    {
        if (Lot.CutOff is { } stop)
        {
            Append(stop);
        }
    }

    /// <summary>Makes sure that the file still holds all that has been written.</summary>
    public void Verify() => _file.Verify();

    public void Dispose()
    {
        try
        {
            if (_mustClose)
            {
                Append(new EndRecord(LotRecord.Now));
            }
        }
        catch (Exception problem) when (problem is InputException or IOException or UnauthorizedAccessException)
        {
            // The run's own records are on disk, and a file without this one reads like that of a run that was killed.
        }
        finally
        {
            _mustClose = false;
            _lock.Dispose();
        }
    }

    // A file beside the lot's, so that a report can still read the lot. The system frees the lock if the run is killed.
    private static FileStream Lock(string path)
    {
        if (!File.Exists(path))
        {
            throw new InputException($"There is no lot file '{path}'. 'cog lot new' starts one.");
        }

        string lockFile = (File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true)?.FullName ?? path) + ".lock";
        try
        {
            return new FileStream(
                lockFile, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, 1, FileOptions.DeleteOnClose);
        }
        catch (IOException) when (File.Exists(lockFile))
        {
            throw new CodedException(
                "locked", $"{path} is in use by another 'cog lot run' or 'cog station'. One lot takes one run at a time.");
        }
    }
}
