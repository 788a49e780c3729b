namespace CogFirmware.Bench.Captures;

/// <summary>Counts one kind of doubtful event, so that it gives one warning however often it happens.</summary>
/// <param name="what">What happened.</param>
/// <param name="advice">What follows from it, as sentences.</param>
internal sealed class Tally(string what, string advice)
{
    private long _count;
    private double _firstTime;

    public bool Happened => _count > 0;

    public string Warning(Timebase timebase)
    {
        string first = timebase.Describe(_firstTime, "0.#########");
        return _count == 1 ? $"{what} (once, at {first}). {advice}" : $"{what} ({_count} times, first at {first}). {advice}";
    }

    public void Add(double time)
    {
        if (_count++ == 0)
        {
            _firstTime = time;
        }
    }

    public void Clear() => _count = 0;
}
