namespace CogFirmware.Bench.Captures;

/// <summary>A CSV with a column for each channel, and a row for each change or each sample. Most also have times.</summary>
internal sealed class CsvCaptureReader : ICaptureReader
{
    private const int RowsThatShowTheUnit = 1000;
    private const double LatestSeconds = 1e10;

    private readonly Stream _file;
    private readonly CsvHeading _heading;
    private readonly CsvTimes _times;
    private readonly CaptureText _text;

    public CsvCaptureReader(Stream file)
    {
        _file = file;
        using (var start = new CaptureText(file))
        {
            _heading = new CsvHeading(start);
        }

        Channels = _heading.Channels();
        _times = new CsvTimes(_heading, FirstTimes());
        _text = OpenAtFirstRow();
    }

    public IReadOnlyList<Channel> Channels { get; }

    public Timebase Timebase => _times.Timebase;

    public IReadOnlySet<int> Read(ChannelMap map, BusDecoder decoder, CaptureProgress progress)
    {
        _text.Progress = progress;
        int timeColumn = _heading.TimeColumn;
        char separator = _heading.Separator;
        var wireOfColumn = new Wires[Math.Max(timeColumn, Channels[^1].Place) + 1];
        foreach ((Wires wire, Channel channel) in map.Chosen)
        {
            wireOfColumn[channel.Place] = wire;
        }

        var others = new SeenLevels(wireOfColumn.Length);
        double latest = double.NegativeInfinity;
        string previous = "";
        for (long row = 0; ReadRow(_text, out ReadOnlySpan<char> line); row++)
        {
            double time = 0;
            if (timeColumn < 0)
            {
                // Nearly every sample is the same as the one before it.
                if (line.SequenceEqual(previous))
                {
                    continue;
                }

                previous = line.ToString();
                time = _times.OfSample(row);
            }

            Wires levels = Wires.None;
            for (int column = 0; column < wireOfColumn.Length; column++)
            {
                ReadOnlySpan<char> cell = CsvCells.Next(ref line, separator);
                if (column == timeColumn)
                {
                    time = Time(cell);
                }
                else if (wireOfColumn[column] != Wires.None)
                {
                    levels |= (CsvCells.Level(cell) ?? throw NotALevel(cell, column)) ? wireOfColumn[column] : Wires.None;
                }
                else if (CsvCells.Level(cell) is bool isHigh)
                {
                    others.Add(column, isHigh);
                }
            }

            if (time < latest)
            {
                throw _text.Problem("the time goes backwards.");
            }

            latest = time;
            decoder.Sample(time, levels);
        }

        return others.Moved();
    }

    public void Dispose() => _text.Dispose();

    private static bool ReadRow(CaptureText text, out ReadOnlySpan<char> line)
    {
        while (text.ReadLine(out line))
        {
            if (line is [>= '0' and <= '9', ..] || !CsvCells.IsEmpty(line))
            {
                return true;
            }
        }

        return false;
    }

    private CaptureText OpenAtFirstRow()
    {
        _file.Position = 0;
        var text = new CaptureText(_file);
        for (int line = 0; line < _heading.Lines; line++)
        {
            text.ReadLine(out _);
        }

        return text;
    }

    private List<string> FirstTimes()
    {
        using CaptureText text = OpenAtFirstRow();
        List<string> times = [];
        while (_heading.TimeColumn >= 0 && times.Count < RowsThatShowTheUnit && ReadRow(text, out ReadOnlySpan<char> line))
        {
            times.Add(CsvCells.Split(line, _heading.Separator).ElementAtOrDefault(_heading.TimeColumn) ?? "");
        }

        return times;
    }

    private double Time(ReadOnlySpan<char> cell)
    {
        double time = _times.Read(cell);
        return Math.Abs(time) < LatestSeconds || (!Timebase.IsSeconds && double.IsFinite(time))
            ? time
            : throw _text.Problem($"{InputException.Quote(cell)} is not a time such as 0.25, 250 ms or 2026-03-01T09:00:00.25Z.");
    }

    private InvalidDataException NotALevel(ReadOnlySpan<char> cell, int column)
    {
        Channel channel = Channels.First(channel => channel.Place == column);
        return _text.Problem(cell.IsEmpty
            ? $"channel {channel} has no level."
            : $"channel {channel} is {InputException.Quote(cell)}, and a level must be 0 or 1. {CsvHeading.ExportAdvice}");
    }
}
