using System.Globalization;
using System.IO.Compression;
using System.IO.Hashing;

namespace CogFirmware.Bench.Captures;

/// <summary>A sigrok session (.sr): a ZIP of metadata and samples. In version 2 the samples are in numbered chunks.</summary>
internal sealed class SigrokReader : ICaptureReader
{
    private const int LongestMetadata = 1 << 16;

    private readonly ZipArchive _zip;
    private readonly SigrokMetadata _metadata;
    private readonly ZipArchiveEntry[] _chunks;
    private readonly long _statedBytes;

    public SigrokReader(Stream file)
    {
        try
        {
            _zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
        }
        catch (InvalidDataException)
        {
            throw new InvalidDataException("a sigrok session is a ZIP file. This is not one, or it is cut short.");
        }

        _metadata = new SigrokMetadata(ReadText("metadata"));
        string version = ReadText("version").Trim();
        if (version is not ("1" or "2"))
        {
            throw new InvalidDataException($"it has version {InputException.Quote(version)}; versions 1 and 2 can be read.");
        }

        _chunks = FindChunks();
        if (_chunks.Any(chunk => chunk.Length is < 0 or > Capture.Limit) || _chunks.Sum(chunk => chunk.Length) > Capture.Limit)
        {
            throw new InvalidDataException("it is too large when unpacked: " + Capture.LimitInWords);
        }

        _statedBytes = _chunks.Sum(chunk => chunk.Length);
    }

    public IReadOnlyList<Channel> Channels => _metadata.Channels;

    public Timebase Timebase => new(1 / _metadata.SampleRateHz);

    public IReadOnlySet<int> Read(ChannelMap map, BusDecoder decoder, CaptureProgress progress)
    {
        var scanner = new SampleScanner(_metadata, map, decoder);
        long done = 0;
        foreach (ZipArchiveEntry chunk in _chunks)
        {
            using Stream samples = chunk.Open();
            var checksum = new Crc32();

            // A ZIP can lie about its sizes. No more is unpacked than it states, and the checksum shows the lie.
            long left = chunk.Length;
            for (int count; left > 0 && (count = samples.Read(scanner.Room(left))) > 0; left -= count)
            {
                checksum.Append(scanner.Room(count));
                scanner.Scan(count);
                done += count;
                progress.Show(done, _statedBytes);
            }

            if (left > 0 || checksum.GetCurrentHashAsUInt32() != chunk.Crc32)
            {
                string name = InputException.Quote(chunk.FullName);
                throw new InvalidDataException($"it is damaged: {name} does not have the size and checksum that the ZIP states.");
            }
        }

        return scanner.Moved();
    }

    public void Dispose() => _zip.Dispose();

    private string ReadText(string name)
    {
        ZipArchiveEntry entry = _zip.GetEntry(name) ?? throw new InvalidDataException(
            $"it is a ZIP with no '{name}', so it is not a sigrok session. Export the raw data as CSV or VCD.");
        using Stream stream = entry.Open();
        var bytes = new byte[LongestMetadata + 1];
        int count = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        string? text = count > LongestMetadata ? null : InputFile.Decode(bytes[..count]);
        return text ?? throw new InvalidDataException($"its '{name}' is not text of at most {LongestMetadata / 1024} KiB.");
    }

    private ZipArchiveEntry[] FindChunks()
    {
        ZipArchiveEntry? whole = _zip.GetEntry(_metadata.SampleFile);
        if (whole is not null)
        {
            return [whole];
        }

        string prefix = _metadata.SampleFile + "-";
        int count = _zip.Entries.Count(entry => entry.FullName.StartsWith(prefix, StringComparison.Ordinal));
        return
        [
            .. Enumerable.Range(1, Math.Max(1, count))
                .Select(number => prefix + number.ToString(CultureInfo.InvariantCulture))
                .Select(name => _zip.GetEntry(name)
                    ?? throw new InvalidDataException($"the samples in {InputException.Quote(name)} are missing.")),
        ];
    }
}
