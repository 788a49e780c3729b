using System.Collections;

namespace CogFirmware.Simulator;

/// <summary>The datasheet rules that have been broken, in order.</summary>
public sealed class RuleLog
{
    public const string NoReset = "no-reset";
    public const string ShortReset = "short-reset";
    public const string CommandTooSoon = "command-too-soon";
    public const string ClockTooFast = "clock-too-fast";
    public const string UndefinedCommand = "undefined-command";
    public const string TestCommand = "test-command";
    public const string VoltsOverLimit = "v0-over-limit";
    public const string PastLastColumn = "past-last-column";
    public const string UnwrittenRam = "unwritten-ram";
    public const string UnequalBuffers = "unequal-buffers";
    public const string BusContention = "bus-contention";
    public const string FloatingPin = "floating-pin";
    public const string DmaClash = "dma-clash";

    private readonly ArrayList _entries = new();

    public int Count => _entries.Count;

    /// <summary>An entry, as "rule: what happened".</summary>
    public string this[int index] => (string)_entries[index]!;

    public void Add(string rule, string detail)
    {
        // A fault that lasts for a whole transfer, or several, is one finding.
        string entry = rule + ": " + detail;
        if (Count == 0 || this[Count - 1] != entry)
        {
            _entries.Add(entry);
        }
    }

    public string[] ToArray() => (string[])_entries.ToArray(typeof(string));

    public void Clear() => _entries.Clear();

    public override string ToString()
    {
        string all = "";
        for (int i = 0; i < Count; i++)
        {
            all += (i == 0 ? "" : "\n") + this[i];
        }

        return all;
    }
}
