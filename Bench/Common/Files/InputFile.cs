using System.Text;

namespace CogFirmware.Bench;

/// <summary>The one place that reads users' files, and works out their encoding.</summary>
public static class InputFile
{
    public const int MiB = 1 << 20;

    /// <summary>GBK and its superset; it throws on bytes that are neither.</summary>
    public static Encoding Gbk { get; } = CodePagesEncodingProvider.Instance.GetEncoding(
        codepage: 54936, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)!;

    /// <param name="path">The file.</param>
    /// <param name="what">What it is meant to be, with its article: "a trace".</param>
    /// <param name="limit">The most bytes that it may have.</param>
    public static byte[] ReadBytes(string path, string what, int limit)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            var contents = new MemoryStream();
            var chunk = new byte[1 << 16];

            // A pipe has no length, so the limit is also kept while reading.
            bool tooLong = file.CanSeek && file.Length > limit;
            for (int count; !tooLong && (count = file.Read(chunk)) > 0; tooLong = contents.Length > limit)
            {
                contents.Write(chunk, 0, count);
            }

            if (tooLong)
            {
                string largest = limit >= MiB ? $"{limit / MiB} MiB" : $"{limit / 1024} KiB";
                throw new InputException($"{path} is too large: {what} may have at most {largest}.");
            }

            return contents.ToArray();
        }
        catch (Exception problem) when (Failure.IsAboutAFile(problem))
        {
            throw new InputException($"Cannot read '{path}' as {what}: {Failure.WhyUnreadable(path, problem)}");
        }
    }

    public static string ReadText(string path, string what, int limit, bool everyCharacterMatters = false)
    {
        string? text = Decode(ReadBytes(path, what, limit), everyCharacterMatters);
        return text ?? throw new InputException(
            $"{path} is not text in UTF-8, GBK, or UTF-16 with a byte order mark, so it cannot be read as {what}.");
    }

    /// <summary>Decodes UTF-8, UTF-16 or GBK, with or without a byte order mark, and ends every line with "\n".</summary>
    /// <returns>Null if the bytes are not text.</returns>
    /// <param name="bytes">The file.</param>
    /// <param name="everyCharacterMatters">False where the data is ASCII, so that mojibake in a comment does no harm.</param>
    public static string? Decode(byte[] bytes, bool everyCharacterMatters = false)
    {
        Encoding? encoding = WideEncoding(bytes);
        if (encoding is null && IsGbkThatPassesForUtf8(bytes))
        {
            encoding = Gbk;
        }

        string? text = encoding is null ? DecodeNarrow(bytes) : encoding.GetString(bytes);
        if (text is null && !everyCharacterMatters)
        {
            text = (bytes is [0xEF, 0xBB, 0xBF, ..] ? Encoding.UTF8 : Encoding.Latin1).GetString(bytes);
        }

        text = text?.Replace("\uFEFF", "").TrimEnd('\x1A');
        if (text is null || text.Contains('\0'))
        {
            return null;
        }

        return text.Replace("\r\r\n", "\n").Replace("\r\n", "\n").Replace('\r', '\n');
    }

    /// <summary>UTF-16 or UTF-32 if the file is in one of them, and otherwise null.</summary>
    public static Encoding? WideEncoding(ReadOnlySpan<byte> bytes)
    {
        // UTF-16 with no byte order mark is recognised by the zero byte in each of its ASCII characters.
        int evenZeros = 0;
        int oddZeros = 0;
        int sampled = Math.Min(bytes.Length, 4096) / 2;
        for (int i = 0; i < sampled; i++)
        {
            evenZeros += bytes[2 * i] == 0 && bytes[(2 * i) + 1] != 0 ? 1 : 0;
            oddZeros += bytes[2 * i] != 0 && bytes[(2 * i) + 1] == 0 ? 1 : 0;
        }

        return bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ when oddZeros > sampled / 3 => Encoding.Unicode,
            _ when evenZeros > sampled / 3 => Encoding.BigEndianUnicode,
            _ => null,
        };
    }

    /// <summary>Decodes UTF-8 or GBK. Null if the bytes are neither.</summary>
    public static string? DecodeNarrow(byte[] bytes)
    {
        try
        {
            if (System.Text.Unicode.Utf8.IsValid(bytes))
            {
                return Encoding.UTF8.GetString(bytes);
            }

            bool hasUtf8Mark = bytes is [0xEF, 0xBB, 0xBF, ..];
            return hasUtf8Mark ? null : Gbk.GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }

    // A short GBK text, such as 模式状态, can also be valid UTF-8.
    // Read as UTF-8, it gives an unlikely mix of phonetic signs, accents and rare scripts, which is how it is recognised.
    private static bool IsGbkThatPassesForUtf8(byte[] bytes) =>
        bytes.All(code => code is < 0x80 or (>= 0xA1 and <= 0xD7)) && System.Text.Unicode.Utf8.IsValid(bytes)
        && Encoding.UTF8.GetString(bytes).Any(c => c is (> '\u0261' and < '\u0370') or > '\u045F');
}
