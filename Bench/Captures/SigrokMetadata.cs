using System.Globalization;

namespace CogFirmware.Bench.Captures;

/// <summary>The INI file in a sigrok session that describes its samples.</summary>
internal sealed class SigrokMetadata
{
    private const int LargestUnitSize = 128;

    private readonly Dictionary<string, string> _values = new(StringComparer.OrdinalIgnoreCase);

    public SigrokMetadata(string text)
    {
        foreach (string line in text.Split('\n'))
        {
            // If there are several devices, the first one counts.
            if (line.Split('=', 2, StringSplitOptions.TrimEntries) is [string key, string value])
            {
                _values.TryAdd(key, value);
            }
        }

        SampleFile = _values.GetValueOrDefault("capturefile") ?? throw new InvalidDataException("it has no digital channels.");
        UnitSize = ReadUnitSize();
        SampleRateHz = ReadSampleRate();
        Channels =
        [
            .. Enumerable.Range(0, 8 * UnitSize)
                .Where(bit => _values.ContainsKey($"probe{bit + 1}"))
                .Select(bit => new Channel(bit, _values[$"probe{bit + 1}"], bit)),
        ];
    }

    /// <summary>The name of the samples in the ZIP, without the number of a chunk.</summary>
    public string SampleFile { get; }

    /// <summary>The bytes in one sample.</summary>
    public int UnitSize { get; }

    public double SampleRateHz { get; }

    public IReadOnlyList<Channel> Channels { get; }

    private int ReadUnitSize()
    {
        string text = _values.GetValueOrDefault("unitsize", "");
        if (!int.TryParse(text, CultureInfo.InvariantCulture, out int size) || size is < 1 or > LargestUnitSize)
        {
            throw new InvalidDataException($"its unitsize is {InputException.Quote(text)}, and must be 1 to {LargestUnitSize}.");
        }

        return size;
    }

    private double ReadSampleRate()
    {
        string text = _values.GetValueOrDefault("samplerate", "");
        return SampleRate.Hertz(text) ?? throw new InvalidDataException(
            $"its samplerate is {InputException.Quote(text)}, and not a rate such as '10 MHz'.");
    }
}
