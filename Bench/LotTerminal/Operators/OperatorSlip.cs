namespace CogFirmware.Bench.LotTerminal;

/// <summary>
/// Something typed cannot be understood. As for a <see cref="Refusal"/>, the operator is told, and the run goes on.
/// </summary>
internal sealed class OperatorSlip(string message) : Exception(message)
{
    /// <summary>The terminal's words for a slip or a refusal. Where it can, it says what to type.</summary>
    public static string Explain(Exception problem, Lot lot) => problem switch
    {
        Refusal refusal => Explain(refusal, lot),
        _ => Failure.Why(problem),
    };

    private static string Explain(Refusal refusal, Lot lot) => refusal switch
    {
        { Code: "too-long", Values: [var most, var length] } => $"That has {length} characters, and may have at most {most}.",
        { Code: "not-a-serial", Values: [string serial, string pattern] } =>
            $"{TypedText.Quoted(serial)} does not fit this lot's serial numbers: {new SerialPattern(pattern).Describe()}.",
        { Code: "all-inspected" } => $"All {lot.Plan.Size} units of the lot have been inspected.",
        { Code: "no-more-panels" } => $"All {lot.Plan.Size} units of the lot have a number.",
        { Code: "no-unit", Values: [var number] } => $"There is no unit {number}.",
        { Code: "no-photo", Values: [int number] } =>
            $"{lot.Latest(number)!.Title()} has no photograph in its latest inspection.",
        { Code: "not-an-error" } => "Only a unit that has ended in an error can be condemned. "
            + "If it was stopped, inspect it again and fail it there.",
        { Code: "not-open" } => "Only a unit that ended in an error, or was stopped, can be withdrawn.",
        { Code: "no-class", Values: [var number] } => $"That defect has no class. Give one, as in: minor #{number} other",
        { Code: "needs-reason" } => "Give the reason in words after the unit's number, such as: the cable was loose",
        _ => Words.English["problem." + refusal.Code, refusal.Values],
    };
}
