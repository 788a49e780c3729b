namespace CogFirmware.Bench.Page;

/// <summary>What the page is told when something cannot be done. It says that in the operator's language.</summary>
/// <param name="Code">words.json has its sentence, under "problem." and this code.</param>
/// <param name="Values">What fills the gaps of that sentence.</param>
/// <param name="Detail">The terminal's English message, where that says more.</param>
internal sealed record ProblemCode(string Code, object?[] Values, string? Detail = null)
{
    public static ProblemCode Explain(Exception problem, Terminal terminal)
    {
        if (problem is not (InputException or Refusal or IOException or UnauthorizedAccessException))
        {
            // This is a fault in cog. The station goes on, and the terminal has what a report of the fault needs.
            terminal.Error.WriteLine("cog: " + Failure.Describe(problem));
        }

        return problem switch
        {
            Refusal refusal => new(refusal.Code, refusal.Values),
            CodedException coded => new(coded.Code, coded.Values, coded.Message),
            NoConsoleException => new ProblemCode("no-console", []),
            LinkException => new ProblemCode("link-lost", []),
            IOException or UnauthorizedAccessException => new ProblemCode("not-saved", [], Failure.Describe(problem)),
            _ => new ProblemCode("other", [], Failure.Describe(problem)),
        };
    }
}
