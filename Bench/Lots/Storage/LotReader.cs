using System.Text;
using System.Text.Json;

namespace CogFirmware.Bench.Lots;

/// <summary>Reads a lot file whole, or refuses it with every damaged line. Only an unfinished last line is forgiven.</summary>
internal sealed class LotReader
{
    public const int MostBytes = 256 * InputFile.MiB;

    private const int MostLinesNamed = 20;

    private readonly List<string> _damage = [];
    private readonly RecordParser _parser = new();
    private readonly string _path;
    private Lot? _lot;
    private bool _isBroken;

    /// <param name="path">The lot file.</param>
    /// <param name="warn">Is told of a last line that was cut off.</param>
    public LotReader(string path, Action<string>? warn = null)
    {
        _path = path;
        using var lines = new LotLines(path);
        Encoding = lines.Encoding;
        int number = 1;
        string line;
        while (lines.ReadEnded(out line))
        {
            Take(number++, line, lines);
        }

        WholeBytes = lines.BytesRead;
        string lastLine = Bare(line);
        if (_lot is not null && lastLine != "" && !IsJson(lastLine))
        {
            Torn = line;
            WholeBytes = lines.EndedBytes;
            warn?.Invoke($"line {number} of {path} was cut off as it was written, and holds no finished record.");
        }
        else
        {
            Take(number, line, lines);
            LacksLineEnd = line != "";
        }

        if (_damage.Count > 0)
        {
            throw Damaged();
        }

        Lot = _lot ?? throw NotALot("it is empty");
    }

    public Lot Lot { get; }

    public Encoding Encoding { get; }

    /// <summary>The checksums, ready for the next line.</summary>
    public ChecksumChain Chain { get; } = new();

    /// <summary>The unfinished last line, or null.</summary>
    public string? Torn { get; }

    /// <summary>The file's length without that line.</summary>
    public long WholeBytes { get; }

    public bool LacksLineEnd { get; }

    /// <summary>Reads a lot that nothing will be added to.</summary>
    public static Lot Read(string path, Action<string>? warn = null)
    {
        Lot lot = new LotReader(path, warn).Lot;
        if (lot.CutOff is { } stop)
        {
            lot.Add(stop);
        }

        return lot;
    }

    private static string Bare(string line) => line.Trim('\uFEFF', '\x1A', '\r', ' ', '\t');

    private static bool IsJson(string line)
    {
        try
        {
            JsonDocument.Parse(line).Dispose();
            return true;
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private void Take(int number, string line, LotLines lines)
    {
        line = Bare(line);
        if (line == "")
        {
            return;
        }

        // A line's bytes can be valid in several code pages. The checksum tells in which of them an editor saved it.
        string? fitting = Chain.Fits(line) ? line : lines.OtherReadings().Select(Bare).FirstOrDefault(Chain.Fits);
        line = fitting ?? line;
        try
        {
            if (_lot is null)
            {
                _lot = Open(line, number);
                Chain.IsRequired = _lot.IsChained;
                MarkBreak(number, fitting is null || !Chain.Fits(line));
            }
            else
            {
                LotRecord record = _parser.Parse(line);
                bool hasSeenAnotherFile = record is DecisionRecord decision && _isBroken && decision.Saw != Chain.OfWholeText;
                Add(record, mayBeMisplaced: _isBroken || fitting is null);

                // After the record, so that a decision does not cover its own line.
                MarkBreak(number, fitting is null);
                if (hasSeenAnotherFile)
                {
                    MarkBreak(_lot.Breaks.First().Line, isBreak: true);
                }
            }
        }
        catch (Exception problem) when (IsBadLine(problem))
        {
            string damage = $"line {number}: {UserText.Printable(Explain(problem, line))}";
            if (_lot is null)
            {
                throw NotALot(damage);
            }

            _damage.Add(damage);
        }

        Chain.Follow(line);
    }

    // What the record refers to may be among the lines that are gone. The lot is on hold for that already.
    private void Add(LotRecord record, bool mayBeMisplaced)
    {
        try
        {
            _lot!.Add(record);
        }
        catch (MisplacedRecordException) when (mayBeMisplaced)
        {
        }
    }

    private void MarkBreak(int number, bool isBreak)
    {
        if (isBreak)
        {
            _isBroken = true;
            _lot!.Add(new BrokenChain(number));
        }
    }

    private static bool IsBadLine(Exception problem) =>
        problem is JsonException or NotSupportedException or InvalidOperationException or ArgumentException;

    private static string Explain(Exception problem, string line) => problem switch
    {
        _ when Failure.IsOurs(problem) => Failure.Why(problem).TrimEnd('.'),

        // The path of a field starts with "$.".
        JsonException { Path.Length: > 2 } json when IsJson(line) => $"{json.Path[2..]} has a value that it cannot have",
        _ => "it is not a whole record",
    };

    private static bool IsPossible(LotPlan plan) =>
        SamplingPlan.Levels.Contains(plan.Level) && IsPossible(plan.Major, plan.Size) && IsPossible(plan.Minor, plan.Size);

    private static bool IsPossible(SamplingPlan plan, int lotSize) =>
        plan.Sample >= 1 && plan.Sample <= lotSize && plan.Reject == plan.Accept + 1
        && plan.Accept >= 0 && plan.Accept < Math.Max(1000, plan.Sample);

    private Lot Open(string line, int number)
    {
        RefuseNewerVersion(line);
        var header = _parser.Parse(line) as LotHeader;
        bool hasId = header?.Id.Length == 8 && header.Id.All(char.IsAsciiHexDigitLower);
        if (header is not { Version: >= 1 } || !hasId)
        {
            throw NotALot($"line {number} is not a lot's header");
        }

        if (!IsPossible(header.Plan))
        {
            throw new ArgumentException("the sampling plan is impossible");
        }

        return new Lot(header, PanelFile.Read(header.Panel, "")) { IsChained = OlderFiles.HasChecksums(header) };
    }

    private void RefuseNewerVersion(string header)
    {
        using var json = JsonDocument.Parse(header);
        if (json.RootElement.TryGetProperty("version", out JsonElement field)
            && field.TryGetInt32(out int version)
            && version > LotHeader.CurrentVersion)
        {
            throw new InputException($"{_path} is a lot file of version {version}, "
                + $"and this cog reads up to version {LotHeader.CurrentVersion}. Use a newer cog.");
        }
    }

    private InputException NotALot(string why) =>
        new($"{_path} is not a lot file, or its start is damaged: {why}. 'cog lot new' starts one.");

    private InputException Damaged()
    {
        string named = string.Concat(_damage.Take(MostLinesNamed).Select(damage => $"  {damage}\n"));
        string more = _damage.Count > MostLinesNamed ? $"  and {_damage.Count - MostLinesNamed} more lines\n" : "";
        return new($"{_path} is damaged:\n{named}{more}"
            + "Keep a copy, then mend or delete those lines. 'cog lot run' asks again for a unit whose record is gone. "
            + "Unless each line is again as it was written, the lot is then on hold.");
    }
}
