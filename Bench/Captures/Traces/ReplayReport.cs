using CogFirmware.Display;

namespace CogFirmware.Bench.Captures;

/// <summary>Prints a replay's faults and its table as results, and all that does no lasting harm as warnings.</summary>
internal static class ReplayReport
{
    /// <param name="replay">A replay that has finished.</param>
    /// <param name="panel">The module that it was played on.</param>
    /// <param name="isRatioGuessed">Whether the module's ratio is only a guess of --learn.</param>
    /// <param name="terminal">Takes the report.</param>
    public static void Write(Replay replay, Panel panel, bool isRatioGuessed, Terminal terminal)
    {
        if (replay.IsUnsure)
        {
            terminal.Out.WriteLine("The capture is too slow, and bits may be lost. So all that follows is unsure.");
        }

        WriteFindings(replay, terminal);
        var diagnosis = new Diagnosis(replay, panel) { IsRatioGuessed = isRatioGuessed };
        terminal.Out.WriteLine();
        foreach (string row in diagnosis.Table())
        {
            terminal.Out.WriteLine(row);
        }

        string[] symptoms = [.. diagnosis.Symptoms()];
        if (symptoms.Length == 0 && !replay.HasFault && !replay.IsUnsure && !isRatioGuessed)
        {
            terminal.Out.WriteLine("These settings suit the module.");
        }

        foreach (string symptom in symptoms)
        {
            terminal.Warn(replay.IsUnsure ? "unsure: " + symptom : symptom);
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

        if (!replay.HasFault)
        {
            terminal.Out.WriteLine(replay.Findings.Count == 0 ? "No datasheet rule was broken." : "No fault was found.");
        }
    }
}
