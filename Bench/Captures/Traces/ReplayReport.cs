using CogFirmware.Display;

namespace CogFirmware.Bench.Captures;

/// <summary>Prints a replay's faults and its table as results, and all that does no lasting harm as warnings.</summary>
internal static class ReplayReport
{
    public static void Write(Replay replay, Panel panel, Terminal terminal)
    {
        WriteFindings(replay, terminal);
        var diagnosis = new Diagnosis(replay, panel);
        terminal.Out.WriteLine();
        foreach (string row in diagnosis.Table())
        {
            terminal.Out.WriteLine(row);
        }

        string[] symptoms = [.. diagnosis.Symptoms()];
        if (symptoms.Length == 0)
        {
            terminal.Out.WriteLine("These settings suit the module.");
        }

        foreach (string symptom in symptoms)
        {
            terminal.Warn(symptom);
        }
    }

    private static void WriteFindings(Replay replay, Terminal terminal)
    {
        foreach (Finding found in replay.Findings)
        {
            if (found.IsFault)
            {
                terminal.Out.WriteLine(found);
            }
            else
            {
                terminal.Warn($"{found}.");
            }
        }

        foreach ((string rule, int count) in replay.Counts.Where(entry => entry.Value > Replay.MostOfOneRule))
        {
            terminal.Warn($"{rule} was broken {count} times in all. Only the first are listed.");
        }

        if (!replay.Findings.Any(found => found.IsFault))
        {
            terminal.Out.WriteLine(replay.Findings.Count == 0 ? "No datasheet rule was broken." : "No fault was found.");
        }
    }
}
