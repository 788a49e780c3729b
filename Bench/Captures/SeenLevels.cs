namespace CogFirmware.Bench.Captures;

/// <summary>Notes which levels each channel has had, to find the channels that move.</summary>
/// <param name="places">One more than the highest place of a channel.</param>
internal sealed class SeenLevels(int places)
{
    private readonly bool[] _wasHigh = new bool[places];
    private readonly bool[] _wasLow = new bool[places];

    public void Add(int place, bool isHigh) => (isHigh ? _wasHigh : _wasLow)[place] = true;

    public IReadOnlySet<int> Moved() => Enumerable.Range(0, places).Where(place => _wasHigh[place] && _wasLow[place]).ToHashSet();
}
