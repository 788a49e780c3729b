using System.Text;

namespace CogFirmware.Bench.Lots;

/// <summary>
/// Reads a lot file one line at a time. Each line is decoded alone, so that one bad byte, or a character torn in half,
/// cannot change how the rest is decoded.
/// </summary>
internal sealed class LotLines : IDisposable
{
    // Simplified and Traditional Chinese, Western and Central European, Cyrillic, Japanese and Korean.
    private static readonly int[] CodePages = [54936, 950, 1252, 1250, 1251, 932, 949];

    private readonly string _path;
    private readonly FileStream _file;
    private readonly Encoding? _wide;
    private readonly byte[] _lineEnd;
    private readonly byte[] _return;
    private byte[] _line = [];
    private byte[] _buffer = new byte[1 << 16];

    // The bytes of the buffer from _start to _end have been read from the file, and not yet given out.
    private int _start;
    private int _end;

    public LotLines(string path)
    {
        _path = path;
        _file = Explained(() => new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        try
        {
            RefusePast(_file.CanSeek ? _file.Length : 0);
            Fill();
        }
        catch (InputException)
        {
            _file.Dispose();
            throw;
        }

        _wide = InputFile.WideEncoding(_buffer.AsSpan(0, _end));
        _lineEnd = Encoding.GetBytes("\n");
        _return = Encoding.GetBytes("\r");
    }

    public Encoding Encoding => _wide ?? Encoding.UTF8;

    public long BytesRead { get; private set; }

    /// <summary>How many bytes the lines that have a line end take up.</summary>
    public long EndedBytes { get; private set; }

    /// <returns>False for the last line, which is what follows the last line end, and may be empty.</returns>
    public bool ReadEnded(out string line)
    {
        // There must be room after the line's end for the LF of a CR LF.
        int length = LengthOfLine();
        while ((length < 0 || _start + length + (2 * _lineEnd.Length) > _end) && Fill())
        {
            length = LengthOfLine();
        }

        _line = _buffer[_start..(length < 0 ? _end : _start + length)];
        line = Decode(_line);
        if (length < 0)
        {
            return false;
        }

        ReadOnlySpan<byte> end = _buffer.AsSpan((_start + length).._end);
        length += (end.StartsWith(_return) && end[_return.Length..].StartsWith(_lineEnd) ? 2 : 1) * _lineEnd.Length;
        _start += length;
        EndedBytes += length;
        return true;
    }

    /// <summary>The line that was read last, in other code pages that an editor may have saved it in.</summary>
    public IEnumerable<string> OtherReadings() => _wide is not null || Ascii.IsValid(_line)
        ? []
        : CodePages.Select(page => CodePagesEncodingProvider.Instance.GetEncoding(page)!.GetString(_line));

    public void Dispose() => _file.Dispose();

    private int LengthOfLine()
    {
        ReadOnlySpan<byte> rest = _buffer.AsSpan(_start.._end);
        int width = _lineEnd.Length;
        for (int from = 0; rest[from..].IndexOfAny((byte)'\r', (byte)'\n') is >= 0 and int found; from += found + 1)
        {
            // In UTF-16, such a byte can also be half of another character.
            int character = (from + found) / width * width;
            if (rest[character..].StartsWith(_lineEnd) || rest[character..].StartsWith(_return))
            {
                return character;
            }
        }

        return -1;
    }

    /// <returns>False at the end of the file.</returns>
    private bool Fill()
    {
        _buffer.AsSpan(_start.._end).CopyTo(_buffer);
        _end -= _start;
        _start = 0;
        if (_end == _buffer.Length)
        {
            Array.Resize(ref _buffer, 2 * _end);
        }

        int count = Explained(() => _file.ReadAtLeast(_buffer.AsSpan(_end), _buffer.Length - _end, throwOnEndOfStream: false));
        _end += count;
        BytesRead += count;

        // A pipe has no length, so the limit is also kept while reading.
        RefusePast(BytesRead);
        return count > 0;
    }

    // A line that cannot be decoded gets a mark that makes it invalid JSON. It is then found as damage, or as a torn line.
    private string Decode(byte[] line) =>
        _wide?.GetString(line) ?? InputFile.DecodeNarrow(line) ?? "\uFFFD" + Encoding.UTF8.GetString(line);

    private void RefusePast(long length)
    {
        if (length > LotReader.MostBytes)
        {
            const int Largest = LotReader.MostBytes / InputFile.MiB;
            throw new InputException($"{_path} is too large: a lot file may have at most {Largest} MiB.");
        }
    }

    private T Explained<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception problem) when (Failure.IsAboutAFile(problem))
        {
            throw new InputException($"Cannot read '{_path}' as a lot file: {Failure.WhyUnreadable(_path, problem)}");
        }
    }
}
