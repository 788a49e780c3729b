using System;

namespace CogFirmware.Station;

/// <summary>A command's words, in lower case, taken one by one so that any left over can be refused.</summary>
internal sealed class CommandWords(string line)
{
    private readonly string[] _words = line.ToLower().Split(' ');

    /// <summary>The next word, or null.</summary>
    public string? Next() => Take("");

    public string Next(string usage) => Next() ?? throw new ArgumentException("Usage: " + usage);

    /// <summary>The value of "key=value", wherever it stands, or null.</summary>
    public string? Value(string key) => Take(key + "=");

    public void End()
    {
        string? extra = Next();
        if (extra != null)
        {
            throw new ArgumentException("'" + extra + "' does not belong here. Type help.");
        }
    }

    private string? Take(string prefix)
    {
        for (int i = 0; i < _words.Length; i++)
        {
            string word = _words[i];
            if (word != "" && (prefix == "" || word.StartsWith(prefix)))
            {
                _words[i] = "";
                return word.Substring(prefix.Length);
            }
        }

        return null;
    }
}
