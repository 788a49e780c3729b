using System.Globalization;
using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Captures;

/// <summary>All that a CSV capture says before its first row: the names of its columns, and comments such as sigrok's.</summary>
internal sealed partial class CsvHeading
{
    public const string ExportAdvice = "Export the raw data of the digital channels, with times and a column for each channel.";

    private const int MostLines = 100;

    private static readonly string[] DecodedHeadings = ["PACKET ID", "START_TIME", "ANALYZER NAME", "DECODED PROTOCOL RESULT"];

    private List<string> _columns = [];
    private string[] _namesInComment = [];

    public CsvHeading(CaptureText text)
    {
        for (; Lines < MostLines && text.ReadLine(out ReadOnlySpan<char> line); Lines++)
        {
            if (!CsvCells.IsEmpty(line) && !ReadComment(line.ToString()) && IsFirstRow(line.ToString()))
            {
                return;
            }
        }

        throw new InvalidDataException(TimeColumn >= 0
            ? "it has no rows after its heading."
            : "it has no heading such as 'Time [s],Channel 0,Channel 1', and no rows of levels. " + ExportAdvice);
    }

    /// <summary>How many lines come before the first row.</summary>
    public int Lines { get; }

    public char Separator { get; private set; }

    /// <summary>It is -1 if there is no such column. Then each row is one sample.</summary>
    public int TimeColumn { get; private set; } = -1;

    /// <summary>What the heading of that column gives as the unit, which may be nothing.</summary>
    public string Unit { get; private set; } = "";

    public double? SampleRateHz { get; private set; }

    public static bool MeansSamples(string unit) => SampleCount().IsMatch(unit);

    public List<Channel> Channels()
    {
        int[] columns = [.. Enumerable.Range(0, _columns.Count).Where(column => column != TimeColumn)];

        // sigrok heads each digital column with "logic", and gives the names in a comment.
        bool hasNames = !_columns.Contains("logic");
        List<Channel> channels = [];
        foreach ((int position, int column) in columns.Index())
        {
            string name = hasNames ? _columns[column] : _namesInComment.ElementAtOrDefault(position) ?? $"Channel {position}";

            // "Channel 4" is number 4 even if the channels before it were not exported.
            Match numbered = NumberedName().Match(name);
            int number = numbered.Success ? int.Parse(numbered.Groups[1].Value, CultureInfo.InvariantCulture) : position;
            channels.Add(new Channel(number, name, column));
        }

        return channels;
    }

    [GeneratedRegex("""^[\s;#"]*(?:META )?sample[ _]?rate[\s:=,;"]+([0-9][0-9.,e+]*\s*[^\s,;"]*)""", RegexOptions.IgnoreCase)]
    private static partial Regex RateComment();

    [GeneratedRegex("""^[\s;#"]*Channels \([0-9]+/[0-9]+\):(.*)""", RegexOptions.IgnoreCase)]
    private static partial Regex ChannelsComment();

    // Time, Time [ns], time_ns, Time/ns, Time in ns, TimeNs.
    [GeneratedRegex(
        @"^(?:time ?stamp|time|时间)[\s_/-]*(?:[\[(（](?<unit>.*)[\])）]|(?:in[ _])?(?<unit>\w*(?:s|sec|second|秒)))?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex TimeHeading();

    // Only the first column is taken for the time by its unit alone: Zeit [ns], t_ns, nanoseconds.
    [GeneratedRegex(@"^.*[\[(（](?<unit>.*)[\])）]$|^(?:t[\s_/]+)?(?<unit>.*)$", RegexOptions.IgnoreCase)]
    private static partial Regex UnitInHeading();

    [GeneratedRegex(@"^samples?[\s_]*(?:number|num|no\.?|index|#)?$", RegexOptions.IgnoreCase)]
    private static partial Regex SampleCount();

    [GeneratedRegex(@"^(?:channel|ch|d)\s*([0-9]{1,4})$", RegexOptions.IgnoreCase)]
    private static partial Regex NumberedName();

    private bool ReadComment(string line)
    {
        if (RateComment().Match(line) is { Success: true } rate)
        {
            SampleRateHz = SampleRate.Hertz(rate.Groups[1].Value.TrimEnd(',', ' '));
            return true;
        }

        if (ChannelsComment().Match(line) is { Success: true } channels)
        {
            string list = channels.Groups[1].Value;
            IEnumerable<string> names = list.Split(',', ';', '\t').Select(name => name.Trim().Trim('"'));
            _namesInComment = [.. names.Where(name => name != "")];
            return true;
        }

        return TimeColumn < 0 && line.AsSpan().TrimStart(" \t\"") is [';' or '#', ..];
    }

    /// <summary>Any other line is taken for the names of the columns, until a later line takes its place.</summary>
    private bool IsFirstRow(string line)
    {
        if (TimeColumn >= 0)
        {
            return true;
        }

        Separator = CsvCells.Separators.MaxBy(separator => line.AsSpan().Count(separator));
        List<string> cells = CsvCells.Split(line, Separator);
        if (cells.Any(name => DecodedHeadings.Contains(name.ToUpperInvariant())))
        {
            throw new InvalidDataException("it is an analyser's decoded export, which has no A0 and no edges. " + ExportAdvice);
        }

        if (cells.Count < 2)
        {
            return false;
        }

        bool fitsTheNames = cells.Count <= _columns.Count && cells.Count(cell => cell is "0" or "1") > 2;
        if (!fitsTheNames && !cells.All(cell => CsvCells.TryNumber(cell, out double _)))
        {
            _columns = cells;
            FindTimeColumn();
            return false;
        }

        if (!fitsTheNames && _columns.Count != cells.Count)
        {
            // No line names the columns. One column more than the comment has channels is sigrok's time.
            _columns = [.. cells.Select(_ => "logic")];
            TimeColumn = cells.Count == _namesInComment.Length + 1 ? 0 : -1;
        }

        return true;
    }

    private void FindTimeColumn()
    {
        TimeColumn = _columns.FindIndex(TimeHeading().IsMatch);
        if (TimeColumn >= 0)
        {
            Unit = TimeHeading().Match(_columns[TimeColumn]).Groups["unit"].Value.Trim();
            return;
        }

        string unit = UnitInHeading().Match(_columns[0]).Groups["unit"].Value.Trim();
        bool isBareT = _columns[0] is "t" or "T";
        if (isBareT || TimeUnit.Seconds(unit) is not null || MeansSamples(unit))
        {
            TimeColumn = 0;
            Unit = isBareT ? "" : unit;
        }
    }
}
