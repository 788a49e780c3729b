namespace CogFirmware.Bench.Lots;

/// <summary>What the page is told when something cannot be done.</summary>
internal static class Refusal
{
    public static OperatorSlip Of(string code, params object?[] values) => new OperatorSlip(code).Coded(code, values);

    public static ProblemCode Explain(Exception problem, Terminal terminal)
    {
        if (ProblemCode.Of(problem) is { } known)
        {
            return known;
        }

        if (problem is not (InputException or OperatorSlip or IOException or UnauthorizedAccessException))
        {
            // This is a fault in cog. The station goes on, and the terminal has what a report of the fault needs.
            terminal.Error.WriteLine("cog: " + Failure.Describe(problem));
        }

        return problem switch
        {
            NoConsoleException => new ProblemCode("no-console", []),
            LinkException => new ProblemCode("link-lost", []),
            IOException or UnauthorizedAccessException => new ProblemCode("not-saved", [], Failure.Describe(problem)),
            _ => new ProblemCode("other", [], Failure.Describe(problem)),
        };
    }
}
