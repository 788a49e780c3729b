using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Captures;

/// <summary>Decodes the bus traffic in a logic analyser's capture.</summary>
internal static partial class Capture
{
    /// <summary>The most bytes that a capture may have, both on the disk and unpacked.</summary>
    public const long Limit = 1024L * InputFile.MiB;

    public const string LimitInWords = "a capture may have at most 1 GiB. Save only the part that matters.";

    public const int MostChannels = 100_000;

    private enum Format
    {
        None,
        Sigrok,
        Vcd,
        Csv,
    }

    /// <summary>Tells a capture from a text trace, by how the file starts or else by its extension.</summary>
    public static bool IsCapture(string path) => FormatOf(path) != Format.None;

    /// <param name="path">The capture.</param>
    /// <param name="channels">The value of --channels, or null. Wires that it leaves out are found by their names.</param>
    /// <param name="traffic">Takes what is decoded.</param>
    /// <param name="terminal">Takes the progress bar, the chosen channels and the warnings.</param>
    /// <returns>The decoder, which has finished.</returns>
    public static BusDecoder Play(string path, string? channels, IBusTraffic traffic, Terminal terminal)
    {
        var progress = new CaptureProgress(terminal);
        BusDecoder decoder;
        string?[] warnings;
        try
        {
            using FileStream file = Open(path);
            using ICaptureReader reader = FormatOf(path) switch
            {
                Format.Sigrok => new SigrokReader(file),
                Format.Vcd => new VcdReader(file),
                Format.Csv => new CsvCaptureReader(file),
                _ => throw new InvalidDataException("it is not .sr, VCD or CSV. A text trace takes no --channels."),
            };
            ChannelMap map = ChannelMap.Choose(reader.Channels, channels);
            terminal.Error.WriteLine($"Decoding {map}.");
            decoder = map.IsI2c
                ? new I2cLevelDecoder(map, reader.Timebase, traffic)
                : new SpiDecoder(map, reader.Timebase, traffic);
            traffic.Begin(map.Has(Wires.Reset), reader.Timebase);
            IReadOnlySet<int> moved = reader.Read(map, decoder, progress);
            decoder.End();
            warnings = [.. decoder.Doubts(), reader.Timebase.Warning, map.WarningOfUnused(moved)];
        }
        catch (Exception problem) when (Failure.IsAboutAFile(problem) || problem is InvalidDataException)
        {
            throw new InputException($"Cannot read '{path}' as a capture: {Failure.WhyUnreadable(path, problem)}");
        }
        finally
        {
            progress.Clear();
        }

        foreach (string warning in warnings.OfType<string>())
        {
            terminal.Warn(warning);
        }

        return decoder.FoundBytes
            ? decoder
            : throw new InputException($"{path} holds no bytes: {decoder.WhyNoBytes()}. Check the probes and --channels.");
    }

    private static FileStream Open(string path)
    {
        var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        string? refusal = file switch
        {
            { CanSeek: false } => "it is a pipe. Save it as a file first.",
            { Length: 0 } => "it is empty.",
            { Length: > Limit } => "it is too large: " + LimitInWords,
            _ => null,
        };
        if (refusal is not null)
        {
            file.Dispose();
            throw new InvalidDataException(refusal);
        }

        return file;
    }

    private static Format FormatOf(string path)
    {
        string start = StartOf(path);
        return Path.GetExtension(path).ToUpperInvariant() switch
        {
            _ when start.StartsWith("PK\x03\x04", StringComparison.Ordinal) => Format.Sigrok,
            _ when TraceStart().IsMatch(start) => Format.None,
            _ when VcdStart().IsMatch(start) => Format.Vcd,
            _ when CsvStart().IsMatch(start) => Format.Csv,
            ".SR" => Format.Sigrok,
            ".VCD" => Format.Vcd,
            ".CSV" or ".TSV" => Format.Csv,
            _ => Format.None,
        };
    }

    private static string StartOf(string path)
    {
        try
        {
            // A pipe has no length. It is left alone, because it can be read only once.
            var info = new FileInfo(path);
            FileSystemInfo target = info.ResolveLinkTarget(returnFinalTarget: true) ?? info;
            if (new FileInfo(target.FullName).Length == 0)
            {
                return "";
            }

            using FileStream file = Open(path);
            using StreamReader text = CaptureText.Decode(file);
            var start = new char[4096];
            return new string(start, 0, text.ReadBlock(start));
        }
        catch (Exception problem) when (Failure.IsAboutAFile(problem) || problem is InvalidDataException)
        {
            // Whoever reads the file next reports the problem.
            return "";
        }
    }

    [GeneratedRegex(@"\A(?>\s+|#.*)*(reset|wait|cmd|data|rom|mark)[ \t]", RegexOptions.IgnoreCase)]
    private static partial Regex TraceStart();

    [GeneratedRegex(@"\A\s*\$(date|version|comment|timescale|scope|var)\s")]
    private static partial Regex VcdStart();

    // A heading with the time, that of a decoded export, or a row that ends in levels.
    [GeneratedRegex(
        @"^[^#\n]*\b(time\s*\[|name\W+type\W)|^-?[0-9][^\n]*?([,;\t] ?[01]){2}\r?$",
        RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex CsvStart();
}
