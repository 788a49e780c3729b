using System.Text;

namespace CogFirmware.Bench.Captures;

/// <summary>Reads a large text file a line or a word at a time, in a fixed amount of memory.</summary>
internal sealed class CaptureText(Stream file) : IDisposable
{
    private const int LongestLine = 1 << 20;

    private readonly StreamReader _reader = Decode(file);
    private readonly char[] _buffer = new char[LongestLine];
    private readonly long _length = file.Length;
    private int _start;
    private int _end;
    private int _line;
    private int _wordsStart;
    private int _wordsEnd;
    private bool _afterCarriageReturn;

    public CaptureProgress? Progress { get; set; }

    /// <summary>Works out the encoding from the start of the file.</summary>
    public static StreamReader Decode(Stream file)
    {
        var start = new byte[1 << 16];
        ReadOnlySpan<byte> bytes = start.AsSpan(0, file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false));
        file.Position = 0;
        ReadOnlySpan<byte> wholeLines = bytes[..(bytes.LastIndexOfAny((byte)'\r', (byte)'\n') + 1)];
        var gbk = (Encoding)InputFile.Gbk.Clone();
        gbk.DecoderFallback = DecoderFallback.ReplacementFallback;
        Encoding narrow = System.Text.Unicode.Utf8.IsValid(wholeLines) ? Encoding.UTF8 : gbk;
        Encoding encoding = InputFile.WideEncoding(bytes) ?? narrow;
        return new StreamReader(file, encoding, detectEncodingFromByteOrderMarks: true, start.Length, leaveOpen: true);
    }

    /// <param name="line">The next line, which is valid until the next call.</param>
    /// <returns>False at the end of the file.</returns>
    public bool ReadLine(out ReadOnlySpan<char> line)
    {
        while (true)
        {
            int length = _buffer.AsSpan(_start, _end - _start).IndexOfAny('\r', '\n');
            if (length < 0 && Refill())
            {
                continue;
            }

            _wordsStart = _start;
            _wordsEnd = _start;
            if (length < 0)
            {
                line = _buffer.AsSpan(_start, _end - _start).TrimEnd('\x1A');
                _start = _end;
                _line += line.IsEmpty ? 0 : 1;
                return !line.IsEmpty;
            }

            line = _buffer.AsSpan(_start, length);
            char ending = _buffer[_start + length];
            bool isRestOfEnding = length == 0 && ending == '\n' && _afterCarriageReturn;
            _afterCarriageReturn = ending == '\r';
            _start += length + 1;
            if (!isRestOfEnding)
            {
                _line++;
                return true;
            }
        }
    }

    /// <param name="word">The next run of characters between blanks, which is valid until the next call.</param>
    /// <returns>False at the end of the file.</returns>
    public bool ReadWord(out ReadOnlySpan<char> word)
    {
        while (true)
        {
            while (_wordsStart < _wordsEnd && _buffer[_wordsStart] <= ' ')
            {
                _wordsStart++;
            }

            int first = _wordsStart;
            while (_wordsStart < _wordsEnd && _buffer[_wordsStart] > ' ')
            {
                _wordsStart++;
            }

            word = new ReadOnlySpan<char>(_buffer, first, _wordsStart - first);
            if (_wordsStart > first)
            {
                return true;
            }

            if (!ReadLine(out ReadOnlySpan<char> line))
            {
                return false;
            }

            _wordsEnd = _wordsStart + line.Length;
        }
    }

    /// <summary>An error about the line that was read last.</summary>
    public InvalidDataException Problem(string cause) => new($"line {_line}: {cause}");

    public void Dispose() => _reader.Dispose();

    private bool Refill()
    {
        _end -= _start;
        Array.Copy(_buffer, _start, _buffer, 0, _end);
        _start = 0;
        if (_end == _buffer.Length)
        {
            throw new InvalidDataException($"line {_line + 1} is too long: a line must have under {LongestLine} characters.");
        }

        int count = _reader.Read(_buffer, _end, _buffer.Length - _end);
        _end += count;
        Progress?.Show(file.Position, _length);
        return count > 0;
    }
}
