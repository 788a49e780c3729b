namespace CogFirmware.Bench;

/// <summary>The standard streams.</summary>
/// <remarks>Results go to <paramref name="Out"/>. Warnings and progress go to <paramref name="Error"/>.</remarks>
/// <param name="IsInteractive">Whether they are a real terminal, with a person at it.</param>
public sealed record Terminal(TextReader In, TextWriter Out, TextWriter Error, bool IsInteractive = false)
{
    /// <summary>It is used only if the terminal is interactive.</summary>
    public ConsoleWindow Window { get; init; } = new();

    public void Warn(string message) => Error.WriteLine("warning: " + message);

    /// <summary>Prints each of a simulation's problems once, and gives the exit code.</summary>
    public int Report(string[] problems)
    {
        foreach (string problem in problems.Distinct())
        {
            Error.WriteLine(problem);
        }

        return problems.Length == 0 ? ExitCode.Fine : ExitCode.Fault;
    }
}
