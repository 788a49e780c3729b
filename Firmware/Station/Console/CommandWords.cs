using System;
using CogFirmware.Display;
using CogFirmware.Shared;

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

    /// <summary>Whether every word has been taken.</summary>
    public bool IsEmpty
    {
        get
        {
            foreach (string word in _words)
            {
                if (word != "")
                {
                    return false;
                }
            }

            return true;
        }
    }

    /// <summary>The number in "key=number", or <paramref name="usual"/> if there is no such word.</summary>
    public int Number(string key, int lowest, int highest, int usual)
    {
        string? text = Value(key);
        if (text == null)
        {
            return usual;
        }

        int number = NumberText.Read(key, text);
        Require.InRange(key, number, lowest, highest);
        return number;
    }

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
