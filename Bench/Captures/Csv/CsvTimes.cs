using System.Globalization;
using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Captures;

/// <summary>Works out the unit of a CSV's times, and reads them. It is never guessed without a warning.</summary>
internal sealed partial class CsvTimes
{
    private const string NotChecked =
        "So clock-too-fast, short-reset and the wait after a reset (command-too-soon) cannot be checked.";

    // No bus is so slow that all its edges are this many seconds apart.
    private const double LongestBelievableStep = 1e-3;

    // A double cannot hold the nanoseconds of a time that counts from 1970, so such times are counted from the first row.
    private const double LatestExactSeconds = 1e6;

    private readonly double _scale;
    private readonly decimal _origin;
    private (DateTimeOffset Second, double Fraction)? _firstDate;

    /// <param name="heading">What the file says before its rows.</param>
    /// <param name="firstCells">The times of its first rows.</param>
    public CsvTimes(CsvHeading heading, IReadOnlyList<string> firstCells)
    {
        double[] numbers = [.. firstCells.Select(cell => CsvCells.TryNumber(cell, out double number) ? number : double.NaN)];
        (_scale, Timebase) = Choose(heading, numbers);
        if (numbers is [double first, ..] && Math.Abs(first * _scale) > LatestExactSeconds)
        {
            _origin = CsvCells.TryNumber(firstCells[0], out decimal exact) ? exact : 0;
        }
    }

    public Timebase Timebase { get; }

    /// <summary>The time of a row in a file that has no column of times.</summary>
    public double OfSample(long number) => number * _scale;

    /// <returns>NaN if the cell is not a time.</returns>
    public double Read(ReadOnlySpan<char> cell)
    {
        if (_origin != 0)
        {
            return CsvCells.TryNumber(cell, out decimal exact) && Math.Sign(exact) == Math.Sign(_origin)
                ? (double)(exact - _origin) * _scale
                : double.NaN;
        }

        if (CsvCells.TryNumber(cell, out double number))
        {
            return number * _scale;
        }

        int unitStart = cell.LastIndexOfAnyInRange('0', '9') + 1;
        return CsvCells.TryNumber(cell[..unitStart], out number) && TimeUnit.Seconds(cell[unitStart..].ToString()) is double unit
            ? number * unit
            : SinceFirstDate(cell.ToString());
    }

    private static (double Scale, Timebase Timebase) Choose(CsvHeading heading, double[] numbers)
    {
        var seconds = new Timebase(1 / heading.SampleRateHz);
        if (heading.TimeColumn < 0 || CsvHeading.MeansSamples(heading.Unit))
        {
            const string NoRate = $"the capture gives no times and no sample rate. {NotChecked} "
                + "To check them, put a line such as '; Samplerate: 24 MHz' at its top.";
            return seconds.SamplePeriod is double period ? (period, seconds) : WithNoUnit("sample", NoRate);
        }

        if (TimeUnit.Seconds(heading.Unit) is double unit)
        {
            return (unit, seconds);
        }

        // Times that are not plain numbers carry their own unit, or are dates.
        if (numbers.Any(double.IsNaN))
        {
            return (1, seconds);
        }

        double shortestStep = numbers.Zip(numbers.Skip(1), (time, next) => next - time).Where(step => step > 0)
            .DefaultIfEmpty(double.PositiveInfinity).Min();
        if (heading.Unit is "" or "sample_rate" && heading.SampleRateHz is double rate && numbers.All(double.IsInteger)
            && SigrokUnit(rate, numbers[0], shortestStep) is double sigrokUnit)
        {
            return (sigrokUnit, seconds);
        }

        const string Advice = "give the unit in the heading, as in 'Time [us]'.";
        return heading.Unit == "" && shortestStep < LongestBelievableStep
            ? (1, seconds with { Warning = $"the times have no unit, and are taken as seconds. If they are not, {Advice}" })
            : WithNoUnit("time", $"the unit of the times is not known. {NotChecked} To check them, {Advice}");
    }

    private static (double Scale, Timebase Timebase) WithNoUnit(string counted, string warning) =>
        (1, new Timebase(SamplePeriod: null) { Counted = counted, Warning = warning });

    /// <summary>sigrok counts in the largest of s, ms, µs, ns and ps that is no longer than a sample.</summary>
    /// <returns>Null if the times cannot be sigrok's.</returns>
    private static double? SigrokUnit(double rateHz, double firstTime, double shortestStep)
    {
        double unitsInSecond = 1;
        while (unitsInSecond < rateHz)
        {
            unitsInSecond *= 1000;
        }

        double wholeUnitsInSample = Math.Floor(unitsInSecond / rateHz);
        if (shortestStep < wholeUnitsInSample)
        {
            return null;
        }

        // libsigrok 0.5 starts at one sample, and adds a period that is rounded down: 41 ns at 24 MHz.
        return firstTime == wholeUnitsInSample ? 1 / rateHz / wholeUnitsInSample : 1 / unitsInSecond;
    }

    [GeneratedRegex(@"^((?:[0-9]{4}-[0-9]{2}-[0-9]{2}[T ])?[0-9]{1,2}:[0-9]{2}:[0-9]{2})([.,][0-9]+)? ?(Z|[+-][0-9:]{2,5})?$")]
    private static partial Regex DateAndTime();

    // The fraction is read apart from the date, because a DateTimeOffset is exact only to 100 ns.
    private double SinceFirstDate(string cell)
    {
        GroupCollection parts = DateAndTime().Match(cell).Groups;
        string wholeSeconds = parts[1].Value + parts[3].Value;
        if (!DateTimeOffset.TryParse(wholeSeconds, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var second))
        {
            return double.NaN;
        }

        double fraction = CsvCells.TryNumber(parts[2].ValueSpan, out double digits) ? digits : 0;
        _firstDate ??= (second, fraction);
        return (second - _firstDate.Value.Second).TotalSeconds + (fraction - _firstDate.Value.Fraction);
    }
}
