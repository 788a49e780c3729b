using System.IO.Hashing;

namespace CogFirmware.Bench.Lots;

/// <summary>
/// A file that only this program should change. It is opened by its name for each write, so a file that an editor has replaced
/// is never written unseen, and a file whose contents have changed is not written at all.
/// </summary>
internal sealed class WatchedFile
{
    // A larger file is read again only if its length or its time has changed.
    private const int AlwaysReadUpTo = InputFile.MiB;

    private readonly string _path;
    private XxHash64 _hash = new();
    private long _length;
    private DateTime _writtenAt;

    public WatchedFile(string path)
    {
        _path = path;
        Use(FileAccess.ReadWrite, file =>
        {
            // The reader refuses a file that is too large, so no time is spent on one here.
            if (file.Length <= LotReader.MostBytes)
            {
                _hash = HashOf(file);
                Remember(file);
            }
        });
    }

    public void Verify() => Use(FileAccess.Read, Check);

    /// <summary>Writes at a position, and returns once the bytes are on disk.</summary>
    public void Write(long position, byte[] bytes) => Use(FileAccess.ReadWrite, file =>
    {
        Check(file);
        file.Position = position;
        file.Write(bytes);
        file.Flush(flushToDisk: true);
        if (position == _length)
        {
            _hash.Append(bytes);
        }
        else
        {
            _hash = HashOf(file);
        }

        Remember(file);
    });

    private static XxHash64 HashOf(FileStream file)
    {
        var hash = new XxHash64();
        file.Position = 0;
        hash.Append(file);
        return hash;
    }

    private void Remember(FileStream file)
    {
        _length = file.Length;
        _writtenAt = File.GetLastWriteTimeUtc(file.SafeFileHandle);
    }

    private void Check(FileStream file)
    {
        bool mustRead = _length <= AlwaysReadUpTo || File.GetLastWriteTimeUtc(file.SafeFileHandle) != _writtenAt;
        if (file.Length != _length || (mustRead && HashOf(file).GetCurrentHashAsUInt64() != _hash.GetCurrentHashAsUInt64()))
        {
            throw Stopped("was changed by another program during the run");
        }
    }

    private void Use(FileAccess access, Action<FileStream> work)
    {
        try
        {
            using var file = new FileStream(_path, FileMode.Open, access, FileShare.Read, bufferSize: 0);
            work(file);
        }
        catch (Exception problem) when (problem is FileNotFoundException or DirectoryNotFoundException)
        {
            throw Stopped("was moved or deleted during the run");
        }
        catch (ArgumentOutOfRangeException)
        {
            // This is how .NET reports a limit on the size of files, such as that of ulimit -f.
            throw Stopped("cannot grow, because the system limits the size of files");
        }
    }

    private CodedException Stopped(string what) => new("not-saved", $"{_path} {what}, so nothing more was saved. "
        + "Put that right, and give the same command again. A real board holds its last result until then.");
}
