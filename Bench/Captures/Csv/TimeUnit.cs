namespace CogFirmware.Bench.Captures;

/// <summary>The names of the units of time.</summary>
internal static class TimeUnit
{
    private static readonly string[] NamesOfASecond = ["s", "sec", "secs", "second", "seconds", "秒"];

    private static readonly (string Names, double Seconds)[] Prefixes =
    [
        ("", 1), ("m milli 毫", 1e-3), ("u \u00B5 \u03BC micro 微", 1e-6), ("n nano 纳", 1e-9), ("p pico 皮", 1e-12),
        ("f femto", 1e-15),
    ];

    private static readonly Dictionary<string, double> Units = new(
        from prefix in Prefixes
        from start in prefix.Names.Split(' ')
        from end in NamesOfASecond
        select KeyValuePair.Create(start + end, prefix.Seconds));

    /// <returns>The seconds in the unit, or null if the name is not that of a unit of time.</returns>
    public static double? Seconds(string name) =>
        Units.TryGetValue(name.Trim().ToLowerInvariant(), out double seconds) ? seconds : null;
}
