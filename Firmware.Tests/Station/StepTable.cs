namespace CogFirmware.Tests;

/// <summary>Answers from the table of steps, so that a test need not change when a step is added.</summary>
internal static class StepTable
{
    /// <summary>The name of the last step of a module with no font ROM.</summary>
    public static string LastName => Steps.For(hasRom: false)[Count() - 1].Name;

    public static int Count(bool hasRom = false) => Steps.For(hasRom).Length;

    /// <summary>The letters of a unit whose first steps have these grades, and whose other steps were not run.</summary>
    public static string StoppedAfter(string first, bool hasRom = false) => first + new string('-', Count(hasRom) - first.Length);

    /// <summary>The letters of a unit with no font ROM that passed every step before the last.</summary>
    public static string PassedUntil(char last) => new string('p', Count() - 1) + last;

    /// <summary>Passes steps of a module with no font ROM, from the first, until the named one is on show.</summary>
    public static TestStation PassUpTo(TestStation station, string name)
    {
        Step[] steps = Steps.For(hasRom: false);
        for (int step = 0; steps[step].Name != name; step++)
        {
            station.Type("pass");
        }

        return station;
    }
}
