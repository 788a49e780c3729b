using System.IO.Compression;
using System.Text;

namespace CogFirmware.Bench.Tests;

/// <summary>Draws bus traffic as an analyser samples it, at 1 MHz, and saves it in each format.</summary>
internal sealed class Waveform(params string[] names)
{
    public const int Clock = 0;
    public const int Data = 1;
    public const int A0 = 2;
    public const int Select = 3;
    public const int Reset = 4;

    private readonly List<int> _samples = [];
    private int _levels;

    public int HalfClock { get; init; } = 2;

    public static byte[] Zip(params (string Name, byte[] Contents)[] files)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, byte[] contents) in files)
            {
                ZipArchiveEntry entry = zip.CreateEntry(name);
                entry.LastWriteTime = DateTimeOffset.UnixEpoch.AddYears(50);
                using Stream stream = entry.Open();
                stream.Write(contents);
            }
        }

        return bytes.ToArray();
    }

    public Waveform Set(int channel, bool high)
    {
        _levels = high ? _levels | (1 << channel) : _levels & ~(1 << channel);
        return this;
    }

    public Waveform Wait(int samples)
    {
        _samples.AddRange(Enumerable.Repeat(_levels, samples));
        return this;
    }

    /// <summary>Clocks out the lowest bits of the value, highest first, and leaves the clock high.</summary>
    public Waveform Bits(int value, int count = 8)
    {
        for (int bit = count - 1; bit >= 0; bit--)
        {
            Set(Clock, false).Set(Data, ((value >> bit) & 1) != 0).Wait(HalfClock).Set(Clock, true).Wait(HalfClock);
        }

        return this;
    }

    /// <summary>One SPI transfer, inside CS.</summary>
    public Waveform Spi(bool isData, byte[] bytes, int mode = 0)
    {
        Set(Clock, mode == 3).Set(Select, true).Wait(2).Set(A0, isData).Set(Select, false).Wait(2);
        Array.ForEach(bytes, value => Bits(value));
        return Set(Clock, mode == 3).Wait(2).Set(Select, true).Wait(2);
    }

    /// <summary>START and the bytes, with no STOP.</summary>
    public Waveform I2c(byte[] bytes, bool acknowledged = true)
    {
        Bits(1, count: 1).Set(Data, false).Wait(2);
        Array.ForEach(bytes, value => Bits(value).Bits(acknowledged ? 0 : 1, count: 1));
        return this;
    }

    public Waveform Stop() => Bits(0, count: 1).Set(Data, true).Wait(2);

    /// <summary>A row for each change, with its time as the function writes the number of its sample.</summary>
    public string Csv(string timeHeading, Func<int, FormattableString> time) => $"{timeHeading},{string.Join(',', names)}\n"
        + string.Concat(Changes().Select(at => $"{FormattableString.Invariant(time(at))},{string.Join(',', Levels(at))}\n"));

    /// <summary>A row for each sample, with no times and no heading.</summary>
    public string Rows() => string.Concat(_samples.Select((_, at) => string.Join(',', Levels(at)) + "\n"));

    public string Csv(int firstMicrosecond = 0) => Csv("Time [s]", at => $"{(at + firstMicrosecond) / 1e6:F9}");

    public string Vcd()
    {
        IEnumerable<string> signals = names.Select((name, i) => $"$var wire 1 {(char)('!' + i)} {name} $end\n");
        IEnumerable<string> changes = Changes().Select(at =>
            $"#{at * 100L} {string.Join(' ', Levels(at).Select((level, i) => $"{level}{(char)('!' + i)}"))}\n");
        return $"$timescale 10 ns $end\n{string.Concat(signals)}$enddefinitions $end\n{string.Concat(changes)}";
    }

    /// <summary>The channels are in the last byte of a sample, and all other bits are noise.</summary>
    public (string Name, byte[] Contents)[] SigrokFiles(int version = 2, int unitSize = 1)
    {
        var samples = new byte[_samples.Count * unitSize];
        new Random(1).NextBytes(samples);
        for (int at = 0; at < _samples.Count; at++)
        {
            int last = ((at + 1) * unitSize) - 1;
            samples[last] = (byte)((samples[last] & 0xE0) | _samples[at]);
        }

        string probes = string.Concat(names.Select((name, i) => $"probe{(8 * (unitSize - 1)) + i + 1}={name}\n"));
        string metadata = $"[device 1]\ncapturefile=logic-1\nsamplerate=1 MHz\n{probes}analog9=CLK\nunitsize={unitSize}\n";

        // There are more than nine chunks, stored in the order of the alphabet, and they can end inside a sample.
        IEnumerable<(string Name, byte[])> chunks = samples.Chunk((samples.Length / 12) + 1)
            .Select((chunk, i) => (Name: $"logic-1-{i + 1}", chunk)).OrderBy(chunk => chunk.Name, StringComparer.Ordinal);
        return
        [
            ("version", [(byte)('0' + version)]), ("metadata", Encoding.UTF8.GetBytes(metadata)), ("analog-1-9-1", [1, 2, 3, 4]),
            .. version == 1 ? [("logic-1", samples)] : chunks,
        ];
    }

    public byte[] In(string format) => format switch
    {
        "csv" => Encoding.UTF8.GetBytes(Csv()),
        "vcd" => Encoding.UTF8.GetBytes(Vcd()),
        _ => Zip(SigrokFiles()),
    };

    private IEnumerable<int> Changes() =>
        Enumerable.Range(0, _samples.Count).Where(at => at == 0 || _samples[at] != _samples[at - 1]);

    private IEnumerable<int> Levels(int at) => names.Select((_, channel) => (_samples[at] >> channel) & 1);
}
