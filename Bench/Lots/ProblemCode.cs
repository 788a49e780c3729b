namespace CogFirmware.Bench.Lots;

/// <summary>Names a refusal or a fault, so that the page can say it in the operator's language.</summary>
/// <param name="Code">Page/Web/words.json has its sentence, under "problem." and this code.</param>
/// <param name="Values">What fills the gaps of that sentence.</param>
/// <param name="Detail">The terminal's English message, where that says more.</param>
internal sealed record ProblemCode(string Code, object?[] Values, string? Detail = null)
{
    public static ProblemCode? Of(Exception problem) => problem.Data[nameof(ProblemCode)] as ProblemCode;
}

internal static class ProblemCodes
{
    public static T Coded<T>(this T problem, string code, params object?[] values)
        where T : Exception
    {
        string? detail = problem is OperatorSlip ? null : Failure.Describe(problem);
        problem.Data[nameof(ProblemCode)] = new ProblemCode(code, values, detail);
        return problem;
    }
}
