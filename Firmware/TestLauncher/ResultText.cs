namespace CogFirmware.TestLauncher;

/// <summary>CommandWords a result so that nanoFramework's test adapter reads it rightly.</summary>
internal static class ResultText
{
    /// <summary>The adapter wants one line with exactly three fields: outcome, test name and message.</summary>
    public static string Line(string outcome, string test, string message)
    {
        char[] letters = message.ToCharArray();
        for (int i = 0; i < letters.Length; i++)
        {
            if (letters[i] == ',')
            {
                letters[i] = ';';
            }
            else if (letters[i] < ' ')
            {
                letters[i] = ' ';
            }
        }

        return "Test " + outcome + "," + test + "," + WithoutSignals(new string(letters));
    }

    /// <summary>
    /// The adapter takes "Test passed", anywhere in a line, for a result, and "Done." for the end of the run.
    /// It minds the letter case, so a small first letter makes them ordinary words.
    /// </summary>
    public static string WithoutSignals(string text)
    {
        string[] signals = ["Test passed", "Test failed", "Test skipped", "Done."];
        foreach (string signal in signals)
        {
            for (int at = text.IndexOf(signal); at >= 0; at = text.IndexOf(signal))
            {
                text = text.Substring(0, at) + signal.ToLower() + text.Substring(at + signal.Length);
            }
        }

        return text;
    }
}
