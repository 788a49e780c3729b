using System.IO.Hashing;
using System.Text;

namespace CogFirmware.Bench.Lots;

/// <summary>
/// Ties each line of a lot file to the one before, by a checksum of its text. That catches slips, such as a line that was
/// deleted in an editor. It is no signature: anyone can work out new checksums.
/// </summary>
internal sealed class ChecksumChain
{
    private const string Field = ",\"sum\":\"";
    private const string End = "\"}";
    private const int Digits = 16;

    private readonly XxHash64 _wholeText = new();
    private string _previous = "";

    /// <summary>Whether each line must have a checksum. Those of versions 1 and 2 have none until they are continued.</summary>
    public bool IsRequired { get; set; }

    /// <summary>A checksum of all the lines so far, just as they are.</summary>
    public string OfWholeText => $"{_wholeText.GetCurrentHashAsUInt64():x16}";

    /// <summary>Gives a record's JSON its checksum, as the next line.</summary>
    public string Seal(string json)
    {
        string line = json[..^1] + Field + SumOf(json.AsSpan(..^1)) + End;
        Follow(line);
        return line;
    }

    /// <summary>Whether this can be the next line.</summary>
    public bool Fits(string line) => StoredSum(line) is { } stored
        ? stored == SumOf(line.AsSpan(..^(Field.Length + Digits + End.Length)))
        : !IsRequired;

    /// <summary>Goes on after a line, whether it fits or not. So one edit makes one break.</summary>
    public void Follow(string line)
    {
        string? stored = StoredSum(line);
        IsRequired |= stored is not null;
        _previous = stored ?? SumOf(line);
        _wholeText.Append(Encoding.UTF8.GetBytes(line));
    }

    private static string? StoredSum(string line)
    {
        int start = line.Length - End.Length - Digits - Field.Length;
        bool hasSum = start > 0 && line.AsSpan(start).StartsWith(Field) && line.AsSpan().EndsWith(End);
        return hasSum ? line.Substring(start + Field.Length, Digits) : null;
    }

    private string SumOf(ReadOnlySpan<char> text) =>
        $"{XxHash64.HashToUInt64(Encoding.UTF8.GetBytes(string.Concat(_previous, text))):x16}";
}
