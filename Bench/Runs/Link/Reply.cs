using CogFirmware.Shared;
using CogFirmware.Station;

namespace CogFirmware.Bench.Runs;

/// <summary>A board's answer: "ok" and fields, or "error" and a message.</summary>
internal sealed class Reply
{
    private readonly Dictionary<string, string> _fields = [];

    public Reply(string text)
    {
        Error = text.StartsWith(Framing.Ok, StringComparison.Ordinal) ? null : text.Split(' ', 2)[^1];

        // The last field is free text, so it is cut off before the rest is split into words.
        string[] parts = text.Split(Field.Write(Field.Why, ""), 2);
        foreach (string word in parts[0].Split(' '))
        {
            if (word.Split('=', 2) is [string key, string value])
            {
                _fields[key] = value;
            }
        }

        if (parts.Length == 2)
        {
            _fields[Field.Why] = parts[1];
        }
    }

    public string? Error { get; }

    /// <summary>What the firmware lacks, if that is the cause of the error.</summary>
    public Lack? Lack { get; set; }

    public string? this[string key] => _fields.GetValueOrDefault(key);

    public int? Number(string key) => int.TryParse(this[key], out int number) ? number : null;

    public Reply OrThrow()
    {
        if (Error is null)
        {
            return this;
        }

        if (Lack is Lack.OfKey(string key))
        {
            throw new InputException($"The board's firmware is too old for the panel's key {InputException.Quote(key)}. "
                + "Update it with cog flash.");
        }

        throw new InputException("The board says: " + Error);
    }
}
